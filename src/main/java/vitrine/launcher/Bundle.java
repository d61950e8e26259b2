package vitrine.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import vitrine.config.SettingException;

/** What the jar carries, unpacked into a folder that is made anew at each start. */
record Bundle(Path folder) {
  Bundle {
    try {
      if (Files.exists(folder)) {
        try (Stream<Path> old = Files.walk(folder)) {
          for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new SettingException("The folder " + folder + " cannot be made anew: " + e, e);
    }
  }

  Path file(String name) throws IOException {
    Path target = folder.resolve(name);
    Files.createDirectories(target.getParent());
    try (InputStream in = requireNonNull(Bundle.class.getResourceAsStream("/" + name))) {
      Files.copy(in, target);
    }
    return target;
  }

  Path config(String name) throws IOException {
    return file("payara-config/" + name);
  }

  /** The WAR as a folder, with its pages already compiled for this server. */
  Path application() throws IOException {
    Path application = folder.resolve("vitrine");
    Path war = file("vitrine.war");
    extract(war, ".*", application);
    Files.delete(war);
    Files.move(file("pages.jar"), application.resolve("WEB-INF/lib/pages.jar"));
    return application;
  }

  /** The WAR's classes, with the Jakarta libraries that the server would give them. */
  ClassLoader applicationLoader() throws IOException {
    Path inside = application().resolve("WEB-INF");
    List<URL> path = new ArrayList<>(List.of(inside.resolve("classes").toUri().toURL()));
    List<Path> jars = new ArrayList<>();
    try (Stream<Path> own = Files.list(inside.resolve("lib"))) {
      own.forEach(jars::add);
    }
    jars.addAll(
        extract(
            Path.of(System.getProperty("java.class.path")),
            "MICRO-INF/runtime/(jakarta\\.|org\\.eclipse\\.persistence|parsson|asm|jackson-).*",
            folder));
    for (Path jar : jars) {
      path.add(jar.toUri().toURL());
    }
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static List<Path> extract(Path archive, String pattern, Path into) throws IOException {
    List<Path> files = new ArrayList<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry :
          zip.stream()
              .filter(entry -> !entry.isDirectory() && entry.getName().matches(pattern))
              .toList()) {
        Path target = into.resolve(entry.getName());
        Files.createDirectories(target.getParent());
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, target);
        }
        files.add(target);
      }
    }
    return files;
  }
}
