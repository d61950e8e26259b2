package vitrine.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.DoubleBinaryOperator;
import vitrine.support.Programs;

/** Runs two things in turn, drops the first rounds as warm-up, and prints medians and spread. */
record Race(int warmUps, int rounds) {
  /** Work whose result does not matter. */
  interface Work {
    void run() throws Exception;
  }

  static double seconds(Work work) {
    return Programs.unchecked(
        () -> {
          long start = System.nanoTime();
          work.run();
          return (System.nanoTime() - start) / 1e9;
        });
  }

  static void note(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** For rates: the ratio is the first figure over the second, round by round. */
  void run(String work, String unit, Callable<Double> ours, String peer, Callable<Double> theirs) {
    report(work, unit, peer, results(ours, theirs, (first, second) -> first / second));
  }

  /** For times: the ratio is of speed all the same, so it is the second figure over the first. */
  void time(String work, String unit, Callable<Double> ours, String peer, Callable<Double> theirs) {
    report(work, unit, peer, results(ours, theirs, (first, second) -> second / first));
  }

  private List<double[]> results(
      Callable<Double> ours, Callable<Double> theirs, DoubleBinaryOperator ratio) {
    List<double[]> results = new ArrayList<>();
    for (int round = -warmUps; round < rounds; round++) {
      double first = Programs.unchecked(ours);
      double second = Programs.unchecked(theirs);
      if (round >= 0) {
        results.add(new double[] {first, second, ratio.applyAsDouble(first, second)});
      }
    }
    return results;
  }

  private void report(String work, String unit, String peer, List<double[]> results) {
    double[] ratios = sorted(results, 2);
    note(
        "| %s | %s %s | %s: %s %s | **%.2f** (%.2f to %.2f) |",
        work,
        rounded(sorted(results, 0)[rounds / 2]),
        unit,
        peer,
        rounded(sorted(results, 1)[rounds / 2]),
        unit,
        ratios[rounds / 2],
        ratios[0],
        ratios[rounds - 1]);
  }

  private static double[] sorted(List<double[]> results, int column) {
    return results.stream().mapToDouble(result -> result[column]).sorted().toArray();
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
  }
}
