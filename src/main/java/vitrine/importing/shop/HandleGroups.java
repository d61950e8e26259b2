package vitrine.importing.shop;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** Turns the rows that share a handle into one product, or into a parent and its variants. */
final class HandleGroups {
  private static final String NO_OPTION = "Default Title";

  /** What the rows of one handle have together. */
  private static final class Group {
    private final List<String> optionNames;
    private final OrderedPictures pictures = new OrderedPictures();
    private int skus;
    private boolean hasOptions;
    private boolean isStoredFamily;

    /** Only the first row names the options. */
    Group(List<String> optionNames) {
      this.optionNames = optionNames;
    }

    /** A sheet that was cut down to prices has no options, but still a SKU for each variant. */
    boolean hasVariantsBySku() {
      return skus > 1 || isStoredFamily;
    }
  }

  private final Map<String, Group> groups = new HashMap<>();
  private final Columns columns;
  private final NumberedOptions numbered;
  private final Optional<ColumnHeader> variantImage;
  private final Optional<ColumnHeader> imagePosition;
  private final Optional<ColumnHeader> imageAlt;
  private final SharedRow shared;

  HandleGroups(Rows rows) throws IOException {
    columns = rows.columns();
    numbered = new NumberedOptions(columns);
    variantImage = columns.family("Variant Image", "Variant image URL");
    imagePosition = columns.family("Image Position");
    imageAlt = columns.family("Image Alt Text");
    shared = new SharedRow(columns, List.of());
    rows.forEachWithRepeats(this::note);
    noteStoredFamilies(rows.source());
  }

  private void note(PlainRow row) {
    if (!row.sku().isEmpty()) {
      Group group =
          groups.computeIfAbsent(
              Text.key(row.sku()), absent -> new Group(numbered.names(row.cells())));
      String alt = Columns.text(imageAlt, row.cells());
      group.pictures.add(
          row.pictures().stream().map(picture -> picture.withAlt(alt)).toList(),
          OrderedPictures.placeIn(Columns.text(imagePosition, row.cells())));
      group.skus += variantSku(row).isEmpty() ? 0 : 1;
      group.hasOptions |= !options(row, group).isEmpty();
    }
  }

  /** A handle with one SKU and no options is still a family if the catalogue has it as one. */
  private void noteStoredFamilies(RowSource source) {
    List<String> single =
        groups.entrySet().stream()
            .filter(entry -> entry.getValue().skus == 1 && !entry.getValue().hasOptions)
            .map(Map.Entry::getKey)
            .toList();
    source
        .familiesAmong(single)
        .forEach(handle -> requireNonNull(groups.get(handle)).isStoredFamily = true);
  }

  List<PlainRow> split(PlainRow row) {
    Group group = groups.get(Text.key(row.sku()));
    if (group == null) {
      return List.of(single(row));
    }
    if (!row.isRepeat()) {
      row.setPictures(group.pictures.inOrder());
    }
    if (!group.hasOptions && !group.hasVariantsBySku()) {
      return List.of(single(row));
    }
    List<Spec> options = options(row, group);
    boolean holdsVariant =
        !options.isEmpty() || (group.hasVariantsBySku() && !variantSku(row).isEmpty());
    List<PlainRow> variant = holdsVariant ? List.of(variant(row, options)) : List.of();
    return Stream.concat(Stream.of(parent(row)), variant.stream()).toList();
  }

  /** The handle is this product's SKU, so its own number is kept as a specification. */
  private PlainRow single(PlainRow row) {
    row.setParent("");
    return variantSku(row).isEmpty() ? row : row.addAttributes(skuAsSpecification(variantSku(row)));
  }

  private PlainRow parent(PlainRow row) {
    return shared.parent(row).addAttributes(skuAsSpecification(""));
  }

  private PlainRow variant(PlainRow row, List<Spec> options) {
    return shared
        .variant(row)
        .setSku(variantSku(row))
        .setParent(row.sku())
        .setOptions(options)
        .setPictures(NamedFile.pictures(Columns.text(variantImage, row.cells())));
  }

  private List<Spec> skuAsSpecification(String sku) {
    return columns.variantSku().stream().map(column -> new Spec(column.text(), sku)).toList();
  }

  private String variantSku(PlainRow row) {
    return Columns.text(columns.variantSku(), row.cells());
  }

  private List<Spec> options(PlainRow row, Group group) {
    List<Spec> options = numbered.of(row.cells(), group.optionNames);
    return options.size() == 1 && options.get(0).value().equalsIgnoreCase(NO_OPTION)
        ? List.of()
        : Stream.concat(
                options.stream(),
                SheetValues.options(columns.of(ColumnMeaning.OPTION), row.cells()).stream())
            .toList();
  }
}
