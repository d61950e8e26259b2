package vitrine.importing.plan;

import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A source's products after one of its runs, by their ids. The sets are never changed.
 *
 * @param named those that its sheet names
 * @param discontinued those that it has discontinued because they vanished
 * @param drafted those that it has made drafts because they vanished
 * @param kept those that have vanished and that it has left as they were, which a later run may
 *     still retire
 */
public record Members(BitSet named, BitSet discontinued, BitSet drafted, BitSet kept) {
  public static final Members NONE = of(new BitSet());

  public static Members of(BitSet named) {
    return new Members(named, new BitSet(), new BitSet(), new BitSet());
  }

  /** All that either has. */
  public Members and(Members other) {
    return new Members(
        union(named, other.named),
        union(discontinued, other.discontinued),
        union(drafted, other.drafted),
        union(kept, other.kept));
  }

  static BitSet union(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }

  static BitSet without(BitSet all, BitSet some) {
    BitSet rest = (BitSet) all.clone();
    rest.andNot(some);
    return rest;
  }

  public String toText() {
    return Stream.of(named, discontinued, drafted, kept)
        .map(IdRanges::write)
        .collect(Collectors.joining(";"));
  }

  public static Members read(String text) {
    String[] sets = text.split(";", -1);
    return new Members(
        IdRanges.read(sets[0]),
        IdRanges.read(sets[1]),
        IdRanges.read(sets[2]),
        IdRanges.read(sets[3]));
  }
}
