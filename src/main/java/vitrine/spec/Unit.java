package vitrine.spec;

/**
 * A unit of measure. One that is not known is a dimension of its own, and so is none.
 *
 * @param factor its size in the measure that all units of its dimension share
 * @param shift what is added to a number first, where the unit's zero is not that measure's
 */
public record Unit(String symbol, String dimension, double factor, double shift) {
  public static final Unit NONE = new Unit("", "", 1, 0);

  /** A number of this unit, in the measure of its dimension. */
  public double toBase(double number) {
    return (number + shift) * factor;
  }

  public double fromBase(double size) {
    return size / factor - shift;
  }

  /** Whether it is one that can be converted. */
  public boolean isKnown() {
    return !dimension.isEmpty() && !dimension.startsWith("?");
  }

  public boolean measuresTheSameAs(Unit other) {
    return dimension.equals(other.dimension);
  }
}
