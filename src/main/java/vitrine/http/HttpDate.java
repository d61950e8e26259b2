package vitrine.http;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The three date formats of RFC 9110 section 5.6.7. */
public final class HttpDate {
  private static final DateTimeFormatter FIXED =
      format(new DateTimeFormatterBuilder().appendPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'"));
  // The weekday is not read: a wrong one says nothing about the time that is meant.
  private static final Pattern WEEKDAY = Pattern.compile("^[A-Z][a-z]{2,8},? ");
  private static final List<DateTimeFormatter> ACCEPTED =
      List.of(
          format(new DateTimeFormatterBuilder().appendPattern("dd MMM uuuu HH:mm:ss 'GMT'")),
          format(
              new DateTimeFormatterBuilder()
                  .appendPattern("dd-MMM-")
                  .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
                  .appendPattern(" HH:mm:ss 'GMT'")),
          format(new DateTimeFormatterBuilder().appendPattern("MMM ppd HH:mm:ss uuuu")));

  private HttpDate() {}

  private static DateTimeFormatter format(DateTimeFormatterBuilder builder) {
    return builder.toFormatter(Locale.US).withZone(ZoneOffset.UTC);
  }

  public static String format(Instant time) {
    return FIXED.format(time);
  }

  public static Optional<Instant> parse(@Nullable String text) {
    if (text == null) {
      return Optional.empty();
    }
    String date = WEEKDAY.matcher(text.strip()).replaceFirst("");
    return ACCEPTED.stream().flatMap(format -> parse(date, format).stream()).findFirst();
  }

  private static Optional<Instant> parse(String date, DateTimeFormatter format) {
    try {
      return Optional.of(format.parse(date, Instant::from));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
