package vitrine.oldaddress;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/** Finds and changes the redirects from old addresses. */
public final class OldAddresses {
  private static final int MAX_HOPS = 10;
  private static final Pattern TARGET =
      Pattern.compile("(?i)(https?://[^/\\s\\\\?#]|/(?![/\\\\\\s])).*");

  private final Database database;
  private final ReadCache<Address, Optional<Redirect>> answers;

  public OldAddresses(Database database, EventLog events) {
    this.database = database;
    answers = events.cache(500, EventType.Topic.REDIRECT, EventType.Topic.SITE);
  }

  /**
   * The redirect for a request, unless it would lead in a circle. Deleting another redirect can
   * bring that about.
   */
  public Optional<Redirect> leadingFrom(Address asked, OwnSite site) {
    return answers.get(
        asked,
        tx ->
            find(tx, asked, site)
                .filter(redirect -> !loops(tx, redirect, site.prefixOf(asked), site)));
  }

  private static Optional<Redirect> find(Tx tx, Address asked, OwnSite site) {
    List<String> keys = site.candidatesFor(asked).stream().map(Address::key).toList();
    return rowsWith(tx, keys).stream()
        .min(Comparator.comparingInt(row -> keys.indexOf(row.key())))
        .map(OldAddressRow::toRecord);
  }

  private static List<OldAddressRow> rowsWith(Tx tx, Collection<String> keys) {
    return tx.among(
        keys, OldAddressRow.class, "SELECT a FROM OldAddress a WHERE a.addressKey IN ?1");
  }

  /**
   * A chain that is longer than browsers follow counts as a loop too. The prefix is that of the
   * reader's language, or empty.
   */
  private static boolean loops(Tx tx, Redirect first, String readersPrefix, OwnSite site) {
    Redirect redirect = first;
    String prefix = readersPrefix;
    for (int hop = 0; hop < MAX_HOPS; hop++) {
      Optional<Address> target =
          redirect.imported() ? Optional.empty() : site.targetOf(redirect, prefix);
      Optional<Redirect> next = target.flatMap(address -> find(tx, address, site));
      if (next.isEmpty()) {
        return false;
      }
      redirect = next.get();
      prefix = site.prefixOf(target.orElseThrow());
    }
    return true;
  }

  /** Those whose addresses hold the words, the newest first. */
  public Page<Redirect> page(String words, Paging paging) {
    return database.read(
        tx ->
            tx.page(
                    OldAddressRow.class,
                    new Where().containsWords("e.searchText", words),
                    "e.id DESC",
                    paging)
                .map(OldAddressRow::toRecord));
  }

  public Redirect get(long id) {
    return database.read(tx -> row(tx, id).toRecord());
  }

  private static OldAddressRow row(Tx tx, long id) {
    return tx.find(OldAddressRow.class, id).orElseThrow(Problem::notFound);
  }

  public Redirect create(Actor by, String from, String to, OwnSite site) {
    return database.write(
        tx -> {
          OldAddressRow row = new OldAddressRow(tx.nextId(OldAddressRow.class));
          set(tx, row, from, to);
          Redirect made = requireNoLoop(tx, tx.add(row), site);
          ActivityLog.record(tx, by.name(), announce(tx, made), Verb.CREATED);
          return made;
        });
  }

  /** Changes those of the two that are given. */
  public Redirect change(
      Actor by, long id, Optional<String> from, Optional<String> to, OwnSite site) {
    return database.write(
        tx -> {
          OldAddressRow row = row(tx, id);
          Redirect before = row.toRecord();
          set(tx, row, from.orElse(before.from()), to.orElse(before.to()));
          if (before.imported() && before.to().equals(row.toRecord().to())) {
            row.setProduct(row.toRecord().from(), before.productId());
          }
          Redirect after = requireNoLoop(tx, row, site);
          ActivityLog.recordChange(
              tx, by.name(), announce(tx, after), before.toJson(), after.toJson());
          return after;
        });
  }

  private static void set(Tx tx, OldAddressRow row, String from, String to) {
    String address = checked(from);
    String target = Require.line("to", to, Address.MAX_LENGTH);
    if (!TARGET.matcher(target).matches()) {
      throw Problem.field("to", "redirect.to.malformed");
    }
    long id = row.toRecord().id();
    rowsWith(tx, List.of(Address.of(address).key())).stream()
        .map(OldAddressRow::toRecord)
        .filter(other -> other.id() != id)
        .findAny()
        .ifPresent(
            other -> {
              throw Problem.conflict("redirect.taken", other.from(), other.to()).on("from");
            });
    row.set(address, target);
  }

  /** An old address as it is stored. Throws a Problem if it can be none. */
  public static String checked(String typed) {
    String address = Address.pathAndQueryOf(Require.line("from", typed, Address.MAX_LENGTH - 1));
    if (address.startsWith("//") || typed.matches("(?is)\\s*(?!https?:)[a-z]+:.*")) {
      throw Problem.field("from", "redirect.from.malformed");
    }
    if (Address.of(address).isFrontPage()) {
      throw Problem.field(
          "from", typed.isBlank() ? "redirect.from.malformed" : "redirect.from.front-page");
    }
    return address;
  }

  private static Redirect requireNoLoop(Tx tx, OldAddressRow row, OwnSite site) {
    tx.flush();
    if (Stream.concat(Stream.of(""), site.prefixes().stream())
        .anyMatch(prefix -> loops(tx, row.toRecord(), prefix, site))) {
      throw Problem.field("to", "redirect.loop");
    }
    return row.toRecord();
  }

  public void delete(Actor by, long id) {
    database.change(
        tx -> {
          OldAddressRow row = row(tx, id);
          ActivityLog.record(tx, by.name(), announce(tx, row.toRecord()), Verb.DELETED);
          tx.remove(row);
        });
  }

  private static Subject announce(Tx tx, Redirect redirect) {
    EventLog.record(tx, EventType.REDIRECT_UPDATED, "redirects");
    return new Subject(
        "redirect", Long.toString(redirect.id()), Text.shorten(redirect.from(), 200));
  }

  /** The redirects from just these addresses, by their keys. */
  public Map<String, Redirect> withKeys(Collection<String> keys) {
    return database.read(
        tx ->
            rowsWith(tx, keys).stream()
                .collect(
                    Collectors.toMap(
                        OldAddressRow::key, OldAddressRow::toRecord, (one, same) -> one)));
  }

  /**
   * For an import: has checked addresses lead to products, by their ids. A redirect that was typed
   * stays.
   */
  public static void leadToProducts(Tx tx, Map<String, Long> products) {
    if (products.isEmpty()) {
      return;
    }
    // The products must be there before the rows that refer to them.
    tx.flush();
    Map<String, OldAddressRow> rows = new HashMap<>();
    rowsWith(tx, products.keySet().stream().map(from -> Address.of(from).key()).toList())
        .forEach(row -> rows.put(row.key(), row));
    products.forEach(
        (from, product) -> {
          String key = Address.of(from).key();
          OldAddressRow stored = rows.get(key);
          if (stored == null || stored.toRecord().imported()) {
            rows.computeIfAbsent(
                    key, absent -> tx.add(new OldAddressRow(tx.nextId(OldAddressRow.class))))
                .setProduct(from, product);
          }
        });
    EventLog.record(tx, EventType.REDIRECT_UPDATED, "redirects");
  }
}
