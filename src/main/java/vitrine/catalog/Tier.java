package vitrine.catalog;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The price of one piece, from a quantity on. */
public record Tier(long quantity, BigDecimal price) {
  /** Reads the value of {@link ProductField#TIERS} as it is stored or shown. */
  public static List<Tier> readAll(FieldValue value) {
    return value
        .text()
        .lines()
        .map(line -> line.split(": ", 2))
        .map(parts -> new Tier(Long.parseLong(parts[0]), new BigDecimal(parts[1])))
        .toList();
  }

  /** One a line, the smallest quantity first. */
  public static FieldValue write(Collection<Tier> tiers) {
    return FieldValue.of(
        tiers.stream()
            .sorted(Comparator.comparingLong(Tier::quantity))
            .map(tier -> tier.quantity + ": " + tier.price.toPlainString())
            .collect(Collectors.joining("\n")));
  }

  public Tier withPrice(BigDecimal other) {
    return new Tier(quantity, other);
  }
}
