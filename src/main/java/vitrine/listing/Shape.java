package vitrine.listing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;

/**
 * The columns that a product has values in, in their order. Products that have the same ones share
 * one of these.
 */
final class Shape {
  static final int NOWHERE = -1;

  /**
   * Up to this many columns and places, a column's first place is looked up in a table of bytes.
   */
  private static final int MOST_IN_TABLE = 255;

  /**
   * One value's name, as the product spells it.
   *
   * @param wordsFor the audience that its words were indexed for
   */
  record Name(int column, String spelling, boolean option, Audience wordsFor) {}

  /**
   * What an export needs a column for, though no list does.
   *
   * @param specNames all its specifications' names if some have no value that lists use, and else
   *     none
   * @param options how many it has
   * @param quantities those of its tiers
   */
  record Unlisted(List<String> specNames, int options, List<Long> quantities) {}

  final List<Name> names;
  final Unlisted unlisted;
  final int[] columns;

  /** Where the options and specifications begin, after the brand and the categories. */
  final int firstSpec;

  /** Each column's first place plus one. It is empty if they do not fit. */
  private final byte[] firstPlaces;

  /** For each place, the next that has the same column. */
  private final short[] nextPlaces;

  Shape(List<Name> names, Unlisted unlisted) {
    this.names = names;
    this.unlisted = unlisted;
    columns = names.stream().mapToInt(Name::column).toArray();
    firstSpec = (int) Arrays.stream(columns).filter(column -> column < Traits.FIRST_SPEC).count();
    int width = Arrays.stream(columns).max().orElse(0) + 1;
    firstPlaces = new byte[Math.max(width, columns.length) <= MOST_IN_TABLE ? width : 0];
    nextPlaces = new short[columns.length];
    for (int place = columns.length - 1; place >= 0; place--) {
      nextPlaces[place] = (short) search(columns[place], place + 1);
      if (firstPlaces.length > 0) {
        firstPlaces[columns[place]] = (byte) (place + 1);
      }
    }
  }

  private int search(int column, int from) {
    for (int place = from; place < columns.length; place++) {
      if (columns[place] == column) {
        return place;
      }
    }
    return NOWHERE;
  }

  int firstPlaceOf(int column) {
    if (column < firstPlaces.length) {
      return Byte.toUnsignedInt(firstPlaces[column]) - 1;
    }
    return firstPlaces.length == 0 ? search(column, 0) : NOWHERE;
  }

  /** The next place of the same column. */
  int placeAfter(int place) {
    return nextPlaces[place];
  }

  /** The names of all its specifications, also of those that have no value that lists use. */
  Stream<String> specNames() {
    return unlisted.specNames().isEmpty()
        ? names.stream().skip(firstSpec).filter(name -> !name.option()).map(Name::spelling)
        : unlisted.specNames().stream();
  }

  /** Whether a specification has got another audience since the words were indexed. */
  boolean hasOutdatedWords(Definitions definitions) {
    return names.stream()
        .anyMatch(
            name ->
                name.column() >= Traits.FIRST_SPEC
                    && !name.option()
                    && name.wordsFor() != definitions.audienceOf(name.spelling()));
  }
}
