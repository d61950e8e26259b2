package vitrine.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import vitrine.config.SettingException;

/**
 * What the jar carries, unpacked once for each version. The libraries lie beside the application
 * and not in it, since the server would read every class of theirs for annotations at each start.
 */
record Bundle(Path folder) {
  private static final String STAMP = "version";
  private static final String LOADER = "<class-loader ";

  /** What a run leaves behind, such as native libraries and the server's own settings. */
  private static final List<String> SCRATCH = List.of("tmp", "domain", "payara-config");

  /** A developer's run changes what is unpacked, and so has a version of its own each time. */
  static Bundle unpack(Path folder, boolean toBeChanged) throws IOException {
    Bundle bundle = new Bundle(folder);
    Path stamp = folder.resolve(STAMP);
    try {
      if (toBeChanged
          || !Files.exists(stamp)
          || !new String(Files.readAllBytes(stamp), UTF_8).equals(bundle.version())) {
        delete(folder);
        bundle.unpackApplication();
        Files.writeString(stamp, toBeChanged ? "" : bundle.version());
      }
      for (String name : SCRATCH) {
        delete(folder.resolve(name));
      }
    } catch (IOException e) {
      throw new SettingException("The folder " + folder + " cannot be made anew: " + e, e);
    }
    return bundle;
  }

  private static Path ownJar() {
    return Path.of(System.getProperty("java.class.path"));
  }

  /**
   * Of the jar, the JDK and what is on the disk, so that a file that a power cut has emptied is
   * noticed.
   */
  private String version() throws IOException {
    CRC32 content = new CRC32();
    try (ZipFile jar = new ZipFile(ownJar().toFile())) {
      jar.stream().forEach(entry -> content.update(Long.toString(entry.getCrc()).getBytes(UTF_8)));
    }
    long bytes = 0;
    for (Path part : List.of(application(), libraries())) {
      bytes +=
          filesIn(part).stream()
              .filter(Files::isRegularFile)
              .mapToLong(file -> file.toFile().length())
              .sum();
    }
    // Shared classes are valid only for one path and time of the jar.
    return String.join(
        " ",
        Long.toHexString(content.getValue()),
        Long.toString(bytes),
        Runtime.version().toString(),
        folder.toString(),
        ownJar().toAbsolutePath().toString(),
        Files.getLastModifiedTime(ownJar()).toString());
  }

  private static List<Path> filesIn(Path top) throws IOException {
    if (!Files.exists(top)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(top)) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private static void delete(Path top) throws IOException {
    for (Path path : filesIn(top)) {
      Files.delete(path);
    }
  }

  private void unpackApplication() throws IOException {
    Path war = file("vitrine.war");
    extract(war, "(?!WEB-INF/classes/).*", application());
    Files.delete(war);
    Files.move(application().resolve("WEB-INF/lib"), libraries());
    Files.move(file("classes.jar"), libraries().resolve("classes.jar"));
    Files.move(file("pages.jar"), pages());
    Path descriptor = application().resolve("WEB-INF/glassfish-web.xml");
    Files.writeString(
        descriptor,
        Files.readString(descriptor)
            .replace(
                LOADER,
                LOADER
                    + "extra-class-path=\""
                    + jars().stream()
                        .map(jar -> "../lib/" + jar.getFileName())
                        .collect(Collectors.joining(";"))
                    + "\" "));
  }

  private Path file(String name) throws IOException {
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

  Path temporary() throws IOException {
    return Files.createDirectories(folder.resolve("tmp"));
  }

  /** The WAR as a folder. */
  Path application() {
    return folder.resolve("vitrine");
  }

  private Path libraries() {
    return folder.resolve("lib");
  }

  /** The pages, already compiled for this server. */
  Path pages() {
    return libraries().resolve("pages.jar");
  }

  List<Path> jars() throws IOException {
    return filesIn(libraries()).stream().filter(Files::isRegularFile).sorted().toList();
  }

  /** The WAR's classes, with the Jakarta libraries that the server would give them. */
  ClassLoader applicationLoader() throws IOException {
    List<Path> jars = new ArrayList<>(jars());
    jars.addAll(
        extract(
            ownJar(),
            "MICRO-INF/runtime/(jakarta\\.|org\\.eclipse\\.persistence|parsson|asm|jackson-).*",
            temporary()));
    return loaderOf(jars);
  }

  static URLClassLoader loaderOf(List<Path> jars) throws IOException {
    List<URL> path = new ArrayList<>();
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
