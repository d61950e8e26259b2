package vitrine.document.content;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vitrine.language.Language;
import vitrine.problem.Problem;

/** A file's document type and the tags of its languages. Either may be unknown. */
public record DocumentFacts(@Nullable DocumentType type, List<String> languages) {
  public static final DocumentFacts NONE = new DocumentFacts(null, List.of());
  public static final int MAX_LANGUAGES = 40;

  public static DocumentFacts read(String storedType, String storedLanguages) {
    return new DocumentFacts(
        storedType.isEmpty() ? null : DocumentType.valueOf(storedType),
        storedLanguages.isEmpty()
            ? List.of()
            : List.of(storedLanguages.substring(1).split(",", 0)));
  }

  /** Tags as they were typed, in their usual form. Throws a Problem unless each is one. */
  public static List<String> checkedTags(List<String> typed) {
    List<String> tags =
        typed.stream()
            .map(tag -> Language.parse("languages", tag).toLanguageTag())
            .distinct()
            .toList();
    if (tags.size() > MAX_LANGUAGES) {
      throw Problem.field("languages", "language.too-many", MAX_LANGUAGES);
    }
    return tags;
  }

  public String storedType() {
    return type == null ? "" : type.name();
  }

  public String storedLanguages() {
    return languages.isEmpty() ? "" : "," + String.join(",", languages) + ",";
  }

  /** With the other's where this has none. */
  public DocumentFacts or(DocumentFacts other) {
    return new DocumentFacts(
        type == null ? other.type : type, languages.isEmpty() ? other.languages : languages);
  }

  /** Whether it is in this language, of whichever region. */
  public boolean isIn(Locale locale) {
    return languages.stream()
        .anyMatch(tag -> Locale.forLanguageTag(tag).getLanguage().equals(locale.getLanguage()));
  }

  /**
   * How well it suits a reader. The least is for their very language, and then come its other
   * regions, no language and all others.
   */
  public int distanceFrom(Locale reader) {
    if (isIn(reader)) {
      return languages.contains(reader.toLanguageTag()) ? 0 : 1;
    }
    return languages.isEmpty() ? 2 : 3;
  }
}
