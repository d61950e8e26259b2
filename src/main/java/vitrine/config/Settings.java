package vitrine.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything the operator can set, checked once at the start. Unset text is empty. */
public record Settings(
    Path dataDir,
    String bind,
    boolean demo,
    Site site,
    Uploads uploads,
    Images images,
    Storage storage,
    Downloads downloads,
    Security security,
    ProxySettings proxies,
    Optional<MailSettings> mail) {
  private static final long MIB = 1L << 20;
  private static final long GIB = 1L << 30;

  /** The largest value of the file size limit. */
  public static final long FILE_CEILING = 1L << 40;

  public static final String USUAL_CURRENCY = "USD";

  /**
   * The site. What the environment leaves open, its owner chooses in the browser.
   *
   * @param priceDecimals the most decimals that a price may have, which is at least the currency's
   * @param publicPrices whether visitors see prices, and not only those who are signed in
   * @param languages those besides the main one
   * @param fixed the variables that the environment gives, by their settings' names in JSON
   */
  public record Site(
      String title,
      Currency currency,
      int priceDecimals,
      boolean publicPrices,
      Locale locale,
      ZoneId zone,
      List<Locale> languages,
      Map<String, String> fixed,
      String publicUrl,
      String mediaUrl) {
    public static final int MAX_PRICE_DECIMALS = 5;

    public Site {
      priceDecimals = Math.max(priceDecimals, decimalsOf(currency));
    }

    /** How many decimals the currency has. */
    public int decimals() {
      return decimalsOf(currency);
    }

    private static int decimalsOf(Currency currency) {
      return currency.getDefaultFractionDigits() < 0 ? 2 : currency.getDefaultFractionDigits();
    }
  }

  public record Uploads(
      long maxFileBytes,
      List<String> allowedExtensions,
      long minFreeBytes,
      Duration trashTime,
      Duration historyTime) {}

  public record Images(
      long maxPixels,
      List<Integer> sizes,
      String engine,
      long cacheBytes,
      Duration pictureTime,
      Duration pdfTime) {}

  public record Storage(
      String dbUrl,
      String dbUser,
      String dbPassword,
      String dbJndi,
      String store,
      String s3Endpoint) {}

  public record Downloads(
      String delivery, int maxTransfers, Duration idleTime, Duration stopTime, Duration logTime) {}

  public record Security(
      String adminPassword,
      Duration signInTime,
      List<SettingNetwork> trustedProxies,
      PrivateHosts privateHosts,
      List<String> corsOrigins,
      Optional<OidcSettings> oidc) {}

  /** Where the server may connect although the address is not public. Names are in lower case. */
  public record PrivateHosts(List<String> names, List<SettingNetwork> networks) {}

  public static Settings fromProcess() {
    return from(SettingSource::fromProcess);
  }

  /** Reads the settings by the names of their environment variables. */
  public static Settings from(Function<String, @Nullable String> values) {
    SettingSource in = new SettingSource(values);
    Storage storage = storage(in);
    return new Settings(
        in.parsed("DATA_DIR", "data", "a folder whose path has no semicolon", Settings::folder),
        in.matching("BIND", "127.0.0.1", "[\\w.:-]+", "an IP address or a host name"),
        Boolean.parseBoolean(in.matching("DEMO", "false", "(?i)true|false", "true or false")),
        site(in),
        uploads(in),
        images(in),
        storage,
        downloads(in, storage),
        security(in),
        ProxySettings.from(values),
        MailSettings.from(in));
  }

  private static Path folder(String name) {
    Path path = Path.of(name).toAbsolutePath().normalize();
    // Derby would read what follows a semicolon as connection attributes.
    SettingSource.require(!path.toString().contains(";") && !Files.isRegularFile(path));
    return path;
  }

  private static Site site(SettingSource in) {
    return new Site(
        in.text("TITLE", "Vitrine"),
        in.parsed(
            "CURRENCY",
            USUAL_CURRENCY,
            "an ISO 4217 code such as EUR",
            code -> Currency.getInstance(code.toUpperCase(Locale.ROOT))),
        0,
        true,
        in.parsed("LOCALE", "en-US", "a language tag such as de-DE", Settings::locale),
        in.parsed(
            "TIME_ZONE",
            ZoneId.systemDefault().getId(),
            "a zone such as Europe/Berlin",
            ZoneId::of),
        in.parsed(
            "LANGUAGES",
            "",
            "up to " + LanguageTags.MAX + " language tags, such as de,fr",
            Settings::languages),
        Map.of(
                "title",
                "TITLE",
                "currency",
                "CURRENCY",
                "locale",
                "LOCALE",
                "timeZone",
                "TIME_ZONE",
                "languages",
                "LANGUAGES")
            .entrySet()
            .stream()
            .filter(setting -> !in.text(setting.getValue(), "").isEmpty())
            .collect(
                Collectors.toMap(Map.Entry::getKey, setting -> "VITRINE_" + setting.getValue())),
        in.address("PUBLIC_URL"),
        in.address("MEDIA_URL"));
  }

  private static Locale locale(String tag) {
    Locale locale = new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
    SettingSource.require(
        Arrays.stream(Locale.getAvailableLocales())
            .anyMatch(known -> known.getLanguage().equals(locale.getLanguage())));
    return locale;
  }

  private static List<Locale> languages(String list) {
    List<Locale> all =
        SettingSource.items(list)
            .map(tag -> LanguageTags.parse(tag).orElseThrow(IllegalArgumentException::new))
            .distinct()
            .toList();
    SettingSource.require(all.size() <= LanguageTags.MAX);
    return all;
  }

  private static Uploads uploads(SettingSource in) {
    String extensions =
        in.matching("ALLOWED_EXTENSIONS", "", "[\\w., -]*", "a list such as jpg,png,pdf");
    return new Uploads(
        in.number("MAX_FILE_BYTES", 20 * GIB, 1, FILE_CEILING),
        SettingSource.items(extensions.toLowerCase(Locale.ROOT))
            .map(item -> item.replaceFirst("^\\.", ""))
            .toList(),
        in.number("MIN_FREE_BYTES", 256 * MIB, 0, Long.MAX_VALUE),
        Duration.ofDays(in.number("TRASH_DAYS", 30, 0, 36_500)),
        Duration.ofDays(in.number("HISTORY_DAYS", 400, 1, 36_500)));
  }

  private static Images images(SettingSource in) {
    return new Images(
        in.number("MAX_IMAGE_PIXELS", 120_000_000, 1, 2_000_000_000),
        in.parsed(
            "IMAGE_SIZES",
            "100,200,400,600,800,1200,1600,2048",
            "a list of sizes from 1 to 5000, such as 200,800",
            Settings::sizes),
        in.matching("IMAGE_ENGINE", "auto", "auto|java|vips", "auto, java or vips"),
        in.number("IMAGE_CACHE_BYTES", 2 * GIB, MIB, Long.MAX_VALUE),
        Duration.ofSeconds(in.number("IMAGE_SECONDS", 60, 1, 3600)),
        Duration.ofSeconds(in.number("PDF_SECONDS", 15, 1, 3600)));
  }

  private static List<Integer> sizes(String list) {
    List<Integer> sizes =
        SettingSource.items(list)
            .map(item -> (int) SettingSource.within(item, 1, 5000))
            .distinct()
            .sorted()
            .toList();
    SettingSource.require(!sizes.isEmpty());
    return sizes;
  }

  private static Storage storage(SettingSource in) {
    String url = in.text("DB_URL", "");
    if (!url.isEmpty() && !url.startsWith("jdbc:postgresql:")) {
      // The value may hold a password, so it is not repeated.
      throw new SettingException("VITRINE_DB_URL must start with jdbc:postgresql: or be unset.");
    }
    return new Storage(
        url,
        in.text("DB_USER", ""),
        in.text("DB_PASSWORD", ""),
        in.text("DB_JNDI", ""),
        in.matching(
            "STORE",
            "disk",
            "disk|database|s3://[a-z0-9][a-z0-9.-]{1,62}",
            "disk, database or s3://BUCKET"),
        in.address("S3_ENDPOINT"));
  }

  private static Downloads downloads(SettingSource in, Storage storage) {
    String delivery =
        in.matching("DELIVERY", "stream", "stream|redirect|nginx", "stream, redirect or nginx");
    if (delivery.equals("redirect") && !storage.store().startsWith("s3:")) {
      throw new SettingException("VITRINE_DELIVERY=redirect needs VITRINE_STORE=s3://BUCKET.");
    }
    if (delivery.equals("nginx") && !storage.store().equals("disk")) {
      throw new SettingException("VITRINE_DELIVERY=nginx needs VITRINE_STORE=disk.");
    }
    return new Downloads(
        delivery,
        (int) in.number("MAX_TRANSFERS", 100, 1, 1_000_000),
        Duration.ofSeconds(in.number("IDLE_SECONDS", 120, 1, 86_400)),
        Duration.ofSeconds(in.number("STOP_SECONDS", 20, 0, 3600)),
        Duration.ofDays(in.number("DOWNLOAD_LOG_DAYS", 90, 0, 36_500)));
  }

  private static Security security(SettingSource in) {
    return new Security(
        in.text("ADMIN_PASSWORD", ""),
        Duration.ofHours(in.number("SIGN_IN_HOURS", 12, 1, 8760)),
        in.parsed(
            "TRUSTED_PROXIES",
            "",
            "a list of addresses or blocks, such as 127.0.0.1,10.0.0.0/8",
            list -> SettingSource.items(list).map(SettingNetwork::parse).toList()),
        in.parsed(
            "PRIVATE_HOSTS",
            "",
            "a list of names, addresses or blocks, such as shop.internal,10.0.0.0/8",
            Settings::privateHosts),
        in.parsed(
            "CORS_ORIGINS",
            "",
            "a list of origins, such as https://app.example.com,http://localhost:3000",
            list -> SettingSource.items(list).map(Settings::origin).toList()),
        OidcSettings.from(in));
  }

  /** As browsers write it. */
  private static String origin(String typed) {
    String origin =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
    SettingSource.require(origin.matches("https?://[\\w.:\\[\\]-]+"));
    return origin;
  }

  private static PrivateHosts privateHosts(String list) {
    Map<Boolean, List<String>> byKind =
        SettingSource.items(list.toLowerCase(Locale.ROOT))
            .collect(Collectors.partitioningBy(item -> item.matches("[\\w.-]*[a-z][\\w.-]*")));
    return new PrivateHosts(
        byKind.getOrDefault(true, List.of()),
        byKind.getOrDefault(false, List.of()).stream().map(SettingNetwork::parse).toList());
  }

  /** Whether users can be mailed a link. Its address must never come from a request's headers. */
  public boolean mailsLinks() {
    return mail.isPresent() && !site.publicUrl().isEmpty();
  }
}
