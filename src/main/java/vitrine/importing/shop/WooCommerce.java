package vitrine.importing.shop;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.column.NumberedHeader;
import vitrine.importing.format.Cell;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * WooCommerce has a product's specifications and its variants' options in the same numbered
 * columns. It translates its headers.
 */
final class WooCommerce implements Dialect {
  /**
   * The exporter writes a line break as a backslash and an n, and doubles the backslash of those
   * two signs themselves.
   */
  private static final Pattern LINE_BREAK = Pattern.compile("\\r?(\\\\?)\\\\n");

  /** What the variants of one parent make of its attributes, by their folded names. */
  private static final class Uses {
    private final Set<String> asOptions = new HashSet<>();

    /** Those for which some variant takes any value. */
    private final Set<String> leftOpen = new HashSet<>();
  }

  @Override
  public boolean recognises(Headers headers) {
    return isWholeExport(headers)
        || headers.all().stream().anyMatch(header -> NumberedHeader.of(header.text()).isPresent());
  }

  /** Other sheets have a regular price and an id too. */
  private static boolean isWholeExport(Headers headers) {
    long marks =
        Stream.of(
                headers.hasListed("woocommerce-mark.id"),
                headers.hasListed("woocommerce-mark.type"),
                headers.mean(ColumnMeaning.PUBLISHED))
            .filter(found -> found)
            .count();
    return headers.hasListed("woocommerce-mark.visibility")
        || (headers.hasListed("woocommerce-mark.price") && marks >= 2);
  }

  /** "¿Existencias?" says whether a product is in stock, and is no count. */
  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    if (!isWholeExport(all)) {
      return header;
    }
    return header.field().isPresent() && header.text().endsWith("?")
        ? header.meaning(ColumnMeaning.UNUSED, 0)
        : header.readAs("woocommerce");
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    Columns columns = rows.columns();
    NumberedOptions numbered = new NumberedOptions(columns);
    // Under a handle, the numbered columns hold nothing but options.
    if (numbered.any() && !columns.has(ColumnMeaning.HANDLE) && !rows.areGrouped()) {
      Map<String, Uses> uses = usesByParent(rows, numbered);
      rows.changing(row -> row.addAttributes(specifications(row, numbered, uses)));
    }
    return isWholeExport(columns.headers())
        ? rows.withCategories(CategoryText.ESCAPED_LIST)
            .changing(row -> restoreLineBreaks(row, columns))
        : rows;
  }

  private static Map<String, Uses> usesByParent(Rows rows, NumberedOptions numbered)
      throws IOException {
    Map<String, Uses> byParent = new HashMap<>();
    rows.forEach(
        row -> {
          if (!row.parent().isEmpty()) {
            Uses uses = byParent.computeIfAbsent(Text.key(row.parent()), absent -> new Uses());
            row.options()
                .orElse(List.of())
                .forEach(option -> uses.asOptions.add(Text.key(option.name())));
            numbered.withoutValue(row.cells()).forEach(name -> uses.leftOpen.add(Text.key(name)));
          }
        });
    return byParent;
  }

  /**
   * A parent also lists the values of its variants' options. Those are a specification only if some
   * variant is for any of them.
   */
  private static List<Spec> specifications(
      PlainRow row, NumberedOptions numbered, Map<String, Uses> byParent) {
    if (!row.parent().isEmpty()) {
      return List.of();
    }
    List<Uses> uses =
        row.names().stream().filter(byParent::containsKey).map(byParent::get).toList();
    List<Spec> visible = numbered.visible(row.cells());
    return numbered.all(row.cells()).stream()
        .filter(
            attribute -> {
              String name = Text.key(attribute.name());
              return uses.stream().anyMatch(use -> use.leftOpen.contains(name))
                  || (visible.contains(attribute)
                      && uses.stream().noneMatch(use -> use.asOptions.contains(name)));
            })
        .toList();
  }

  private static void restoreLineBreaks(PlainRow row, Columns columns) {
    for (ColumnMeaning meaning : List.of(ColumnMeaning.DESCRIPTION, ColumnMeaning.TRANSLATION)) {
      row.changeCells(
          columns.of(meaning),
          cell ->
              Cell.of(
                  LINE_BREAK
                      .matcher(cell.text())
                      .replaceAll(
                          found ->
                              found.group(1).isEmpty() ? "\n" : Matcher.quoteReplacement("\\n"))));
    }
  }
}
