package vitrine.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.media.MediaFile;

/** A product with those of its files that one reader may see. */
public record ProductWithFiles(
    Product product, List<MediaFile> gallery, List<MediaFile> attachments) {
  public @Nullable MediaFile mainPicture() {
    return gallery.stream().filter(MediaFile::picture).findFirst().orElse(null);
  }
}
