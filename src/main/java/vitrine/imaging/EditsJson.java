package vitrine.imaging;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;

/** Edits as the API and the database hold them. */
public final class EditsJson {
  private static final int MAX_TEXT_LENGTH = 200;

  private EditsJson() {}

  public static Edits read(JsonValue json) {
    JsonFields fields = JsonFields.of(json, "rotate", "flip", "crop", "focus", "text", "logo");
    long rotate = fields.whole("rotate", -360, 360).orElse(0L);
    if (rotate % 90 != 0) {
      throw Problem.field("rotate", "value.not-a-choice", "rotate", "0, 90, 180, 270");
    }
    return new Edits(
        Math.floorMod(rotate, 360),
        fields.choice("flip", Edits.Flip.class).orElse(null),
        fields
            .object("crop", "x", "y", "width", "height")
            .map(
                crop ->
                    new Region(
                        pixels(crop, "x", 0),
                        pixels(crop, "y", 0),
                        pixels(crop, "width", 1),
                        pixels(crop, "height", 1)))
            .orElse(null),
        fields
            .object("focus", "x", "y")
            .map(
                focus ->
                    new Edits.Focus(
                        focus.number("x", 0, 1).orElse(0.5), focus.number("y", 0, 1).orElse(0.5)))
            .orElse(null),
        fields
            .object("text", "text", "font", "color", "size", "position", "padding", "opacity")
            .map(EditsJson::caption)
            .orElse(null),
        fields
            .object("logo", "fileId", "size", "position", "padding", "opacity")
            .map(
                logo ->
                    new Edits.Logo(logo.requiredText("fileId"), placement(logo, "logo", 20, 0.8)))
            .orElse(null));
  }

  private static int pixels(JsonFields crop, String name, int min) {
    return crop.whole(name, min, Integer.MAX_VALUE)
        .or(() -> min == 0 ? Optional.of(0L) : Optional.empty())
        .orElseThrow(() -> crop.missing(name))
        .intValue();
  }

  private static Edits.Caption caption(JsonFields fields) {
    String color =
        fields
            .text("color")
            .orElse("#ffffff")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3");
    if (!color.matches("#[0-9a-f]{6}")) {
      throw Problem.field("text.color", "settings.accent.malformed");
    }
    String text = Require.line("text.text", fields.requiredText("text"), MAX_TEXT_LENGTH);
    if (text.isEmpty()) {
      throw fields.missing("text");
    }
    return new Edits.Caption(
        text,
        fields.choice("font", Typeface.class).orElse(Typeface.SANS),
        color,
        placement(fields, "text", 5, 0.6));
  }

  private static Edits.Placement placement(
      JsonFields fields, String of, double size, double opacity) {
    // "top-center" and "center-left" are other names for "top" and "left".
    String position =
        fields
            .text("position")
            .orElse("bottom-right")
            .replaceAll("^(center|middle)-|(?<=top|bottom)-center$", "");
    return new Edits.Placement(
        fields.number("size", 1, 100).orElse(size),
        Require.choice(of + ".position", position, Edits.Position.class),
        fields.number("padding", 0, 40).orElse(2.0),
        fields.number("opacity", 0, 1).orElse(opacity));
  }

  public static JsonObject write(Edits edits) {
    Map<String, Object> json = new LinkedHashMap<>();
    if (edits.rotate() != 0) {
      json.put("rotate", edits.rotate());
    }
    Optional.ofNullable(edits.flip()).ifPresent(flip -> json.put("flip", flip));
    Optional.ofNullable(edits.crop())
        .ifPresent(
            crop ->
                json.put(
                    "crop",
                    Jsons.object(
                        "x",
                        crop.x(),
                        "y",
                        crop.y(),
                        "width",
                        crop.width(),
                        "height",
                        crop.height())));
    Optional.ofNullable(edits.focus())
        .ifPresent(focus -> json.put("focus", Jsons.object("x", focus.x(), "y", focus.y())));
    Optional.ofNullable(edits.text())
        .ifPresent(
            text ->
                json.put(
                    "text",
                    placed(
                        Jsons.object(
                            "text", text.text(), "font", text.font(), "color", text.color()),
                        text.placement())));
    Optional.ofNullable(edits.logo())
        .ifPresent(
            logo ->
                json.put("logo", placed(Jsons.object("fileId", logo.fileId()), logo.placement())));
    return Jsons.value(json).asJsonObject();
  }

  private static JsonObject placed(JsonObject mark, Edits.Placement at) {
    return Jsons.with(
        mark,
        "size",
        at.size(),
        "position",
        at.position(),
        "padding",
        at.padding(),
        "opacity",
        at.opacity());
  }
}
