package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.listing.ProductFilter;
import vitrine.catalog.listing.ProductSearch;
import vitrine.catalog.listing.Selection;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.GeneratedDownloads;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.ViewFunctions;

/** The sitemap and robots.txt. They show what a visitor sees, whoever asks. */
@SuppressWarnings("serial")
public final class CrawlerServlet extends RoutedServlet {
  private static final int MAX_ADDRESSES = 50_000;
  private static final int MAX_IMAGES = 3;
  private static final String NAMESPACES =
      " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\""
          + " xmlns:image=\"http://www.google.com/schemas/sitemap-image/1.1\"";
  private static final List<String> PAGES = List.of("/", "/gallery", "/downloads");

  private final GeneratedDownloads generated = new GeneratedDownloads(4);
  private final ProductSearch products;

  public CrawlerServlet(ProductSearch products) {
    super("/robots.txt", "/sitemap.xml");
    this.products = products;
    get("/robots.txt", Access.ANYONE, CrawlerServlet::robots);
    get(
        "/sitemap.xml",
        Access.ANYONE,
        x -> generated.send(x, "", "application/xml;charset=utf-8", body -> sitemap(x, body)));
  }

  private static void robots(Exchange exchange) throws IOException {
    String root = exchange.links().root();
    String rules =
        Stream.of("/admin", "/account", "/login", "/api/", "/export/", "/compare", "/s/")
            .map(path -> "Disallow: " + root + path + "\n")
            .collect(Collectors.joining());
    exchange.send(
        200,
        "text/plain;charset=utf-8",
        ("User-agent: *\n"
                + rules
                + "\nSitemap: "
                + exchange.links().absolute(root + "/sitemap.xml")
                + "\n")
            .getBytes(UTF_8));
  }

  private void sitemap(Exchange exchange, GeneratedDownloads.Opener body) throws IOException {
    Links links = exchange.links();
    List<Long> ids =
        products.allIds(ProductFilter.of(ProductFilter.Scope.PUBLISHED).with(Selection.FAMILIES));
    int parts = (ids.size() + PAGES.size() + MAX_ADDRESSES - 1) / MAX_ADDRESSES;
    int part = exchange.query().number("part", parts == 1 ? 1 : 0);
    if (part > parts) {
      throw Problem.notFound();
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(body.open(), UTF_8));
    String element = part == 0 ? "sitemapindex" : "urlset";
    out.write("<?xml version='1.0' encoding='UTF-8'?>\n<" + element + NAMESPACES + ">\n");
    for (int i = 1; part == 0 && i <= parts; i++) {
      out.write(
          "<sitemap>"
              + location("loc", links, links.root() + "/sitemap.xml?part=" + i)
              + "</sitemap>\n");
    }
    for (String page : part == 1 ? PAGES : List.<String>of()) {
      out.write("<url>" + location("loc", links, links.root() + page) + "</url>\n");
    }
    int end = Math.min(ids.size(), part * MAX_ADDRESSES - PAGES.size());
    for (int from = Math.max(0, (part - 1) * MAX_ADDRESSES - PAGES.size());
        from < end;
        from += 256) {
      for (ProductWithFiles listing :
          products.listings(Actor.VISITOR, ids.subList(from, Math.min(end, from + 256)))) {
        out.write(entry(listing, links));
      }
    }
    out.write("</" + element + ">\n");
    out.flush();
  }

  /** A few pictures each keep 50,000 entries below the 50 MB that a sitemap may have. */
  private static String entry(ProductWithFiles listing, Links links) {
    return "<url>"
        + location("loc", links, links.product(listing.product()))
        + "<lastmod>"
        + listing.product().updatedAt().truncatedTo(ChronoUnit.SECONDS)
        + "</lastmod>"
        + listing.gallery().stream()
            .filter(MediaFile::picture)
            .limit(MAX_IMAGES)
            .map(
                picture ->
                    "<image:image>"
                        + location("image:loc", links, links.image(picture))
                        + "</image:image>")
            .collect(Collectors.joining())
        + "</url>\n";
  }

  private static String location(String element, Links links, String url) {
    return "<" + element + ">" + ViewFunctions.h(links.absolute(url)) + "</" + element + ">";
  }
}
