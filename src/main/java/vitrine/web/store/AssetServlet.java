package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import vitrine.http.Compression;
import vitrine.media.FileNames;
import vitrine.problem.Problem;
import vitrine.site.Palette;
import vitrine.text.Ids;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/**
 * Styles, scripts and fonts, compressed once at the start. One hash of them all is in every URL.
 */
@SuppressWarnings("serial")
public final class AssetServlet extends RoutedServlet {
  private static final String FOLDER = "/static/";
  static final String FOREVER = "public, max-age=31536000, immutable";
  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css;charset=utf-8",
          "js",
          "text/javascript;charset=utf-8",
          "svg",
          "image/svg+xml",
          "woff2",
          "font/woff2");

  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes them.
  private record Asset(byte[] plain, byte[] gzipped) {}

  private final Map<String, Asset> assets = new ConcurrentSkipListMap<>();
  private final String hash;
  private final ServletContext context;
  private final boolean reloading;

  /** With {@code reloading}, each request reads its file again, so that a developer sees edits. */
  public AssetServlet(ServletContext context, boolean reloading) throws IOException {
    super(FOLDER + "*");
    this.context = context;
    this.reloading = reloading;
    load(FOLDER);
    MessageDigest digest = Ids.newSha256();
    assets.values().forEach(asset -> digest.update(asset.plain()));
    hash = Ids.hex(digest).substring(0, 12);
    get(FOLDER + "{hash}/accent/{colour}", Access.ANYONE, AssetServlet::accent);
    get(FOLDER + "{hash}/{path*}", Access.ANYONE, this::asset);
  }

  private void load(String folder) throws IOException {
    for (String path : context.getResourcePaths(folder)) {
      if (path.endsWith("/")) {
        load(path);
      } else if (TYPES.containsKey(FileNames.extension(path))) {
        try (InputStream in = context.getResourceAsStream(path)) {
          byte[] plain = in.readAllBytes();
          assets.put(path.substring(FOLDER.length()), new Asset(plain, Compression.gzip(plain)));
        }
      }
    }
  }

  /** Where the assets are, below the context root. */
  public String prefix() {
    return FOLDER + hash;
  }

  private void asset(Exchange exchange) throws IOException {
    if (reloading) {
      load(FOLDER);
    }
    String path = exchange.segment("path");
    Asset asset = Optional.ofNullable(assets.get(path)).orElseThrow(Problem::notFound);
    boolean gzip = Compression.isAccepted(exchange.header("Accept-Encoding"));
    // During an upgrade, a page from one node may ask another for a hash that it does not have.
    exchange.header(
        "Cache-Control",
        exchange.segment("hash").equals(hash) && !reloading ? FOREVER : "no-cache");
    exchange.header("Vary", "Accept-Encoding");
    if (gzip) {
      exchange.header("Content-Encoding", "gzip");
    }
    exchange
        .reply()
        .send(
            200,
            requireNonNull(TYPES.get(FileNames.extension(path))),
            gzip ? asset.gzipped() : asset.plain());
  }

  private static void accent(Exchange exchange) throws IOException {
    String name = exchange.segment("colour");
    if (!name.matches("[0-9a-f]{6}\\.css")) {
      throw Problem.notFound();
    }
    exchange.header("Cache-Control", FOREVER);
    exchange
        .reply()
        .send(
            200,
            requireNonNull(TYPES.get("css")),
            Palette.css("#" + FileNames.stem(name)).getBytes(UTF_8));
  }
}
