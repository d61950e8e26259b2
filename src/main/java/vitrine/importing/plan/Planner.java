package vitrine.importing.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vitrine.config.Settings;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.SheetFile;
import vitrine.importing.shop.Dialects;
import vitrine.importing.shop.PlainRow;
import vitrine.importing.shop.Rows;
import vitrine.listing.HeapEstimate;
import vitrine.problem.Message;
import vitrine.spec.Definitions;

/**
 * Makes the plan of an import, in passes over the sheet: products first, then levels, variants,
 * relations and old addresses.
 */
public final class Planner {
  private static final int BATCH = 256;

  private Planner() {}

  /** Writes one line of JSON for each step. */
  public static Report plan(
      ImportTarget target,
      Settings.Site site,
      Path file,
      ImportOptions options,
      SourceRules rules,
      LocalDate today,
      PrintWriter steps,
      Runnable requireRoom)
      throws IOException {
    Report report = new Report(new HeapEstimate(), rules.before());
    SheetSurvey survey =
        new SheetSurvey(
            SheetFile.open(file, site.locale(), options.encoding(), ColumnHeader::isKnown),
            options,
            report,
            requireRoom);
    Columns columns =
        new ColumnMapping(survey, options, rules.isOfASource(), site, report).decide();
    report.setParameters(new PinnedChoices(survey, columns, options).toQuery());
    if (!canBeImported(survey, columns, report)) {
      return report;
    }
    new DoubtfulColumns(survey, columns).warn(report);
    DuplicateRows duplicates = new DuplicateRows(survey, columns, new SheetLocales(site), report);
    Rows rows =
        Dialects.plain(
            new Rows(
                new ImportedRows(
                    survey,
                    duplicates,
                    target.catalog(),
                    site.currency().getCurrencyCode(),
                    report),
                columns));
    Definitions definitions = target.catalog().definitions();
    SheetFamilies families = new SheetFamilies(survey, rows, target.levels(), definitions, report);
    RowPatch patches = new RowPatch(survey, rows, options, site, today, definitions, report);
    boolean needsLaterPasses =
        families.hasVariants()
            || columns.has(ColumnMeaning.RELATED)
            || OldAddressPlanner.isNeededFor(columns);
    SourceCare care = new SourceCare(rules, target.claims().get(), definitions, columns, report);
    RowPlanner planner =
        new RowPlanner(
            target.catalog().blank(),
            survey,
            columns,
            patches,
            care,
            report,
            steps,
            needsLaterPasses);
    PlanContext sheet =
        new PlanContext(
            target, options, rules, rows, families, planner, new DocumentColumns(columns), report);
    planAll(sheet);
    new VanishedPlanner(sheet, care).plan();
    if (options.fetchFiles() && report.picturesByUrl() > Report.MAX_PICTURES) {
      report.error(
          0,
          columns.header(ColumnMeaning.IMAGES),
          Message.of("import.pictures.too-many", Report.MAX_PICTURES));
    }
    return report;
  }

  /** If it cannot, the report says why. */
  private static boolean canBeImported(SheetSurvey survey, Columns columns, Report report) {
    Optional<String> exportedIn =
        columns.of(ColumnMeaning.LOCALE).stream()
            .map(survey::example)
            .filter(tag -> columns.isOwnExport() && !tag.isEmpty())
            .findAny();
    if (exportedIn.isPresent()) {
      report.error(
          0,
          columns.header(ColumnMeaning.LOCALE),
          Message.of("import.translated-export", exportedIn.get()));
      return false;
    }
    if (!columns.has(columns.skuMeaning())
        && !columns.has(ColumnMeaning.NAME)
        && !columns.has(ColumnMeaning.ID)) {
      report.error(0, "", Message.of("import.no-key-column"));
      return false;
    }
    return true;
  }

  private static void planAll(PlanContext sheet) throws IOException {
    SheetFamilies families = sheet.families();
    ProductPlanner products = new ProductPlanner(sheet);
    inBatches(sheet.rows(), row -> row.parent().isEmpty(), products::plan);
    LevelPlanner levels = new LevelPlanner(sheet);
    if (families.mayHaveLevels()) {
      inBatches(sheet.rows(), families::isLevel, levels::plan);
    }
    if (families.hasVariants()) {
      VariantPlanner variants = new VariantPlanner(sheet, levels, products);
      inBatches(
          sheet.rows(), row -> !row.parent().isEmpty() && !families.isLevel(row), variants::plan);
    }
    if (sheet.columns().has(ColumnMeaning.RELATED)) {
      RelatedPlanner related = new RelatedPlanner(sheet);
      inBatches(
          sheet.rows(),
          row -> related.concerns(row.cells()),
          batch -> related.plan(batch.stream().map(PlainRow::cells).toList()));
    }
    if (OldAddressPlanner.isNeededFor(sheet.columns())) {
      OldAddressPlanner addresses = new OldAddressPlanner(sheet);
      inBatches(
          sheet.rows(), row -> row.parent().isEmpty() && addresses.concerns(row), addresses::plan);
      if (families.hasVariants() && sheet.columns().has(ColumnMeaning.OLD_ADDRESS)) {
        inBatches(
            sheet.rows(),
            row -> !row.parent().isEmpty() && addresses.concerns(row),
            addresses::plan);
      }
    }
  }

  private static void inBatches(
      Rows rows, Predicate<PlainRow> wanted, Consumer<List<PlainRow>> work) throws IOException {
    List<PlainRow> batch = new ArrayList<>();
    rows.forEach(
        row -> {
          if (wanted.test(row) && batch.add(row) && batch.size() == BATCH) {
            work.accept(batch);
            batch.clear();
          }
        });
    work.accept(batch);
  }
}
