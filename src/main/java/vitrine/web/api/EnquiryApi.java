package vitrine.web.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.EnquiryDesk;
import vitrine.enquiry.Inbox;
import vitrine.enquiry.Wish;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Require;
import vitrine.web.filter.ListFilters;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** Sending an enquiry, which anyone may do, and the staff's inbox. */
@SuppressWarnings("serial")
public final class EnquiryApi extends RoutedServlet {
  private static final String PATH = "/api/enquiries";

  private final EnquiryDesk desk;
  private final Inbox inbox;

  public EnquiryApi(EnquiryDesk desk, Inbox inbox) {
    super(PATH + "/*");
    this.desk = desk;
    this.inbox = inbox;
    post(PATH, Access.ANYONE, this::receive);
    get(
        PATH,
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    ApiJson.page(
                        inbox.page(ListFilters.enquiries(x.query()), x.query().sizedPaging()),
                        Enquiry::toJson)));
    delete(
        PATH,
        Access.STAFF,
        x ->
            x.reply()
                .send(Jsons.object("deleted", inbox.erase(x.actor(), x.query().get("email")))));
    get(PATH + "/{id}", Access.STAFF, x -> x.reply().send(inbox.get(x.number("id")).toJson()));
    patch(PATH + "/{id}", Access.STAFF, this::change);
    delete(
        PATH + "/{id}",
        Access.STAFF,
        x -> x.reply().noContentAfter(() -> inbox.delete(x.actor(), x.number("id"))));
  }

  private void receive(Exchange exchange) throws IOException {
    desk.requireOpen();
    JsonFields sent =
        JsonFields.of(exchange.body().json(), "name", "email", "company", "message", "lines");
    UnaryOperator<String> text = name -> sent.text(name).orElse("");
    String reference =
        desk.receive(
            exchange.actor(),
            exchange.origin().client(),
            exchange.language(),
            new Enquiry.Sent(
                text.apply("name"),
                text.apply("email"),
                text.apply("company"),
                text.apply("message")),
            wishesIn(sent.objects("lines", "sku", "productId", "quantity")));
    exchange.reply().send(201, Jsons.object("reference", reference));
  }

  /** A product that has no SKU is named by its id. */
  private List<Wish> wishesIn(List<JsonFields> lines) {
    List<Wish> bySku =
        desk.wishesFor(
            lines.stream()
                .map(
                    line ->
                        Map.entry(
                            line.id("productId").isPresent()
                                ? ""
                                : Require.line(
                                    "lines.sku", line.requiredText("sku"), Wish.MAX_TEXT),
                            line.whole("quantity", 1, Wish.MAX_QUANTITY).orElse(1L)))
                .toList());
    return IntStream.range(0, lines.size())
        .mapToObj(
            at ->
                lines
                    .get(at)
                    .id("productId")
                    .map(id -> Wish.of(id, bySku.get(at).quantity()))
                    .orElse(bySku.get(at)))
        .toList();
  }

  /** Passes over the fields that only go out, so that an enquiry can be sent back as it came. */
  private void change(Exchange exchange) throws IOException {
    JsonFields sent =
        JsonFields.of(
            exchange.body().json(),
            "state",
            "note",
            "id",
            "reference",
            "createdAt",
            "name",
            "email",
            "company",
            "message",
            "language",
            "currency",
            "lines",
            "notes");
    exchange
        .reply()
        .send(
            inbox
                .change(
                    exchange.actor(),
                    exchange.number("id"),
                    sent.choice("state", Enquiry.State.class),
                    sent.text("note").orElse(""))
                .toJson());
  }
}
