package vitrine.event;

import jakarta.json.JsonObject;
import java.time.Instant;
import vitrine.json.Jsons;

/** One change. Sequence numbers rise by one, in the order of commit. */
public record Event(long sequence, EventType type, Instant timestamp, String subjectId) {
  /** As other systems get it. The id of a release's event is that of its file. */
  public JsonObject toJson() {
    String[] parts = subjectId.split("/", 2);
    JsonObject data =
        Jsons.object(
            "id",
            type.topic == EventType.Topic.PRODUCT || type.topic == EventType.Topic.ENQUIRY
                ? (Object) Long.valueOf(subjectId)
                : parts[0]);
    return Jsons.object(
        "sequence",
        sequence,
        "type",
        type.label(),
        "timestamp",
        timestamp,
        "data",
        parts.length == 2 ? Jsons.with(data, "label", parts[1]) : data);
  }
}
