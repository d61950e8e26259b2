package vitrine.catalog;

import static java.util.Objects.requireNonNullElse;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Message;

/** A field that holds a decimal number. JSON has it as a string, so that no digit is lost. */
public enum AmountType implements FieldType {
  MONEY {
    @Override
    public List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
      BigDecimal amount = requireNonNullElse(value.asAmount(), BigDecimal.ZERO);
      List<Message> faults = new ArrayList<>();
      if (amount.signum() < 0) {
        faults.add(Message.of("amount.negative"));
      }
      if (amount.scale() > decimals.most()
          || amount.precision() - amount.scale() > MAX_WHOLE_DIGITS) {
        faults.add(
            Message.of(
                switch (decimals.most()) {
                  case 0 -> "amount.not-whole";
                  case 2 -> "amount.too-long";
                  default -> "amount.too-precise";
                },
                decimals.most()));
      }
      return faults;
    }
  },

  PERCENT {
    @Override
    public List<Message> check(ProductField field, FieldValue value, Decimals decimals) {
      BigDecimal percent = requireNonNullElse(value.asAmount(), BigDecimal.ZERO);
      List<Message> faults = new ArrayList<>();
      if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
        faults.add(Message.of("product.discount.out-of-range"));
      }
      if (percent.scale() > PERCENT_DECIMALS) {
        faults.add(Message.of("product.discount.too-precise"));
      }
      return faults;
    }
  };

  private static final int MAX_WHOLE_DIGITS = 12;
  private static final int PERCENT_DECIMALS = 2;

  @Override
  public FieldValue parse(ProductField field, FieldValue given) {
    return FieldValue.ofAmount(Amounts.parse(field.key(), given.text()).orElse(null));
  }

  @Override
  public FieldValue read(String text) {
    return FieldValue.ofAmount(new BigDecimal(text));
  }

  @Override
  public Optional<FieldValue> fromJson(JsonFields patch, String key) {
    return Optional.of(FieldValue.of(patch.amount(key).orElse("")));
  }

  @Override
  public JsonObject schema(ProductField field, boolean input) {
    return Jsons.object(
        "type", input ? List.of("string", "number", "null") : List.of("string", "null"));
  }

  @Override
  public Object toCell(FieldValue value, Decimals decimals) {
    BigDecimal amount = value.asAmount();
    int usual = this == PERCENT ? PERCENT_DECIMALS : decimals.usual();
    return amount == null
        ? ""
        : amount.setScale(Math.max(usual, amount.stripTrailingZeros().scale()));
  }
}
