package vitrine.document.content;

/** What a download is, in the order in which a product's page shows them. */
public enum DocumentType {
  MANUAL,
  DATASHEET,
  FIRMWARE,
  SOFTWARE,
  DRAWING,
  CERTIFICATE
}
