package vitrine.catalog.details;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Applies a change to a product's details, and reports every fault at once. */
public final class DetailsRules {
  private static final int MAX_SPEC_NAME = 100;
  private static final int MAX_SPEC_VALUE = 1000;
  private static final int MAX_SPECS_LENGTH = 30_000;
  private static final int MAX_WHOLE_DIGITS = 12;
  private static final Pattern WEB_ADDRESS =
      Pattern.compile("(?i)(https?://[^\\s/?#\\\\]+[^\\s\\\\]*)?");

  private final Set<Problem.Fault> faults = new LinkedHashSet<>();

  private DetailsRules() {}

  public static ProductDetails apply(ProductDetails old, ProductChange change) {
    DetailsRules rules = new DetailsRules();
    Map<ProductField, String> texts = new EnumMap<>(old.texts());
    change
        .typed()
        .forEach(
            (field, text) -> texts.computeIfPresent(field, (same, before) -> field.normal(text)));
    texts.forEach(rules::checkText);
    List<Spec> specs =
        change.specs().orElse(old.specs()).stream()
            .map(Spec::normal)
            .filter(spec -> !spec.name().isEmpty() || !spec.value().isEmpty())
            .toList();
    rules.checkSpecs(specs);
    Pricing pricing = rules.pricing(old.pricing(), change.typed());
    if (!rules.faults.isEmpty()) {
      throw Problem.fields(
          rules.faults.stream().sorted(Comparator.comparing(Problem.Fault::field)).toList());
    }
    return new ProductDetails(texts, pricing, change.published().orElse(old.published()), specs);
  }

  private void checkText(ProductField field, String text) {
    check(
        !field.isRequired() || !text.isEmpty(), field, "product." + Text.label(field) + ".missing");
    check(
        text.length() <= field.limit(),
        field,
        "product." + Text.label(field) + ".too-long",
        field.limit());
    check(
        field.type() != ProductField.Type.URL || WEB_ADDRESS.matcher(text).matches(),
        field,
        "product." + Text.label(field) + ".malformed");
  }

  private void checkSpecs(List<Spec> specs) {
    ProductField field = ProductField.SPECS;
    check(specs.size() <= field.limit(), field, "product.specs.too-many", field.limit());
    check(
        ProductJson.write(specs).toString().length() <= MAX_SPECS_LENGTH,
        field,
        "product.specs.too-long",
        MAX_SPECS_LENGTH);
    for (Spec spec : specs) {
      check(!spec.name().isEmpty(), field, "product.spec.name.missing");
      check(
          spec.name().length() <= MAX_SPEC_NAME,
          field,
          "product.spec.name.too-long",
          MAX_SPEC_NAME);
      check(
          spec.value().length() <= MAX_SPEC_VALUE,
          field,
          "product.spec.value.too-long",
          MAX_SPEC_VALUE);
    }
  }

  private Pricing pricing(Pricing old, Map<ProductField, String> typed) {
    int before = faults.size();
    Optional<Pricing.Sent> price = amount(ProductField.PRICE, typed);
    Optional<Pricing.Sent> percent = amount(ProductField.DISCOUNT_PERCENT, typed);
    Optional<Pricing.Sent> sale = amount(ProductField.SALE_PRICE, typed);
    Pricing pricing =
        faults.size() > before ? old : attempt(() -> old.with(price, percent, sale)).orElse(old);
    checkAmount(ProductField.PRICE, pricing.price(), old.price(), old.decimals());
    checkAmount(ProductField.SALE_PRICE, pricing.givenSale(), old.givenSale(), old.decimals());
    BigDecimal off = requireNonNullElse(pricing.givenPercent(), BigDecimal.ZERO);
    check(
        off.signum() >= 0 && off.compareTo(BigDecimal.valueOf(100)) <= 0,
        ProductField.DISCOUNT_PERCENT,
        "product.discount.out-of-range");
    check(off.scale() <= 2, ProductField.DISCOUNT_PERCENT, "product.discount.too-precise");
    return pricing;
  }

  private Optional<Pricing.Sent> amount(ProductField field, Map<ProductField, String> typed) {
    return Optional.ofNullable(typed.get(field))
        .flatMap(
            text -> attempt(() -> new Pricing.Sent(Amounts.parse(field.key(), text).orElse(null))));
  }

  /** A stored amount stays good, though it was given when other decimals were allowed. */
  private void checkAmount(
      ProductField field, @Nullable BigDecimal amount, @Nullable BigDecimal stored, int decimals) {
    if (amount != null && !Pricing.same(amount, stored)) {
      check(amount.signum() >= 0, field, "amount.negative");
      check(
          amount.scale() <= decimals && amount.precision() - amount.scale() <= MAX_WHOLE_DIGITS,
          field,
          switch (decimals) {
            case 0 -> "amount.not-whole";
            case 2 -> "amount.too-long";
            default -> "amount.too-precise";
          },
          decimals);
    }
  }

  private void check(boolean holds, ProductField field, String key, Object... values) {
    if (!holds) {
      faults.add(new Problem.Fault(field.key(), Message.of(key, values)));
    }
  }

  private <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Problem e) {
      faults.addAll(e.faults());
      return Optional.empty();
    }
  }
}
