package vitrine.spec;

/** Who may see a part of a product, from the widest circle to the narrowest. */
public enum Audience {
  EVERYONE,
  CUSTOMERS,
  STAFF;

  /** Whether a reader is among them, given the narrowest circle that the reader belongs to. */
  public boolean includes(Audience reader) {
    return reader.compareTo(this) >= 0;
  }
}
