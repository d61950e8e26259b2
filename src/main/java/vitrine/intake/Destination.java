package vitrine.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vitrine.account.Groups;
import vitrine.media.Folders;
import vitrine.media.Visibility;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.release.Release;

/** What is to become of uploaded files. */
public record Destination(
    Optional<Long> product,
    Optional<Visibility> visibility,
    Groups groups,
    String folder,
    Optional<String> replace,
    boolean matchSku,
    boolean pending,
    Optional<Release.Terms> release) {
  public static final List<String> OPTIONS =
      List.of(
          "product",
          "visibility",
          "groups",
          "folder",
          "replace",
          "match",
          "pending",
          "release",
          "prerelease",
          "latest");

  /** Reads the parameters of an upload; an absent one is empty text. */
  public static Destination of(UnaryOperator<String> parameters) {
    Function<String, Optional<String>> given =
        name -> Optional.of(parameters.apply(name)).filter(value -> !value.isEmpty());
    if (!parameters.apply("match").matches("(sku)?")) {
      throw Problem.malformed("value.not-a-choice", "match", "sku").on("match");
    }
    if (!parameters.apply("product").matches("\\d{0,18}")) {
      throw Problem.malformed("value.not-an-id", "product").on("product");
    }
    if (Stream.of("product", "replace", "match")
            .filter(name -> given.apply(name).isPresent())
            .count()
        > 1) {
      throw Problem.malformed("upload.conflicting-options");
    }
    Groups groups = Groups.of(parameters.apply("groups"));
    return new Destination(
        given.apply("product").map(Long::valueOf),
        given
            .apply("visibility")
            .map(label -> Require.choice("visibility", label, Visibility.class)),
        groups,
        Folders.normal(parameters.apply("folder")),
        given.apply("replace"),
        given.apply("match").isPresent(),
        parameters.apply("pending").equals("true"),
        release(parameters));
  }

  /** Notes with no label are passed over, since upload widgets send a field of that name. */
  private static Optional<Release.Terms> release(UnaryOperator<String> parameters) {
    String prerelease = parameters.apply("prerelease");
    if (!prerelease.matches("(?i)(true|false|on|1|0)?")) {
      throw Problem.malformed("value.not-a-flag", "prerelease").on("prerelease");
    }
    boolean early = prerelease.matches("(?i)true|on|1");
    String latest = parameters.apply("latest");
    if (!latest.matches("(?i)(true|false|auto)?")) {
      throw Problem.malformed("value.not-a-choice", "latest", "true, false, auto").on("latest");
    }
    return parameters.apply("release").isEmpty() && !early
        ? Optional.empty()
        : Optional.of(
            new Release.Terms(
                parameters.apply("release"),
                parameters.apply("notes"),
                early,
                latest.isEmpty()
                    ? Release.Latest.TRUE
                    : Require.choice("latest", latest, Release.Latest.class)));
  }

  /**
   * A label that is named and empty is a build's unset variable, and must not pass for a plain
   * replacement.
   */
  public static void refuseEmptyLabel(Optional<String> sent) {
    if (sent.filter(String::isBlank).isPresent()) {
      throw Problem.field("release", "release.label.malformed");
    }
  }

  boolean takesOneFile() {
    return replace.isPresent() || release.isPresent();
  }

  public static Destination of(Map<String, String> parameters) {
    return of(name -> parameters.getOrDefault(name, ""));
  }
}
