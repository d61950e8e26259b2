package vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.catalog.Product;
import vitrine.catalog.ProductJson;
import vitrine.export.ExportTable;
import vitrine.export.Spreadsheets;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.text.Text;

/** Tests that import into a catalogue which starts empty. */
public abstract class OnSheets extends InProcess {
  public static final ImportOptions STRICT = ImportOptions.parse("");
  protected static final ImportOptions SKIPPING = ImportOptions.parse("skipErrors=true");

  @BeforeEach
  void empty() {
    deleteAllProducts();
  }

  protected Report run(byte[] sheet, ImportOptions options) {
    return Programs.unchecked(
        () ->
            app.imports.importNow(
                STAFF, new ByteArrayInputStream(sheet), sheet.length, options, false));
  }

  protected Report run(String sheet) {
    return run(sheet.getBytes(UTF_8), STRICT);
  }

  /** With parameters as a query string has them. */
  protected Report run(String sheet, String parameters) {
    return run(sheet.getBytes(UTF_8), ImportOptions.parse(parameters));
  }

  /** Each as name=value. */
  protected List<String> specRows(String sku) {
    return product(sku).specs().stream().map(spec -> spec.name() + "=" + spec.value()).toList();
  }

  protected Product product(String sku) {
    return app.catalog.bySku(List.of(sku)).get(Text.key(sku));
  }

  protected String fields(String sku, String names) {
    JsonObject json = ProductJson.write(product(sku).details());
    return Arrays.stream(names.split(" "))
        .map(name -> json.get(name).toString().replace("\"", ""))
        .collect(Collectors.joining("|"));
  }

  protected static String counts(Report report) {
    return report.created()
        + " "
        + report.updated()
        + " "
        + report.unchanged()
        + " "
        + report.refused();
  }

  protected static ImportOptions with(String name, String value) {
    return ImportOptions.of(Map.of(name, List.of(value)));
  }

  /** Each as its row, its column and its text. */
  protected static String warnings(Report report) {
    return report.warnings().stream()
        .map(note -> note.row() + " " + note.column() + ": " + note.message())
        .collect(Collectors.joining("\n"));
  }

  /** All products outside the trash, as CSV. */
  public static String exportOf(App app, Actor reader) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ExportTable table =
        new ExportTable(
            app.products,
            reader,
            app.productSearch.outline(reader, ProductQuery.each(ProductFilter.Scope.ALL)),
            app.wording.translator(Language.mainOf(app.looks.site())),
            List.of());
    return Programs.unchecked(
        () -> {
          Spreadsheets.csv(table, '.', out);
          return out.toString(UTF_8);
        });
  }
}
