package vitrine.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.blob.Pairing;
import vitrine.blob.store.BlobStore;
import vitrine.config.SettingException;
import vitrine.config.Settings;
import vitrine.operations.IntegrityCheck;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The jar's commands. They use the same settings as the server, but no server. */
public final class Commands {
  private Commands() {}

  /** Gives the exit code. */
  public static int run(List<String> words) throws IOException {
    try (App app = App.open(Settings.fromProcess(), Clock.system(ZoneId.systemDefault()))) {
      return switch (words.get(0)) {
        case "restore" -> restore(app, Path.of(words.get(1)));
        case "reset-password" -> resetPassword(app, words.get(1));
        case "reset-second-factor" -> resetSecondFactor(app, words.get(1));
        case "pair" -> pair(app);
        case "remove-orphans" -> removeOrphans(app, words.contains("--yes"));
        default -> check(app);
      };
    } catch (SettingException | Problem e) {
      System.err.println(e.getMessage());
      return 1;
    } catch (IOException e) {
      System.err.println("The store or a file cannot be used: " + e.getMessage());
      return 1;
    }
  }

  /** Refuses another installation's store, and gives the warning about an empty or missing one. */
  static Optional<String> examineStore(App app) {
    try {
      Pairing.State state = app.pairing.examine();
      if (state == Pairing.State.FOREIGN) {
        throw new SettingException(app.pairing.advice(state));
      }
      return state == Pairing.State.SOUND
          ? Optional.empty()
          : Optional.of(app.pairing.advice(state));
    } catch (IOException e) {
      return Optional.of(
          "The store named by VITRINE_STORE is missing or cannot be used: " + e.getMessage());
    }
  }

  private static int pair(App app) throws IOException {
    app.pairing.pair();
    System.out.println(
        "The store in "
            + app.blobs.store().location()
            + " now belongs to the database "
            + app.database.connections().location()
            + ". No file was deleted. Run the check command to compare the two.");
    return 0;
  }

  private static int removeOrphans(App app, boolean confirmed) throws IOException {
    examineStore(app).ifPresent(System.err::println);
    LongSummaryStatistics found = orphans(app);
    System.out.println(
        "The store holds "
            + found.getCount()
            + " blobs ("
            + Text.bytes(found.getSum())
            + ") that this database does not know.");
    if (found.getCount() == 0) {
      return 0;
    }
    if (!confirmed) {
      System.out.println(
          "If the database is an older copy, they are the files uploaded since. Nothing was"
              + " deleted. To delete them for good, run remove-orphans --yes.");
      return 0;
    }
    for (String prefix : BlobStore.prefixes()) {
      app.collector.remove(app.collector.orphans(prefix).keySet());
    }
    long failed = app.collector.undeleted();
    System.out.println(
        failed == 0
            ? "They are deleted."
            : failed + " deletes are left to the server's next sweep.");
    return failed == 0 ? 0 : 1;
  }

  private static LongSummaryStatistics orphans(App app) throws IOException {
    LongSummaryStatistics sizes = new LongSummaryStatistics();
    for (String prefix : BlobStore.prefixes()) {
      app.collector.orphans(prefix).values().forEach(sizes::accept);
    }
    return sizes;
  }

  private static int restore(App app, Path archive) throws IOException {
    System.out.println("Restored every row and " + app.restore.from(archive) + " blobs.");
    return 0;
  }

  private static int resetPassword(App app, String name) {
    String password = Ids.random();
    app.accounts.resetPassword(name, password);
    System.out.println("The new password of " + name + " is " + password);
    return 0;
  }

  private static int resetSecondFactor(App app, String name) {
    app.secondFactors.reset(name);
    System.out.println(
        name + " now signs in with the password alone, and can set up a new second factor.");
    return 0;
  }

  private static int check(App app) throws IOException {
    Pairing.State state = app.pairing.examine();
    if (state != Pairing.State.SOUND) {
      System.err.println(app.pairing.advice(state));
    }
    IntegrityCheck.Report report = app.check.run();
    report
        .findings()
        .forEach(
            finding ->
                System.out.println(
                    (finding.fault()
                            + " "
                            + finding.sha256()
                            + " "
                            + String.join(", ", finding.files()))
                        .strip()));
    System.out.println(
        "Checked "
            + report.checked()
            + " blobs: "
            + Stream.of("missing", "damaged", "orphaned")
                .map(fault -> report.counts().getOrDefault(fault, 0L) + " " + fault)
                .collect(Collectors.joining(", "))
            + ".");
    if (report.counts().containsKey("orphaned")) {
      System.out.println(
          "The orphans take "
              + Text.bytes(report.orphanedBytes())
              + ", and stay until you run the remove-orphans command.");
    }
    return report.sound() && state == Pairing.State.SOUND ? 0 : 1;
  }
}
