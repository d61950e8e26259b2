package vitrine.spec;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.text.Text;

/**
 * The units that are converted, by their spellings. They are listed in {@code units.properties}.
 */
public final class Units {
  private static final String SMALL = "f=-15 p=-12 n=-9 µ=-6 m=-3 ";
  private static final String LARGE = "k=3 M=6 G=9 T=12 ";

  /**
   * The prefixes that a mark in the list stands for. The rarest go only with symbols that they
   * cannot turn into a word, such as EA or PC.
   */
  private static final Map<Character, String> PREFIXES =
      Map.of(
          '*', "y=-24 z=-21 a=-18 " + SMALL + LARGE + "P=15 E=18 Z=21 Y=24",
          '+', SMALL + LARGE,
          '<', "n=-9 µ=-6 m=-3 c=-2 d=-1 h=2 k=3");

  private static final Pattern ENTRY = Pattern.compile("([*+<]?)(.+)=([\\d.e-]+)(?:;(-?[\\d.]+))?");
  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?:[(\\[] ?(?:in )?([^()\\[\\]]{1,12}?) ?[)\\]]|(?: in|,| /) ([^\\s()]{1,12}))$");
  private static final Pattern DECIBELS = Pattern.compile("\\bdB ?\\([AC]\\)[)\\]]?$");

  /** A drawing calls these by letters, which are no units. The words are folded. */
  private static final Pattern DIMENSION_OF_A_DRAWING =
      Pattern.compile(
          "width|height|length|depth|thickness|diameter|dimension|breite|hohe|lange|tiefe|dicke|durchmesser|\\bmass\\b(?="
              + " \\([a-d])|abmessung");

  private static final ResourceBundle MEASURE_NAMES =
      ResourceBundle.getBundle("measure-names", Locale.ROOT);

  private static final Map<String, Unit> EXACT = new HashMap<>();

  /**
   * By spellings in lower case. It has only the units that are listed by name, since a prefix's
   * case counts.
   */
  private static final Map<String, Unit> IN_ANY_CASE = new HashMap<>();

  static {
    ResourceBundle list = ResourceBundle.getBundle("units", Locale.ROOT);
    for (String dimension : new TreeSet<>(list.keySet())) {
      Arrays.stream(list.getString(dimension).split(" +")).forEach(entry -> add(dimension, entry));
    }
  }

  private Units() {}

  private static void add(String dimension, String entry) {
    MatchResult parts = ENTRY.matcher(entry).results().findFirst().orElseThrow();
    List<String> names = List.of(parts.group(2).split(",", -1));
    BigDecimal factor = new BigDecimal(parts.group(3));
    Unit unit =
        new Unit(
            names.get(0),
            dimension,
            factor.doubleValue(),
            Double.parseDouble(requireNonNullElse(parts.group(4), "0")));
    for (String name : names) {
      EXACT.put(plain(name), unit);
      // In another case, F and pC would be found in words such as f and PC.
      if (!name.matches("[FHJKN]|pC")) {
        IN_ANY_CASE.putIfAbsent(plain(name).toLowerCase(Locale.ROOT), unit);
      }
    }
    if (!parts.group(1).isEmpty()) {
      for (String prefix : requireNonNull(PREFIXES.get(parts.group(1).charAt(0))).split(" ", 0)) {
        String sign = prefix.substring(0, 1);
        Unit scaled =
            new Unit(
                sign + unit.symbol(),
                dimension,
                factor.scaleByPowerOfTen(Integer.parseInt(prefix.substring(2))).doubleValue(),
                0);
        names.forEach(name -> EXACT.putIfAbsent(plain(sign + name), scaled));
      }
    }
  }

  /** A spelling without what people write or leave out as they like. */
  private static String plain(String symbol) {
    return Normalizer.normalize(symbol, Normalizer.Form.NFKC).replaceAll("[ .^·⋅*]", "");
  }

  static Optional<Unit> known(String written) {
    String symbol = EXACT.containsKey(written) ? written : plain(written);
    return Optional.ofNullable(EXACT.get(symbol))
        .or(
            () ->
                Optional.ofNullable(
                    EXACT.get(symbol.replaceFirst("^u", "μ").replaceFirst("^K(?=.)", "k"))))
        .or(() -> Optional.ofNullable(IN_ANY_CASE.get(symbol.toLowerCase(Locale.ROOT))));
  }

  /** A unit that is not listed is compared only with itself and its plural. */
  public static Unit of(String written) {
    return written.isEmpty()
        ? Unit.NONE
        : known(written)
            .orElseGet(
                () ->
                    new Unit(
                        plain(written),
                        "?"
                            + plain(written)
                                .toLowerCase(Locale.ROOT)
                                .replaceFirst("(?<=...)s$", ""),
                        1,
                        0));
  }

  /**
   * The unit at the end of a specification's name, as in {@code RDS(on) (mΩ)}, {@code Weight, kg}
   * or {@code Length in mm}.
   */
  public static Unit inName(String name) {
    if (DECIBELS.matcher(name).find()) {
      return of("dB");
    }
    Matcher found = IN_NAME.matcher(name);
    if (!found.find()) {
      return Unit.NONE;
    }
    String written = requireNonNullElse(found.group(1), found.group(2));
    boolean isLetterOfADrawing =
        written.matches("\\p{Lu}|[hlt]")
            && (!EXACT.containsKey(plain(written))
                || DIMENSION_OF_A_DRAWING.matcher(Text.fold(name)).find());
    return isLetterOfADrawing ? Unit.NONE : known(written).orElse(Unit.NONE);
  }

  /** Whether a name ends in what may be a unit that is not known, as {@code Flow (MGD)} does. */
  public static boolean mayEndInUnknownUnit(String name) {
    Matcher found = IN_NAME.matcher(name);
    return found.find()
        && inName(name).equals(Unit.NONE)
        && !found.group().matches("(?i).*(min|max|typ).*");
  }

  /**
   * Whether a name says that its bare numbers measure what a unit does, as "Screen size" does of
   * inches.
   */
  public static boolean suitsName(Unit unit, String name) {
    return MEASURE_NAMES.containsKey(unit.dimension()) && names(unit.dimension(), name);
  }

  /** Whether a name says that its bare numbers measure something else. */
  public static boolean contradictsName(Unit unit, String name) {
    return !suitsName(unit, name)
        && MEASURE_NAMES.keySet().stream().anyMatch(dimension -> names(dimension, name));
  }

  private static boolean names(String dimension, String name) {
    return Arrays.stream(MEASURE_NAMES.getString(dimension).split(", *", -1))
        .anyMatch(Text.fold(name)::contains);
  }
}
