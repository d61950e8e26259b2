package vitrine.importing.plan;

import static java.util.Objects.requireNonNull;

import jakarta.json.JsonObject;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.activity.Activity;
import vitrine.activity.ActivityLog;
import vitrine.catalog.Catalog;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.DiscountDates;
import vitrine.catalog.Inheritance;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductJson;
import vitrine.catalog.SentBack;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.PlainRow;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** Works out the step for one row, and remembers what each row has come to. */
final class RowPlanner {
  private static final int LONGEST_EXAMPLE = 120;

  /** A product that other rows can name. Its id is as in a {@link Step}. */
  record Planned(long id, String name, @Nullable BigDecimal price, boolean variant) {
    static Planned of(Product product) {
      return new Planned(
          product.id(), product.name(), product.pricing().price(), product.own().variant());
    }

    boolean isParentOf(Product product) {
      return product.own().parentId() == id;
    }
  }

  private final ProductDetails blank;
  private final SheetSurvey survey;
  private final Columns columns;
  private final RowPatch patches;
  private final SourceCare source;
  private final Report report;

  private final PrintWriter steps;
  private final BitSet touched = new BitSet();
  private final BitSet unchangedRows = new BitSet();
  private final Map<String, Planned> byKey = new HashMap<>();
  private final Map<Integer, Planned> byRow = new HashMap<>();
  private final Map<Long, Planned> byId = new HashMap<>();
  private final boolean remembering;
  private @Nullable ExportedRows exported;

  RowPlanner(
      ProductDetails blank,
      SheetSurvey survey,
      Columns columns,
      RowPatch patches,
      SourceCare source,
      Report report,
      PrintWriter steps,
      boolean remembering) {
    this.blank = blank;
    this.survey = survey;
    this.columns = columns;
    this.patches = patches;
    this.source = source;
    this.report = report;
    this.steps = steps;
    this.remembering = remembering;
  }

  /** Called before each batch of rows. */
  void goBy(ExportedRows batch) {
    exported = batch;
  }

  private ExportedRows exported() {
    return requireNonNull(exported);
  }

  /** Turns a problem with the row into its errors. */
  void attempt(SheetRow row, Runnable planning) {
    try {
      // In delimited text, this is what an unquoted 19,99 leaves.
      if (survey.isDelimited()
          && row.cells().stream()
              .skip(survey.headings().size())
              .anyMatch(cell -> !cell.isBlank())) {
        throw Problem.field("", "sheet.row.too-long");
      }
      planning.run();
    } catch (Problem e) {
      source.noteRefused(row);
      e.faults()
          .forEach(
              fault ->
                  report.error(row.number(), patches.columnOf(fault.field()), fault.message()));
    }
  }

  /**
   * The change that the row means. What only repeats a stored variant's inherited values is left
   * out.
   */
  ProductChange read(PlainRow row, Optional<Product> product, RowPatch.Role role, String sku) {
    product.ifPresent(report.coverage()::name);
    Optional<Product> seen = product.map(found -> exported().seen(row.cells(), found));
    ProductChange patch =
        patches.of(
            row,
            seen.map(Product::resolved).orElse(blank),
            role,
            seen.filter(found -> found.inherits(ProductField.TIERS)).isPresent());
    return seen.map(
            found ->
                DiscountDates.keepingParents(
                    found,
                    new SentBack(found.own(), found.resolved()).withoutInherited(patch),
                    patches.today()))
        .orElseGet(() -> patch.with(ProductField.SKU, patches.sku(row.cells(), sku)));
  }

  /** Writes the row's step, unless it changes nothing. The parent is given if the row names one. */
  Planned plan(
      SheetRow row,
      Optional<Product> product,
      ProductChange read,
      Optional<Planned> parent,
      NamedFiles.Added named) {
    if (product.filter(Product::trashed).isPresent()) {
      if (source.passesOver(row.number(), product.get())) {
        report.countUnchanged(row.number());
        return Planned.of(product.get());
      }
      throw Problem.field(
          "sku",
          "product.sku.in-trash",
          product.get().sku().isEmpty() ? product.get().name() : product.get().sku());
    }
    if (product.isPresent() && touched.get(Math.toIntExact(product.get().id()))) {
      throw Problem.field("name", "import.row.same-product");
    }
    product.ifPresent(found -> touched.set(Math.toIntExact(found.id())));
    Optional<Product> seen = product.map(found -> exported().seen(row, found));
    ProductChange patch =
        withoutOptionsAsSpecs(
            product
                .map(found -> source.patchFor(found, read))
                .orElseGet(() -> source.patchForNew(parent, read)),
            read.options().orElse(seen.map(found -> found.own().options()).orElse(List.of())));
    boolean lean = parent.isPresent() && (product.isEmpty() || !columns.isOwnExport());
    ProductDetails wanted = wanted(seen, patch, parent, lean);
    ProductDetails before = product.map(Product::own).orElse(blank);
    ProductDetails after =
        product
            .map(found -> exported().merge(row, found, wanted, patches::columnOf))
            .orElse(wanted);
    NamedFiles.Added files =
        product.map(found -> exported().withoutRemoved(row, found, named)).orElse(named);
    String name =
        !after.text(ProductField.NAME).isEmpty()
            ? after.text(ProductField.NAME)
            : Inheritance.defaultName(
                parent.map(Planned::name).orElseGet(() -> product.orElseThrow().head().name()),
                after.options());
    Planned planned =
        new Planned(
            product.map(Product::id).orElse(-1L - report.created()),
            name,
            after.pricing().price(),
            after.variant());
    report.coverage().nameParent(after.parentId());
    product.ifPresent(
        found -> report.coverage().notePlanned(found, priceInEffect(after, found, parent)));
    if (product.isPresent() && after.equals(before) && files.count() == 0) {
      unchangedRows.set(row.number());
      report.countUnchanged(row.number());
      return planned;
    }
    if (product.isEmpty()) {
      report.heap().add(after);
      exported().warnIfDeleted(row);
    }
    product.ifPresent(found -> source.warnOfOtherSources(row.number(), found));

    report.count(
        new Report.Example(
            row.number(),
            after.text(ProductField.SKU),
            name,
            product.isEmpty(),
            product.isEmpty() || !report.wantsExamples()
                ? List.of()
                : changes(before, after, parent),
            files.count()));
    report.attach(files.files().stream().map(NamedFiles.Found::file).toList());
    write(
        new Step(
            planned.id(),
            product.map(found -> exported().versionSeen(row, found)).orElse(0L),
            parent.map(Planned::id).orElse(0L),
            lean,
            patch,
            files.files().stream().map(found -> found.named().named(found.file().id())).toList(),
            files.urls(),
            "",
            "",
            Optional.empty(),
            List.of()));
    return planned;
  }

