package vitrine.change;

import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.AmountType;
import vitrine.catalog.Catalog;
import vitrine.catalog.Decimals;
import vitrine.catalog.Pricing;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductState;
import vitrine.catalog.Relation;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.history.Change;
import vitrine.history.Diff;
import vitrine.history.Entries;
import vitrine.history.Entry;
import vitrine.json.Jsons;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** Reads what changes have done, field by field. */
public final class ChangeItems {
  private final Database database;
  private final Catalog catalog;
  private final Library library;

  public ChangeItems(Database database, Catalog catalog, Library library) {
    this.database = database;
    this.catalog = catalog;
    this.library = library;
  }

  public Page<ChangeItem> page(Change change, Paging paging) {
    return database.read(
        tx -> {
          int place = Entries.placeOfItem(tx, change, paging.offset());
          long before = Entries.itemsUpTo(tx, change, place - 1);
          long end = Math.min(change.items(), (long) paging.offset() + paging.size());
          int last = end == 0 ? 0 : Entries.placeOfItem(tx, change, end - 1);
          List<ChangeItem> items = itemsOf(tx, Entries.of(tx, change.id(), place, last));
          return new Page<>(
              items.stream().skip(paging.offset() - before).limit(paging.size()).toList(),
              change.items(),
              paging);
        });
  }

  /** All items, read a few entries at a time so that no connection is held. */
  public Iterable<List<ChangeItem>> batches(Change change) {
    return () ->
        IntStream.iterate(1, first -> first <= change.entries(), first -> first + Task.BATCH)
            .mapToObj(
                first ->
                    database.read(
                        tx ->
                            itemsOf(
                                tx, Entries.of(tx, change.id(), first, first + Task.BATCH - 1L))))
            .iterator();
  }

  /** The first few of a change's skipped items, which staff must not have to search for. */
  public List<ChangeItem> skipped(Change change, int limit) {
    return change.skipped() == 0
        ? List.of()
        : database.read(tx -> itemsOf(tx, Entries.withSkips(tx, change.id(), limit))).stream()
            .filter(item -> item.reason() != null)
            .limit(limit)
            .toList();
  }

  /** What each of some changes has done to one product, by their ids. */
  public Map<Long, List<ChangeItem>> ofProduct(long productId, List<Change> changes) {
    Set<Long> ids = changes.stream().map(Change::id).collect(Collectors.toSet());
    return database.read(
        tx ->
            Entries.ofProducts(tx, List.of(productId), mark -> ids.contains(mark.changeId()))
                .getOrDefault(productId, List.of())
                .stream()
                .sorted(Comparator.comparingLong(Entry::turn))
                .collect(
                    Collectors.groupingBy(
                        Entry::changeId,
                        Collectors.collectingAndThen(
                            Collectors.toList(), entries -> itemsOf(tx, entries)))));
  }

  private List<ChangeItem> itemsOf(Tx tx, List<Entry> entries) {
    Map<Long, ProductState> created = atCreation(tx, entries);
    Pricing currency = catalog.blank().pricing();
    List<ChangeItem> items = new ArrayList<>();
    for (Entry entry : entries) {
      Map<String, Diff> diffs = new LinkedHashMap<>();
      if (entry.effect() == Entry.Effect.CREATED) {
        diffs.putAll(
            ProductState.EMPTY.stepTo(created.getOrDefault(entry.productId(), ProductState.EMPTY)));
      }
      diffs.putAll(entry.diffs());
      diffs.forEach(
          (field, diff) -> {
            if (Entry.isItem(field, diff)) {
              items.add(item(entry, field, diff, null, currency));
            }
          });
      entry
          .skips()
          .forEach(
              skip -> items.add(item(entry, skip.field(), skip.wanted(), skip.reason(), currency)));
    }
    return items;
  }

  /** The details that new products had, found by going back from those that they have now. */
  private Map<Long, ProductState> atCreation(Tx tx, List<Entry> entries) {
    List<Long> ids =
        entries.stream()
            .filter(entry -> entry.effect() == Entry.Effect.CREATED)
            .map(Entry::productId)
            .toList();
    Map<Long, Product> present = catalog.byId(ids);
    Map<Long, ProductState> states = new HashMap<>();
    Entries.ofProducts(tx, ids, any -> true)
        .forEach(
            (id, all) -> {
              ProductState now =
                  Optional.ofNullable(present.get(id))
                      .map(product -> ProductState.of(product.own()))
                      .orElse(ProductState.EMPTY);
              states.put(id, ProductState.of(now.before(all).details(Decimals.NONE)));
            });
    return states;
  }

  private ChangeItem item(
      Entry entry, String field, Diff diff, @Nullable Message reason, Pricing currency) {
    return new ChangeItem(
        entry.productId(),
        entry.sku(),
        entry.name(),
        entry.effect(),
        field,
        value(field, diff.from(), currency),
        value(field, diff.to(), currency),
        reason);
  }

  private JsonValue value(String field, @Nullable String text, Pricing currency) {
    if (text == null) {
      return JsonValue.NULL;
    }
    return Jsons.value(
        switch (field) {
          case ProductState.TRASHED -> Boolean.valueOf(text);
          case ProductState.RELATED -> relations(text);
          case "gallery", "attachments" ->
              text.lines()
                  .map(id -> library.find(id).map(MediaFile::name).orElse(id))
                  .collect(Collectors.joining("\n"));
          default ->
              FieldNames.fieldOf(field)
                  .map(known -> ofField(known, text, currency))
                  .orElse(Jsons.value(text));
        });
  }

  private static JsonValue ofField(ProductField field, String text, Pricing currency) {
    if (field == ProductField.OPTIONS) {
      return Jsons.value(
          Spec.readAll(text).stream()
              .map(option -> option.name() + ": " + option.value())
              .collect(Collectors.joining("\n")));
    }
    return field.type() == AmountType.MONEY
        ? Jsons.value(currency.text(new BigDecimal(text)))
        : field.type().toJson(field.type().read(text));
  }

  private String relations(String stored) {
    List<Relation> relations = Relation.read(stored);
    Map<Long, Product> named = catalog.byId(relations.stream().map(Relation::productId).toList());
    return relations.stream()
        .map(
            relation ->
                Text.label(relation.kind())
                    + ": "
                    + Optional.ofNullable(named.get(relation.productId()))
                        .map(Product::name)
                        .orElse("#" + relation.productId()))
        .collect(Collectors.joining("\n"));
  }
}
