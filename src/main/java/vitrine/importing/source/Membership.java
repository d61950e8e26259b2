package vitrine.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vitrine.db.Tx;
import vitrine.importing.plan.Members;

/**
 * A source's products, worked out from its runs. Each run keeps its own picture of them, so undoing
 * one needs nothing else.
 *
 * @param runIds the runs that the products come from, the newest first
 */
record Membership(Members members, List<String> runIds) {
  /**
   * The newest run that stands counts. One that was cut short may have done any part of its work,
   * so the one before it counts too.
   */
  static Membership of(Tx tx, long sourceId) {
    Members members = Members.NONE;
    List<String> used = new ArrayList<>();
    for (String id : idsOfRuns(tx, sourceId)) {
      RunRow run = RunRow.find(tx, id).orElseThrow();
      Optional<Members> standing = run.standingMembers(tx);
      if (standing.isPresent()) {
        members = members.and(standing.get());
        used.add(id);
        if (run.stateNow(tx) == Run.State.DONE) {
          break;
        }
      }
    }
    return new Membership(members, used);
  }

  /** The newest first. */
  static List<String> idsOfRuns(Tx tx, long sourceId) {
    return tx.list(
        String.class,
        "SELECT r.id FROM SourceRun r WHERE r.sourceId = ?1 ORDER BY r.ordinal DESC",
        sourceId);
  }
}
