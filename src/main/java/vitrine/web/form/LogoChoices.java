package vitrine.web.form;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.db.Paging;
import vitrine.listing.FileRows;
import vitrine.media.FileKind;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.site.SiteLooks;

/** The pictures to offer as a logo: the chosen one, those named like one, and the newest. */
public final class LogoChoices {

  private final FileRows files;
  private final Library library;
  private final SiteLooks looks;

  public LogoChoices(FileRows files, Library library, SiteLooks looks) {
    this.files = files;
    this.library = library;
    this.looks = looks;
  }

  public List<MediaFile> including(String chosenId) {
    Stream<MediaFile> found =
        Stream.of("logo", "")
            .flatMap(
                query ->
                    files
                        .page(
                            FileRows.Filter.matching(query, Optional.of(FileKind.IMAGE)),
                            new Paging(1, 60))
                        .items()
                        .stream());
    Set<String> seen = new HashSet<>();
    return Stream.concat(
            library
                .all(
                    Stream.concat(Stream.of(chosenId), looks.current().pictureIds().stream())
                        .toList())
                .stream(),
            found)
        .filter(file -> seen.add(file.id()))
        .toList();
  }
}
