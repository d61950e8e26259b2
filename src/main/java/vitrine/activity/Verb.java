package vitrine.activity;

/** What was done to a subject. */
public enum Verb {
  CREATED,
  CHANGED,
  TRASHED,
  RESTORED,
  DELETED
}
