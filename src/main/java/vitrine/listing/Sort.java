package vitrine.listing;

import java.util.Arrays;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * The order of a list.
 *
 * @param spec the name of the specification to order by, and empty for any other key
 */
public record Sort(Sort.Key key, boolean descending, String spec) {
  public static final Sort NAME = of("name");
  public static final Sort PRICE = of("price");
  public static final Sort PRICE_DOWN = of("-price");
  public static final Sort NEWEST = of("newest");
  public static final Sort UPDATED = of("updated");

  /** What is compared. */
  public enum Key {
    NAME,
    PRICE,
    NEWEST,
    UPDATED
  }

  /** Reads the parameter {@code sort}, in which a minus turns the order round. */
  public static Sort of(String parameter) {
    boolean descending = parameter.equals("-price");
    return Arrays.stream(Key.values())
        .filter(key -> Text.label(key).equals(parameter.substring(descending ? 1 : 0)))
        .findFirst()
        .map(key -> new Sort(key, descending, ""))
        .orElseThrow(
            () ->
                Problem.malformed(
                        "value.not-a-choice", "sort", "name, price, -price, newest, updated")
                    .on("sort"));
  }
}
