package vitrine.web.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.document.content.DocumentType;
import vitrine.media.MediaFile;

/** A product's downloads of one type, or of none. */
public record DownloadGroup(@Nullable DocumentType type, List<MediaFile> files) {
  /**
   * In each, the reader's language comes first, then files of no language. Staff's order decides
   * the rest.
   */
  static List<DownloadGroup> of(List<MediaFile> files, Locale reader) {
    Comparator<MediaFile> order =
        Comparator.comparingInt(file -> file.facts().distanceFrom(reader));
    return Stream.concat(
            Arrays.stream(DocumentType.values()).map(Optional::of),
            Stream.of(Optional.<DocumentType>empty()))
        .map(
            type ->
                new DownloadGroup(
                    type.orElse(null),
                    files.stream()
                        .filter(file -> Optional.ofNullable(file.facts().type()).equals(type))
                        .sorted(order)
                        .toList()))
        .filter(group -> !group.files().isEmpty())
        .toList();
  }
}
