package vitrine.enquiry;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.text.Ids;

/**
 * Keeps the lists that visitors gather, each under a secret that only its browser has. They hold
 * nothing of who that is.
 */
public final class WishLists {
  private static final int MAX_LISTS = 2000;
  public static final Duration KEPT = Duration.ofDays(30);

  private final Database database;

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
   * have rested longest go.
   */
  public List<Wish> change(String secret, UnaryOperator<List<Wish>> change) {
    String id = Ids.sha256(secret);
    return database.write(
        tx -> {
          Optional<WishListRow> row = tx.find(WishListRow.class, id);
          List<Wish> wishes = change.apply(row.map(WishListRow::wishes).orElse(List.of()));
          Wish.requireFewEnough(wishes.size());
          if (wishes.isEmpty()) {
            row.ifPresent(tx::remove);
          } else {
            row.orElseGet(() -> add(tx, id)).set(tx, wishes);
          }
          return wishes;
        });
  }

  private static WishListRow add(Tx tx, String id) {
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
  public void add(String secret, long productId, Optional<Long> quantity) {
    change(
        secret,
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
