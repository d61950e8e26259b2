package vitrine.spec;

import java.util.List;

/**
 * What a specification's value says in numbers: one, a range, or several of those. All are in the
 * measure of the unit's dimension.
 *
 * @param several each of them if there is more than one, and else empty
 */
public record Figures(Unit unit, double least, double most, List<Figures> several) {
  private static final double ROUNDING = 1e-9;

  /** Whether any of its numbers lies between two bounds, which are included and may be infinite. */
  public boolean meets(double min, double max) {
    if (!several.isEmpty()) {
      return several.stream().anyMatch(one -> one.meets(min, max));
    }
    return overlap(least, most, min, max);
  }

  /** Whether two ranges share a number. What converting a unit has rounded off does not count. */
  public static boolean overlap(double least, double most, double min, double max) {
    return most >= min - ROUNDING * Math.abs(min) && least <= max + ROUNDING * Math.abs(max);
  }
}
