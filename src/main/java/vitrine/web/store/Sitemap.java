package vitrine.web.store;

import java.io.IOException;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.catalog.ProductWithFiles;
import vitrine.language.Language;
import vitrine.listing.ProductRows;
import vitrine.media.FileNames;
import vitrine.media.MediaFile;
import vitrine.text.Html;
import vitrine.text.Slugs;
import vitrine.web.routing.Links;

/**
 * The addresses of pages and published products in each language, in parts that keep within the
 * protocol's limits.
 */
final class Sitemap {
  private static final int MAX_ADDRESSES = 50_000;
  private static final long MAX_BYTES = 50_000_000;

  /**
   * A character of Chinese or Japanese is three bytes, and each of those is three in an address.
   */
  private static final long ENCODED_CHARACTER = 9;

  /** Ample for the elements around an address, and for its ids, its language and its query. */
  private static final long MARKUP_OF_AN_ADDRESS = 200;

  private static final int MAX_IMAGES = 3;
  private static final int BATCH = 256;
  private static final String NAMESPACES =
      " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\""
          + " xmlns:image=\"http://www.google.com/schemas/sitemap-image/1.1\"";

  private final ProductRows products;
  private final Links links;
  private final List<Language> languages;
  private final List<Function<Links, String>> pages;
  private final List<Long> ids;
  private final int perPart;

  Sitemap(
      ProductRows products,
      List<Long> ids,
      Links links,
      List<Language> languages,
      List<Function<Links, String>> pages) {
    this.products = products;
    this.links = links;
    this.languages = languages;
    this.pages = pages;
    this.ids = ids;
    perPart =
        pagesPerPart(
            languages.size(),
            links.absolute(links.root() + "/").length(),
            pages.stream()
                .flatMap(address -> languages.stream().map(links::in).map(address))
                .mapToInt(String::length)
                .max()
                .orElse(0));
  }

  /**
   * How many pages fit a part if each has the longest entry that it can have. That names it in each
   * language, with a few pictures.
   *
   * @param start the length of the site's own address
   * @param page that of the longest path besides those of products
   */
  static int pagesPerPart(int languages, int start, int page) {
    long frame = start + MARKUP_OF_AN_ADDRESS;
    long entry =
        (1 + languages) * (frame + Math.max(page, ENCODED_CHARACTER * Slugs.MAX_LENGTH))
            + MAX_IMAGES * (frame + ENCODED_CHARACTER * FileNames.MAX_LENGTH);
    return (int) Math.min(MAX_ADDRESSES, MAX_BYTES / entry) / languages;
  }

  int parts() {
    return (ids.size() + pages.size() + perPart - 1) / perPart;
  }

  /** Part 0 is the index of the others. */
  void write(int part, Writer out) throws IOException {
    String element = part == 0 ? "sitemapindex" : "urlset";
    out.write(
        "<?xml version='1.0' encoding='UTF-8'?>\n<"
            + element
            + NAMESPACES
            + (languages.size() > 1 ? " xmlns:xhtml=\"http://www.w3.org/1999/xhtml\"" : "")
            + ">\n");
    for (int i = 1; part == 0 && i <= parts(); i++) {
      out.write(
          "<sitemap>" + location("loc", links.root() + "/sitemap.xml?part=" + i) + "</sitemap>\n");
    }
    for (int at = (part - 1) * perPart;
        part > 0 && at < Math.min(pages.size(), part * perPart);
        at++) {
      out.write(entries(pages.get(at), ""));
    }
    int end = Math.min(ids.size(), part * perPart - pages.size());
    for (int from = Math.max(0, (part - 1) * perPart - pages.size()); from < end; from += BATCH) {
      for (ProductWithFiles listing :
          products.listings(Actor.VISITOR, ids.subList(from, Math.min(end, from + BATCH)))) {
        out.write(entries(each -> each.product(listing.product()), details(listing)));
      }
    }
    out.write("</" + element + ">\n");
    out.flush();
  }

  private String entries(Function<Links, String> address, String details) {
    List<String> urls = languages.stream().map(links::in).map(address).toList();
    StringBuilder alternates = new StringBuilder();
    for (int i = 0; urls.size() > 1 && i < urls.size(); i++) {
      alternates.append(
          "<xhtml:link rel=\"alternate\" hreflang=\"%s\" href=\"%s\"/>"
              .formatted(languages.get(i).tag(), Html.escape(links.absolute(urls.get(i)))));
    }
    return urls.stream()
        .map(url -> "<url>" + location("loc", url) + details + alternates + "</url>\n")
        .collect(Collectors.joining());
  }

  private String details(ProductWithFiles listing) {
    return "<lastmod>"
        + listing.product().updatedAt().truncatedTo(ChronoUnit.SECONDS)
        + "</lastmod>"
        + listing.gallery().stream()
            .filter(MediaFile::picture)
            .limit(MAX_IMAGES)
            .map(
                picture ->
                    "<image:image>"
                        + location("image:loc", links.image(picture))
                        + "</image:image>")
            .collect(Collectors.joining());
  }

  private String location(String element, String url) {
    return "<" + element + ">" + Html.escape(links.absolute(url)) + "</" + element + ">";
  }
}
