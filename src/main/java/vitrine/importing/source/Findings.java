package vitrine.importing.source;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.BitSet;
import java.util.List;
import vitrine.history.StoredMessages;
import vitrine.importing.plan.IdRanges;
import vitrine.importing.plan.Report;
import vitrine.json.Jsons;
import vitrine.problem.Message;

/**
 * What is kept of a run's report.
 *
 * @param reasons why the run was held, or has failed
 * @param vanished the ids of the products that its sheet no longer names
 */
public record Findings(
    int created,
    int updated,
    int unchanged,
    int refused,
    List<Message> reasons,
    List<Report.Note> errors,
    List<Report.Note> warnings,
    BitSet vanished) {
  private static final int MAX_NOTES = 200;

  static Findings of(Report report, List<Message> reasons) {
    return new Findings(
        report.created(),
        report.updated(),
        report.unchanged(),
        report.refused(),
        reasons,
        report.errors().stream().limit(MAX_NOTES).toList(),
        report.warnings().stream().limit(MAX_NOTES).toList(),
        report.coverage().vanished());
  }

  static Findings ofCounts(int created, int updated, int unchanged, int refused) {
    return new Findings(
        created, updated, unchanged, refused, List.of(), List.of(), List.of(), new BitSet());
  }

  Findings because(Message reason) {
    return new Findings(
        created, updated, unchanged, refused, List.of(reason), errors, warnings, vanished);
  }

  public int missing() {
    return vanished.cardinality();
  }

  JsonObject counts() {
    return Jsons.object(
        "created", created, "updated", updated, "unchanged", unchanged, "refused", refused);
  }

  String toStored() {
    return Jsons.with(
            counts(),
            "reasons",
            StoredMessages.write(reasons),
            "errors",
            write(errors),
            "warnings",
            write(warnings),
            "vanished",
            IdRanges.write(vanished))
        .toString();
  }

  private static List<JsonObject> write(List<Report.Note> notes) {
    return notes.stream()
        .map(
            note ->
                Jsons.object(
                    "row",
                    note.row(),
                    "column",
                    note.column(),
                    "message",
                    StoredMessages.write(note.message())))
        .toList();
  }

  static Findings read(String stored) {
    JsonObject json = Jsons.parseOwn(stored).asJsonObject();
    return new Findings(
        json.getInt("created"),
        json.getInt("updated"),
        json.getInt("unchanged"),
        json.getInt("refused"),
        json.getJsonArray("reasons").stream().map(StoredMessages::read).toList(),
        notes(json.getJsonArray("errors")),
        notes(json.getJsonArray("warnings")),
        IdRanges.read(json.getString("vanished")));
  }

  private static List<Report.Note> notes(JsonArray stored) {
    return stored.stream()
        .map(JsonValue::asJsonObject)
        .map(
            note ->
                new Report.Note(
                    note.getInt("row"),
                    note.getString("column"),
                    StoredMessages.read(note.getJsonObject("message"))))
        .toList();
  }
}
