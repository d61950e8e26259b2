package vitrine.operations;

import java.nio.file.Path;

class ReleasedDataTest extends ReleasedData {
  @Override
  String newDatabase(Path data) {
    return "jdbc:derby:" + data.resolve("db") + ";create=true";
  }
}
