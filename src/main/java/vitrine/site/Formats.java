package vitrine.site;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import vitrine.config.Settings;
import vitrine.text.Text;

/** Prices, numbers and dates as the site's locale writes them. Times are in its zone. */
public final class Formats {
  private final Locale locale;
  private final NumberFormat money;
  private final DateTimeFormatter time;
  private final DateTimeFormatter day;

  public Formats(Settings.Site site) {
    locale = site.locale();
    money = NumberFormat.getCurrencyInstance(locale);
    money.setCurrency(site.currency());
    money.setMinimumFractionDigits(site.decimals());
    // A price from before a change of currency may have more decimals, and is never rounded.
    money.setMaximumFractionDigits(4);
    time =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withLocale(locale)
            .withZone(site.zone());
    day =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
            .withLocale(locale)
            .withZone(site.zone());
  }

  public synchronized String money(BigDecimal amount) {
    return money.format(amount);
  }

  public String number(long number) {
    return NumberFormat.getIntegerInstance(locale).format(number);
  }

  public String decimal(BigDecimal number) {
    return number.toPlainString().replace('.', decimalMark());
  }

  /** Whole percent, rounded down so that no badge promises more than is given. */
  public String percent(BigDecimal percent) {
    NumberFormat format = NumberFormat.getPercentInstance(locale);
    format.setRoundingMode(RoundingMode.DOWN);
    format.setMaximumFractionDigits(percent.compareTo(BigDecimal.ONE) < 0 ? 2 : 0);
    return format.format(percent.movePointLeft(2));
  }

  public String bytes(long count) {
    return Text.bytes(count).replace('.', decimalMark());
  }

  public String time(Instant instant) {
    return time.format(instant);
  }

  public String day(Instant instant) {
    return day.format(instant);
  }

  public String date(String iso) {
    return day.format(LocalDate.parse(iso));
  }

  public char decimalMark() {
    return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
  }

  /**
   * Orders text as a person would in the site's language, with M2 before M10 and no regard to case.
   */
  public Collator order() {
    RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(locale);
    collator.setNumericCollation(true);
    collator.setStrength(Collator.SECONDARY);
    return collator.freeze();
  }
}
