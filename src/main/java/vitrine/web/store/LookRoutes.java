package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import vitrine.account.Actor;
import vitrine.media.Library;
import vitrine.site.SiteLook;
import vitrine.site.SiteLooks;
import vitrine.web.routing.Access;
import vitrine.web.routing.RouteGroup;

/** The owner's style sheet, and the icon where browsers look for it unasked. */
public final class LookRoutes extends RouteGroup {
  private static final int ICON_WIDTH = 64;

  public LookRoutes(SiteLooks looks, Library library) {
    get(
        "/site.css",
        Access.ANYONE,
        x -> {
          // Reading the site's settings also catches up with other nodes.
          looks.latest();
          SiteLook look = looks.current();
          x.header(
              "Cache-Control",
              x.query().get("v").equals(look.styleVersion()) ? AssetServlet.FOREVER : "no-cache");
          x.reply().send(200, "text/css;charset=utf-8", look.styleSheet().getBytes(UTF_8));
        });
    get(
        "/favicon.ico",
        Access.ANYONE,
        x ->
            x.reply()
                .redirectToUrl(
                    307,
                    library
                        .find(looks.current().iconId())
                        .filter(icon -> icon.isVisibleTo(Actor.VISITOR))
                        .map(icon -> x.links().sized(icon, ICON_WIDTH) + "&format=png")
                        .orElse(
                            x.request.getServletContext().getAttribute("assets") + "/icon.svg")));
  }
}
