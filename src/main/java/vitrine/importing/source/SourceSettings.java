package vitrine.importing.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Protection;
import vitrine.importing.plan.SourceRules;
import vitrine.intake.PictureSources;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.outbound.Addresses;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/**
 * What staff have said of a source. Text that they have not set is empty.
 *
 * @param parameters those of an import, as a query string
 * @param paused whether its schedule rests
 */
public record SourceSettings(
    String name,
    String url,
    String username,
    String password,
    Schedule schedule,
    String parameters,
    SourceRules.Missing missing,
    Protection protection,
    int holdAbovePercent,
    boolean paused) {
  private static final int USUAL_HOLD = 20;
  private static final int MAX_NAME = 100;
  private static final int MAX_URL = 2000;
  private static final int MAX_CREDENTIAL = 1000;
  private static final int MAX_PARAMETERS = 100_000;

  static final SourceSettings BLANK =
      new SourceSettings(
          "",
          "",
          "",
          "",
          new Schedule(""),
          "",
          SourceRules.Missing.KEEP,
          new Protection(List.of()),
          USUAL_HOLD,
          false);

  /**
   * The same with the fields that a merge patch gives. The last five only go out, and are passed
   * over.
   */
  SourceSettings with(JsonValue patch) {
    JsonFields fields =
        JsonFields.of(
            patch,
            "name",
            "url",
            "username",
            "password",
            "schedule",
            "parameters",
            "missing",
            "protect",
            "holdAbovePercent",
            "paused",
            "id",
            "hasPassword",
            "nextRunAt",
            "checkedAt",
            "lastRun");
    String nextUrl = Require.line("url", fields.patchedText("url").orElse(url), MAX_URL);
    // A password must not go to another host than the one that it was typed for.
    boolean sameHost = PictureSources.hostOf(nextUrl).equals(PictureSources.hostOf(url));
    return new SourceSettings(
        Require.line("name", fields.patchedText("name").orElse(name), MAX_NAME),
        nextUrl,
        Require.line("username", fields.patchedText("username").orElse(username), MAX_CREDENTIAL),
        exact(
            "password",
            fields.patchedText("password").orElse(sameHost ? password : ""),
            MAX_CREDENTIAL),
        fields.patchedText("schedule").map(Schedule::parse).orElse(schedule),
        exact(
            "parameters",
            fields.patchedText("parameters").map(String::strip).orElse(parameters),
            MAX_PARAMETERS),
        fields.has("missing")
            ? fields.choice("missing", SourceRules.Missing.class).orElse(BLANK.missing)
            : missing,
        fields.has("protect") ? Protection.checked(fields.texts("protect")) : protection,
        fields.has("holdAbovePercent")
            ? fields.whole("holdAbovePercent", 0, 100).map(Long::intValue).orElse(USUAL_HOLD)
            : holdAbovePercent,
        fields.has("paused") ? fields.flag("paused").orElse(false) : paused);
  }

  private static String exact(String field, String text, int length) {
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw Problem.field(field, "value.not-text", field);
    }
    if (text.length() > length) {
      throw Problem.field(field, "value.too-long", field, length);
    }
    return text;
  }

  /** Throws a Problem unless a run can be made with them. */
  SourceSettings checked() {
    if (Text.key(name).isEmpty()) {
      throw Problem.field("name", "value.missing", "name");
    }
    if (username.contains(":")) {
      throw Problem.field("username", "source.username.malformed");
    }
    try {
      ImportOptions.requireKnownNames(parameters);
      options();
    } catch (Problem e) {
      throw Problem.field("parameters", "text.as-given", e.reason());
    }
    address();
    return this;
  }

  /** Empty for a source that is given its files. */
  Optional<URI> address() {
    try {
      Optional<URI> address =
          Optional.of(url).filter(given -> !given.isEmpty()).map(Addresses::ofFile);
      if (address.isEmpty() || Addresses.isPlainWebAddress(address.get())) {
        return address;
      }
    } catch (Problem e) {
      throw e.on("url");
    }
    throw Problem.field("url", "webhook.url.malformed");
  }

  public ImportOptions options() {
    return ImportOptions.parse(parameters).fromProgram();
  }

  /** The value of the header, or empty. */
  String authorization() {
    return (username + password).isEmpty()
        ? ""
        : "Basic "
            + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
  }

  Optional<Instant> nextRunAfter(Instant now, ZoneId zone) {
    return url.isEmpty() || paused ? Optional.empty() : schedule.nextAfter(now, zone);
  }

  /** Whether the same file would have the same result with both. */
  boolean readsLike(SourceSettings other) {
    return List.of(url, parameters, missing, protection, holdAbovePercent)
        .equals(
            List.of(
                other.url,
                other.parameters,
                other.missing,
                other.protection,
                other.holdAbovePercent));
  }

  /** Without the password. */
  public JsonObject toJson() {
    return Jsons.object(
        "name",
        name,
        "url",
        orNull(url),
        "username",
        orNull(username),
        "hasPassword",
        !password.isEmpty(),
        "schedule",
        orNull(schedule.text()),
        "parameters",
        parameters,
        "missing",
        missing,
        "protect",
        protection.names(),
        "holdAbovePercent",
        holdAbovePercent,
        "paused",
        paused);
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  String toStored() {
    return Jsons.with(toJson(), "password", password).toString();
  }

  static SourceSettings read(String stored) {
    return BLANK.with(Jsons.parseOwn(stored));
  }

  /** Keeps the password out of logs. */
  @Override
  public String toString() {
    return name;
  }
}
