package vitrine.oldaddress;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.db.Database;

/**
 * Counts the addresses that visitors ask for in vain. It counts in memory, writes in batches, and
 * keeps only the most frequent.
 */
public final class MissedAddresses implements AutoCloseable {
  static final int MAX_ROWS = 1000;
  private static final int MAX_WAITING = 200;
  private static final int MAX_LENGTH = 300;
  private static final long KEPT_DAYS = 90;

  /** Any other parameter may say who is asking. */
  private static final Pattern NAMES_A_PAGE =
      Pattern.compile(
          "(?i)(p|id|sku|cat|route|path|controller|(id_)?(page|product|products|item|article|category)(_?id)?)=[\\w/.-]{1,60}");

  /**
   * Vitrine's own private addresses, which can hold a secret, those with an e-mail address, and
   * what only robots look for.
   */
  private static final Pattern NOT_COUNTED =
      Pattern.compile(
          "(?is)(/[a-z]{2,3}(-\\w+)*)?/(s|api|uploads/[\\w-]+$|admin|account|login|enquiry|static|wp-admin|wp-includes)(/.*)?|.*(@|/\\.|wp-login|xmlrpc).*");

  public record Miss(String address, long hits, LocalDate lastDay) {}

  private final Database database;
  private final OldAddresses redirects;
  private final Map<Address, Long> waiting = new ConcurrentHashMap<>();

  public MissedAddresses(Database database, OldAddresses redirects) {
    this.database = database;
    this.redirects = redirects;
  }

  public void record(Address asked) {
    Address kept =
        new Address(
            asked.path(),
            asked.parameters().stream().filter(NAMES_A_PAGE.asMatchPredicate()).toList());
    if (kept.toString().length() <= MAX_LENGTH
        && !NOT_COUNTED.matcher(kept.path()).matches()
        && (waiting.size() < MAX_WAITING || waiting.containsKey(kept))) {
      waiting.merge(kept, 1L, Long::sum);
    }
  }

  /** Writes what waits. Of too many rows, the rarest go, and of those the oldest. */
  public synchronized void flush() {
    Map<Address, Long> batch = new HashMap<>();
    List.copyOf(waiting.keySet())
        .forEach(address -> batch.put(address, requireNonNull(waiting.remove(address))));
    if (batch.isEmpty()) {
      return;
    }
    database.change(
        tx -> {
          batch.forEach(
              (address, times) ->
                  tx.find(MissedAddressRow.class, address.key())
                      .orElseGet(() -> tx.add(new MissedAddressRow(address)))
                      .add(tx, times));
          int excess = (int) tx.count("SELECT COUNT(m) FROM MissedAddress m") - MAX_ROWS;
          if (excess > 0) {
            tx.top(
                    excess,
                    MissedAddressRow.class,
                    "SELECT m FROM MissedAddress m ORDER BY m.hits, m.lastDay")
                .forEach(tx::remove);
          }
        });
  }

  /** The most frequent of those that no redirect covers by now. */
  public List<Miss> mostFrequent(int limit, OwnSite site) {
    flush();
    List<Miss> all =
        database
            .read(
                tx ->
                    tx.list(
                        MissedAddressRow.class,
                        "SELECT m FROM MissedAddress m ORDER BY m.hits DESC, m.lastDay DESC,"
                            + " m.address"))
            .stream()
            .map(MissedAddressRow::toRecord)
            .toList();
    Function<Miss, Stream<String>> keys =
        miss -> site.candidatesFor(Address.of(miss.address())).stream().map(Address::key);
    Set<String> covered =
        redirects.withKeys(all.stream().flatMap(keys).distinct().toList()).keySet();
    return all.stream()
        .filter(miss -> keys.apply(miss).noneMatch(covered::contains))
        .limit(limit)
        .toList();
  }

  /** It is counted anew if it is asked for again. */
  public void forget(String address) {
    flush();
    database.change(
        tx -> tx.find(MissedAddressRow.class, Address.of(address).key()).ifPresent(tx::remove));
  }

  public void sweep(Instant now) {
    database.change(
        tx ->
            tx.execute(
                "DELETE FROM MissedAddress m WHERE m.lastDay < ?1",
                TimeUnit.MILLISECONDS.toDays(now.toEpochMilli()) - KEPT_DAYS));
  }

  @Override
  public void close() {
    flush();
  }
}
