package vitrine.web.admin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.EnquiryTable;
import vitrine.enquiry.Inbox;
import vitrine.export.Spreadsheets;
import vitrine.http.Disposition;
import vitrine.http.UrlText;
import vitrine.language.Language;
import vitrine.language.Messages;
import vitrine.problem.Message;
import vitrine.site.Formats;
import vitrine.text.Text;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The enquiries that buyers have sent. */
@SuppressWarnings("serial")
public final class InboxServlet extends RoutedServlet {
  private static final String PATH = "/admin/enquiries";

  /** Mail programs refuse a longer address. */
  private static final int MAX_QUOTED = 600;

  private final Inbox inbox;

  public InboxServlet(Inbox inbox) {
    super(PATH + "/*");
    this.inbox = inbox;
    get(
        PATH,
        Access.STAFF,
        x ->
            new View(x, "admin/enquiries")
                .with("results", inbox.page(ListFilters.enquiries(x.query()), x.query().paging(50)))
                .show());
    post(
        PATH + "/erase",
        Access.STAFF,
        x ->
            Notice.of(
                    "enquiry.erased", inbox.erase(x.actor(), x.body().form().fields().get("email")))
                .showAt(x, PATH));
    get(PATH + "/{id}.csv", Access.STAFF, this::sheet);
    get(PATH + "/{id}", Access.STAFF, x -> page(x).show());
    post(
        PATH + "/{id}", Access.STAFF, FormPosts.posted(this::page, x -> fields -> save(x, fields)));
    post(
        PATH + "/{id}/delete",
        Access.STAFF,
        x -> {
          inbox.delete(x.actor(), x.number("id"));
          Notice.of("enquiry.erased", 1).showAt(x, PATH);
        });
  }

  private View page(Exchange exchange) {
    Enquiry enquiry = inbox.get(exchange.number("id"));
    return new View(exchange, "admin/enquiry")
        .with("enquiry", enquiry)
        .with("answer", answerTo(exchange, enquiry));
  }

  /**
   * A mailto address of RFC 6068, with a subject in the buyer's language and the start of what they
   * sent.
   */
  private static String answerTo(Exchange exchange, Enquiry enquiry) {
    Messages words =
        exchange
            .context()
            .wording()
            .bundles()
            .of(Language.of(Locale.forLanguageTag(enquiry.language()), exchange.site()));
    String asked =
        Stream.concat(
                enquiry.lines().stream()
                    .map(
                        line ->
                            line.quantity()
                                + " × "
                                + (line.productId() == null
                                    ? line.text()
                                    : (line.sku() + " " + line.name()).strip())),
                enquiry.sent().message().lines())
            .map(line -> "> " + line)
            .collect(Collectors.joining("\r\n"));
    return "mailto:"
        + UrlText.encode(enquiry.sent().email()).replace("%40", "@")
        + "?subject="
        + UrlText.encode(words.text(Message.of("enquiry.subject", enquiry.reference())))
        + "&body="
        + UrlText.encode(
            "\r\n\r\n"
                + Text.shorten(asked, MAX_QUOTED)
                + (asked.length() > MAX_QUOTED ? "…" : ""));
  }

  /** A state that the user has left as it was does not undo a colleague's. */
  private void save(Exchange exchange, Params fields) {
    Enquiry saved =
        inbox.change(
            exchange.actor(),
            exchange.number("id"),
            fields
                .choice("state", Enquiry.State.class)
                .filter(any -> !fields.get("state").equals(fields.get("was.state"))),
            fields.raw("note"));
    Notice.of("form.saved", saved.reference()).showAt(exchange, PATH + "/" + saved.id());
  }

  private void sheet(Exchange exchange) throws IOException {
    Enquiry enquiry = inbox.get(exchange.number("id"));
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    Spreadsheets.csv(new EnquiryTable(enquiry), Formats.of(exchange.site()).decimalMark(), csv);
    exchange.header("Content-Disposition", Disposition.header(false, enquiry.reference() + ".csv"));
    exchange.reply().send(200, "text/csv;charset=utf-8", csv.toByteArray());
  }
}
