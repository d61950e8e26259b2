package vitrine.listing;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.language.Shown;
import vitrine.spec.Units;

/**
 * The ways to narrow a list, each with the number of results that it leads to.
 *
 * @param category the one that is chosen, or else the one that all results are in, or empty
 * @param byStock whether the catalogue knows any stock, so that filtering by it is of use
 * @param columns the specifications that matter most in these results
 * @param tabular whether most results have specifications and no photo
 */
public record Refinements(
    String category,
    List<Refinements.Count> brands,
    List<Refinements.Count> categories,
    List<Refinements.Facet> facets,
    boolean byStock,
    List<Column> columns,
    boolean tabular) {
  public static final Refinements NONE =
      new Refinements("", List.of(), List.of(), List.of(), false, List.of(), false);

  /**
   * A value in the main language, its label in the reader's, and whether the query has chosen it.
   */
  public record Count(String value, Shown label, long count, boolean chosen) {}

  /** The least and the most of a number, in its unit. */
  public record Range(String unit, BigDecimal min, BigDecimal max) {}

  /**
   * A specification, with either a range or values.
   *
   * @param name the name that the query has filtered it by, or else its own
   * @param unlisted how many further values the results have
   * @param missing how many products have no readable value for it, and so are left out by its
   *     filter
   * @param filtered whether the query has a filter on it
   */
  public record Facet(
      String name,
      Shown label,
      List<Count> values,
      int unlisted,
      @Nullable Range range,
      int missing,
      boolean filtered) {
    /** Whether its label needs no unit after it. */
    public boolean saysUnit() {
      return range == null
          || range.unit().isEmpty()
          || Units.inName(label.text()).symbol().equals(range.unit());
    }
  }
}
