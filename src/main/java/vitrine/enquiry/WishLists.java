package vitrine.enquiry;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vitrine.config.SettingNetwork;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/**
 * Keeps the lists that visitors gather, each under a secret that only its browser has. They hold
 * nothing of who that is.
 */
public final class WishLists {
  private static final int MAX_LISTS = 2000;
  public static final Duration KEPT = Duration.ofDays(30);

  /** So that no one sender can push all others' lists out. */
  private static final int MAX_AN_HOUR_FROM_ONE = 40;

  private final Database database;
  private final Cache<String, AtomicInteger> begun =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(10_000)
          .expireAfterWrite(Duration.ofHours(1))
          .build();

  public WishLists(Database database) {
    this.database = database;
  }

  public List<Wish> of(String secret) {
    return database.read(
        tx ->
            tx.find(WishListRow.class, Ids.sha256(secret))
                .map(WishListRow::wishes)
                .orElse(List.of()));
  }

  /**
   * The change is worked out from the present list, within the write. Of too many lists, those that
   * have rested longest go. The address is the visitor's on the network.
   */
  public List<Wish> change(String secret, String address, UnaryOperator<List<Wish>> change) {
    String id = Ids.sha256(secret);
    return database.write(
        tx -> {
          Optional<WishListRow> row = tx.find(WishListRow.class, id);
          List<Wish> wishes = change.apply(row.map(WishListRow::wishes).orElse(List.of()));
          Wish.requireFewEnough(wishes.size());
          if (wishes.isEmpty()) {
            row.ifPresent(tx::remove);
          } else {
            row.orElseGet(() -> add(tx, id, address)).set(tx, wishes);
          }
          return wishes;
        });
  }

  private WishListRow add(Tx tx, String id, String address) {
    if (begun
            .get(SettingNetwork.subscriberOf(address), absent -> new AtomicInteger())
            .incrementAndGet()
        > MAX_AN_HOUR_FROM_ONE) {
      throw Problem.of(Problem.Kind.TOO_MANY, "enquiry.busy");
    }
    if (tx.count("SELECT COUNT(l) FROM EnquiryList l") >= MAX_LISTS) {
      tx.first(WishListRow.class, "SELECT l FROM EnquiryList l ORDER BY l.touchedAt")
          .ifPresent(tx::remove);
    }
    return tx.add(new WishListRow(id));
  }

  /**
   * A product that is on the list already stays there once. It keeps its quantity unless one is
   * given.
   */
  public void add(String secret, String address, long productId, Optional<Long> quantity) {
    change(
        secret,
        address,
        present ->
            present.stream().noneMatch(wish -> wish.productId() == productId)
                ? Stream.concat(
                        present.stream(), Stream.of(Wish.of(productId, quantity.orElse(1L))))
                    .toList()
                : present.stream()
                    .map(
                        wish ->
                            wish.productId() == productId
                                ? new Wish(
                                    productId,
                                    wish.text(),
                                    quantity.orElse(wish.quantity()),
                                    wish.choices())
                                : wish)
                    .toList());
  }

  public void sweep(Instant now) {
    database.change(
        tx ->
            tx.execute(
                "DELETE FROM EnquiryList l WHERE l.touchedAt < ?1",
                now.minus(KEPT).toEpochMilli()));
  }
}
