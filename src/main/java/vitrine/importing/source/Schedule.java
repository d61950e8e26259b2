package vitrine.importing.source;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * When a source fetches its file.
 *
 * @param text a time of day such as {@code 03:00}, {@code hourly}, or empty for never
 */
public record Schedule(String text) {
  private static final String HOURLY = "hourly";

  static Schedule parse(String typed) {
    String text = Text.key(typed).replaceFirst("^(?=\\d:)", "0");
    if (!text.matches("|hourly|([01]\\d|2[0-3]):[0-5]\\d")) {
      throw Problem.field("schedule", "source.schedule.malformed");
    }
    return new Schedule(text);
  }

  public boolean hourly() {
    return text.equals(HOURLY);
  }

  /** A time that summer time skips comes an hour later, and one that it repeats counts once. */
  Optional<Instant> nextAfter(Instant now, ZoneId zone) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (hourly()) {
      return Optional.of(now.truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(1)));
    }
    return Stream.iterate(LocalDate.ofInstant(now, zone), day -> day.plusDays(1))
        .map(day -> day.atTime(LocalTime.parse(text)).atZone(zone).toInstant())
        .filter(now::isBefore)
        .findFirst();
  }
}
