package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import vitrine.activity.Activity;
import vitrine.activity.ActivityLog;
import vitrine.demo.Demo;
import vitrine.json.Jsons;
import vitrine.media.Branding;
import vitrine.site.SiteLook;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.ApiJson;
import vitrine.web.view.JsonChanges;
import vitrine.web.view.View;

/** The API's description, the activity log, the site's look and the demo. */
@SuppressWarnings("serial")
public final class SiteApi extends RoutedServlet {

  private final Branding branding;
  private final Demo demo;

  public SiteApi(ActivityLog activity, Branding branding, Demo demo) {
    super("/api/*");

    this.branding = branding;
    this.demo = demo;
    get(
        "/api/openapi.json",
        Access.ANYONE,
        x ->
            x.send(
                Jsons.with(
                    ApiDescription.json(),
                    "servers",
                    List.of(Jsons.object("url", x.links().published(x.links().root() + "/"))))));
    get(
        "/api/docs",
        Access.ANYONE,
        x -> new View(x, "api").with("api", ApiDescription.outline()).show());
    get(
        "/api/activity",
        Access.STAFF,
        x ->
            x.send(
                ApiJson.page(
                    activity.page(x.actor().admin(), x.query().sizedPaging()), SiteApi::activity)));
    get("/api/site", Access.STAFF, x -> x.send(branding.current().toJson()));
    patch("/api/site", Access.ADMIN, this::changeLook);
    post("/api/demo", Access.STAFF, this::loadDemo);
    delete("/api/demo", Access.STAFF, x -> x.noContentAfter(() -> demo.remove(x.actor())));
  }

  private void loadDemo(Exchange exchange) throws IOException {
    demo.load(exchange.actor());
    exchange.noContent();
  }

  private static JsonObject activity(Activity entry) {
    return Jsons.object(
        "at",
        entry.at(),
        "user",
        entry.actor(),
        "action",
        entry.verb(),
        "kind",
        entry.subject().kind(),
        "id",
        entry.subject().id(),
        "name",
        entry.subject().name(),
        "changes",
        entry.changes().stream()
            .map(
                change ->
                    Jsons.object("field", change.field(), "from", change.from(), "to", change.to()))
            .toList());
  }

  private void changeLook(Exchange exchange) throws IOException {
    SiteLook.Change change = JsonChanges.look(exchange.json());
    exchange.send(branding.change(exchange.actor(), present -> change).look().toJson());
  }
}
