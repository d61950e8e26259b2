package vitrine.site;

import jakarta.json.JsonObject;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/**
 * What the owner has chosen of the site's settings, most of which the environment can give too.
 * Unset text is empty.
 *
 * @param languages tags with commas
 */
public record SiteChoices(
    String title,
    String currency,
    String locale,
    String timeZone,
    String languages,
    String priceDecimals,
    String pricesFor) {
  /** The settings' names in JSON and in forms. */
  public static final List<String> NAMES =
      List.of("title", "currency", "locale", "timeZone", "languages", "priceDecimals", "pricesFor");

  static final SiteChoices NONE = new SiteChoices("", "", "", "", "", "", "");

  /**
   * Takes the values that were typed, by name, but for those that the environment fixes. Reports
   * every fault at once.
   */
  SiteChoices with(Map<String, String> typed, Settings.Site given) {
    List<Problem.Fault> faults = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    typed.forEach(
        (name, text) -> {
          try {
            if (!given.fixed().containsKey(name)) {
              values.put(name, Text.line(text).isEmpty() ? "" : normal(name, Text.line(text)));
            }
          } catch (Problem e) {
            faults.addAll(e.faults());
          }
        });
    if (!faults.isEmpty()) {
      throw Problem.fields(
          faults.stream().sorted(Comparator.comparing(Problem.Fault::field)).toList());
    }
    SiteChoices next =
        new SiteChoices(
            values.getOrDefault("title", title),
            values.getOrDefault("currency", currency),
            values.getOrDefault("locale", locale),
            values.getOrDefault("timeZone", timeZone),
            values.getOrDefault("languages", languages),
            values.getOrDefault("priceDecimals", priceDecimals),
            values.getOrDefault("pricesFor", pricesFor));
    if (values.containsKey("priceDecimals")) {
      next = next.withCheckedDecimals(over(given), next.over(given));
    }
    Locale main = next.over(given).locale();
    if (!(next.locale + next.languages).equals(locale + languages)
        && parseAll(next.languages).contains(main)) {
      throw Problem.field("languages", "settings.languages.is-main", main.toLanguageTag());
    }
    return next;
  }

  /** The currency's own number is the default, and so goes on following the currency. */
  private SiteChoices withCheckedDecimals(Settings.Site before, Settings.Site after) {
    int chosen = priceDecimals.isEmpty() ? after.decimals() : Integer.parseInt(priceDecimals);
    boolean isDefault =
        chosen == after.decimals()
            || (chosen == before.decimals() && chosen == before.priceDecimals());
    if (!isDefault && (chosen < after.decimals() || chosen > Settings.Site.MAX_PRICE_DECIMALS)) {
      throw Problem.field(
          "priceDecimals",
          "value.whole-out-of-range",
          "priceDecimals",
          after.decimals(),
          Settings.Site.MAX_PRICE_DECIMALS);
    }
    return isDefault
        ? new SiteChoices(title, currency, locale, timeZone, languages, "", pricesFor)
        : this;
  }

  private static String digit(String name, String text) {
    if (!text.matches("\\d")) {
      throw Problem.field(
          name, "value.whole-out-of-range", name, 0, Settings.Site.MAX_PRICE_DECIMALS);
    }
    return text;
  }

  private static String normal(String name, String text) {
    try {
      return switch (name) {
        case "currency" -> Currency.getInstance(text.toUpperCase(Locale.ROOT)).getCurrencyCode();
        case "locale" -> Language.parse(name, text).toLanguageTag();
        case "timeZone" ->
            ZoneId.of(
                    ZoneId.getAvailableZoneIds().stream()
                        .filter(text::equalsIgnoreCase)
                        .findAny()
                        .orElse(text))
                .getId();
        case "languages" -> String.join(",", tags(parseAll(text)));
        case "pricesFor" ->
            Require.choice(name, text, List.of("everyone", "customers"), label -> label);
        case "priceDecimals" -> digit(name, text);
        default -> Require.line(name, text, 100);
      };
    } catch (IllegalArgumentException e) {
      throw Problem.field(name, "settings.currency.malformed", Text.shorten(text, 40));
    } catch (DateTimeException e) {
      throw Problem.field(name, "settings.time-zone.malformed", Text.shorten(text, 60));
    }
  }

  private static List<Locale> parseAll(String list) {
    List<Locale> all =
        Arrays.stream(list.split("[,;\\s]+", -1))
            .filter(tag -> !tag.isEmpty())
            .map(tag -> Language.parse("languages", tag))
            .distinct()
            .toList();
    if (all.size() > LanguageTags.MAX) {
      throw Problem.field("languages", "language.too-many", LanguageTags.MAX);
    }
    return all;
  }

  private static List<String> tags(List<Locale> locales) {
    return locales.stream().map(Locale::toLanguageTag).toList();
  }

  /** The settings in effect. */
  Settings.Site over(Settings.Site given) {
    BiPredicate<String, String> counts =
        (name, value) -> !value.isEmpty() && !given.fixed().containsKey(name);
    Locale main = counts.test("locale", locale) ? Locale.forLanguageTag(locale) : given.locale();
    return new Settings.Site(
        counts.test("title", title) ? title : given.title(),
        counts.test("currency", currency) ? Currency.getInstance(currency) : given.currency(),
        priceDecimals.isEmpty() ? 0 : Integer.parseInt(priceDecimals),
        !pricesFor.equals("customers"),
        main,
        counts.test("timeZone", timeZone) ? ZoneId.of(timeZone) : given.zone(),
        (counts.test("languages", languages) ? parseAll(languages) : given.languages())
            .stream().filter(other -> !other.equals(main)).toList(),
        given.fixed(),
        given.publicUrl(),
        given.mediaUrl());
  }

  public static JsonObject toJson(Settings.Site site) {
    return Jsons.object(
        "title",
        site.title(),
        "currency",
        site.currency(),
        "priceDecimals",
        site.priceDecimals(),
        "pricesFor",
        site.publicPrices() ? "everyone" : "customers",
        "locale",
        site.locale().toLanguageTag(),
        "timeZone",
        site.zone().getId(),
        "languages",
        tags(site.languages()));
  }
}
