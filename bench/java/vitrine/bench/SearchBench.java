package vitrine.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Measures the search, and prints the rows of Markdown tables. */
public final class SearchBench {
  private SearchBench() {}

  public static void main(String[] arguments) throws IOException {
    Thread.currentThread().setUncaughtExceptionHandler(Bench::giveUp);
    new SearchQuality(Path.of(arguments[0])).measure();
  }
}
