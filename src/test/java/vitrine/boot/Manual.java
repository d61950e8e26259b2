package vitrine.boot;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.support.Programs;
import vitrine.support.Site;

/** The shell commands that stand in the manual. */
final class Manual {
  private Manual() {}

  /** Those of one page, for the site at this address. */
  static String commandsOf(String page, String site) {
    return Pattern.compile("(?s)```sh\n(.*?)```")
        .matcher(Programs.read(Path.of("docs", page + ".md")))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining())
        .replace("http://127.0.0.1:8080", site)
        .replace("your-password", Site.PASSWORD);
  }

  /** Gives what they print. A server that they leave running is stopped. */
  static String runIn(Path folder, String commands) {
    return Programs.succeed(
        "bash",
        "-euxo",
        "pipefail",
        "-c",
        "trap 'jobs -p | xargs -r kill' EXIT\ncd " + folder + "\n" + commands);
  }
}
