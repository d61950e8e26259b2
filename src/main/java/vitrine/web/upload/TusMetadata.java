package vitrine.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.json.Jsons;
import vitrine.problem.Problem;

/** The Upload-Metadata header of tus: keys, each with a value in Base64. */
final class TusMetadata {
  private static final int MAX_STORED_LENGTH = 8000;
  private static final int MAX_SENT_LENGTH = 12_000;

  private TusMetadata() {}

  static Map<String, String> parse(String header) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : header.isBlank() ? new String[0] : header.split(",", -1)) {
      String[] parts = pair.strip().split(" +", 2);
      try {
        String value =
            parts.length == 1 ? "" : new String(Base64.getDecoder().decode(parts[1]), UTF_8);
        if (!parts[0].matches("[!-~]+") || values.put(parts[0], value) != null) {
          throw malformed();
        }
      } catch (IllegalArgumentException e) {
        throw malformed();
      }
    }
    if (header.length() > MAX_SENT_LENGTH
        || Jsons.value(values).toString().length() > MAX_STORED_LENGTH) {
      throw malformed();
    }
    return values;
  }

  private static Problem malformed() {
    return Problem.malformed("upload.metadata.malformed");
  }

  static String format(Map<String, String> values) {
    return values.entrySet().stream()
        .map(
            pair ->
                (pair.getKey()
                        + " "
                        + Base64.getEncoder().encodeToString(pair.getValue().getBytes(UTF_8)))
                    .strip())
        .collect(Collectors.joining(","));
  }
}
