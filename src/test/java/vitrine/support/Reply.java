package vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** A response, with the ways that tests look at one. */
public record Reply(HttpResponse<byte[]> response) {
  public int status() {
    return response.statusCode();
  }

  public byte[] bytes() {
    return response.body();
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public String header(String name) {
    return response.headers().firstValue(name).orElse(null);
  }

  public JsonObject json() {
    return Jsons.parse(text()).asJsonObject();
  }

  public org.jsoup.nodes.Document page() {
    return org.jsoup.Jsoup.parse(text());
  }

  public BufferedImage image() {
    // An application that a test has closed took its readers with it.
    ImageIO.scanForPlugins();
    return Programs.unchecked(() -> ImageIO.read(new ByteArrayInputStream(expect(200).bytes())));
  }

  public Reply expect(int status) {
    assertThat(status())
        .as(() -> response.request() + " gave " + Text.shorten(text(), 3000))
        .isEqualTo(status);
    return this;
  }

  /** The value at a JSON pointer, as text. */
  public String at(String pointer) {
    return plain(json().getValue(pointer));
  }

  /** One field of each object in the list at a JSON pointer. */
  public List<String> each(String pointer, String field) {
    return json().getValue(pointer).asJsonArray().stream()
        .map(item -> plain(item.asJsonObject().get(field)))
        .toList();
  }

  private static String plain(JsonValue value) {
    return value instanceof JsonString text ? text.getString() : value.toString();
  }

  /** The entries of a ZIP, in order. */
  public Map<String, byte[]> unzip() throws IOException {
    return Fixtures.unzip(expect(200).bytes());
  }
}
