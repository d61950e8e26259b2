package vitrine.sheet.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.details.DetailsRules;
import vitrine.catalog.details.ProductChange;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductField;
import vitrine.catalog.details.ProductJson;
import vitrine.config.Settings;
import vitrine.json.Jsons;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.sheet.read.ColumnMeaning;
import vitrine.sheet.read.SheetFile;
import vitrine.sheet.read.SheetRow;
import vitrine.text.Text;

/** The last pass: checks each row against the catalogue, and writes down a step for each change. */
public final class Planner {
  private static final int BATCH = 256;

  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final Library library;

  private final Report report = new Report();
  private final Set<Long> touched = new HashSet<>();
  private final SheetSurvey survey;
  private final ColumnMapping layout;
  private final RowPatch patches;

  public Planner(
      Catalog catalog,
      ProductMedia productMedia,
      Library library,
      Settings.Site site,
      Path file,
      ImportOptions options,
      LocalDate today)
      throws IOException {

    this.catalog = catalog;
    this.productMedia = productMedia;
    this.library = library;

    survey =
        new SheetSurvey(SheetFile.open(file, site.locale(), options.encoding()), options, report);
    layout = new ColumnMapping(survey, options, site, report);
    patches =
        new RowPatch(layout, new RowPrices(survey, layout, options, site, today, report), report);
  }

  /** Writes one line of JSON a step. */
  public Report plan(PrintWriter steps) throws IOException {
    if (!layout.has(layout.skuField()) && !layout.has(ColumnMeaning.NAME)) {
      report.error(0, "", Message.of("import.no-key-column"));
      return report;
    }
    DuplicateRows winners =
        new DuplicateRows(survey, layout, new FillerRows(survey, layout), report);
    List<SheetRow> batch = new ArrayList<>();
    survey.forEachRow(
        row -> {
          if (winners.includes(row) && batch.add(row) && batch.size() == BATCH) {
            planBatch(batch, winners, steps);
          }
        });
    planBatch(batch, winners, steps);
    return report;
  }

  private void planBatch(List<SheetRow> rows, DuplicateRows winners, PrintWriter steps) {
    Map<String, Product> bySku = catalog.bySku(rows.stream().map(winners::sku).toList());
    List<String> names =
        rows.stream()
            .filter(row -> winners.sku(row).isEmpty())
            .map(row -> layout.cell(ColumnMeaning.NAME, row).value())
            .toList();
    List<Product> byName = catalog.namedLike(names);
    Map<Long, ProductWithFiles> listings =
        !layout.has(ColumnMeaning.IMAGES)
            ? Map.of()
            : productMedia
                .listings(
                    Actor.SYSTEM, Stream.concat(bySku.values().stream(), byName.stream()).toList())
                .stream()
                .collect(
                    Collectors.toMap(
                        listing -> listing.product().id(), listing -> listing, (one, same) -> one));
    NamedPictures pictures =
        new NamedPictures(
            library,
            rows.stream().flatMap(row -> winners.images(row).stream()),
            report,
            layout.header(ColumnMeaning.IMAGES));
    for (SheetRow row : rows) {
      try {
        String sku = winners.sku(row);
        Optional<Product> product =
            sku.isEmpty() ? match(row, byName) : Optional.ofNullable(bySku.get(Text.key(sku)));
        List<MediaFile> present =
            product.map(found -> listings.get(found.id())).stream()
                .flatMap(
                    found -> Stream.concat(found.gallery().stream(), found.attachments().stream()))
                .toList();
        planRow(row, product, pictures.newIn(row, winners.images(row), present), steps);
      } catch (Problem e) {
        e.faults()
            .forEach(
                fault ->
                    report.error(row.number(), patches.columnOf(fault.field()), fault.message()));
      }
    }
    rows.clear();
  }

  private Optional<Product> match(SheetRow row, List<Product> candidates) {
    String name = Text.key(layout.cell(ColumnMeaning.NAME, row).value());
    String brand = Text.key(layout.cell(ColumnMeaning.BRAND, row).value());
    List<Product> found =
        candidates.stream()
            .filter(
                product ->
                    !product.trashed()
                        && Text.key(product.name()).equals(name)
                        && (!layout.has(ColumnMeaning.BRAND)
                            || Text.key(product.brand()).equals(brand)))
            .toList();
    for (Predicate<Product> closer :
        List.<Predicate<Product>>of(
            product ->
                Long.toString(product.id()).equals(layout.cell(ColumnMeaning.ID, row).text()),
            product -> product.sku().isEmpty())) {
      found = found.stream().anyMatch(closer) ? found.stream().filter(closer).toList() : found;
    }
    if (found.size() > 1) {
      throw Problem.field("name", "import.row.ambiguous");
    }
    return found.stream().findFirst();
  }

  private void planRow(
      SheetRow row, Optional<Product> product, List<MediaFile> files, PrintWriter steps) {
    List<String> fileIds = ProductMedia.ids(files);
    if (product.filter(Product::trashed).isPresent()) {
      throw Problem.field("sku", "product.sku.in-trash", product.get().sku());
    }
    if (product.isPresent() && !touched.add(product.get().id())) {
      throw Problem.field("name", "import.row.same-product");
    }
    // In delimited text, this is what an unquoted 19,99 leaves.
    if (survey.isDelimited()
        && row.cells().stream().skip(survey.headings().size()).anyMatch(cell -> !cell.isBlank())) {
      throw Problem.field("", "sheet.row.too-long");
    }
    if (product.isEmpty()) {
      requireSameSku(row);
    }
    ProductDetails before = product.map(Product::details).orElse(catalog.blank());
    ProductChange patch = patches.of(row, before, product.isEmpty());
    ProductDetails after = DetailsRules.apply(before, patch);
    if (product.isPresent() && after.equals(before) && fileIds.isEmpty()) {
      report.countUnchanged();
      return;
    }
    report.count(
        new Report.Example(
            row.number(),
            after.text(ProductField.SKU),
            after.text(ProductField.NAME),
            product.isEmpty(),
            product.isEmpty()
                ? List.of()
                : ActivityLog.changes(ProductJson.write(before), ProductJson.write(after), 40),
            fileIds.size()));
    report.attach(files);
    steps.print(
        Jsons.object(
                "id",
                product.map(Product::id).orElse(0L),
                "patch",
                ProductJson.write(patch),
                "files",
                fileIds)
            + "\n");
  }

  /** Opening our CSV in Excel turns the SKU 007 into 7, which must not become a second product. */
  private void requireSameSku(SheetRow row) {
    String id = layout.cell(ColumnMeaning.ID, row).text();
    Optional<Product> exported =
        id.matches("\\d{1,18}") ? catalog.find(Long.parseLong(id)) : Optional.empty();
    if (exported
        .filter(
            found ->
                !found.trashed()
                    && !found.sku().isEmpty()
                    && found.name().equals(Text.line(layout.cell(ColumnMeaning.NAME, row).value())))
        .isPresent()) {
      throw Problem.field("sku", "import.sku.changed", exported.get().sku());
    }
  }
}
