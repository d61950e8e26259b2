package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.db.Paging;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.EnquiryDesk;
import vitrine.enquiry.PartsMatcher;
import vitrine.enquiry.PastedLine;
import vitrine.enquiry.Wish;
import vitrine.enquiry.WishLists;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.web.form.WishRows;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.Route;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/**
 * A visitor's list, and the form that sends it. A single question has the same form with just its
 * product, and leaves the list alone.
 */
public final class EnquiryRoutes extends RouteGroup {
  private static final String PATH = "/enquiry";
  private static final String QUANTITY_OF = "quantity.";
  private static final String COOKIE = "vitrine_enquiry";

  /** An input that people neither see nor reach, and that robots fill. */
  private static final String TRAP = "subject";

  /** A line as the page shows it, with the products that the visitor may choose among. */
  public record Line(WishRows.Row row, @Nullable Product product, List<Product> choices) {}

  private final EnquiryDesk desk;
  private final WishLists lists;
  private final PartsMatcher matcher;

  public EnquiryRoutes(EnquiryDesk desk, WishLists lists, PartsMatcher matcher) {
    this.desk = desk;
    this.lists = lists;
    this.matcher = matcher;
    get(PATH, Access.ANYONE, this::open);
    post(
        PATH,
        Access.ANYONE,
        FormLimits.ofFiles(PartsMatcher.MAX_SHEET_BYTES),
        new Route.FormHandler(
            this::submit, x -> page(x, WishRows.in(fieldsOf(x)), fieldsOf(x)).show(), true));
    post(PATH + "/add", Access.ANYONE, new Route.FormHandler(this::add, this::open, true));
    get(
        PATH + "/sent",
        Access.ANYONE,
        x ->
            new View(x, "enquiry-sent")
                .with(
                    "reference",
                    x.query()
                        .given("reference")
                        .filter(text -> text.matches("\\w{4}-\\w{4}"))
                        .orElse(""))
                .show());
  }

  private static Params fieldsOf(Exchange exchange) throws IOException {
    return exchange.body().form().fields();
  }

  private Product productWith(String typedId) {
    return Optional.of(typedId)
        .filter(id -> id.matches("\\d{1,18}"))
        .map(Long::valueOf)
        .map(id -> desk.offered(Actor.VISITOR, List.of(id)).get(id))
        .orElseThrow(Problem::notFound);
  }

  private void open(Exchange exchange) throws IOException, ServletException {
    desk.requireOpen();
    Params form = new Params(new HashMap<>());
    List<Wish> wishes;
    if (exchange.query().has("about")) {
      form.set("single", "true");
      wishes = List.of(Wish.of(productWith(exchange.query().get("about")).id(), 1));
    } else {
      wishes = exchange.cookies().get(COOKIE).map(lists::of).orElse(List.of());
    }
    page(exchange, WishRows.of(wishes), form).show();
  }

  /** A line whose product is gone, and that has no text, is left out. */
  private View page(Exchange exchange, WishRows rows, Params form) {
    Map<Long, Product> products =
        desk.offered(
            exchange.actor(),
            rows.wishes().stream()
                .flatMap(
                    wish -> Stream.concat(Stream.of(wish.productId()), wish.choices().stream()))
                .toList());
    List<Line> shown =
        rows.rows().stream()
            .map(
                row ->
                    new Line(
                        row,
                        products.get(row.wish().productId()),
                        choicesFor(row.wish(), products)))
            .filter(line -> line.product() != null || !line.row().wish().text().isEmpty())
            .toList();
    return new View(exchange, "enquiry").with("lines", shown).with("form", form);
  }

