package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.json.JsonFields;
import vitrine.problem.Message;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** A field that holds rows of a name and a value. */
public enum SpecsType implements FieldType {
  SPECIFICATIONS(100) {
    @Override
    public List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
      List<Spec> specs = value.asSpecs();
      List<Message> faults = new ArrayList<>();
      if (specs.size() > limit()) {
        faults.add(Message.of("product.specs.too-many", limit()));
      }
      if (!fitTheirColumn(specs)) {
        faults.add(Message.of("product.specs.too-long", MAX_STORED_LENGTH));
      }
      for (Spec spec : specs) {
        if (spec.name().isEmpty()) {
          faults.add(Message.of("product.spec.name.missing"));
        }
        if (spec.name().length() > MAX_NAME) {
          faults.add(Message.of("product.spec.name.too-long", MAX_NAME));
        }
        if (spec.value().length() > MAX_VALUE) {
          faults.add(Message.of("product.spec.value.too-long", MAX_VALUE));
        }
      }
      return faults;
    }
  },

  VARIANT_OPTIONS(10) {
    @Override
    public List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
      List<Spec> options = value.asSpecs();
      List<Message> faults = new ArrayList<>();
      if (options.size() > limit()) {
        faults.add(Message.of("product.options.too-many", limit()));
      }
      if (options.stream().map(option -> Text.key(option.name())).distinct().count()
          < options.size()) {
        faults.add(Message.of("product.options.repeated"));
      }
      if (options.stream()
          .flatMap(option -> Stream.of(option.name(), option.value()))
          .anyMatch(text -> text.isEmpty() || text.length() > MAX_OPTION)) {
        faults.add(Message.of("product.option.malformed", MAX_OPTION));
      }
      return faults;
    }
  };

  /** The most characters of an option's name, and of its value. */
  public static final int MAX_OPTION = 100;

  public static final int MAX_VALUE = 1000;
  private static final int MAX_NAME = 100;
  private static final int MAX_STORED_LENGTH = 30_000;

  private final int maxRows;

  SpecsType(int maxRows) {
    this.maxRows = maxRows;
  }

  /** JSON at most doubles a line of text, so most lists need not be written out to be measured. */
  private static boolean fitTheirColumn(List<Spec> specs) {
    long most =
        specs.stream()
            .mapToLong(spec -> 30 + 2L * (spec.name().length() + spec.value().length()))
            .sum();
    return most < MAX_STORED_LENGTH || Spec.toJson(specs).toString().length() <= MAX_STORED_LENGTH;
  }

  @Override
  public int limit() {
    return maxRows;
  }

  @Override
  public FieldValue parse(ProductField field, FieldValue given) {
    return FieldValue.of(
        given.asSpecs().stream()
            .map(Spec::normal)
            .filter(spec -> !spec.name().isEmpty() || !spec.value().isEmpty())
            .toList());
  }

  @Override
  public FieldValue read(String text) {
    return FieldValue.of(Spec.readAll(text));
  }

  @Override
  public Optional<FieldValue> fromJson(JsonFields patch, String key) {
    return Optional.of(
        FieldValue.of(
            patch.objects(key, "name", "value").stream()
                .map(spec -> new Spec(spec.text("name").orElse(""), spec.text("value").orElse("")))
                .toList()));
  }

  @Override
  public JsonValue toJson(FieldValue value) {
    return Spec.toJson(value.asSpecs());
  }

  @Override
  public JsonObject schema(ProductField field, boolean input) {
    return FieldType.listSchema("Spec", maxRows, input);
  }

  @Override
  public boolean isTyped() {
    return false;
  }
}
