package vitrine.print;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.Product;
import vitrine.listing.Column;
import vitrine.listing.Hit;
import vitrine.listing.ShownValue;
import vitrine.listing.WholeList;
import vitrine.site.Formats;
import vitrine.spec.Audience;
import vitrine.spec.Definition;
import vitrine.translation.Translator;

/**
 * The words with which a price list prints an item. A list is handed on to customers, so it has no
 * column that is for staff alone.
 */
final class PrintedItems {
  private final List<Column> columns;
  private final PdfFile pdf;
  private final Formats formats;
  private final Translator translator;

  PrintedItems(WholeList list, PdfFile pdf, Formats formats, Translator translator) {
    columns = list.refinements().columns();
    this.pdf = pdf;
    this.formats = formats;
    this.translator = translator;
  }

  /** The places of the columns that are printed. */
  List<Integer> places() {
    return IntStream.range(0, columns.size()).filter(this::isPrinted).boxed().toList();
  }

  private boolean isPrinted(int place) {
    return columns.get(place).definition().audience() != Audience.STAFF;
  }

  String heading(int place) {
    return translator.word(columns.get(place).label()).text();
  }

  boolean isNumber(int place) {
    return columns.get(place).kind() == Definition.Kind.NUMBER;
  }

  static String cell(Hit hit, int place) {
    ShownValue value = hit.cells().get(place);
    return value.isNone() ? "–" : (value.text().text() + " " + value.condition()).strip();
  }

  /** With the options of the variant that the filters have singled out. */
  String name(Hit hit) {
    String name = translator.name(hit.product()).text();
    return hit.matchedVariant()
        ? name + " – " + translator.optionValues(hit.target()).text()
        : name;
  }

  String facts(Hit hit) {
    Product product = hit.target();
    return joined(
        Stream.of(product.sku(), product.brand(), translator.path(product.category()).text()));
  }

  /** The figures of its card. */
  String figures(Hit hit) {
    return joined(
        hit.keyCells().stream()
            .filter(this::isPrinted)
            .map(place -> heading(place) + " " + cell(hit, place)));
  }

  String price(Hit hit) {
    return pdf.price(hit.target(), formats);
  }

  String tiers(Hit hit) {
    return pdf.tiers(hit.target(), formats);
  }

  /** The price without its discount, or empty if it has none. */
  String regularPrice(Hit hit) {
    Product product = hit.target();
    return product.family() || product.pricing().salePrice() == null
        ? ""
        : formats.money(requireNonNull(product.pricing().price()));
  }

  String availability(Hit hit) {
    Product product = hit.target();
    if (product.discontinued()) {
      return pdf.say("field.discontinued");
    }
    return product.availability() == null
        ? ""
        : pdf.words.word("availability", product.availability());
  }

  private static String joined(Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }
}
