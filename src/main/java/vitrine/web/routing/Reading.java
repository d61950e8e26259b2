package vitrine.web.routing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.translation.Wording;

/**
 * The language that one request asks for, by the prefix of its path or by {@code lang=}. Nothing is
 * looked up until it is needed, so a download pays nothing.
 */
final class Reading {
  private static final Pattern PREFIX =
      Pattern.compile("/([A-Za-z]{2,3}(?:-\\w{2,4}){0,2})(?=/|$)");

  private final Wording wording;
  private Settings.@Nullable Site site;
  private @Nullable Language asked;
  private int prefixLength;

  Reading(Wording wording) {
    this.wording = wording;
  }

  /** The same throughout the request. */
  Settings.Site site() {
    if (site == null) {
      site = wording.looks().latest();
    }
    return site;
  }

  /**
   * Takes the start of a path for a prefix, if it is the tag of one of the site's further
   * languages.
   */
  void takePrefix(String path) {
    Matcher start = PREFIX.matcher(path);
    if (start.lookingAt()) {
      Language.othersOf(site()).stream()
          .filter(language -> language.tag().equalsIgnoreCase(start.group(1)))
          .findAny()
          .ifPresent(
              language -> {
                asked = language;
                prefixLength = start.end();
              });
    }
  }

  /** Throws a Problem unless it is a tag. */
  void takeParameter(String tag) {
    asked =
        Language.of(
            LanguageTags.parse(tag)
                .orElseThrow(
                    () ->
                        Problem.malformed("language.malformed", Text.shorten(tag, 40)).on("lang")),
            site());
  }

  int prefixLength() {
    return prefixLength;
  }

  /** That of the catalogue's texts. */
  Language content() {
    return asked == null ? Language.mainOf(site()) : asked;
  }

  /** That of the interface, which is the user's own where the address leaves it open. */
  Language words(String own) {
    return asked != null || own.isEmpty()
        ? content()
        : Language.of(Locale.forLanguageTag(own), site());
  }
}
