package vitrine.web.filter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.importing.column.CurrencySigns;
import vitrine.spec.Marks;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/**
 * Bounds as people type them on a page: with their language's marks, and prices with the currency's
 * sign.
 */
public final class TypedBounds {
  private static final Pattern PRICE =
      Pattern.compile(
          "([^\\d.,-]{0,5}?)(?:\\. | )?([-\\d.,][\\d.,'’ ]{0,40}?)(?:[.,][-–])?"
              + " ?([^\\d.,]{0,5})\\.?");

  private TypedBounds() {}

  /**
   * The same query, with each bound written so that the API and the exports read it as it was
   * meant.
   */
  public static Params plain(Params query, Exchange exchange) {
    Marks marks = Marks.of(exchange.formats().decimalMark());
    CurrencySigns signs = new CurrencySigns(exchange.site().currency(), exchange.site().locale());
    Map<String, List<String>> fields = new LinkedHashMap<>(query.fields());
    fields.replaceAll(
        (name, values) ->
            name.matches("(min|max)Price")
                ? values.stream().map(typed -> price(typed, marks, signs)).toList()
                : name.startsWith("min.") || name.startsWith("max.")
                    ? values.stream().map(marks::plain).toList()
                    : values);
    return new Params(fields);
  }

  /** Another currency's sign stays, so that the bound is refused. */
  static String price(String typed, Marks marks, CurrencySigns signs) {
    Matcher parts = PRICE.matcher(Text.asciiDigits(Text.line(typed)));
    if (!parts.matches()) {
      return typed;
    }
    String sign = (parts.group(1) + parts.group(3)).strip();
    if (!sign.isEmpty() && (!CurrencySigns.isMoney(sign) || signs.isForeign(sign))) {
      return typed;
    }
    String number = marks.plain(parts.group(2));
    return number.matches("\\d{1,3}(([.,])\\d{3})(\\2\\d{3})+")
        ? number.replaceAll("[.,]", "")
        : number;
  }
}
