package vitrine.importing.source;

import jakarta.json.JsonObject;
import java.time.Instant;
import vitrine.json.Jsons;
import vitrine.language.Messages;

/**
 * One file that a source has read, and what became of it.
 *
 * @param id that of its import
 * @param changeId 0 if it has changed nothing
 * @param needsALook whether it is held or has failed, and nothing has settled that since
 */
public record Run(
    String id,
    long sourceId,
    String sourceName,
    Run.State state,
    String actor,
    Instant createdAt,
    long changeId,
    boolean undone,
    boolean needsALook,
    Findings findings) {
  /** A held run is dropped by someone's word, or by a newer file. */
  public enum State {
    RUNNING,
    DONE,
    HELD,
    DROPPED,
    FAILED,
    CANCELLED
  }

  public boolean held() {
    return state == State.HELD;
  }

  public JsonObject toJson(Messages words) {
    return Jsons.with(
        findings.counts(),
        "id",
        id,
        "sourceId",
        sourceId,
        "state",
        state,
        "actor",
        actor,
        "createdAt",
        createdAt,
        "changeId",
        changeId == 0 ? null : Long.toString(changeId),
        "undone",
        undone,
        "missing",
        findings.missing(),
        "reasons",
        findings.reasons().stream().map(words::text).toList());
  }
}