  private List<Product> choicesFor(Wish wish, Map<Long, Product> products) {
    Product product = products.get(wish.productId());
    List<Product> others = product == null ? List.of() : matcher.alternativesTo(product);
    return Stream.of(
            wish.choices().stream().flatMap(id -> Stream.ofNullable(products.get(id))),
            Stream.ofNullable(others.isEmpty() ? null : product),
            others.stream())
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  /** The secret of the visitor's list. Each use gives the cookie its whole time again. */
  private static String secretOf(Exchange exchange) {
    String secret =
        exchange
            .cookies()
            .get(COOKIE)
            .filter(text -> text.matches("[\\w-]{22}"))
            .orElseGet(Ids::random);
    exchange.cookies().keep(COOKIE, secret, WishLists.KEPT);
    return secret;
  }

  /** Adds the product whose button was pressed, and each that has a quantity. */
  private void add(Exchange exchange) throws IOException {
    desk.requireOpen();
    Params fields = fieldsOf(exchange);
    String back = FormPosts.local(fields.get("back"), PATH);
    Map<String, String> typed = new LinkedHashMap<>();
    fields.given("id").ifPresent(id -> typed.put(id, fields.get("quantity")));
    fields.fields().keySet().stream()
        .filter(name -> name.startsWith(QUANTITY_OF) && fields.given(name).isPresent())
        .limit(Paging.MAX_SIZE)
        .forEach(name -> typed.put(name.substring(QUANTITY_OF.length()), fields.get(name)));
    Map<Product, Optional<Long>> wanted = new LinkedHashMap<>();
    typed.forEach((id, quantity) -> wanted.put(productWith(id), PastedLine.quantityIn(quantity)));
    if (typed.isEmpty()
        || typed.values().stream()
            .anyMatch(text -> !text.isEmpty() && PastedLine.quantityIn(text).isEmpty())) {
      Notice.of("enquiry.quantity.malformed").asWarning().showAt(exchange, back);
      return;
    }
    String secret = secretOf(exchange);
    List<String> added = new ArrayList<>();
    wanted.forEach(
        (product, quantity) -> {
          lists.add(secret, exchange.origin().client(), product.id(), quantity);
          added.add(
              quantity.map(count -> exchange.formats().number(count) + " × ").orElse("")
                  + exchange.translator().name(product).text());
        });
    Notice.of("enquiry.added", String.join(", ", added)).showAt(exchange, back);
  }

  /** Whatever is refused, the page comes back with all that was typed. */
  private void submit(Exchange exchange) throws IOException, ServletException {
    desk.requireOpen();
    Params fields = fieldsOf(exchange);
    WishRows opened = WishRows.in(fields);
    WishRows rows = opened.without(fields.number("remove", -1));
    try {
      rows = rows.and(pasted(exchange, fields));
      boolean hasNewLines = rows.rows().size() > opened.rows().size();
      fields.set("paste", "");
      keep(exchange, fields, opened, rows.wishes());
      if (!fields.get("action").equals("send")) {
        page(exchange, rows, fields).show();
      } else if (hasNewLines) {
        throw Problem.invalid("enquiry.check-first");
      } else {
        send(exchange, fields, rows);
      }
    } catch (Problem e) {
      page(exchange, rows, fields).showProblem(e);
    }
  }

  private List<Wish> pasted(Exchange exchange, Params fields) throws IOException {
    Language language = exchange.translator().language();
    List<PartsMatcher.Match> matches = new ArrayList<>();
    if (fields.given("paste").isPresent()) {
      matches.addAll(matcher.ofText(fields.raw("paste"), exchange.origin().client(), language));
    }
    for (Form.Upload sheet : exchange.body().form().files().stream().limit(1).toList()) {
      try (InputStream in = sheet.open()) {
        matches.addAll(matcher.ofSheet(in, exchange.origin().client(), language));
      }
    }
    return matches.stream().map(PartsMatcher.Match::asWish).toList();
  }

  /**
   * Stores the form's lines. Lines that were added in another tab since it was opened stay on the
   * list.
   */
  private void keep(Exchange exchange, Params fields, WishRows opened, List<Wish> wishes) {
    boolean needsNoList = wishes.isEmpty() || fields.get("action").equals("send");
    if (fields.has("single") || (needsNoList && exchange.cookies().get(COOKIE).isEmpty())) {
      return;
    }
    Set<String> known = new HashSet<>(List.of(fields.get("known").split(" ", -1)));
    Stream.concat(opened.wishes().stream(), wishes.stream()).forEach(wish -> known.add(wish.key()));
    lists.change(
        secretOf(exchange),
        exchange.origin().client(),
        present ->
            Stream.concat(
                    wishes.stream(), present.stream().filter(wish -> !known.contains(wish.key())))
                .limit(Wish.MAX_OF_A_LIST)
                .toList());
  }

  private void send(Exchange exchange, Params fields, WishRows rows) {
    if (fields.given(TRAP).isPresent()) {
      throw Problem.invalid("enquiry.trap");
    }
    rows.requireQuantities();
    String reference =
        desk.receive(
            exchange.actor(),
            exchange.origin().client(),
            exchange.language(),
            new Enquiry.Sent(
                fields.raw("name"),
                fields.raw("email"),
                fields.raw("company"),
                fields.raw("message")),
            rows.wishes());
    keep(exchange, fields, rows, List.of());
    exchange.reply().redirect(303, PATH + "/sent?reference=" + reference);
  }
}
