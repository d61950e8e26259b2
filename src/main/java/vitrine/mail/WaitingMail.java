package vitrine.mail;

/**
 * A mail that is yet to go out. It is written only when it is sent, so nothing that waits holds a
 * secret or a stranger's text.
 *
 * @param about which thing of its kind it tells of
 */
public record WaitingMail(long id, WaitingMail.Kind kind, String about) {
  /** What a mail tells of. */
  public enum Kind {
    /** About an enquiry's id. */
    ENQUIRY,
    /** About a user's id. */
    INVITATION,
    /** About an e-mail address, which may be nobody's. */
    PASSWORD_RESET,
    /** About the id of a run that is held or has failed. */
    IMPORT,
    /** About the id of a webhook that has paused itself. */
    WEBHOOK
  }
}
