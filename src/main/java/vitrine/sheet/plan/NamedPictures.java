package vitrine.sheet.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.ProductMedia;
import vitrine.media.FileKind;
import vitrine.media.FileNames;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.sheet.read.SheetRow;
import vitrine.text.Text;

/** The library's pictures and videos that some rows name. A document never counts. */
final class NamedPictures {
  private final Map<String, List<MediaFile>> byName;
  private final Report report;
  private final String column;

  NamedPictures(Library library, Stream<String> paths, Report report, String column) {
    this.report = report;
    this.column = column;
    byName =
        library.named(paths.map(FileNames::clean).toList()).stream()
            .filter(file -> !file.trashed() && file.kind() != FileKind.DOCUMENT)
            .collect(Collectors.groupingBy(file -> Text.key(file.name())));
  }

  /** The files that a row adds to those which its product has. */
  List<MediaFile> newIn(SheetRow row, List<String> paths, List<MediaFile> present) {
    List<MediaFile> all = new ArrayList<>(present);
    for (String path : paths) {
      String name = Text.key(FileNames.clean(path));
      List<MediaFile> candidates = byName.getOrDefault(name, List.of());
      int best = candidates.stream().mapToInt(file -> sharedFolders(path, file)).max().orElse(0);
      if (all.stream()
          .anyMatch(
              file -> Text.key(file.name()).equals(name) && sharedFolders(path, file) >= best)) {
        continue;
      }
      List<MediaFile> nearest =
          candidates.stream()
              .filter(file -> sharedFolders(path, file) == best)
              .sorted(Comparator.comparing(MediaFile::createdAt).reversed())
              .toList();
      if (nearest.isEmpty()) {
        report.warn(row.number(), column, "import.picture.unknown", FileNames.clean(path));
        continue;
      }
      if (nearest.stream().map(file -> file.content().sha256()).distinct().count() > 1) {
        report.warn(
            row.number(),
            column,
            "import.picture.ambiguous",
            FileNames.clean(path),
            nearest.get(0).folder());
      }
      all.add(nearest.get(0));
    }
    if (all.size() > Math.max(ProductMedia.MAX_FILES, present.size())) {
      throw Problem.field(column, "product.files.too-many", ProductMedia.MAX_FILES);
    }
    return all.subList(present.size(), all.size());
  }

  /** How many of the last folders in a path are also the last of the file's. */
  private static int sharedFolders(String path, MediaFile file) {
    String[] named = Text.key(path.substring(0, Math.max(0, path.lastIndexOf('/')))).split("/", -1);
    String[] own = Text.key(file.folder()).split("/", -1);
    return (int)
        IntStream.rangeClosed(1, Math.min(named.length, own.length))
            .takeWhile(
                back ->
                    !own[own.length - back].isEmpty()
                        && own[own.length - back].equals(named[named.length - back]))
            .count();
  }
}
