package vitrine.account;

/** What a user may do. Each role may do all that the ones before it may. */
public enum Role {
  CUSTOMER,
  EDITOR,
  ADMIN
}
