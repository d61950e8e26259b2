package vitrine.listing;

import java.util.Arrays;
import java.util.List;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;

/**
 * The columns that a product has values in, in their order. Products that have the same ones share
 * one of these.
 */
final class Shape {
  /**
   * One value's name, as the product spells it.
   *
   * @param wordsFor the audience that its words were indexed for
   */
  record Name(int column, String spelling, boolean option, Audience wordsFor) {}

  final List<Name> names;
  final int[] columns;

  /** Where the options and specifications begin, after the brand and the categories. */
  final int firstSpec;

  Shape(List<Name> names) {
    this.names = names;
    columns = names.stream().mapToInt(Name::column).toArray();
    firstSpec = (int) Arrays.stream(columns).filter(column -> column < Traits.FIRST_SPEC).count();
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
