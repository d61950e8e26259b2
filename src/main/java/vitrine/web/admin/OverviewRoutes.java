package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Optional;
import vitrine.catalog.Catalog;
import vitrine.db.Paging;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.Inbox;
import vitrine.importing.source.Sources;
import vitrine.mail.Outbox;
import vitrine.web.form.Gaps;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.View;
import vitrine.webhook.Webhook;
import vitrine.webhook.Webhooks;

/** The staff's first page, which says what needs attention. */
public final class OverviewRoutes extends RouteGroup {
  private static final int NEWEST_ENQUIRIES = 5;

  private final Catalog catalog;
  private final Gaps gaps;
  private final Inbox inbox;
  private final Sources sources;
  private final Webhooks webhooks;
  private final Outbox outbox;

  public OverviewRoutes(
      Catalog catalog, Gaps gaps, Inbox inbox, Sources sources, Webhooks webhooks, Outbox outbox) {
    this.catalog = catalog;
    this.gaps = gaps;
    this.inbox = inbox;
    this.sources = sources;
    this.webhooks = webhooks;
    this.outbox = outbox;
    get("/admin", Access.STAFF, this::show);
    get("/admin/", Access.STAFF, x -> x.reply().redirect(303, "/admin"));
  }

  private void show(Exchange exchange) throws IOException, ServletException {
    gaps.addTo(new View(exchange, "admin/overview"), exchange.site())
        .with("bare", catalog.isEmpty())
        .with("demo", catalog.hasDemo())
        .with(
            "enquiries",
            inbox.page(
                new Inbox.Filter(Optional.of(Enquiry.State.NEW), "", ""),
                new Paging(1, NEWEST_ENQUIRIES)))
        .with("troubledRuns", sources.needingALook())
        .with("troubled", webhooks.all().stream().filter(Webhook::needsALook).toList())
        .with("mail", outbox.state())
        .show();
  }
}
