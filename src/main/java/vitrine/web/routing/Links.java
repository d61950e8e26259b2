package vitrine.web.routing;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.catalog.FileAddress;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.config.Settings;
import vitrine.http.Disposition;
import vitrine.http.UrlText;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Region;
import vitrine.language.Language;
import vitrine.media.FileVersion;
import vitrine.media.MediaFile;
import vitrine.navigation.CategoryMap;
import vitrine.release.Release;
import vitrine.rendition.Renditions;
import vitrine.sharing.ShareLink;
import vitrine.translation.Translator;

/** Builds every URL. They start at the context root, unless a setting gives the host. */
public final class Links {
  private static final Pattern VISITORS_PAGE =
      Pattern.compile(
          "(?s)/((products|categories)([/?#].*)?|pages/.*|releases/[\\w-]+([?#].*)?|(gallery|downloads|compare|enquiry(/[^?#]*)?|login|logout|account(/[^?#]*)?)?([?#].*)?)");

  private final Settings settings;
  private final String root;
  private final String origin;
  private final Supplier<Translator> translator;
  private final Function<Translator, CategoryMap> categories;

  /** The translator is that of one of the site's languages. Only links to pages ask for it. */
  Links(
      Settings settings,
      String root,
      String origin,
      Supplier<Translator> translator,
      Function<Translator, CategoryMap> categories) {
    this.categories = categories;
    this.translator = translator;
    this.settings = settings;
    this.root = root;
    this.origin = origin;
  }

  public String root() {
    return root;
  }

  public Links in(Language language) {
    return new Links(settings, root, origin, () -> translator.get().in(language), categories);
  }

  /** Where visitors' pages start in this language. */
  public String home() {
    Language language = translator.get().language();
    return language.isMain() ? root : root + "/" + language.tag();
  }

  /** The address of any path. Only visitors' pages get the language's prefix. */
  public String page(String path) {
    return (VISITORS_PAGE.matcher(path).matches() ? home() : root) + path;
  }

  /** For JSON: with the public address in front, if one is set. */
  public String published(String url) {
    return url.startsWith("/") && !settings.site().publicUrl().isEmpty()
        ? base(settings.site().publicUrl()) + url.substring(root.length())
        : url;
  }

  /** For links that are used away from the site. */
  public String absolute(String url) {
    return published(url).startsWith("/") ? origin + url : published(url);
  }

  /** An address with no path of its own stands for the host alone. */
  private String base(String address) {
    return address.indexOf('/', "https://".length()) < 0 ? address + root : address;
  }

  private String mediaRoot(boolean isPublic) {
    return isPublic && !settings.site().mediaUrl().isEmpty()
        ? base(settings.site().mediaUrl())
        : root;
  }

  public String product(Product product) {
    return home() + productPath(product);
  }

  /** For print. Of all that names a product, only its id can never change or pass to another. */
  public String lasting(Product product) {
    return absolute(root + "/products/" + product.id());
  }

  /** Where a product's file is found by its SKU, or else by its GTIN. Empty if it has neither. */
  public String fileOf(Product product, FileAddress address) {
    String gtin = product.details().text(ProductField.GTIN);
    if (product.sku().isEmpty()) {
      return gtin.isEmpty() ? "" : root + "/01/" + gtin + address.ending();
    }
    // Servers refuse an encoded slash.
    return root + "/sku/" + UrlText.encode(product.sku()).replace("%2F", "/") + address.ending();
  }

  public String productPath(Product product) {
    return "/products/" + product.id() + "/" + UrlText.encode(translator.get().slug(product));
  }

  /** The categories that visitors' lists have. */
  public CategoryMap categories() {
    return categories.apply(translator.get());
  }

  public String category(String category) {
    return home() + categories().addressOf(category);
  }

  /**
   * A list with a query, which may be empty. Without one, the list of products has an address of
   * its own.
   */
  public String list(String path, String query) {
    return query.length() > 1 ? page(path) + query : page(path.equals("/") ? "/products" : path);
  }

  /** A list in another category. Unless it has other filters, that is the category's own page. */
  public String listIn(String path, Params query, String category) {
    boolean isBare = path.equals("/") && query.setting("category", "").with("page", "").equals("?");
    return isBare ? category(category) : page(path) + query.with("category", category);
  }

  /**
   * An address that staff have typed. A path that was copied from the browser has the context root
   * already.
   */
  public String target(String address) {
    return UrlText.forHeader(
        !address.startsWith("/") || (!root.isEmpty() && address.startsWith(root + "/"))
            ? address
            : page(address));
  }

  public String brand(String brand) {
    return home() + "/?brand=" + UrlText.encode(brand);
  }

  /** The permanent address, which always gives the present content. */
  public String file(MediaFile file) {
    return mediaRoot(file.isDownloadableBy(Actor.VISITOR))
        + "/files/"
        + file.id()
        + "/"
        + UrlText.segment(file.name());
  }

  /** The address that gives the same bytes for good. */
  public String release(MediaFile file, Release release) {
    return mediaRoot(file.opensTo(Actor.VISITOR))
        + "/releases/"
        + file.id()
        + "/"
        + UrlText.encode(release.label())
        + "/"
        + UrlText.segment(release.name());
  }

  public String content(MediaFile file) {
    return file(file) + "?v=" + file.contentVersion();
  }

  public String image(MediaFile file) {
    return mediaRoot(file.isVisibleTo(Actor.VISITOR))
        + "/images/"
        + file.id()
        + "/"
        + UrlText.segment(file.name())
        + "?v="
        + file.pictureVersion()
        + (file.trashed() ? "&trashed=true" : "");
  }

  public String sized(MediaFile file, int width) {
    return image(file) + "&w=" + Renditions.allowedSize(settings.images().sizes(), width);
  }

  public boolean opensInline(MediaFile file) {
    return Disposition.opensInline(file.content().mediaType());
  }

  public boolean moves(MediaFile file) {
    return file.content().mediaType().equals(Format.GIF.mediaType()) && !file.edited();
  }

  /** The picture at its best: with its animation, or in the largest size. */
  public String large(MediaFile file) {
    return moves(file) ? image(file) + "&format=gif" : image(file);
  }

  /** The allowed widths up to a largest, as far as the picture has that many pixels. */
  public String srcset(MediaFile file, int largest) {
    int own = size(file).width();
    int limit = Renditions.allowedSize(settings.images().sizes(), Math.min(largest, own));
    return settings.images().sizes().stream()
        .filter(width -> width <= limit)
        .map(width -> sized(file, width) + " " + Math.min(width, own) + "w")
        .collect(Collectors.joining(", "));
  }

  /** The size of the picture once it is edited. */
  public Region size(MediaFile file) {
    Header header = file.content().header().orElseThrow();
    return file.edits().area(header.uprightWidth(), header.uprightHeight());
  }

  public String share(ShareLink link, MediaFile file) {
    return root + "/s/" + link.token() + "/" + UrlText.segment(link.nameFor(file));
  }

  /** Earlier content is for staff, so it never goes by way of the CDN. */
  public String version(MediaFile file, FileVersion version) {
    return root
        + "/files/"
        + file.id()
        + "/"
        + UrlText.segment(file.name())
        + "?version="
        + version.id();
  }
}
