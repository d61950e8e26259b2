package vitrine.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.history.Diff;
import vitrine.history.Entry;
import vitrine.history.Merge;
import vitrine.language.Translations;
import vitrine.spec.Spec;

/**
 * A product as history knows it: each field as text under its name, and each specification and
 * translation as a field of its own. A field with no value is absent.
 */
public record ProductState(Map<String, String> values) {
  public static final ProductState EMPTY = new ProductState(Map.of());
  public static final String TRASHED = "trashed";
  public static final String RELATED = "related";

  /**
   * The start of a specification's field. A name that is there twice gets a tab for each repeat.
   */
  public static final String SPEC = "spec.";

  /** The fields of the specifications, one a line. */
  public static final String SPEC_ORDER = Entry.HIDDEN + "specs";

  /** Fields that make sense only together. They are recorded together, and merged as one. */
  private static final List<List<String>> GROUPS =
      Stream.of(
              ProductField.DISCOUNT,
              ProductField.CATEGORIES,
              List.of(ProductField.PARENT_ID, ProductField.OPTIONS))
          .map(group -> group.stream().map(ProductField::key).toList())
          .toList();

  /** Fields that hold one item a line. */
  private static final Set<String> LISTS =
      Set.of(
          RELATED,
          SPEC_ORDER,
          ProductFile.Shelf.GALLERY.field(),
          ProductFile.Shelf.ATTACHMENTS.field());

  /**
   * The result of a step, and the step's fields that were left because someone else has changed
   * them.
   */
  public record Merged(ProductState state, List<String> spared) {}

  public static ProductState of(ProductDetails details) {
    Map<String, String> values = new LinkedHashMap<>();
    details
        .values()
        .forEach(
            (field, value) -> {
              if (field == ProductField.SPECS) {
                values.putAll(ofSpecs(value.asSpecs()).values);
              } else {
                values.put(field.key(), value.text());
              }
            });
    details
        .translations()
        .byTag()
        .forEach(
            (tag, texts) ->
                texts.forEach(
                    (field, text) -> values.put(Translations.KEY + "." + tag + "." + field, text)));
    return new ProductState(values);
  }

  public static ProductState ofSpecs(List<Spec> specs) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Spec spec : specs) {
      String field = SPEC + spec.name();
      while (values.putIfAbsent(field, spec.value()) != null) {
        field += "\t";
      }
    }
    if (!specs.isEmpty()) {
      values.put(SPEC_ORDER, String.join("\n", values.keySet()));
    }
    return new ProductState(values);
  }

  /** The step that leads from one product's details to another's. */
  public static Map<String, Diff> stepBetween(ProductDetails before, ProductDetails after) {
    List<ProductField> same =
        before.specs().equals(after.specs()) ? List.of(ProductField.SPECS) : List.of();
    return of(before.without(same)).stepTo(of(after.without(same)));
  }

  /** The fields that differ, each with the others of its group. */
  public Map<String, Diff> stepTo(ProductState other) {
    Map<String, Diff> step = new LinkedHashMap<>();
    Stream.concat(other.values.keySet().stream(), values.keySet().stream())
        .filter(field -> !Objects.equals(get(field), other.get(field)))
        .flatMap(field -> groupOf(field).stream())
        .forEach(field -> step.put(field, new Diff(get(field), other.get(field))));
    // Specifications that are only added at the end need no record of the order.
    if (step.containsKey(SPEC_ORDER)
        && Collections.indexOfSubList(other.list(SPEC_ORDER), list(SPEC_ORDER)) == 0) {
      step.remove(SPEC_ORDER);
    }
    return step;
  }

  public static boolean isField(String name) {
    return name.equals(TRASHED)
        || isList(name)
        || name.startsWith(SPEC)
        || name.startsWith(Translations.KEY + ".")
        || ProductField.all().stream()
            .anyMatch(field -> field != ProductField.SPECS && field.key().equals(name));
  }

  public static boolean isList(String field) {
    return LISTS.contains(field);
  }

  public static List<String> groupOf(String field) {
    for (List<String> group : GROUPS) {
      if (group.contains(field)) {
        return group;
      }
    }
    return List.of(field);
  }

  /**
   * Takes a step from here, which may not be where its author saw the product. Their values stay
   * wherever both differ.
   */
  public Merged merge(Map<String, Diff> step) {
    Map<String, String> merged = new LinkedHashMap<>(values);
    List<String> spared = new ArrayList<>();
    step.forEach(
        (field, diff) -> {
          if (isList(field)) {
            put(
                merged,
                field,
                joined(Merge.lists(lines(diff.from()), lines(diff.to()), list(field))));
            return;
          }
          Merge outcome = outcomeOf(groupOf(field), step);
          if (outcome == Merge.MINE) {
            put(merged, field, diff.to());
          } else if (outcome == Merge.CLASH && diff.changes()) {
            spared.add(field);
          }
        });
    return new Merged(new ProductState(merged), spared);
  }

  private Merge outcomeOf(List<String> group, Map<String, Diff> step) {
    List<Diff> diffs =
        group.stream()
            .map(field -> step.getOrDefault(field, new Diff(get(field), get(field))))
            .toList();
    return Merge.of(
        diffs.stream().map(diff -> Optional.ofNullable(diff.from())).toList(),
        diffs.stream().map(diff -> Optional.ofNullable(diff.to())).toList(),
        group.stream().map(field -> Optional.ofNullable(get(field))).toList());
  }

  /** The state before some entries, which come the newest first. */
  public ProductState before(List<Entry> entries) {
    Map<String, String> earlier = new LinkedHashMap<>(values);
    entries.forEach(
        entry -> entry.diffs().forEach((field, diff) -> put(earlier, field, diff.from())));
    return new ProductState(earlier);
  }

  public ProductState with(String field, @Nullable String value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    put(changed, field, value);
    return new ProductState(changed);
  }

  private static void put(Map<String, String> values, String field, @Nullable String value) {
    values.compute(field, (same, before) -> value);
  }

  public @Nullable String get(String field) {
    return values.get(field);
  }

  public List<String> list(String field) {
    return lines(get(field));
  }

  public static List<String> lines(@Nullable String value) {
    return value == null ? List.of() : value.lines().toList();
  }

  public static @Nullable String joined(List<String> items) {
    return items.isEmpty() ? null : String.join("\n", items);
  }

  public List<Spec> specs() {
    return Stream.concat(
            list(SPEC_ORDER).stream(),
            values.keySet().stream().filter(field -> field.startsWith(SPEC)))
        .distinct()
        .flatMap(
            field -> Stream.ofNullable(get(field)).map(value -> new Spec(specName(field), value)))
        .toList();
  }

  public static String specName(String field) {
    return field.substring(SPEC.length()).replace("\t", "");
  }

  /** The details, for a currency with so many decimals. */
  public ProductDetails details(Decimals decimals) {
    Map<ProductField, FieldValue> fields = new EnumMap<>(ProductField.class);
    for (ProductField field : ProductField.all()) {
      Optional.ofNullable(get(field.key()))
          .ifPresent(text -> fields.put(field, field.type().read(text)));
    }
    fields.put(ProductField.SPECS, FieldValue.of(specs()));
    Translations translations = Translations.NONE;
    for (Map.Entry<String, String> value : values.entrySet()) {
      if (value.getKey().startsWith(Translations.KEY + ".")) {
        String[] parts = value.getKey().split("\\.", 3);
        translations = translations.with(parts[1], parts[2], value.getValue());
      }
    }
    return new ProductDetails(fields, decimals, translations);
  }
}
