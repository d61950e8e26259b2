package vitrine.media;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.job.Job;
import vitrine.job.JobInput;
import vitrine.job.JobRun;
import vitrine.job.JobRunner;
import vitrine.job.Jobs;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * Renames, moves and deletes folders. The files go over in batches, each in a write of its own. A
 * folder with more than one batch of them is a job, and both folders show until that has ended.
 */
public final class FolderMoves {
  public static final String JOB = "folder";
  private static final int BATCH = 500;

  /**
   * A move that has begun.
   *
   * @param path where the files are going
   * @param jobId empty if they are there already
   */
  public record Started(String path, Optional<String> jobId) {}

  /** A flat move puts the files of all subfolders into the one folder. */
  private record Move(String from, String to, boolean flat) {
    String targetOf(String folder) {
      return flat ? to : Folders.normal(to + folder.substring(from.length()));
    }
  }

  private final Database database;
  private final Library library;
  private final JobRunner runner;

  public FolderMoves(Database database, Library library, JobRunner runner) {
    this.database = database;
    this.library = library;
    this.runner = runner;
  }

  /** Renames or moves a folder with all that is in it. */
  public Started move(Actor by, String path, String newPath) {
    return start(
        tx -> {
          String from = Folders.spelled(tx, path);
          String wanted = Folders.normal(newPath);
          // A folder can be given another letter case.
          String to =
              Folders.spelled(tx, newPath).equals(from)
                  ? from.substring(0, from.lastIndexOf('/'))
                      + wanted.substring(wanted.lastIndexOf('/'))
                  : Folders.spelled(tx, newPath);
          if (to.startsWith(from + "/")) {
            throw Problem.field("folder", "folder.into-itself");
          }
          List<String> tree = Folders.tree(tx, from);
          if (to.equals(from)) {
            return new Started(to, Optional.empty());
          }
          if (to.equals(Folders.ROOT) || tx.find(Folder.class, to).isPresent()) {
            throw Problem.conflict("folder.exists", to);
          }
          Move move = new Move(from, to, false);
          for (String folder : tree) {
            Groups own = tx.find(Folder.class, folder).orElseThrow().groups();
            tx.find(Folder.class, Folders.add(tx, move.targetOf(folder)))
                .orElseThrow()
                .setGroups(own);
          }
          ActivityLog.recordChange(
              tx,
              by.name(),
              Folders.subject(to),
              Jsons.object("path", from),
              Jsons.object("path", to));
          return begin(tx, move);
        });
  }

  /** Deletes a folder and those in it. Their files move to the folder above, so none is lost. */
  public Started delete(Actor by, String path) {
    return start(
        tx -> {
          String folder = Folders.tree(tx, Folders.spelled(tx, path)).get(0);
          ActivityLog.record(tx, by.name(), Folders.subject(folder), Verb.DELETED);
          return begin(
              tx,
              new Move(folder, Folders.normal(folder.substring(0, folder.lastIndexOf('/'))), true));
        });
  }

  /** A move is checked against the folders as the moves before it leave them. */
  private Started start(Function<Tx, Started> checking) {
    Optional<Started> started = Optional.empty();
    while (started.isEmpty()) {
      database.read(tx -> Jobs.open(tx, JOB)).forEach(job -> runner.finish(job.id()));
      started =
          database.write(
              tx ->
                  Jobs.open(tx, JOB).isEmpty()
                      ? Optional.of(checking.apply(tx))
                      : Optional.empty());
    }
    started.get().jobId().ifPresent(runner::startDue);
    return started.get();
  }

  private Started begin(Tx tx, Move move) {
    if (advance(tx, move) < BATCH) {
      return new Started(move.to(), Optional.empty());
    }
    String id = Ids.random();
    Where within = within(move);
    Jobs.add(
        tx,
        JOB,
        id,
        Text.shorten(move.from() + " → " + move.to(), 255),
        tx.count("SELECT COUNT(f) FROM MediaFile f" + within.clause(), within.values()));
    JobInput.put(tx, id, Jsons.object("from", move.from(), "to", move.to(), "flat", move.flat()));
    return new Started(move.to(), Optional.of(id));
  }

  /** Waits until the files are there, and gives the folder's path. */
  public String finish(Started started) {
    started
        .jobId()
        .ifPresent(
            id -> {
              runner.finish(id);
              Job job = database.read(tx -> Jobs.find(tx, id)).orElseThrow();
              if (job.status() != Job.Status.DONE) {
                throw Problem.conflict("job.cancelled", job.done(), job.total());
              }
            });
    return started.path();
  }

  public void run(JobRun run) {
    JsonObject input = database.read(tx -> JobInput.of(tx, run.job().id()));
    Move move = new Move(input.getString("from"), input.getString("to"), input.getBoolean("flat"));
    long done = run.job().done();
    for (int moved = BATCH; moved == BATCH; done += moved) {
      long before = done;
      moved =
          database.write(
              tx -> {
                int files = advance(tx, move);
                run.progress(tx, before + files, Math.max(before + files, run.job().total()));
                return files;
              });
    }
  }

  /** Moves a batch of files, and gives their number. With the last of them, the old folders go. */
  private int advance(Tx tx, Move move) {
    Where within = within(move);
    List<Object[]> files =
        tx.top(
            BATCH,
            Object[].class,
            "SELECT f.id, f.folder, f.trashedAt FROM MediaFile f" + within.clause(),
            within.values());
    library.announce(
        tx,
        files.stream().filter(file -> (Long) file[2] == 0).map(file -> (String) file[0]).toList());
    for (Object[] file : files) {
      Groups groups = FolderGroups.inEffect(tx, move.targetOf((String) file[1]));
      if (groups.any()
          && !move.flat()
          && !groups.equals(FolderGroups.inEffect(tx, (String) file[1]))) {
        Library.row(tx, (String) file[0]).follow(groups);
      }
      tx.execute(
          "UPDATE MediaFile f SET f.folder = ?1, f.updatedAt = ?2 WHERE f.id = ?3",
          Folders.add(tx, move.targetOf((String) file[1])),
          tx.now(),
          file[0]);
    }
    if (files.size() < BATCH && tx.find(Folder.class, move.from()).isPresent()) {
      for (String folder : Folders.tree(tx, move.from())) {
        Folders.add(tx, move.targetOf(folder));
        tx.execute("DELETE FROM Folder f WHERE f.path = ?1", folder);
      }
    }
    return files.size();
  }

  private static Where within(Move move) {
    return new Where()
        .and(
            "(f.folder = ? OR f.folder LIKE ? ESCAPE '!')",
            move.from(),
            Where.literal(move.from() + "/") + "%");
  }
}
