package vitrine.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.base.Ids;
import vitrine.base.Problem;
import vitrine.base.SettingException;
import vitrine.base.Settings;
import vitrine.operations.IntegrityCheck;
import vitrine.operations.Restore;
import vitrine.web.App;

/** The jar's commands. They use the same settings as the server, but no server. */
public final class Commands {
  private Commands() {}

  /** Gives the exit code. */
  public static int run(List<String> words) throws IOException {
    try (App app = App.open(Settings.fromProcess())) {
      return switch (words.get(0)) {
        case "restore" -> restore(app, Path.of(words.get(1)));
        case "reset-password" -> resetPassword(app, words.get(1));
        default -> check(app);
      };
    } catch (SettingException | Problem e) {
      System.err.println(e.getMessage());
      return 1;
    }
  }

  private static int restore(App app, Path archive) throws IOException {
    System.out.println(
        "Restored every row and "
            + new Restore(app.database, app.blobs, app.scratch).from(archive)
            + " blobs.");
    return 0;
  }

  private static int resetPassword(App app, String name) {
    String password = Ids.random();
    app.accounts.resetPassword(name, password);
    System.out.println("The new password of " + name + " is " + password);
    return 0;
  }

  private static int check(App app) {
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
    return report.sound() ? 0 : 1;
  }
}
