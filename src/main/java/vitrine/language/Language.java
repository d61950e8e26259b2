package vitrine.language;

import com.ibm.icu.util.ULocale;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** The language that something is read in, and the site's main one, which it falls back to. */
public record Language(Locale locale, Locale main) {
  private static final String MARK = "lang";

  public static Language mainOf(Settings.Site site) {
    return new Language(site.locale(), site.locale());
  }

  /** Those of a site besides its main one. */
  public static List<Language> othersOf(Settings.Site site) {
    return site.languages().stream().map(locale -> new Language(locale, site.locale())).toList();
  }

  /** The main one first. */
  public static List<Language> allOf(Settings.Site site) {
    return Stream.concat(Stream.of(mainOf(site)), othersOf(site).stream()).toList();
  }

  /** As a reader asks for it. To ask for de on a site in de-DE is to ask for the main language. */
  public static Language of(Locale locale, Settings.Site site) {
    return !site.languages().contains(locale)
            && tagsOf(site.locale()).contains(locale.toLanguageTag())
        ? mainOf(site)
        : new Language(locale, site.locale());
  }

  public static Locale parse(String field, String tag) {
    return LanguageTags.parse(tag)
        .orElseThrow(() -> Problem.field(field, "language.malformed", Text.shorten(tag, 40)));
  }

  /** The tag, and then each shorter one: de-AT, de. */
  public static List<String> tagsOf(Locale locale) {
    return Stream.iterate(
            locale.stripExtensions().toLanguageTag(),
            tag -> !tag.isEmpty(),
            tag -> tag.substring(0, Math.max(0, tag.lastIndexOf('-'))))
        .toList();
  }

  /** For a text that has no translation, and so is shown in the main language. */
  public Shown fallBackTo(String text) {
    return new Shown(text, isMain() || text.isEmpty() ? "" : main.toLanguageTag());
  }

  /**
   * Says in JSON that its texts are translated, so that it is {@linkplain #requireUnmarked never
   * stored}.
   */
  public JsonObject mark(JsonObject json) {
    return isMain() ? json : Jsons.with(json, MARK, tag());
  }

  public static void requireUnmarked(JsonValue json) {
    if (json instanceof JsonObject sent && sent.get(MARK) instanceof JsonString tag) {
      throw Problem.field(MARK, "translation.sent-back", Text.shorten(tag.getString(), 40));
    }
  }

  public boolean isMain() {
    return locale.equals(main);
  }

  public String tag() {
    return locale.toLanguageTag();
  }

  /** The translations to try, in this order. The main language has none. */
  public List<String> chain() {
    return isMain() ? List.of() : tagsOf(locale);
  }

  /** The place from 1 of the language that serves it among these, or 0 for the main one. */
  public int placeAmong(List<Locale> others) {
    return chain().stream()
        .mapToInt(tag -> others.indexOf(Locale.forLanguageTag(tag)) + 1)
        .filter(place -> place > 0)
        .findFirst()
        .orElse(0);
  }

  /** The one of the site's languages that its addresses and its search are in. */
  public Language servedOn(Settings.Site site) {
    int place = placeAmong(site.languages());
    return place == 0 ? mainOf(site) : new Language(site.languages().get(place - 1), site.locale());
  }

  public boolean rightToLeft() {
    return ULocale.forLocale(locale).isRightToLeft();
  }

  /** What its own speakers call it. The main language goes without its region. */
  public String name() {
    ULocale own = ULocale.forLocale(locale);
    String name = isMain() ? own.getDisplayLanguage(own) : own.getDisplayName(own);
    return name.substring(0, 1).toUpperCase(locale) + name.substring(1);
  }
}
