package vitrine.web.json;

import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Account;
import vitrine.account.Groups;
import vitrine.account.Role;
import vitrine.document.content.DocumentType;
import vitrine.json.JsonFields;
import vitrine.language.Translations;
import vitrine.media.FileChange;
import vitrine.media.Visibility;
import vitrine.operations.SiteSetup;
import vitrine.release.Release;
import vitrine.sharing.ShareLink;
import vitrine.site.MenuLink;
import vitrine.site.SiteChoices;
import vitrine.site.SiteLook;
import vitrine.text.Text;

/** Reads the typed changes that use cases take from the JSON of the API or of a form. */
public final class JsonChanges {
  private JsonChanges() {}

  public static Account.New newAccount(JsonValue json) {
    JsonFields fields = JsonFields.of(json, "name", "password", "role", "email", "groups");
    return new Account.New(
        fields.requiredText("name"),
        fields.text("password").filter(text -> !text.isBlank()),
        fields.choice("role", Role.class).orElseThrow(() -> fields.missing("role")),
        fields.text("email").orElse(""),
        groups(fields).orElse(Groups.NONE));
  }

  public static Account.Change account(JsonValue json) {
    JsonFields fields =
        JsonFields.of(json, "role", "disabled", "password", "secondFactor", "email", "groups");
    return new Account.Change(
        fields.choice("role", Role.class),
        fields.flag("disabled"),
        fields.text("password"),
        fields.flag("secondFactor").equals(Optional.of(false)),
        fields.patchedText("email"),
        groups(fields));
  }

  /** Passes over {@code fixed}, so that the settings can be sent back as they came. */
  public static SiteSetup.Change site(JsonValue json) {
    JsonFields fields =
        JsonFields.of(
            json,
            Stream.concat(SiteSetup.NAMES.stream(), Stream.of("fixed")).toArray(String[]::new));
    Map<String, String> choices = new HashMap<>();
    SiteChoices.NAMES.stream()
        .filter(fields::has)
        .forEach(
            name ->
                choices.put(
                    name,
                    name.equals("languages")
                        ? String.join(",", fields.texts(name))
                        : fields.text(name).orElse("")));
    Map<String, String> look = new HashMap<>();
    SiteLook.NAMES.stream()
        .filter(fields::has)
        .forEach(name -> look.put(name, lookValue(fields, name)));
    return new SiteSetup.Change(choices, new SiteLook.Change(look));
  }

  private static String lookValue(JsonFields fields, String name) {
    return switch (name) {
      case "menu" ->
          MenuLink.write(
              fields.objects(name, "label", "url").stream()
                  .map(
                      link ->
                          MenuLink.checked(link.text("label").orElse(""), link.requiredText("url")))
                  .toList());
      case "featured" ->
          fields.texts(name).stream().map(Text::line).collect(Collectors.joining("\n"));
      default -> fields.text(name).orElse("");
    };
  }

  public static ShareLink.Terms linkTerms(JsonValue json) {
    JsonFields fields =
        JsonFields.of(json, "expiresInSeconds", "bytesPerSecond", "name", "original");
    return new ShareLink.Terms(
        fields.text("name").orElse(""),
        fields.flag("original").orElse(true),
        fields.whole("bytesPerSecond", 1, 1L << 40).orElse(0L),
        Duration.ofSeconds(
            fields.whole("expiresInSeconds", 1, Duration.ofDays(36_500).toSeconds()).orElse(0L)));
  }

  /** Passes over the fields that only go out, so that a release can be sent back as it came. */
  public static Release.Change release(JsonValue json) {
    JsonFields fields =
        JsonFields.of(
            json,
            "notes",
            "prerelease",
            "withdrawn",
            "label",
            "releasedAt",
            "name",
            "size",
            "sha256",
            "url",
            "downloads");
    return new Release.Change(
        fields.patchedText("notes"), fields.flag("prerelease"), fields.flag("withdrawn"));
  }

  public static FileChange file(JsonValue json) {
    JsonFields fields =
        JsonFields.of(
            json,
            "name",
            "title",
            "folder",
            "alt",
            "visibility",
            "groups",
            "shareOriginal",
            Translations.KEY,
            "documentType",
            "languages");
    return new FileChange(
        fields.patchedText("name").orElse(null),
        fields.patchedText("title").orElse(null),
        fields.patchedText("folder").orElse(null),
        fields.patchedText("alt").orElse(null),
        fields.choice("visibility", Visibility.class).orElse(null),
        fields.flag("shareOriginal").orElse(null),
        fields.patch(Translations.KEY).orElse(null),
        new FileChange.Document(
            fields.has("documentType"),
            fields.choice("documentType", DocumentType.class),
            fields.has("languages") ? Optional.of(fields.texts("languages")) : Optional.empty()),
        groups(fields).orElse(null));
  }

  /** The groups if they were sent, as a list or as one text with commas. Null is none. */
  public static Optional<Groups> groups(JsonFields fields) {
    if (!fields.has("groups")) {
      return Optional.empty();
    }
    boolean isText = fields.value("groups").filter(JsonString.class::isInstance).isPresent();
    return Optional.of(
        isText ? Groups.of(fields.text("groups").orElse("")) : Groups.of(fields.texts("groups")));
  }
}
