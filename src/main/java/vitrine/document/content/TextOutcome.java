package vitrine.document.content;

/** How much of a file's text was read, and why no more. */
public enum TextOutcome {
  WAITING,
  WHOLE,
  PARTLY,
  ENCRYPTED,
  SCANNED,
  DAMAGED,
  TOO_COSTLY,
  NO_TEXT;

  public static final int MAX_PAGES = 3000;
  public static final int MAX_CHARACTERS = 3_000_000;
}
