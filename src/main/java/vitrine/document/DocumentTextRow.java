package vitrine.document;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import vitrine.document.content.DocumentFacts;
import vitrine.document.content.TextOutcome;

/** The text of one blob, and what it suggests. */
@Entity(name = "DocumentText")
@SuppressWarnings("UnusedVariable") // The fields are read by queries, which leave out the long one.
public class DocumentTextRow {
  @Id private String sha256;

  @Enumerated(EnumType.STRING)
  private TextOutcome outcome;

  private String documentType;
  private String languages;
  private String body;

  protected DocumentTextRow() {}

  DocumentTextRow(String sha256, TextOutcome outcome, DocumentFacts facts, String body) {
    this.sha256 = sha256;
    this.outcome = outcome;
    this.documentType = facts.storedType();
    this.languages = facts.storedLanguages();
    this.body = body;
  }
}
