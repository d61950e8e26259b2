package vitrine.config;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads tags of a known language, with a script and a region or without. */
public final class LanguageTags {
  /** The most languages that a site has besides its main one. */
  public static final int MAX = 20;

  private static final Pattern SHAPE =
      Pattern.compile("(?i)[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\\d{3}))?");
  private static final Set<String> KNOWN =
      Arrays.stream(Locale.getAvailableLocales())
          .map(Locale::getLanguage)
          .filter(language -> !language.isEmpty())
          .collect(Collectors.toSet());

  private LanguageTags() {}

  public static Optional<Locale> parse(String tag) {
    return Optional.of(tag.strip())
        .filter(SHAPE.asMatchPredicate())
        .map(text -> Locale.forLanguageTag(text.replace('_', '-')))
        .filter(locale -> KNOWN.contains(locale.getLanguage()));
  }
}
