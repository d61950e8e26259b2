package vitrine.importing.shop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Spec;

/**
 * One product or variant as a sheet states it, whichever shop wrote the sheet. Only a dialect
 * changes it.
 */
public final class PlainRow {
  private SheetRow cells;
  private String sku = "";
  private List<String> names = List.of();
  private String parent = "";
  private boolean headsVariants;
  private Optional<List<Spec>> options = Optional.empty();
  private List<Spec> attributes = List.of();
  private List<NamedFile> pictures = List.of();
  private List<String> variantSkus = List.of();
  private Map<String, Cell> translations = Map.of();
  private Optional<SheetRow> firstVariant = Optional.empty();
  private boolean repeat;
  private boolean standsIn;

  PlainRow(SheetRow cells) {
    this.cells = cells;
  }

  /** The cells, in the sheet's own columns. */
  public SheetRow cells() {
    return cells;
  }

  /** Empty if it has none. */
  public String sku() {
    return sku;
  }

  /** The folded names by which other rows may call it: its SKU, and {@code id:N}. */
  public List<String> names() {
    return names;
  }

  /** The name of its parent, or empty if it is no variant. */
  public String parent() {
    return parent;
  }

  /** Whether it is a parent even if no row of this sheet names it as one. */
  public boolean headsVariants() {
    return headsVariants;
  }

  /** Empty if the sheet does not say which of its columns are options. */
  public Optional<List<Spec>> options() {
    return options;
  }

  /** The specifications that have no column of their own. One without a value is removed. */
  public List<Spec> attributes() {
    return attributes;
  }

  public List<NamedFile> pictures() {
    return pictures;
  }

  /** For a parent that has no SKU, those of its variants, by which it is found again. */
  public List<String> variantSkus() {
    return variantSkus;
  }

  /** The texts of the rows that repeat it in further languages, by their names in forms. */
  public Map<String, Cell> translations() {
    return translations;
  }

  /** For a parent that shares its row with a variant, the cells of that variant. */
  public Optional<SheetRow> firstVariant() {
    return firstVariant;
  }

  /** The number that a spreadsheet program shows beside the row. */
  public int number() {
    return cells.number();
  }

  /**
   * Whether it is a parent that was made from just some of its variants. Its price and its
   * visibility are then good only for a new product.
   */
  public boolean standsIn() {
    return standsIn;
  }

  /** Whether another row counts for the same product. */
  boolean isRepeat() {
    return repeat;
  }

  PlainRow setSku(String sku) {
    this.sku = sku;
    return this;
  }

  PlainRow setNames(List<String> names) {
    this.names = names;
    return this;
  }

  PlainRow setParent(String parent) {
    this.parent = parent;
    return this;
  }

  PlainRow setHeadsVariants(boolean headsVariants) {
    this.headsVariants = headsVariants;
    return this;
  }

  PlainRow setOptions(List<Spec> options) {
    this.options = Optional.of(options);
    return this;
  }

  /** Of a picture that is named twice, the first counts. */
  PlainRow setPictures(List<NamedFile> named) {
    Set<String> seen = new HashSet<>();
    pictures = named.stream().filter(picture -> seen.add(picture.name())).toList();
    return this;
  }

  PlainRow setVariantSkus(List<String> variantSkus) {
    this.variantSkus = variantSkus;
    return this;
  }

  PlainRow setTranslations(Map<String, Cell> translations) {
    this.translations = translations;
    return this;
  }

  PlainRow setFirstVariant(SheetRow firstVariant) {
    this.firstVariant = Optional.of(firstVariant);
    return this;
  }

  PlainRow setStandsIn(boolean standsIn) {
    this.standsIn = standsIn;
    return this;
  }

  PlainRow setRepeat(boolean repeat) {
    this.repeat = repeat;
    return this;
  }

  PlainRow addAttributes(List<Spec> more) {
    attributes = Stream.concat(attributes.stream(), more.stream()).toList();
    return this;
  }

  /** Rewrites the cells of some columns, where they are not blank. */
  PlainRow changeCells(List<ColumnHeader> columns, UnaryOperator<Cell> change) {
    List<Cell> changed = new ArrayList<>(cells.cells());
    columns.stream()
        .map(ColumnHeader::index)
        .filter(index -> !cells.cell(index).isBlank())
        .forEach(index -> changed.set(index, change.apply(cells.cell(index))));
    cells = new SheetRow(cells.number(), changed, cells.hidden());
    return this;
  }

  /** Fills the cells of some columns. */
  PlainRow setCells(List<ColumnHeader> columns, Cell cell) {
    List<Cell> changed = new ArrayList<>(cells.cells());
    for (ColumnHeader column : columns) {
      changed.addAll(
          Collections.nCopies(Math.max(0, column.index() + 1 - changed.size()), Cell.BLANK));
      changed.set(column.index(), cell);
    }
    cells = new SheetRow(cells.number(), changed, cells.hidden());
    return this;
  }

  PlainRow dropCells(List<ColumnHeader> columns) {
    return changeCells(columns, cell -> Cell.BLANK);
  }
}
