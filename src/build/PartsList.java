import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.cyclonedx.Version;
import org.cyclonedx.generators.BomGeneratorFactory;
import org.cyclonedx.model.Bom;
import org.cyclonedx.model.Component;
import org.cyclonedx.model.License;
import org.cyclonedx.model.LicenseChoice;
import org.cyclonedx.model.Metadata;
import org.cyclonedx.util.LicenseResolver;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Puts the list of its parts, with their licence texts, into the WAR or the jar, and writes its
 * CycloneDX bill of materials beside it. It reads what the archive really holds, and needs no
 * network. The build runs it with the archive as its argument, and with the properties that {@link
 * #setting} reads.
 */
public final class PartsList {
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(?!.*\\.(class|java|properties)$).*/(licen[sc]e|notice|copying)[^/]*");

  /** Names that are too vague for the resolver, as the parts here mean them. */
  private static final Map<String, String> PLAIN_NAMES =
      Map.of("The BSD License", "BSD-3-Clause", "The BSD 3-Clause License (BSD3)", "BSD-3-Clause");

  /**
   * A library or a set of data files. The texts are the licences and notices that it brings itself.
   */
  private record Part(
      String group, String name, String version, List<String> licences, List<String> texts) {
    String coordinates() {
      return group + ":" + name + ":" + version;
    }
  }

  private PartsList() {}

  public static void main(String[] arguments) throws Exception {
    Path archive = Path.of(arguments[0]);
    String kind = archive.toString().endsWith(".war") ? "war" : "jar";
    List<Part> parts = new ArrayList<>(libraries());
    parts.addAll(dataFiles());
    try (FileSystem inside = FileSystems.newFileSystem(archive)) {
      if (kind.equals("jar")) {
        parts.addAll(server(inside.getPath("MICRO-INF/runtime")));
      }
      parts.sort(Comparator.comparing(Part::coordinates));
      Files.writeString(inside.getPath("META-INF/THIRD-PARTY.txt"), list(parts));
    }
    Files.writeString(archive.resolveSibling("vitrine-" + kind + ".cdx.json"), bill(parts));
  }

  private static String setting(String name) {
    return Objects.requireNonNull(System.getProperty("parts." + name), name);
  }

  private static List<Part> libraries() throws Exception {
    Path repository = Path.of(setting("repository"));
    List<Part> parts = new ArrayList<>();
    for (String entry : setting("classpath").split(File.pathSeparator, 0)) {
      if (entry.endsWith(".jar")) {
        Path folder = repository.relativize(Path.of(entry).getParent());
        String group = folder.getParent().getParent().toString().replace(File.separatorChar, '.');
        String name = folder.getParent().getFileName().toString();
        String version = folder.getFileName().toString();
        parts.add(
            new Part(
                group, name, version, licencesOf(group, name, version), textsIn(Path.of(entry))));
      }
    }
    return parts;
  }

  /** What the part's POM states, or else its parent's. */
  private static List<String> licencesOf(String group, String name, String version)
      throws Exception {
    Path file =
        Path.of(
            setting("repository"),
            group.replace('.', '/'),
            name,
            version,
            name + "-" + version + ".pom");
    Document pom = parse(file);
    List<String> names = select(pom, "/project/licenses/license/name");
    if (!names.isEmpty()) {
      return names.stream()
          .map(
              licence ->
                  idOf(licence)
                      .orElseThrow(
                          () ->
                              new IllegalStateException(
                                  "Read the licence \""
                                      + licence
                                      + "\", and add it to PLAIN_NAMES")))
          .toList();
    }
    List<String> parent = new ArrayList<>();
    for (String field : List.of("groupId", "artifactId", "version")) {
      parent.addAll(select(pom, "/project/parent/" + field));
    }
    if (parent.isEmpty()) {
      throw new IllegalStateException(file + " states no licence");
    }
    return licencesOf(parent.get(0), parent.get(1), parent.get(2));
  }

  private static Document parse(Path pom) throws Exception {
    try (InputStream in = Files.newInputStream(pom)) {
      return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
  }

  private static List<String> select(Document pom, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent().strip());
    }
    return texts;
  }

  /** The SPDX id of a licence, if its name tells it and there is a standard text. */
  private static Optional<String> idOf(String name) {
    return Optional.ofNullable(LicenseResolver.resolve(PLAIN_NAMES.getOrDefault(name, name), false))
        .map(LicenseChoice::getLicenses)
        .map(known -> known.get(0).getId())
        .filter(id -> textFile(id) != null);
  }

  private static URL textFile(String id) {
    return LicenseResolver.class.getResource("/licenses/" + id + ".txt");
  }

  private static List<String> textsIn(Path jar) throws IOException {
    List<String> texts = new ArrayList<>();
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      for (Path file : filesIn(inside.getPath("/"), LEGAL_FILE)) {
        texts.add(new String(Files.readAllBytes(file), UTF_8).replace("\r", "").strip());
      }
    }
    return texts;
  }

  private static List<Path> filesIn(Path top, Pattern name) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files
          .filter(file -> name.matcher(file.toString()).matches() && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  /** The parts of which the build takes only some files. */
  private static List<Part> dataFiles() throws IOException {
    return List.of(
        new Part("org.webjars", "bootstrap", setting("bootstrap"), List.of("MIT"), List.of()),
        new Part(
            "org.mvnpm.at.fontsource",
            "inter",
            setting("inter"),
            List.of("OFL-1.1"),
            List.of(
                Files.readString(Path.of(setting("classes"), "../vendor/inter/LICENSE")).strip())),
        new Part(
            "org.webjars.npm",
            "roboto-fontface",
            setting("roboto"),
            List.of("Apache-2.0"),
            List.of()),
        new Part("com.nulab-inc", "zxcvbn", setting("zxcvbn"), List.of("MIT"), List.of()),
        new Part(
            "net.sf.jasperreports",
            "jasperreports-fonts",
            setting("fonts"),
            List.of("Bitstream-Vera"),
            List.of(Files.readString(Path.of(setting("classes"), "fonts/LICENSE")).strip())));
  }

  /**
   * Payara Micro, and the libraries that it brings. Most of those state their licences only in
   * their own texts.
   */
  private static List<Part> server(Path runtime) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    List<String> ownTexts = new ArrayList<>(List.of(standardText("Classpath-exception-2.0")));
    for (Path jar : filesIn(runtime, Pattern.compile(".*\\.jar"))) {
      List<String> texts = textsIn(jar);
      List<Part> named =
          namedIn(jar, texts).stream()
              .filter(part -> !part.group().startsWith("fish.payara.server"))
              .toList();
      named.forEach(part -> parts.putIfAbsent(part.coordinates(), part));
      if (named.isEmpty()) {
        ownTexts.addAll(texts);
      }
    }
    Part payara =
        new Part(
            "fish.payara.extras",
            "payara-micro",
            setting("payara"),
            List.of("CDDL-1.1", "GPL-2.0-only"),
            ownTexts);
    parts.put(payara.coordinates(), payara);
    return List.copyOf(parts.values());
  }

  private static List<Part> namedIn(Path jar, List<String> texts) throws Exception {
    List<Part> parts = new ArrayList<>();
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      for (Path file :
          filesIn(inside.getPath("/"), Pattern.compile("/META-INF/maven/.*/pom\\.properties"))) {
        Properties pom = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
          pom.load(in);
        }
        Path xml = file.resolveSibling("pom.xml");
        List<String> stated =
            texts.isEmpty() && Files.exists(xml)
                ? select(parse(xml), "/project/licenses/license/name")
                : List.of();
        List<String> licences = stated.stream().flatMap(name -> idOf(name).stream()).toList();
        parts.add(
            new Part(
                pom.getProperty("groupId"),
                pom.getProperty("artifactId"),
                pom.getProperty("version"),
                licences,
                texts));
      }
    }
    return parts;
  }

  private static String standardText(String id) throws IOException {
    try (InputStream in = textFile(id).openStream()) {
      return id + "\n\n" + new String(in.readAllBytes(), UTF_8).strip();
    }
  }

  /** Each text stands once, under a number. */
  private static String list(List<Part> parts) throws IOException {
    StringBuilder list =
        new StringBuilder(
            "The parts of Vitrine that others have made\n\n"
                + "Each line has a part's Maven coordinates, its licences, and the numbers of its"
                + " texts below.\n"
                + "The source of each is published under those coordinates.\n\n");
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (Part part : parts) {
      List<String> texts = new ArrayList<>();
      for (String id : part.licences()) {
        texts.add(standardText(id));
      }
      texts.addAll(part.texts());
      List<Integer> cited =
          texts.stream()
              .distinct()
              .map(text -> numbers.computeIfAbsent(text, absent -> numbers.size() + 1))
              .toList();
      String licences =
          part.licences().isEmpty() ? "part of Payara Micro" : String.join(" or ", part.licences());
      list.append(part.coordinates())
          .append(", ")
          .append(licences)
          .append(cited.isEmpty() ? "" : " " + cited)
          .append('\n');
    }
    numbers.forEach(
        (text, number) -> list.append("\n\n======== [" + number + "]\n\n").append(text));
    return list.append('\n').toString();
  }

  private static String bill(List<Part> parts) throws Exception {
    Metadata metadata = new Metadata();
    metadata.setComponent(
        component(
            new Part("vitrine", "vitrine", setting("version"), List.of("Apache-2.0"), List.of()),
            Component.Type.APPLICATION));
    Bom bom = new Bom();
    bom.setMetadata(metadata);
    parts.forEach(part -> bom.addComponent(component(part, Component.Type.LIBRARY)));
    return BomGeneratorFactory.createJson(Version.VERSION_15, bom).toJsonString();
  }

  private static Component component(Part part, Component.Type type) {
    Component component = new Component();
    component.setType(type);
    component.setGroup(part.group());
    component.setName(part.name());
    component.setVersion(part.version());
    component.setPurl("pkg:maven/" + part.group() + "/" + part.name() + "@" + part.version());
    LicenseChoice licences = new LicenseChoice();
    for (String id : part.licences()) {
      License licence = new License();
      licence.setId(id);
      licences.addLicense(licence);
    }
    if (!part.licences().isEmpty()) {
      component.setLicenses(licences);
    }
    return component;
  }
}
