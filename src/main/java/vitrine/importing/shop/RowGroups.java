package vitrine.importing.shop;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.SheetRow;

/**
 * Turns the rows that a shop writes for one product into that product, or into a parent and its
 * variants.
 */
final class RowGroups {
  /** How one shop lays a product out. */
  interface Layout {
    /**
     * What the rows of one product share. It is empty for a row that belongs with the one above it.
     */
    String keyOf(SheetRow row);

    /** Whether the row holds the product's own values. The first that does counts. */
    boolean holdsProduct(SheetRow row);

    boolean holdsVariant(SheetRow row);

    /**
     * Gives a variant its options. The product's row has only its amounts and the shop's own
     * columns.
     */
    void complete(PlainRow variant, SheetRow product);

    /** The place of the row's pictures in the product's gallery. */
    default int placeOfPictures(SheetRow row) {
      return 0;
    }

    /**
     * Whether the row is the one that says what the whole family costs, and whether it is shown.
     */
    default boolean isMainRow(SheetRow row) {
      return holdsProduct(row);
    }

    /** Corrects a parent, given whether any of its variants is published. */
    default void completeParent(PlainRow parent, boolean anyPublished) {}
  }

  /** What the rows of one product have together. */
  private static final class Group {
    private final OrderedPictures pictures = new OrderedPictures();
    private final List<String> variantSkus = new ArrayList<>();
    private @Nullable SheetRow product;
    private boolean productIsRepeat;
    private boolean hasMainRow;
    private boolean anyPublished;
  }

  private final Map<Integer, Group> byRow = new HashMap<>();
  private final Map<String, Group> byKey = new HashMap<>();
  private final Columns columns;
  private final Layout layout;
  private final SharedRow shared;
  private final List<ColumnHeader> notKept;
  private Group last = new Group();

  RowGroups(Rows rows, Layout layout, List<ColumnMeaning> ofEachVariant) throws IOException {
    this.layout = layout;
    columns = rows.columns();
    shared = new SharedRow(columns, ofEachVariant);
    notKept = columns.headers().all().stream().filter(column -> !isKept(column.index())).toList();
    rows.forEachWithRepeats(this::note);
    byKey.clear();
  }

  private boolean isKept(int index) {
    return columns.byMeaning().entrySet().stream()
        .filter(used -> used.getKey() == ColumnMeaning.FAMILY || used.getKey().holdsAmounts())
        .flatMap(used -> used.getValue().stream())
        .anyMatch(column -> column.index() == index);
  }

  private void note(PlainRow row) {
    SheetRow cells = row.cells();
    String key = layout.keyOf(cells);
    last = key.isEmpty() ? last : byKey.computeIfAbsent(key, absent -> new Group());
    byRow.put(row.number(), last);
    if ((last.product == null || last.productIsRepeat) && layout.holdsProduct(cells)) {
      last.product = new PlainRow(cells).dropCells(notKept).cells();
      last.productIsRepeat = row.isRepeat();
    }
    last.hasMainRow |= layout.isMainRow(cells);
    if (layout.holdsVariant(cells)) {
      last.variantSkus.add(row.sku());
      last.anyPublished |=
          SheetValues.flag(columns.cell(ColumnMeaning.PUBLISHED, cells).value()).orElse(true);
    }
    if (isProduct(row, last) || !(layout.holdsVariant(cells) || namesAProduct(row))) {
      last.pictures.add(row.pictures(), layout.placeOfPictures(cells));
    }
  }

  private boolean namesAProduct(PlainRow row) {
    return !row.sku().isEmpty() || columns.filled(ColumnMeaning.NAME, row.cells()).isPresent();
  }

  private static boolean isProduct(PlainRow row, Group group) {
    return group.product != null && group.product.number() == row.number();
  }

  List<PlainRow> split(PlainRow row) {
    Group group = requireNonNull(byRow.get(row.number()));
    SheetRow product = group.product;
    boolean holdsVariant = layout.holdsVariant(row.cells());
    if (product == null || (!holdsVariant && !isProduct(row, group))) {
      // A row that fits no group stands for itself, as in a sheet that was cut down to some
      // variants.
      return holdsVariant || namesAProduct(row) ? List.of(row) : List.of();
    }
    List<PlainRow> variant = holdsVariant ? List.of(variant(row, product)) : List.of();
    if (!isProduct(row, group)) {
      return variant;
    }
    row.setPictures(group.pictures.inOrder());
    return group.variantSkus.isEmpty()
        ? List.of(row)
        : Stream.concat(Stream.of(parent(row, group)), variant.stream()).toList();
  }

  /** A parent that shares its row with a variant has no SKU of its own. */
  private PlainRow parent(PlainRow row, Group group) {
    if (layout.holdsVariant(row.cells())) {
      // It stands, even if a later row repeats that variant.
      shared.parent(row).setSku("").setNames(List.of()).setRepeat(false);
    }
    layout.completeParent(row, group.anyPublished);
    return row.setHeadsVariants(true)
        .setStandsIn(!group.hasMainRow)
        .setVariantSkus(row.sku().isEmpty() ? group.variantSkus : List.of())
        .setNames(Stream.concat(row.names().stream(), Stream.of(nameOf(row.cells()))).toList());
  }

  private PlainRow variant(PlainRow row, SheetRow product) {
    boolean sharesRow = row.number() == product.number();
    PlainRow variant =
        layout.holdsProduct(row.cells()) ? shared.variant(row) : new PlainRow(row.cells());
    variant
        .setSku(row.sku())
        .setParent(nameOf(product))
        .setRepeat(row.isRepeat())
        .setPictures(sharesRow ? List.of() : row.pictures());
    layout.complete(variant, product);
    return variant;
  }

  /** What variants call their parent, which may have no SKU. */
  private static String nameOf(SheetRow product) {
    return "row " + product.number();
  }
}
