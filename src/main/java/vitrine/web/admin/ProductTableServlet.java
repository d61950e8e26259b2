package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import vitrine.catalog.Catalog;
import vitrine.change.Changes;
import vitrine.change.Families;
import vitrine.change.Targets;
import vitrine.change.Task;
import vitrine.db.Page;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.importing.source.Sources;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.Results;
import vitrine.print.LabelSheet;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.BulkForm;
import vitrine.web.form.Gaps;
import vitrine.web.form.ListPage;
import vitrine.web.form.ProductAction;
import vitrine.web.form.SentOnce;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The staff's table of products, and what can be done to many at once. */
@SuppressWarnings("serial")
public final class ProductTableServlet extends RoutedServlet {
  static final String PATH = "/admin/products";

  private static final int PER_PAGE = 50;

  private final ProductSearch productSearch;
  private final Catalog catalog;
  private final Changes changes;
  private final Families families;
  private final Gaps gaps;
  private final History history;
  private final Sources sources;

  public ProductTableServlet(
      ProductSearch productSearch,
      Catalog catalog,
      Changes changes,
      Families families,
      Gaps gaps,
      History history,
      Sources sources) {
    super(PATH, PATH + "/bulk");
    this.families = families;
    this.productSearch = productSearch;
    this.catalog = catalog;
    this.changes = changes;
    this.gaps = gaps;
    this.history = history;
    this.sources = sources;
    get(PATH, Access.STAFF, this::show);

    post(
        PATH + "/bulk",
        Access.STAFF,
        FormPosts.posted(
            x -> table(x, find(x).results()), x -> fields -> bulk(BulkForm.of(x, PATH))));
  }

  private void show(Exchange exchange) throws IOException, ServletException {
    if (!ListPage.redirects(exchange)) {
      ListPage.Found<Hit> found = find(exchange);
      found.show(table(exchange, found.results()));
    }
  }

  private ListPage.Found<Hit> find(Exchange exchange) {
    return ListPage.find(
        exchange,
        query ->
            productSearch.products(
                exchange.actor(),
                ListFilters.staffProducts(exchange, query),
                query.paging(PER_PAGE),
                ListFilters.soughtValues(query)));
  }

  private View table(Exchange exchange, Results<Hit> found) {
    Page<Hit> page = found.page();
    View view = gaps.addTo(new View(exchange, "admin/products"), exchange.site());
    return ListPage.fill(view, exchange, found)
        .with("known", productSearch.overview(ProductFilter.Scope.ALL))
        .with("troubledRuns", sources.needingALook())
        .with("demo", catalog.hasDemo())
        .with("trashDays", exchange.settings().uploads().trashTime().toDays())
        .with(
            "bare",
            page.total() == 0
                && !exchange.query().get("status").equals("trash")
                && catalog.isEmpty());
  }

  /** Those that are ticked, or all that the table's search finds. */
  private List<Long> chosen(BulkForm form) {
    if (form.fields().flag("all")) {
      return Optional.of(productSearch.allIds(ListFilters.staffProducts(form.exchange())))
          .filter(ids -> !ids.isEmpty())
          .orElseThrow(() -> Problem.invalid("bulk.nothing-found"));
    }
    if (!form.ids().stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      throw Problem.notFound();
    }
    List<Long> ids = form.ids().stream().map(Long::valueOf).toList();
    if (!catalog.byId(ids).keySet().containsAll(ids)) {
      throw Problem.notFound();
    }
    return ids;
  }

  private void bulk(BulkForm form) throws IOException, ServletException {
    switch (form.action()) {
      case "labels" -> printLabels(form);
      case "gather" -> gather(form);
      default -> change(form, form.action(ProductAction.class));
    }
  }

  private void printLabels(BulkForm form) {
    List<Long> ids = chosen(form);
    LabelSheet.requireFewEnough(ids.size());
    String query =
        form.fields().flag("all")
            ? form.exchange().query().with("page", "")
            : ids.stream().map(id -> "id=" + id).collect(Collectors.joining("&", "?", ""));
    form.exchange().reply().redirect(303, "/products/labels.pdf" + query);
  }

  private void gather(BulkForm form) {
    Exchange exchange = form.exchange();
    Optional<String> key = SentOnce.keyOf(exchange, form.fields());
    Change change =
        history
            .answering(key)
            .orElseGet(
                () ->
                    families.gather(
                        exchange.actor(),
                        form.value(),
                        chosen(form),
                        exchange.words().text(Message.of("family.usual-option")),
                        key));
    ChangeServlet.tell(
        exchange,
        change,
        Notice.of("family.gathered", change.products() - 1),
        FamilyRoutes.pathOf(history.firstProductOf(change).orElseThrow(Problem::notFound)));
  }

  private void change(BulkForm form, ProductAction action) throws IOException, ServletException {
    Exchange exchange = form.exchange();
    Optional<String> key = SentOnce.keyOf(exchange, form.fields());
    Optional<Change> earlier = history.answering(key);
    if (earlier.isPresent()) {
      ChangeServlet.tell(
          exchange, earlier.get(), action.done(earlier.get().products()), form.back());
      return;
    }
    List<Long> ids = chosen(form);
    Function<Targets, Task> task = action.plan(form, catalog.blank());
    // What a search finds may have changed since the user was asked.
    if (form.mustAsk(action.removes(form))
        || form.fields().number("expected", ids.size()) != ids.size()) {
      exchange.request.setAttribute("expected", ids.size());
      form.ask(
          action.question(form),
          Message.of("bulk.product-count", ids.size()),
          ids.stream()
              .limit(form.fields().flag("all") ? PER_PAGE : ids.size())
              .map(id -> action.item(catalog.get(id), form))
              .toList());
      return;
    }
    Change change =
        changes.start(
            exchange.actor(),
            key,
            () ->
                task.apply(productSearch.targets(ListFilters.staffProducts(exchange), ids, true)));
    ChangeServlet.tell(exchange, change, action.done(change.products()), form.back());
  }
}
