package vitrine.webhook;

import jakarta.json.JsonObject;
import java.time.Instant;
import vitrine.json.Jsons;

/**
 * One try at a delivery. The id is 0 until it is in the log.
 *
 * @param messageId the same for each try at one event
 * @param status that of the answer, or 0 if there was none
 * @param failure why it did not arrive, or empty
 */
public record Attempt(
    long id,
    String messageId,
    String payload,
    Instant sentAt,
    long millis,
    int status,
    String failure) {
  public boolean delivered() {
    return failure.isEmpty();
  }

  public JsonObject event() {
    return Jsons.parseOwn(payload).asJsonObject();
  }

  public String type() {
    return event().getString("type");
  }
}
