package vitrine.document.content;

import java.util.Optional;

/** Guesses a document's type and languages, for staff to correct. */
public final class DocumentGuess {
  private DocumentGuess() {}

  public static DocumentFacts ofName(String stem, String extension) {
    return new DocumentFacts(
        TypeGuess.ofName(stem, extension, extension.matches("pdf|txt|md|html?|docx?|odt|rtf"))
            .orElse(null),
        NamedLanguages.in(stem));
  }

  public static DocumentFacts ofText(String text) {
    return new DocumentFacts(TypeGuess.ofText(text).orElse(null), TextLanguages.in(text));
  }

  /** The type that the header of a column of documents names. */
  public static Optional<DocumentType> ofHeader(String header) {
    return TypeGuess.ofName(header, "", false);
  }
}
