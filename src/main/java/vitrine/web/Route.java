package vitrine.web;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A method and a path, who may use them, and what answers. In the path, <code>{id}</code> is one
 * segment and <code>{name*}</code> any rest.
 */
public record Route(String method, String path, Access access, Handler handler) {
  /** Translates one request into a use case and its result into a response. */
  public interface Handler {
    void handle(Exchange exchange) throws IOException, ServletException;
  }

  /** The values of the placeholders, if the path is this route's. */
  Optional<Map<String, String>> match(String[] segments) {
    String[] pattern = path.split("/", -1);
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < pattern.length; i++) {
      if (pattern[i].endsWith("*}")) {
        values.put(
            pattern[i].substring(1, pattern[i].length() - 2),
            String.join("/", Arrays.copyOfRange(segments, i, segments.length)));
        return Optional.of(values);
      }
      if (i >= segments.length
          || !(pattern[i].startsWith("{")
              ? !segments[i].isEmpty()
              : pattern[i].equals(segments[i]))) {
        return Optional.empty();
      }
      if (pattern[i].startsWith("{")) {
        values.put(pattern[i].substring(1, pattern[i].length() - 1), segments[i]);
      }
    }
    return segments.length == pattern.length ? Optional.of(values) : Optional.empty();
  }
}
