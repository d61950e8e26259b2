package vitrine.listing;

import java.util.Locale;
import vitrine.problem.Problem;
import vitrine.spec.Definition;
import vitrine.text.Text;

/**
 * The order of a list.
 *
 * @param spec the name of the specification to order by, and empty for any other key
 */
public record Sort(Sort.Key key, boolean descending, String spec) {
  public static final String SPEC_PREFIX = "spec.";
  public static final Sort NAME = of("name");
  public static final Sort PRICE = of("price");
  public static final Sort NEWEST = of("newest");
  public static final Sort UPDATED = of("updated");

  /** What is compared. */
  public enum Key {
    NAME,
    SKU,
    PRICE,
    AVAILABILITY,
    NEWEST,
    UPDATED,
    SPEC
  }

  /** Reads the parameter {@code sort}, in which a minus turns the order round. */
  public static Sort of(String parameter) {
    boolean descending = parameter.startsWith("-");
    String rest = parameter.substring(descending ? 1 : 0);
    if (rest.startsWith(SPEC_PREFIX) && rest.length() > SPEC_PREFIX.length()) {
      return new Sort(
          Key.SPEC,
          descending,
          Text.shorten(Text.line(rest.substring(SPEC_PREFIX.length())), 2 * Definition.MAX_NAME));
    }
    if (!parameter.matches("-?(name|sku|price|availability)|newest|updated")) {
      throw Problem.malformed(
              "value.not-a-choice",
              "sort",
              "name, sku, price, availability, spec.NAME, -name, -sku, -price, -availability,"
                  + " -spec.NAME, newest, updated")
          .on("sort");
    }
    return new Sort(Key.valueOf(rest.toUpperCase(Locale.ROOT)), descending, "");
  }
}
