package vitrine.importing.column;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.text.Text;

/**
 * What a header says.
 *
 * @param rank how good a name for its field it is; lower is better
 * @param variant the currency or language it is for, or empty
 */
public record ColumnHeader(
    int index, String text, Optional<ColumnMeaning> field, int rank, String variant) {
  public static final String SPEC_PREFIX = "Spec: ";

  private static final int SUGGESTED_RANK = 1000;
  private static final Pattern SPEC = Pattern.compile("(?i)spec *: *(?=\\S)");

  private static final Pattern LANGUAGE =
      Pattern.compile(
          "(?i)(?:-([a-z]{2}_[a-z]{2})(?:-\\w+)?|[ _-]\\(?(en|de|fr|es|it|nl|pl|pt)\\)?)$");
  private static final Pattern CURRENCY =
      Pattern.compile("(?i)(?:\\bin )?(?<![a-z])([a-z]{3})[)\\]]?$");
  private static final Pattern COST =
      Pattern.compile(
          "(?i)\\((cost|purchase|buying|einkauf|ek|achat|coste|inkoop|acquisto|zakup\\w*|custo)\\b");
  private static final Set<String> CURRENCIES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());
  private static final Map<String, ColumnHeader> KNOWN = new HashMap<>();

  static {
    for (ColumnMeaning field : ColumnMeaning.all()) {
      field
          .headers()
          .forEach(
              name ->
                  KNOWN.put(
                      name,
                      new ColumnHeader(
                          0, name, Optional.of(field), field.headers().indexOf(name), "")));
    }
  }

  public static ColumnHeader of(int index, String cell) {
    String text = Text.shorten(Text.line(Text.shorten(cell, 1000)), 200);
    if (SPEC.matcher(text).lookingAt()) {
      return new ColumnHeader(index, text, Optional.of(ColumnMeaning.SPEC), 0, "");
    }
    if (TierHeader.quantityIn(text).filter(quantity -> quantity > 1).isPresent()) {
      return new ColumnHeader(index, text, Optional.of(ColumnMeaning.TIERS), 0, "");
    }
    if (NumberedHeader.of(text).isPresent()) {
      return new ColumnHeader(index, text, Optional.of(ColumnMeaning.FAMILY), 0, "");
    }
    String name = narrow(text);
    Matcher language = LANGUAGE.matcher(name);
    Matcher currency = CURRENCY.matcher(name);
    String variant =
        text.contains("€") ? "EUR" : text.contains("£") ? "GBP" : text.contains("$") ? "USD" : "";
    if (KNOWN.containsKey(Vocabulary.plainHeader(text)) && !name.contains("(")) {
      // Its last word is neither a language nor a currency.
      name = text;
    } else if (language.find()) {
      name = text.substring(0, language.start());
      variant = requireNonNullElse(language.group(1), language.group(2));
    } else if (currency.find() && CURRENCIES.contains(currency.group(1).toUpperCase(Locale.ROOT))) {
      name = text.substring(0, currency.start());
      variant = currency.group(1).toUpperCase(Locale.ROOT);
    }
    // What the shop pays is never taken for what the buyer pays.
    ColumnHeader known = COST.matcher(name).find() ? null : KNOWN.get(Vocabulary.plainHeader(name));
    if (known == null) {
      return new ColumnHeader(index, text, Optional.empty(), 0, "");
    }
    boolean amount =
        known.field.equals(Optional.of(ColumnMeaning.DISCOUNT_PERCENT))
            && variant.matches("[A-Z]{3}");
    return new ColumnHeader(
        index,
        text,
        amount ? Optional.of(ColumnMeaning.DISCOUNT_AMOUNT) : known.field,
        2 * known.rank + (name.matches(".*\\(.+\\).*") ? 1 : 0),
        variant);
  }

  /** The same, with a meaning that is likely enough for a preview, where a person checks it. */
  public ColumnHeader withSuggestion() {
    return field.isPresent()
        ? this
        : ColumnMeaning.suggestedBy(text)
            .or(() -> TierHeader.quantityIn(text).map(one -> ColumnMeaning.PRICE))
            .map(likely -> meaning(likely, SUGGESTED_RANK))
            .orElse(this);
  }

  public static boolean isKnown(String text) {
    return of(0, text).field.isPresent();
  }

  /** Replaces the wide brackets that Chinese and Japanese keyboards type by ASCII ones. */
  public static String narrow(String text) {
    return text.replace('（', '(').replace('）', ')');
  }

  public String specName() {
    Matcher prefix = SPEC.matcher(text);
    return prefix.lookingAt() ? text.substring(prefix.end()) : text;
  }

  /** Whether it has this name. Case, spaces, punctuation and what is in brackets do not count. */
  public boolean is(String name) {
    return Vocabulary.plainHeader(text).equals(Vocabulary.plainHeader(name));
  }

  public boolean isAny(String... names) {
    return Arrays.stream(names).anyMatch(this::is);
  }

  /** Whether it is in a list of {@code resources/headers}. */
  public boolean isListed(String key) {
    return Vocabulary.has(key, Vocabulary.plainHeader(text));
  }

  /**
   * The same header, with the meaning that it has in one shop alone, by lists such as {@code
   * wix.price}.
   */
  public ColumnHeader readAs(String shop) {
    return ColumnMeaning.all().stream()
        .filter(meaning -> isListed(shop + "." + meaning))
        .findFirst()
        .map(meaning -> meaning(meaning, -1))
        .orElse(this);
  }

  /** The same header, with another meaning. */
  public ColumnHeader meaning(ColumnMeaning other, int otherRank) {
    return new ColumnHeader(index, text, Optional.of(other), otherRank, variant);
  }
}
