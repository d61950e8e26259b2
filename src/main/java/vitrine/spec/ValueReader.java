package vitrine.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the numbers in a specification's value, past its conditions, tolerances and labels. A value
 * with any part that it does not understand is text, since a wrong number is worse than none.
 *
 * @param decimalMark the site's
 */
public record ValueReader(char decimalMark) {
  private static final int MAX_LENGTH = 120;
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)([-–—]+|~NA~|#?N/A|null|TBD)[,; ]*");
  private static final String QUALIFIER =
      "(?i:^(?:(?:approx|ca|max|min|typ)\\.?|up to|bis zu|bis|[<>≤≥~≈]=?) ?(?=[-+]?\\d))";
  private static final Pattern QUALIFIED = Pattern.compile(QUALIFIER);
  private static final Pattern MAY_HAVE_NUMBERS = Pattern.compile("\\P{L}|.{1,6}[:=]|" + QUALIFIER);

  /** Such as {@code Q1:} or {@code Q1/Q4 =}, for one of the parts in a package. */
  private static final Pattern LABEL =
      Pattern.compile("/? ?\\b\\p{Lu}{1,2}\\d?([/,]\\p{Lu}\\d)? ?[:=]");

  private static final Pattern REMARK = Pattern.compile(" ?\\([^()]*\\)");
  private static final Pattern CONDITION = Pattern.compile("( ?@| at | bei ).*");
  private static final Pattern TOLERANCE =
      Pattern.compile("(?<=\\S) ?(±|\\+/-) ?[\\d.,]+ ?(\\S{0,4})$");
  private static final Pattern PLUS_OR_MINUS = Pattern.compile("(±|\\+/-) ?(.+)");
  private static final Pattern SLASHED =
      Pattern.compile("[\\d.]+ ?\\p{L}*(/[\\d.]+ ?\\p{L}*)+(?<=\\p{L})");

  /** Screw threads, which look like ranges: a size, and then the threads an inch. */
  private static final Pattern THREAD =
      Pattern.compile(
          "(\\d[ -])?\\d+/\\d+\"? ?-"
              + " ?\\d{1,2}|0-80|1-(64|72)|2-(56|64)|3-(48|56)|4-(40|48)|5-(40|44)|6-(32|40)|8-(32|36)|10-(24|32)|12-(24|28)");

  private static final Pattern THREAD_SERIES =
      Pattern.compile("\\d ?(UN[CFS]?|UNEF|NPTF?|BSP[PT]?|TPI)\\b");

  /** The number of phases before a mains voltage, as in 3~400 V. */
  private static final Pattern PHASES = Pattern.compile("^[13]N? ?~ ?(?=[1-6]\\d\\d(?!\\d).*V)");

  private static final Pattern BETWEEN_VALUES = Pattern.compile("[;|]|,(?!\\d)|(?<!\\d),| / ");
  private static final Pattern BETWEEN_ENDS =
      Pattern.compile(" ?(~|\\.\\.\\.?) ?| (to|bis) |(?<=[^ eE]) ?[-–] ?");

  private static final Pattern BESIDE_NUMBERS =
      Pattern.compile(
          "(@| at | bei )([^@]*$|[^@]*(?=[,;][^@,;]*@))|"
              + QUALIFIER
              + "|"
              + REMARK
              + "|"
              + LABEL
              + "|(?<=[^\\s,;:=]) ?(±|\\+/-) ?[\\d.,]+ ?[^\\s@(]{0,4}");

  /** The two ends of a range, which are the same for one number. */
  private record Span(Quantity from, Quantity to) {}

  /** Whether a value only says that there is none. */
  public static boolean isPlaceholder(String value) {
    return value.isEmpty() || (value.length() < 10 && PLACEHOLDER.matcher(value).matches());
  }

  /** A number without a unit has that of the next one, or else the one in the name. */
  public Optional<Figures> read(String name, String value) {
    return read(Units.inName(name), value);
  }

  Optional<Figures> read(Unit bare, String value) {
    // Most values are one number or a word, and every one is read at each start.
    Optional<Quantity> single = quantity(value);
    if (single.isPresent()) {
      return inOneDimension(List.of(new Span(single.get(), single.get())), bare);
    }
    if (value.length() > MAX_LENGTH || !MAY_HAVE_NUMBERS.matcher(value).lookingAt()) {
      return Optional.empty();
    }
    String plain =
        QUALIFIED.matcher(PHASES.matcher(Quantity.plain(value)).replaceFirst("")).replaceFirst("");
    boolean mayBeThread = bare.equals(Unit.NONE) || bare.dimension().equals("length");
    if ((mayBeThread && THREAD.matcher(ValueText.whole(plain)).matches())
        || THREAD_SERIES.matcher(plain).find()) {
      return Optional.empty();
    }
    List<Span> spans = new ArrayList<>();
    for (String part : parts(plain)) {
      Optional<Span> span = span(part);
      if (span.isEmpty()) {
        return Optional.empty();
      }
      spans.add(span.get());
    }
    return spans.isEmpty() ? Optional.empty() : inOneDimension(spans, bare);
  }

  /** What a value says beside its numbers: its labels, tolerance, remarks and conditions. */
  public static String conditionIn(String value) {
    return BESIDE_NUMBERS
        .matcher(ValueText.whole(value))
        .results()
        .map(found -> found.group().replaceAll("^[/ ]+|[:=, ]+$", ""))
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private List<String> parts(String value) {
    String bare = REMARK.matcher(value).replaceAll("");
    // One condition may have commas of its own, so it takes all that follows.
    if (bare.indexOf('@') == bare.lastIndexOf('@')) {
      bare = CONDITION.matcher(bare).replaceFirst("");
    }
    return BETWEEN_VALUES
        .splitAsStream(LABEL.matcher(bare).replaceAll(";"))
        .map(part -> CONDITION.matcher(part).replaceFirst("").strip())
        .filter(part -> !part.isEmpty())
        .flatMap(
            part ->
                SLASHED.matcher(part).matches() && quantity(part).isEmpty()
                    ? Arrays.stream(part.split("/", -1))
                    : Stream.of(part))
        .toList();
  }

  private Optional<Span> span(String part) {
    Matcher both = PLUS_OR_MINUS.matcher(part);
    if (both.matches()) {
      return quantity(both.group(2))
          .map(size -> new Span(new Quantity(-size.number(), size.unit()), size));
    }
    String nominal = withoutTolerance(part);
    return quantity(nominal)
        .map(one -> new Span(one, one))
        .or(
            () ->
                BETWEEN_ENDS
                    .matcher(nominal)
                    .results()
                    .flatMap(
                        between ->
                            range(
                                nominal.substring(0, between.start()),
                                nominal.substring(between.end()))
                                .stream())
                    .findFirst());
  }

  /** In {@code 4.7 ±0.1 kΩ}, the one unit is that of both numbers. */
  private static String withoutTolerance(String part) {
    Matcher tolerance = TOLERANCE.matcher(part);
    if (!tolerance.find()) {
      return part;
    }
    String nominal = part.substring(0, tolerance.start());
    boolean sharesUnit =
        Character.isDigit(nominal.charAt(nominal.length() - 1))
            && !tolerance.group(2).matches("%|ppm");
    return sharesUnit ? (nominal + " " + tolerance.group(2)).strip() : nominal;
  }

  private Optional<Span> range(String from, String to) {
    return quantity(from)
        .flatMap(low -> quantity(to).map(high -> new Span(low.orIn(high.unit()), high)));
  }

  private Optional<Quantity> quantity(String text) {
    return Quantity.parse(text, decimalMark);
  }

  private static Optional<Figures> inOneDimension(List<Span> spans, Unit bare) {
    Deque<Figures> all = new ArrayDeque<>();
    Unit last = spans.get(spans.size() - 1).to().unit();
    Unit usual = last.equals(Unit.NONE) ? bare : last;
    for (int i = spans.size() - 1; i >= 0; i--) {
      Quantity to = spans.get(i).to().orIn(usual);
      Quantity from = spans.get(i).from().orIn(to.unit());
      boolean fits = from.unit().measuresTheSameAs(to.unit()) && to.unit().measuresTheSameAs(usual);
      // Falling ends are a code or a date, unless both are negative, as in -5 to -20.
      if (!fits || (from.base() > to.base() && to.base() >= 0)) {
        return Optional.empty();
      }
      usual = to.unit();
      all.addFirst(
          new Figures(
              usual,
              Math.min(from.base(), to.base()),
              Math.max(from.base(), to.base()),
              List.of()));
    }
    return Optional.of(
        all.size() == 1
            ? all.getFirst()
            : new Figures(
                usual,
                all.stream().mapToDouble(Figures::least).min().orElseThrow(),
                all.stream().mapToDouble(Figures::most).max().orElseThrow(),
                List.copyOf(all)));
  }
}
