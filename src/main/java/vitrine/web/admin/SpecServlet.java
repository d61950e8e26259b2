package vitrine.web.admin;

import jakarta.json.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.SpecSettings;
import vitrine.change.Changes;
import vitrine.change.Task;
import vitrine.db.Page;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.listing.ProductFilter;
import vitrine.listing.SpecColumns;
import vitrine.listing.SpecMerges;
import vitrine.listing.SpecReport;
import vitrine.listing.SpecReports;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.spec.Definition;
import vitrine.spec.Layout;
import vitrine.text.Text;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.FormMerge;
import vitrine.web.form.SentOnce;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The specifications in use, the page of each, and the columns and filters of each category. */
@SuppressWarnings("serial")
public final class SpecServlet extends RoutedServlet {
  private static final String PATH = "/admin/specs";
  private static final String ONE = PATH + "/one";
  private static final String LAYOUT = PATH + "/layout";
  private static final int PER_PAGE = 100;
  private static final String[] DEFINED = {"label", "kind", "unit", "group", "order", "audience"};
  private static final String[] LAID_OUT = {"columns", "filters"};

  private final ProductSearch productSearch;
  private final SpecSettings settings;
  private final Changes changes;
  private final History history;

  public SpecServlet(
      ProductSearch productSearch, SpecSettings settings, Changes changes, History history) {
    super(PATH + "/*");
    this.productSearch = productSearch;
    this.settings = settings;
    this.changes = changes;
    this.history = history;
    get(PATH, Access.STAFF, x -> list(x).show());
    post(
        PATH,
        Access.STAFF,
        FormPosts.posted(
            this::list,
            x ->
                fields ->
                    merge(
                        x,
                        fields,
                        PATH,
                        merges -> merges.ofNames(fields.all("from"), fields.get("to")))));
    get(ONE, Access.STAFF, x -> one(x).show());
    post(ONE, Access.STAFF, FormPosts.posted(this::one, x -> fields -> define(x, fields)));
    post(
        ONE + "/merge",
        Access.STAFF,
        FormPosts.posted(
            this::one,
            x ->
                fields ->
                    merge(
                        x,
                        fields,
                        pathOf(name(x)),
                        merges -> merges.ofValues(name(x), fields.all("from"), fields.get("to")))));
    get(LAYOUT, Access.STAFF, x -> layout(x).show());
    post(LAYOUT, Access.STAFF, FormPosts.posted(this::layout, x -> fields -> lay(x, fields)));
  }

  private static String pathOf(String name) {
    return ONE + "?name=" + UrlText.encode(name);
  }

  private static String name(Exchange exchange) {
    return Optional.of(ListFilters.text(exchange.query(), "name"))
        .filter(name -> !name.isEmpty())
        .orElseThrow(Problem::notFound);
  }

  private SpecReports reports(Exchange exchange) {
    return new SpecReports(productSearch.columns(exchange.actor()));
  }

  private View list(Exchange exchange) {
    Page<SpecReport> page =
        reports(exchange)
            .page(ListFilters.text(exchange.query(), "q"), exchange.query().paging(PER_PAGE));
    return new View(exchange, "admin/specs")
        .with("results", page)
        .with("listedNames", page.items().stream().map(SpecReport::name).toList());
  }

  private View one(Exchange exchange) {
    SpecReports reports = reports(exchange);
    SpecReport report = reports.of(name(exchange));
    return new View(exchange, "admin/spec")
        .with("spec", report)
        .with("stored", asForm(report.definition()))
        .with(
            "groups",
            settings.current().all().stream()
                .map(Definition::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted()
                .toList())
        .with(
            "results",
            reports.values(
                report.name(),
                ListFilters.text(exchange.query(), "q"),
                exchange.query().paging(PER_PAGE)));
  }

  private static Params asForm(Definition definition) {
    return Params.of(definition.toJson());
  }

  private void define(Exchange exchange, Params fields) {
    Definition defined =
        settings.define(
            exchange.actor(),
            name(exchange),
            present -> {
              new FormMerge(fields, asForm(present)).texts(DEFINED).requireNoClash(exchange);
              Map<String, JsonValue> patch = new HashMap<>(fields.toJson(DEFINED));
              patch.replaceAll(
                  (field, typed) ->
                      fields.given(field).isEmpty()
                          ? JsonValue.NULL
                          : field.equals("order") ? Jsons.value(fields.number(field, 0)) : typed);
              return present.with(Jsons.value(patch));
            });
    Notice.of("settings.saved").showAt(exchange, pathOf(defined.name()));
  }

  private void merge(
      Exchange exchange, Params fields, String next, Function<SpecMerges, Task> plan) {
    Change change =
        changes.start(
            exchange.actor(),
            SentOnce.keyOf(exchange, fields),
            () -> {
              // A running change may be about to give products these names.
              if (!history.running().isEmpty()) {
                throw Problem.conflict("change.another-running");
              }
              return plan.apply(new SpecMerges(productSearch.columns(exchange.actor())));
            });
    ChangeServlet.tell(
        exchange, change, Notice.of("bulk.products.changed", change.products()), next);
  }

  private static String category(Exchange exchange) {
    return CategoryPaths.normal(ListFilters.text(exchange.query(), "category"));
  }

  private View layout(Exchange exchange) {
    return new View(exchange, "admin/spec-layout")
        .with("category", category(exchange))
        .with("stored", asForm(settings.current().ownLayoutOf(category(exchange))))
        .with("known", productSearch.overview(ProductFilter.Scope.ALL))
        .with("shown", productSearch.refinementsOf(category(exchange)))
        .with("names", reports(exchange).names());
  }

  private static Params asForm(Layout layout) {
    return Params.of(
        Jsons.object(
            "columns",
            String.join("\n", layout.columns()),
            "filters",
            String.join("\n", layout.filters())));
  }

  /**
   * A name that no product has is refused, since it is most likely mistyped. One that was there
   * before may stay.
   */
  private void lay(Exchange exchange, Params fields) {
    SpecColumns columns = productSearch.columns(exchange.actor());
    settings.lay(
        exchange.actor(),
        category(exchange),
        present -> {
          new FormMerge(fields, asForm(present)).texts(LAID_OUT).requireNoClash(exchange);
          Map<String, List<String>> typed = new HashMap<>();
          for (String field : LAID_OUT) {
            List<String> names =
                fields.raw(field).lines().map(Text::line).filter(name -> !name.isEmpty()).toList();
            names.stream()
                .filter(
                    name ->
                        columns.named(name).isEmpty()
                            && asForm(present).raw(field).lines().noneMatch(name::equals))
                .findFirst()
                .ifPresent(
                    name -> {
                      throw Problem.field(
                          field, "spec.unknown", Text.shorten(name, Definition.MAX_NAME));
                    });
            typed.put(field, names);
          }
          return Layout.read(Jsons.value(typed));
        });
    Notice.of("settings.saved")
        .showAt(exchange, LAYOUT + "?category=" + UrlText.encode(category(exchange)));
  }
}
