package vitrine.sheet.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.catalog.details.ProductField;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.language.Language;
import vitrine.sheet.read.ColumnHeader;
import vitrine.sheet.read.ColumnMeaning;

/**
 * The columns that hold a name or a description in a further language, such as {@code Name (de)}.
 */
public final class TranslationColumns {
  private static final Pattern TAGGED = Pattern.compile("(.*?) ?\\(([\\w-]+)\\)");

  private TranslationColumns() {}

  public static String header(ProductField field, String tag) {
    return field.header() + " (" + tag + ")";
  }

  /**
   * The translation that a column holds, by its name in forms. A language that the site lacks
   * counts only beside a column for the main one, since a supplier's sheet may have no other.
   */
  static Optional<String> guess(ColumnHeader heading, List<ColumnHeader> all, Settings.Site site) {
    boolean besideMain =
        all.stream()
            .anyMatch(
                other ->
                    other.field().equals(Optional.of(ColumnMeaning.NAME))
                        && languageOf(other, site)
                            .filter(language -> !language.isMain())
                            .isEmpty());
    return languageOf(heading, site)
        .filter(
            language ->
                language.placeAmong(site.languages()) > 0
                    || (besideMain
                        && ColumnHeader.narrow(heading.text())
                            .endsWith("(" + language.tag() + ")")))
        .flatMap(language -> of(heading, site));
  }

  /** For a column that is known to hold one. */
  static Optional<String> of(ColumnHeader heading, Settings.Site site) {
    Matcher tagged = TAGGED.matcher(ColumnHeader.narrow(heading.text()));
    Optional<ColumnMeaning> meaning =
        tagged.matches() ? ColumnHeader.of(0, tagged.group(1)).field() : heading.field();
    return languageOf(heading, site)
        .filter(language -> !language.isMain())
        // A shop's de_DE goes to the site's de.
        .map(
            language ->
                tagged.matches() || language.placeAmong(site.languages()) == 0
                    ? language
                    : language.servedOn(site))
        .flatMap(
            language ->
                ProductField.TRANSLATED.stream()
                    .filter(field -> meaning.equals(Optional.of(ColumnMeaning.of(field))))
                    .map(field -> field.translated().in(language.tag()))
                    .findAny());
  }

  private static Optional<Language> languageOf(ColumnHeader heading, Settings.Site site) {
    Matcher tagged = TAGGED.matcher(ColumnHeader.narrow(heading.text()));
    return LanguageTags.parse(tagged.matches() ? tagged.group(2) : heading.variant())
        .map(locale -> Language.of(locale, site));
  }
}
