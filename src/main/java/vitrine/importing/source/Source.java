package vitrine.importing.source;

import jakarta.json.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vitrine.json.Jsons;
import vitrine.language.Messages;

/**
 * An import that is remembered.
 *
 * @param nextRunAt when its schedule fetches its file next
 * @param checkedAt when it last read a file, or found it unchanged
 */
public record Source(
    long id,
    SourceSettings settings,
    @Nullable Instant nextRunAt,
    @Nullable Instant checkedAt,
    @Nullable Run lastRun) {
  public String name() {
    return settings.name();
  }

  public JsonObject toJson(Messages words) {
    return Jsons.with(
        Jsons.join(Jsons.object("id", id), settings.toJson()),
        "nextRunAt",
        nextRunAt,
        "checkedAt",
        checkedAt,
        "lastRun",
        lastRun == null ? null : lastRun.toJson(words));
  }
}
