package vitrine.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.Availability;
import vitrine.catalog.Gtin;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductWithFiles;
import vitrine.config.Settings;
import vitrine.media.MediaFile;
import vitrine.spec.Spec;
import vitrine.text.Html;
import vitrine.text.Slugs;
import vitrine.text.Text;
import vitrine.translation.Translator;

/** Products as the RSS 2.0 that Google Merchant Center reads, with texts cut to its limits. */
public record MerchantFeed(
    MerchantFeed.Addresses addresses, Settings.Site site, Translator translator, Instant now) {
  private static final int BATCH = 256;
  private static final int MAX_ID = 50;
  private static final int MAX_PICTURES = 11;
  private static final Pattern WORD = Pattern.compile("(^|[-_])\\p{L}{3,}($|[-_])");

  /** The absolute addresses that the feed names. */
  public record Addresses(
      String home, Function<Product, String> product, Function<MediaFile, String> picture) {}

  public void write(MerchantOffers offers, List<Long> ids, Writer out) throws IOException {
    out.write(
        "<?xml version='1.0' encoding='UTF-8'?>\n"
            + "<rss version=\"2.0\" xmlns:g=\"http://base.google.com/ns/1.0\"><channel>\n"
            + element("title", site.title())
            + element("link", addresses.home())
            + element("description", site.title())
            + "\n");
    for (int from = 0; from < ids.size(); from += BATCH) {
      for (ProductWithFiles listing :
          offers.load(ids.subList(from, Math.min(ids.size(), from + BATCH)))) {
        out.write(
            "<item>"
                + identity(listing.product())
                + pictures(listing)
                + offer(listing.product())
                + traits(listing.product())
                + "</item>\n");
      }
    }
    out.write("</channel></rss>\n");
    out.flush();
  }

  private String identity(Product product) {
    String name = translator.name(product).text();
    String description = translator.description(product).text();
    String gtin =
        Optional.of(product.details().text(ProductField.GTIN)).filter(Gtin::isGlobal).orElse("");
    String mpn = partNumberOf(product);
    boolean byMaker = !product.brand().isEmpty() && !mpn.isEmpty();
    return element("g:id", idOf(product))
        + element("g:item_group_id", product.own().variant() ? idOf(product.head()) : "")
        + element("title", Text.shorten(name, 150))
        + element("description", Text.shorten(description.isEmpty() ? name : description, 5000))
        + element("link", addresses.product().apply(product))
        + element("g:brand", Text.shorten(product.brand(), 70))
        + element("g:gtin", gtin)
        + element("g:mpn", Text.shorten(mpn, 70))
        + element("g:identifier_exists", gtin.isEmpty() && !byMaker ? "no" : "");
  }

  /**
   * A maker's own SKU is its part number, unless it is the handle that Shopify made of the name.
   */
  private static String partNumberOf(Product product) {
    String mpn = product.details().text(ProductField.MPN);
    return mpn.isEmpty() && !product.brand().isEmpty() && !looksLikeAHandle(product)
        ? product.sku()
        : mpn;
  }

  private static boolean looksLikeAHandle(Product product) {
    String sku = product.sku();
    return sku.equals(sku.toLowerCase(Locale.ROOT))
        && (WORD.matcher(sku).find()
            || sku.equals(Slugs.of(product.name(), ""))
            || Spec.named(product.specs(), "Variant SKU").isPresent());
  }

  private static String idOf(Product product) {
    return product.sku().isEmpty() || product.sku().length() > MAX_ID
        ? "vitrine-" + product.id()
        : product.sku();
  }

  private String pictures(ProductWithFiles listing) {
    List<MediaFile> pictures =
        MerchantOffers.unmarkedPictures(listing).limit(MAX_PICTURES).toList();
    return IntStream.range(0, pictures.size())
        .mapToObj(
            at ->
                element(
                    at == 0 ? "g:image_link" : "g:additional_image_link",
                    addresses.picture().apply(pictures.get(at))))
        .collect(Collectors.joining());
  }

  /** Google needs an availability, so a product whose stock is not known counts as in stock. */
  private String offer(Product product) {
    BigDecimal sale = product.pricing().salePrice();
    String until = product.details().text(ProductField.SALE_UNTIL);
    return element(
            "g:availability",
            product.availability() == Availability.OUT_OF_STOCK ? "out_of_stock" : "in_stock")
        + element("g:condition", "new")
        + element("g:price", money(requireNonNull(product.pricing().price())))
        + element("g:sale_price", sale == null ? "" : money(sale))
        + element(
            "g:sale_price_effective_date",
            sale == null || until.isEmpty()
                ? ""
                : time(LocalDate.ofInstant(now, site.zone()), LocalTime.MIN)
                    + "/"
                    + time(LocalDate.parse(until), LocalTime.of(23, 59, 59)));
  }

  private String time(LocalDate day, LocalTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(day.atTime(time).atZone(site.zone()));
  }

  private String money(BigDecimal amount) {
    return amount.setScale(site.decimals(), RoundingMode.HALF_UP).toPlainString()
        + " "
        + site.currency();
  }

  private String traits(Product product) {
    Map<String, String> known = new LinkedHashMap<>();
    for (Spec spec : product.details().traits()) {
      Spec.standardName(spec.name())
          .ifPresent(
              name ->
                  known.putIfAbsent(
                      "g:" + name, Text.shorten(translator.word(spec.value()).text(), 100)));
    }
    return Stream.concat(
            product.details().categories().stream()
                .limit(5)
                .map(path -> element("g:product_type", translator.path(path).text())),
            known.entrySet().stream().map(trait -> element(trait.getKey(), trait.getValue())))
        .collect(Collectors.joining());
  }

  /** Nothing for empty text. */
  private static String element(String name, String text) {
    return text.isEmpty() ? "" : "<" + name + ">" + Html.escape(text) + "</" + name + ">";
  }
}
