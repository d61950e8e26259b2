package vitrine.web.view;

import java.util.List;
import vitrine.language.Shown;
import vitrine.listing.Column;
import vitrine.listing.Sort;
import vitrine.spec.Definition;
import vitrine.translation.Translator;

/**
 * The heading of a table's column, which is a link that sorts by it.
 *
 * @param key its value of the parameter {@code sort}
 */
public record ListHeading(Shown label, String key, boolean number) {
  public static List<ListHeading> of(List<Column> columns, Translator translator) {
    return columns.stream()
        .map(
            column ->
                new ListHeading(
                    translator.word(column.label()),
                    Sort.SPEC_PREFIX + column.name(),
                    column.kind() == Definition.Kind.NUMBER))
        .toList();
  }
}
