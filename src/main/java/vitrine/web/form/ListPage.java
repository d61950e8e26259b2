package vitrine.web.form;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import vitrine.listing.Results;
import vitrine.print.PriceList;
import vitrine.problem.Problem;
import vitrine.web.filter.TypedBounds;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.view.ListHeading;
import vitrine.web.view.View;

/**
 * What the visitors' lists and the staff's table have in common: results, with the filters and
 * columns around them.
 */
public final class ListPage {
  private static final Pattern BOUND = Pattern.compile("(min|max)(Price|\\..+)");

  private ListPage() {}

  /**
   * The results of a page's query.
   *
   * @param refused why bounds were left out of it, if any were
   */
  public record Found<T>(Results<T> results, List<Problem.Fault> refused) {
    public void show(View view) throws IOException, ServletException {
      if (refused.isEmpty()) {
        view.show();
      } else {
        view.with("printable", false).showProblem(Problem.fields(refused).asMalformed());
      }
    }
  }

  /**
   * A bound that cannot be read is left out, so that the page still has its results and its
   * filters, with what was typed.
   */
  public static <T> Found<T> find(Exchange exchange, Function<Params, Results<T>> search) {
    List<Problem.Fault> refused = new ArrayList<>();
    for (Params query = exchange.query(); ; ) {
      try {
        return new Found<>(search.apply(query), refused);
      } catch (Problem e) {
        String field = e.faults().isEmpty() ? "" : e.faults().get(0).field();
        if (!BOUND.matcher(field).matches() || query.given(field).isEmpty()) {
          throw e;
        }
        refused.addAll(e.faults());
        query = query.setting(field, "");
      }
    }
  }

  /** Sends the browser on if a quantity's chip has been changed, and says whether it did. */
  public static boolean redirects(Exchange exchange) {
    Optional<String> changed = QuantityChip.changedIn(exchange.query());
    changed.ifPresent(query -> exchange.reply().redirect(303, exchange.path() + query));
    return changed.isPresent();
  }

  public static View fill(View view, Exchange exchange, Results<?> found) {
    FilterPanel panel = FilterPanel.of(exchange.query(), found.refinements(), exchange);
    return view.with("found", found)
        .with("results", found.page())
        .with("printable", PriceList.takes(found.page().total()))
        .with("panel", panel)
        .with("trail", panel.trail())
        .with("quantities", QuantityChip.allOf(found.understood(), exchange))
        .with("headings", ListHeading.of(found.refinements().columns(), exchange.translator()))
        .with("forExports", TypedBounds.plain(exchange.query(), exchange).renaming("q", "search"));
  }
}
