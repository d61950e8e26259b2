package vitrine.catalog;

import jakarta.json.JsonValue;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.json.JsonFields;
import vitrine.problem.Message;
import vitrine.problem.Problem;

/** Applies a merge patch to a product's details, and reports every fault at once. */
public final class DetailsRules implements AutoCloseable {
  private static final int MAX_SPECS_LENGTH = 30_000;
  // Fields that only go out are passed over, so that a product can be sent back as it came.
  private static final String[] FIELDS = {
    "name",
    "sku",
    "brand",
    "category",
    "description",
    "buyUrl",
    "price",
    "discountPercent",
    "salePrice",
    "published",
    "specs",
    "version",
    "id",
    "url",
    "gallery",
    "attachments",
    "createdAt",
    "updatedAt",
    "trashed"
  };
  private static final Map<String, String> FIELD_NAMES =
      Map.of(
          "pricing.price",
          "price",
          "pricing.givenPercent",
          "discountPercent",
          "pricing.givenSale",
          "salePrice");

  private @Nullable ValidatorFactory validation;

  static JsonFields fields(JsonValue patch) {
    return JsonFields.of(patch, FIELDS);
  }

  public Details patched(Details old, JsonValue patch) {
    JsonFields fields = fields(patch);
    List<Problem.Fault> faults = new ArrayList<>();
    Optional<Pricing.Sent> price = amount(fields, "price", faults);
    Optional<Pricing.Sent> percent = amount(fields, "discountPercent", faults);
    Optional<Pricing.Sent> sale = amount(fields, "salePrice", faults);
    Pricing pricing =
        faults.isEmpty()
            ? attempt(() -> old.pricing().with(price, percent, sale), faults).orElse(old.pricing())
            : old.pricing();
    Details details =
        new Details(
            fields.patchedText("name").orElse(old.name()),
            fields.patchedText("sku").orElse(old.sku()),
            fields.patchedText("brand").orElse(old.brand()),
            fields.patchedText("category").orElse(old.category()),
            fields.patchedText("description").orElse(old.description()),
            fields.patchedText("buyUrl").orElse(old.buyUrl()),
            pricing,
            fields.flag("published").orElse(old.published()),
            fields.has("specs") ? specs(fields) : old.specs());
    faults.addAll(0, violations(details));
    if (!faults.isEmpty()) {
      throw Problem.fields(faults);
    }
    return details;
  }

  static List<Spec> specs(JsonFields fields) {
    return fields.objects("specs", "name", "value").stream()
        .map(spec -> new Spec(spec.text("name").orElse(""), spec.text("value").orElse("")))
        .toList();
  }

  private static Optional<Pricing.Sent> amount(
      JsonFields fields, String name, List<Problem.Fault> faults) {
    return fields.has(name)
        ? attempt(
            () ->
                new Pricing.Sent(Amounts.parse(name, fields.amount(name).orElse("")).orElse(null)),
            faults)
        : Optional.empty();
  }

  private static <T> Optional<T> attempt(Supplier<T> step, List<Problem.Fault> faults) {
    try {
      return Optional.of(step.get());
    } catch (Problem e) {
      faults.addAll(e.faults());
      return Optional.empty();
    }
  }

  private List<Problem.Fault> violations(Details details) {
    Stream<Problem.Fault> tooLong =
        details.specsJson().length() <= MAX_SPECS_LENGTH
            ? Stream.empty()
            : Stream.of(
                new Problem.Fault(
                    "specs",
                    Message.of("the_specifications_together_can_have_at", MAX_SPECS_LENGTH)));
    return Stream.concat(validator().validate(details).stream().map(DetailsRules::fault), tooLong)
        .distinct()
        .sorted(Comparator.comparing(Problem.Fault::field))
        .toList();
  }

  private static Problem.Fault fault(ConstraintViolation<Details> violation) {
    String path = violation.getPropertyPath().toString().replaceFirst("\\[.*", "");
    return new Problem.Fault(
        FIELD_NAMES.getOrDefault(path, path),
        Message.of(
            violation.getMessageTemplate(),
            violation.getConstraintDescriptor().getAttributes().getOrDefault("max", "")));
  }

  /** Made on first use, which keeps it out of the start-up time. */
  private synchronized Validator validator() {
    if (validation == null) {
      validation = Validation.buildDefaultValidatorFactory();
    }
    return validation.getValidator();
  }

  @Override
  public synchronized void close() {
    if (validation != null) {
      validation.close();
    }
  }
}
