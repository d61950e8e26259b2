package vitrine.history;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vitrine.db.Tx;

/** Reads entries, by their change or by their products. */
public final class Entries {
  /** As much of an entry as the index has. */
  public record Mark(long id, long productId, long version) {
    public long changeId() {
      return EntryRow.changeOf(id);
    }
  }

  private Entries() {}

  /**
   * The entries of a change between two places, both included, in their order. Places count from 1.
   */
  public static List<Entry> of(Tx tx, long changeId, long first, long last) {
    return tx
        .list(
            EntryRow.class,
            "SELECT e FROM ChangeEntry e WHERE e.id BETWEEN ?1 AND ?2",
            EntryRow.idOf(changeId, first),
            EntryRow.idOf(changeId, last))
        .stream()
        .sorted(Comparator.comparingLong(EntryRow::id))
        .map(EntryRow::toRecord)
        .toList();
  }

  /** The first entries of a change in which something was skipped. */
  public static List<Entry> withSkips(Tx tx, long changeId, int limit) {
    return tx
        .top(
            limit,
            EntryRow.class,
            "SELECT e FROM ChangeEntry e WHERE e.id BETWEEN ?1 AND ?2 AND e.hasSkips = TRUE",
            EntryRow.idOf(changeId, 0),
            EntryRow.idOf(changeId + 1, 0))
        .stream()
        .map(EntryRow::toRecord)
        .toList();
  }

  /** The place of the entry that has a change's item. Items count from 0. */
  public static int placeOfItem(Tx tx, Change change, long item) {
    int low = 1;
    for (int high = item == 0 ? 1 : change.entries() + 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (itemsUpTo(tx, change, middle) <= item) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many items a change has in its entries up to a place. */
  public static long itemsUpTo(Tx tx, Change change, int place) {
    return tx.first(
            Long.class,
            "SELECT e.itemsUpTo FROM ChangeEntry e WHERE e.id = ?1",
            EntryRow.idOf(change.id(), place))
        .orElse(0L);
  }

  public static List<Mark> marksOf(Tx tx, Collection<Long> productIds) {
    return tx
        .among(
            productIds.stream().distinct().sorted().toList(),
            Object[].class,
            "SELECT e.id, e.productId, e.version FROM ChangeEntry e WHERE e.productId IN ?1")
        .stream()
        .map(row -> new Mark((Long) row[0], (Long) row[1], (Long) row[2]))
        .toList();
  }

  /** The wanted entries of some products, by product, the newest first. */
  public static Map<Long, List<Entry>> ofProducts(
      Tx tx, Collection<Long> productIds, Predicate<Mark> wanted) {
    List<Long> ids =
        marksOf(tx, productIds).stream().filter(wanted).map(Mark::id).sorted().toList();
    return tx.among(ids, EntryRow.class, "SELECT e FROM ChangeEntry e WHERE e.id IN ?1").stream()
        .map(EntryRow::toRecord)
        .sorted(Comparator.comparingLong(Entry::turn).reversed())
        .collect(Collectors.groupingBy(Entry::productId));
  }
}
