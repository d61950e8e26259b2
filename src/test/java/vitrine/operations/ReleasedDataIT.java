package vitrine.operations;

import java.nio.file.Path;
import vitrine.support.Postgres;

class ReleasedDataIT extends ReleasedData {
  @Override
  String newDatabase(Path data) {
    return Postgres.newDatabase();
  }
}
