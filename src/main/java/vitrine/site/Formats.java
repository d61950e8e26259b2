package vitrine.site;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.CollationKey;
import com.ibm.icu.text.Collator;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Bidi;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.config.Settings;
import vitrine.text.Text;

/** Prices, numbers, sizes and dates as CLDR has them for a locale. Times are in the site's zone. */
public final class Formats {
  private static final List<MeasureUnit> SIZES =
      List.of(
          MeasureUnit.BYTE,
          MeasureUnit.KILOBYTE,
          MeasureUnit.MEGABYTE,
          MeasureUnit.GIGABYTE,
          MeasureUnit.TERABYTE,
          MeasureUnit.PETABYTE);
  private static final Cache<List<Object>, Formats> MADE =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(50).build();

  private static final Pattern DIRECTION_MARKS = Pattern.compile("[\\u200e\\u200f\\u061c]");

  private static final int MAX_BYTES_OF_SORT_KEYS = 500_000;

  private final Locale locale;
  private final ZoneId zone;
  private final LocalizedNumberFormatter numbers;
  private final LocalizedNumberFormatter figures;
  private final LocalizedNumberFormatter groupedFigures;
  private final LocalizedNumberFormatter money;
  private final DateFormat time;
  private final DateFormat day;
  private final char decimalMark;
  private final Collator order;
  private final Cache<String, CollationKey> sortKeys =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES_OF_SORT_KEYS)
          .weigher((String text, CollationKey key) -> 200 + 4 * text.length())
          .build();

  private Formats(Settings.Site site, Locale locale) {
    this.locale = locale;
    zone = site.zone();
    numbers = NumberFormatter.withLocale(locale);
    figures =
        numbers
            .precision(Precision.maxSignificantDigits(15))
            .grouping(NumberFormatter.GroupingStrategy.OFF);
    groupedFigures =
        numbers
            .precision(Precision.maxSignificantDigits(7))
            .grouping(NumberFormatter.GroupingStrategy.MIN2);
    // A price from before a change of currency may have more decimals, and is never rounded.
    money =
        numbers
            .unit(com.ibm.icu.util.Currency.fromJavaCurrency(site.currency()))
            .precision(Precision.minMaxFraction(site.decimals(), Settings.Site.MAX_PRICE_DECIMALS));
    time = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.SHORT, locale);
    day = DateFormat.getDateInstance(DateFormat.LONG, locale);
    // The JDK's rules give the local time, as they give the days of sales.
    Stream.of(time, day).forEach(format -> format.setTimeZone(TimeZone.GMT_ZONE));
    decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(locale);
    collator.setNumericCollation(true);
    collator.setStrength(Collator.SECONDARY);
    order = collator.freeze();
  }

  /** In the site's main language. */
  public static Formats of(Settings.Site site) {
    return of(site, site.locale());
  }

  public static Formats of(Settings.Site site, Locale locale) {
    return MADE.get(
        List.of(locale, site.currency(), site.zone()), absent -> new Formats(site, locale));
  }

  public String money(BigDecimal amount) {
    String text = money.format(amount).toString();
    String bare = DIRECTION_MARKS.matcher(text).replaceAll("");
    // In Arabic, the marks would turn US$ into $US.
    return Bidi.requiresBidi(bare.toCharArray(), 0, bare.length()) ? text : bare;
  }

  public String number(long number) {
    return numbers.format(number).toString();
  }

  /**
   * A specification's number, without what converting it has added. A bare one may be a code, and
   * so is not grouped.
   */
  public String figure(double number, boolean grouped) {
    return (grouped ? groupedFigures : figures).format(number + 0.0).toString();
  }

  /** As people type it. */
  public String decimal(BigDecimal number) {
    return number.toPlainString().replace('.', decimalMark);
  }

  /** Whole percent, rounded down so that no badge promises more than is given. */
  public String percent(BigDecimal percent) {
    return numbers
        .unit(MeasureUnit.PERCENT)
        .precision(Precision.maxFraction(percent.compareTo(BigDecimal.ONE) < 0 ? 2 : 0))
        .roundingMode(RoundingMode.DOWN)
        .format(percent)
        .toString();
  }

  /** In powers of 1,024. English has the units that its messages have. */
  public String bytes(long count) {
    if (locale.getLanguage().equals("en")) {
      return Text.bytes(count).replace('.', decimalMark);
    }
    int power = Math.min(SIZES.size() - 1, (63 - Long.numberOfLeadingZeros(count | 1)) / 10);
    return numbers
        .unit(SIZES.get(power))
        .precision(Precision.maxFraction(1))
        .format(count / Math.pow(1024, power))
        .toString();
  }

  public String time(Instant instant) {
    return write(time, LocalDateTime.ofInstant(instant, zone));
  }

  public String day(Instant instant) {
    return write(day, LocalDateTime.ofInstant(instant, zone));
  }

  public String date(String iso) {
    return write(day, LocalDate.parse(iso).atStartOfDay());
  }

  private synchronized String write(DateFormat format, LocalDateTime local) {
    return format.format(local.toInstant(ZoneOffset.UTC).toEpochMilli());
  }

  /** The names of languages, from their tags. */
  public String languages(List<String> tags) {
    return tags.stream()
        .map(tag -> ULocale.forLanguageTag(tag).getDisplayName(ULocale.forLocale(locale)))
        .collect(Collectors.joining(", "));
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** Orders text as a person would in this language, with M2 before M10 and no regard to case. */
  public Collator order() {
    return order;
  }

  /** Sorts by {@link #order}. It is for the labels of filters, which come up again and again. */
  public <T> List<T> sortedByLabel(Stream<T> things, Function<T, String> label) {
    return things
        .map(thing -> Map.entry(sortKeys.get(label.apply(thing), order::getCollationKey), thing))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }
}
