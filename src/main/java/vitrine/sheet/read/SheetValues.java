package vitrine.sheet.read;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import vitrine.catalog.ProductMedia;
import vitrine.http.UrlText;
import vitrine.media.FileNames;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Flags, dates, categories, file names and HTML as shops export them. */
public final class SheetValues {
  private static final Set<String> YES =
      Set.of(
          "1",
          "true",
          "yes",
          "y",
          "x",
          "active",
          "enabled",
          "published",
          "publish",
          "ja",
          "wahr",
          "oui",
          "vrai",
          "si",
          "verdadero");
  private static final Set<String> NO =
      Set.of(
          "0",
          "-1",
          "2",
          "false",
          "no",
          "n",
          "inactive",
          "disabled",
          "draft",
          "archived",
          "private",
          "nein",
          "falsch",
          "non",
          "faux",
          "falso");
  private static final Pattern HTML =
      Pattern.compile(
          "(?i)</?(p|br|div|span|ul|ol|li|b|i|u|a|em|strong|h[1-6]|table|img|font|script|style)(\\s[^<>]*)?/?>|&(amp|nbsp|quot|lt|gt|#\\d+|[a-z]+(uml|acute));");
  private static final Set<String> PARAGRAPHS =
      Set.of("p", "div", "ul", "ol", "table", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6");
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})(?:[ T,].*)?");

  private static final Pattern MONTH_NAME =
      Pattern.compile("(?i)(\\d{1,2})[ -]([a-z]{3})[a-z]*[ -](\\d{2,4})");
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));
  // A date cell that has lost its format shows the days since then.
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private SheetValues() {}

  public static Optional<Boolean> flag(String text) {
    String word = Text.fold(text).replaceFirst("[.,]0+$", "");
    return YES.contains(word)
        ? Optional.of(true)
        : NO.contains(word) ? Optional.of(false) : Optional.empty();
  }

  /** Whether a date is before a day. 01/02/2024 is refused only if its two readings disagree. */
  public static boolean isBefore(String text, LocalDate day) {
    if (text.matches("[2-9]\\d{4}")) {
      return SERIAL_ZERO.plusDays(Long.parseLong(text)).isBefore(day);
    }
    Matcher date = DATE.matcher(withMonthAsNumber(text));
    Set<Boolean> answers = new HashSet<>();
    if (date.matches()) {
      int first = Integer.parseInt(date.group(1));
      int second = Integer.parseInt(date.group(3));
      int third = Integer.parseInt(date.group(4));
      int year = third < 100 ? 2000 + third : third;
      Stream<Optional<LocalDate>> readings =
          date.group(1).length() == 4
              ? Stream.of(date(first, second, third))
              : date.group(2).equals(".")
                  ? Stream.of(date(year, second, first))
                  : Stream.of(date(year, second, first), date(year, first, second));
      readings.flatMap(Optional::stream).forEach(reading -> answers.add(reading.isBefore(day)));
    }
    if (answers.size() != 1) {
      throw Problem.invalid("cell.date.ambiguous", Text.shorten(text, 40));
    }
    return answers.contains(true);
  }

  private static String withMonthAsNumber(String text) {
    Matcher named = MONTH_NAME.matcher(text);
    return named.matches()
        ? named.group(1)
            + "."
            + (MONTHS.indexOf(Text.key(named.group(2))) + 1)
            + "."
            + named.group(3)
        : text;
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Of a list of categories, the first. Magento puts levels on lines, or between slashes. */
  public static String category(String text, boolean isList) {
    String first = isList ? text.split("(?<!\\\\),", 2)[0].replace("\\,", ",") : text;
    String path =
        first.startsWith("Default Category/")
            ? first.substring("Default Category/".length()).replace('/', '>')
            : first;
    // Further lines may start another branch, and nothing marks where.
    return Text.block(path).lines().limit(2).collect(Collectors.joining(">"));
  }

  /** Names, or the last segments of URLs and paths. */
  public static List<String> fileNames(String text) {
    String separators =
        text.contains("|") || text.contains("\n")
            ? "[|\\n]"
            : "(?<=\\.\\w{2,5}) *[,;]|(?<=\\?\\S{1,40}), |[,;] *(?=https?:)";
    return Arrays.stream(text.split(separators, ProductMedia.MAX_FILES))
        .map(String::strip)
        .map(
            item ->
                item.contains("://")
                    ? UrlText.decode(
                        item.replaceFirst("[?#].*", "").replaceFirst("/+$", "").replace("+", "%2B"))
                    : item)
        .filter(item -> !item.isEmpty())
        .map(FileNames::clean)
        .toList();
  }

  /** HTML as paragraphs and bullets; other text as it is. */
  public static String description(String text) {
    if (!HTML.matcher(text).find()) {
      return text;
    }
    // WordPress leaves paragraphs as blank lines between its tags.
    boolean keepLines = !text.matches("(?is).*<(p|br|div)\\b.*");
    StringBuilder plain = new StringBuilder();
    Jsoup.parseBodyFragment(text)
        .body()
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                  boolean inList =
                      Set.of("ul", "ol", "li")
                          .contains(requireNonNull(node.parentNode()).normalName());
                  plain.append(keepLines && !inList ? words.getWholeText() : words.text());
                }
                plain.append(
                    switch (node.normalName()) {
                      case "li" -> "\n- ";
                      case "br", "tr" -> "\n";
                      case "td", "th" -> " ";
                      default -> gap(node);
                    });
              }

              @Override
              public void tail(Node node, int depth) {
                plain.append(gap(node));
              }
            });
    return plain
        .toString()
        .lines()
        .map(Text::line)
        .filter(line -> !line.equals("-"))
        .collect(Collectors.joining("\n"))
        .replaceAll("\n{3,}", "\n\n")
        .strip();
  }

  private static String gap(Node node) {
    Node parent = node.parentNode();
    return PARAGRAPHS.contains(node.normalName())
            && parent != null
            && !parent.normalName().equals("li")
        ? "\n\n"
        : "";
  }
}
