package vitrine.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Measures the search, and prints the rows of Markdown tables. */
public final class SearchBench {
  private SearchBench() {}

  public static void main(String[] arguments) throws IOException {
    Thread.currentThread().setUncaughtExceptionHandler(Bench::giveUp);
    if (arguments[0].equals("quality")) {
      new SearchQuality(Path.of(arguments[1])).measure();
    } else {
      SearchSpeed.measure(Path.of(arguments[1]));
    }
  }
}
