package vitrine.importing.plan;

import java.util.BitSet;
import java.util.List;

/**
 * What a source adds to the plan of an import.
 *
 * @param id the source's, or 0 for an import that has none
 * @param before its products after the last run that stands
 */
public record SourceRules(
    long id, Protection protection, SourceRules.Missing missing, Members before) {
  public static final SourceRules NONE =
      new SourceRules(0, new Protection(List.of()), Missing.KEEP, Members.NONE);

  /** What becomes of a product that the sheet no longer names. */
  public enum Missing {
    KEEP,
    DISCONTINUE,
    DRAFT
  }

  /** The products that one source has written. */
  public record Claim(long sourceId, String sourceName, BitSet products) {}

  boolean isOfASource() {
    return id != 0;
  }
}