  private static List<Activity.Change> changes(
      ProductDetails before, ProductDetails after, Optional<Planned> parent) {
    JsonObject wanted =
        before.parentId() == after.parentId()
            ? shown(after)
            : Jsons.with(shown(after), "parentId", parent.orElseThrow().name());
    return ActivityLog.changes(shown(before), wanted, LONGEST_EXAMPLE);
  }

  /** The fields as JSON has them, but with each specification by itself. */
  private static JsonObject shown(ProductDetails details) {
    Map<String, Object> fields = new LinkedHashMap<>(ProductJson.write(details));
    fields.remove(ProductField.SPECS.key());
    fields.put(ProductField.OPTIONS.key(), Spec.valuesOf(details.options()));
    details
        .specs()
        .forEach(
            spec ->
                fields.merge(
                    ColumnHeader.SPEC_PREFIX + spec.name(),
                    spec.value(),
                    (first, next) -> first + ", " + next));
    return Jsons.value(fields).asJsonObject();
  }

  private static @Nullable BigDecimal priceInEffect(
      ProductDetails own, Product product, Optional<Planned> parent) {
    if (own.pricing().price() != null || !own.variant()) {
      return own.pricing().price();
    }
    return parent.isPresent() ? parent.get().price() : product.head().pricing().price();
  }

  /** The details that the row's author wants, from those that they saw. */
  private ProductDetails wanted(
      Optional<Product> seen, ProductChange patch, Optional<Planned> parent, boolean lean) {
    ProductDetails own = seen.map(Product::own).orElse(blank);
    if (parent.isEmpty()) {
      return seen.map(found -> found.changedBy(patch))
          .orElseGet(() -> DetailsRules.apply(own, patch));
    }
    ProductDetails wanted =
        DetailsRules.apply(own, patch.withParent(parent.get().id()), parent.get().price());
    return lean && seen.isPresent() && own.parentId() == wanted.parentId()
        ? Inheritance.lean(wanted, seen.get().head().own())
        : wanted;
  }

  private ProductChange withoutOptionsAsSpecs(ProductChange patch, List<Spec> options) {
    return options.isEmpty() || columns.isOwnExport()
        ? patch
        : patch
            .specs()
            .map(
                specs ->
                    patch.withSpecs(
                        specs.stream()
                            .filter(spec -> Spec.named(options, spec.name()).isEmpty())
                            .toList()))
            .orElse(patch);
  }

  void write(Step step) {
    report.countStep();
    steps.print(step.toLine());
  }

  /**
   * An export's unchanged row is found in the catalogue if another names it, so a long export needs
   * little heap.
   */
  void remember(PlainRow row, Planned planned, boolean isParent) {
    boolean needless =
        columns.isOwnExport()
            && unchangedRows.get(row.number())
            && !isParent
            && Stream.of(ColumnMeaning.RELATED, ColumnMeaning.OLD_ADDRESS)
                .allMatch(meaning -> columns.filled(meaning, row.cells()).isEmpty());
    if (remembering && !needless) {
      row.names().forEach(name -> byKey.put(name, planned));
      byRow.putIfAbsent(row.number(), planned);
      byId.put(planned.id(), planned);
    }
  }

  Optional<Planned> named(String name) {
    return Optional.ofNullable(byKey.get(Text.key(name)));
  }

  Optional<Planned> withId(long id) {
    return Optional.ofNullable(byId.get(id));
  }

  Optional<Planned> of(SheetRow row) {
    return Optional.ofNullable(byRow.get(row.number()));
  }

  /**
   * Looks these names up among the sheet's products, and else in the catalogue. Only the ids of
   * Vitrine's own export count there.
   */
  Function<String, Optional<Planned>> finder(Catalog catalog, List<String> names) {
    List<String> others = names.stream().filter(name -> named(name).isEmpty()).toList();
    Map<String, Product> stored = new HashMap<>(catalog.bySku(others));
    catalog
        .byId(
            others.stream()
                .filter(name -> columns.isOwnExport() && name.matches("id:\\d{1,18}"))
                .map(name -> Long.valueOf(name.substring(3)))
                .toList())
        .forEach((id, product) -> stored.put("id:" + id, product));
    return name ->
        named(name)
            .or(
                () ->
                    Optional.ofNullable(stored.get(Text.key(name)))
                        .filter(product -> !product.trashed())
                        .map(Planned::of));
  }
}
