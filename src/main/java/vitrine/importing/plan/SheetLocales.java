package vitrine.importing.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.language.Language;
import vitrine.text.Text;

/** Compares the languages and currencies that a sheet names with those of the site. */
record SheetLocales(Settings.Site site) {

  /**
   * The further language of the site that a row's locale stands for. A shop may name a view as it
   * likes, such as {@code german} or {@code store_de}.
   */
  Optional<Language> furtherLanguage(String locale) {
    if (locale.isEmpty()) {
      return Optional.empty();
    }
    return LanguageTags.parse(locale)
        .or(() -> namedIn(locale))
        .map(given -> Language.of(given, site).servedOn(site))
        .filter(language -> !language.isMain());
  }

  /** In {@code de_french}, the language's name counts, and the country's code does not. */
  private Optional<Locale> namedIn(String view) {
    List<String> words = List.of(Text.fold(view).split("\\P{L}+", 10));
    List<Locale> all = Stream.concat(Stream.of(site.locale()), site.languages().stream()).toList();
    return all.stream()
        .filter(
            locale ->
                Stream.of(Locale.ENGLISH, site.locale(), locale)
                    .map(locale::getDisplayLanguage)
                    .map(Text::fold)
                    .anyMatch(words::contains))
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(locale -> locale.getLanguage().equals(words.get(words.size() - 1)))
                    .findFirst());
  }

  /**
   * Warns if texts that are read as the main language's are in another, on a site that has
   * translations.
   */
  void warnIfForeign(String column, String tag, Report report) {
    if (!site.languages().isEmpty()
        && distance(tag) > 1
        && LanguageTags.parse(tag).isPresent()
        && furtherLanguage(tag).isEmpty()) {
      report.warn(0, column, "import.other-language", tag);
    }
  }

  /** 0 for the site's own currency or locale, 1 for its language, and more for any other. */
  int distance(String variant) {
    String tag = variant.replace('_', '-');
    if (tag.isEmpty()
        || tag.equals(site.currency().getCurrencyCode())
        || tag.equalsIgnoreCase(site.locale().toLanguageTag())) {
      return 0;
    }
    return tag.split("-", -1)[0].equalsIgnoreCase(site.locale().getLanguage()) ? 1 : 2;
  }
}
