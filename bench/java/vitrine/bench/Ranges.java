package vitrine.bench;

import java.util.random.RandomGenerator;

/** What a visitor filters a table by: a weight in grams and a power in watts. */
record Ranges(int leastWeight, int mostWeight, int leastPower, int mostPower) {
  static Ranges any(RandomGenerator random) {
    return new Ranges(
        random.nextInt(1, 3000),
        random.nextInt(5000, 10_000),
        random.nextInt(1, 500),
        random.nextInt(800, 1600));
  }

  /** For Vitrine, sorted by width. */
  String query() {
    return "min.Weight=%dg&max.Weight=%dg&min.Power=%dW&max.Power=%dW&sort=spec.Width"
        .formatted(leastWeight, mostWeight, leastPower, mostPower);
  }

  /** For Meilisearch. */
  String filter() {
    return "Weight %d TO %d AND Power %d TO %d"
        .formatted(leastWeight, mostWeight, leastPower, mostPower);
  }
}
