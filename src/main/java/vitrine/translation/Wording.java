package vitrine.translation;

import vitrine.language.Bundles;
import vitrine.language.Language;
import vitrine.language.Messages;
import vitrine.site.SiteLooks;

/** All that an answer needs in order to be in a language. */
public record Wording(SiteLooks looks, Bundles bundles, Terms terms) {
  /** For what is stored as text, such as the name of a copy. */
  public Messages mainWords() {
    return bundles.of(Language.mainOf(looks.site()));
  }

  public Translator translator(Language language) {
    return new Translator(language, terms);
  }
}
