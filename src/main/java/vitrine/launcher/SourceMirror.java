package vitrine.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import vitrine.config.SettingException;

/** Copies edits of views, styles and scripts into the running application, for developers. */
final class SourceMirror {
  private static final long PAUSE_MILLIS = 200;
  private static final String RELOADING =
      """
      <jsp-config>
        <property name="development" value="true"/>
        <property name="modificationTestInterval" value="0"/>
      </jsp-config></glassfish-web-app>\
      """;

  private final Path source;
  private final Path application;
  private final Map<Path, FileTime> copied = new HashMap<>();

  private SourceMirror(Path source, Path application) {
    this.source = source;
    this.application = application;
  }

  static void start(Path source, Bundle bundle) throws IOException {
    Path application = bundle.application();
    if (!Files.isDirectory(source.resolve("WEB-INF/views"))) {
      throw new SettingException("--watch needs the webapp folder of a checkout.");
    }
    System.setProperty("vitrine.watch", "true");
    Files.delete(bundle.pages());
    Path descriptor = application.resolve("WEB-INF/glassfish-web.xml");
    Files.writeString(
        descriptor, Files.readString(descriptor).replace("</glassfish-web-app>", RELOADING));
    Thread thread = new Thread(new SourceMirror(source, application)::follow, "vitrine-watch");
    thread.setDaemon(true);
    thread.start();
  }

  private void follow() {
    while (true) {
      try (Stream<Path> files = Files.walk(source)) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(jspf?|tag|css|js|svg)")).toList()) {
          copyIfChanged(file);
        }
      } catch (IOException | UncheckedIOException e) {
        System.err.println("An edit could not be copied, and is tried again: " + e);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
  }

  private void copyIfChanged(Path file) throws IOException {
    FileTime changed = Files.getLastModifiedTime(file);
    if (!changed.equals(copied.get(file))) {
      Path target = application.resolve(source.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
      copied.put(file, changed);
    }
  }
}
