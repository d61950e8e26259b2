package vitrine.web.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.util.List;
import vitrine.export.MerchantFeed;
import vitrine.export.MerchantOffers;
import vitrine.json.Jsons;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.GeneratedDownloads;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.View;

/** The product feed, and what it leaves out. */
@SuppressWarnings("serial")
public final class MerchantServlet extends RoutedServlet {
  private final GeneratedDownloads generated = new GeneratedDownloads(4);

  public MerchantServlet(MerchantOffers offers) {
    super("/export/merchant.xml", "/admin/merchant", "/api/merchant/*");
    get(
        "/export/merchant.xml",
        Access.ANYONE,
        x ->
            generated.share(
                x,
                "",
                "application/xml;charset=utf-8",
                body -> {
                  List<Long> ids = offers.complete();
                  new MerchantFeed(addresses(x.links()), x.site(), x.translator(), x.now())
                      .write(
                          offers,
                          ids,
                          new BufferedWriter(new OutputStreamWriter(body.open(), UTF_8)));
                }));
    get(
        "/admin/merchant",
        Access.STAFF,
        x ->
            new View(x, "admin/merchant")
                .with("offered", offers.complete().size())
                .with("results", offers.leftOut(x.query().paging(100)))
                .with("unbuyable", offers.withoutBuyLink(x.query().paging(100)))
                .show());
    get(
        "/api/merchant/left-out",
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    ApiJson.page(
                        offers.leftOut(x.query().sizedPaging()),
                        item ->
                            Jsons.object(
                                "id",
                                item.product().id(),
                                "name",
                                item.product().name(),
                                "lacks",
                                item.lacks()))));
    get(
        "/api/merchant/without-buy-link",
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    ApiJson.page(
                        offers.withoutBuyLink(x.query().sizedPaging()),
                        product -> Jsons.object("id", product.id(), "name", product.name()))));
  }

  private static MerchantFeed.Addresses addresses(Links links) {
    return new MerchantFeed.Addresses(
        links.absolute(links.home() + "/"),
        product -> links.absolute(links.product(product)),
        picture -> links.absolute(links.sized(picture, 1600)));
  }
}
