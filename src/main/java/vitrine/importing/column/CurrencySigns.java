package vitrine.importing.column;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.text.Text;

/** Tells the site's own currency from others, by the sign or the code beside an amount. */
public final class CurrencySigns {
  private static final Set<String> ALL =
      Stream.concat(
              Stream.of("zł", "kr", "kč", "dm", "fr", "sfr", "euro", "руб", "р", "円", "元"),
              java.util.Currency.getAvailableCurrencies().stream()
                  .flatMap(currency -> signs(currency, Locale.ROOT))
                  .filter(sign -> sign.length() > 1))
          .collect(Collectors.toUnmodifiableSet());
  private static final Map<String, String> IN_WORDS =
      Map.of("EUR", "euro", "CHF", "fr sfr", "RUB", "руб р", "JPY", "円", "CNY", "元");

  private static final Pattern IN_A_HEADER =
      Pattern.compile(
          "(?:\\b[A-Z]{1,2})?\\p{Sc}|(?<!\\p{L})(?:[A-Z]{3}|(?i:euro?|usd|gbp|chf|zł|kr|kč))(?=s?(?!\\p{L}))");

  private final Set<String> own;

  public CurrencySigns(java.util.Currency currency, Locale locale) {
    own =
        Stream.concat(
                signs(currency, locale),
                Arrays.stream(IN_WORDS.getOrDefault(currency.getCurrencyCode(), "").split(" ")))
            .collect(Collectors.toUnmodifiableSet());
  }

  private static Stream<String> signs(java.util.Currency currency, Locale locale) {
    com.ibm.icu.util.Currency named = com.ibm.icu.util.Currency.fromJavaCurrency(currency);
    return Stream.of(
            currency.getCurrencyCode(),
            named.getSymbol(locale),
            named.getSymbol(Locale.ROOT),
            named.getName(locale, com.ibm.icu.util.Currency.NARROW_SYMBOL_NAME, null))
        .map(CurrencySigns::plain);
  }

  private static String plain(String sign) {
    return Text.key(Text.asciiDigits(sign)).replaceFirst("\\.$", "");
  }

  public static boolean isMoney(String unit) {
    return unit.matches(".*\\p{Sc}") || ALL.contains(plain(unit));
  }

  public boolean isForeign(String unit) {
    return isMoney(unit) && !own.contains(plain(unit));
  }

  /** The first sign or code of another currency in a header, such as {@code Price €/1k}. */
  public Optional<String> foreignIn(String header) {
    return IN_A_HEADER
        .matcher(header)
        .results()
        .map(MatchResult::group)
        .filter(this::isForeign)
        .findFirst();
  }
}
