package vitrine.web.download;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import vitrine.imaging.Box;
import vitrine.imaging.Output;
import vitrine.media.MediaFile;
import vitrine.rendition.Rendition;
import vitrine.rendition.Renditions;
import vitrine.web.routing.ClientSocket;

/** Keeps thumbnails in memory, by all that they are a function of. */
final class SmallRenditions {
  private static final int MAX_BYTES = 16 << 20;

  /** A rendition that is ready to be sent. */
  record Opened(ContentReader bytes, long length, String sha256, Output output) {
    static Opened of(Rendition rendition) {
      return new Opened(
          ContentReader.of(rendition.channel()),
          rendition.length(),
          rendition.sha256(),
          rendition.output());
    }
  }

  private record Key(String picture, Box box, Output output) {}

  private final Renditions renditions;
  private final Cache<Key, Opened> kept =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES)
          .weigher((Key key, Opened small) -> (int) small.length() + 400)
          .build();

  SmallRenditions(Renditions renditions) {
    this.renditions = renditions;
  }

  Opened open(MediaFile file, Box box, Output output) throws IOException {
    Key key = new Key(file.pictureKey(), box, output);
    Opened known = kept.getIfPresent(key);
    if (known != null) {
      renditions.countHit();
      return known;
    }
    Opened opened = Opened.of(renditions.open(file, box, output));
    if (opened.length() > ClientSocket.FITS_AT_ONCE) {
      return opened;
    }
    byte[] bytes = new byte[(int) opened.length()];
    try (ContentReader onDisk = opened.bytes()) {
      onDisk.read(0, bytes, bytes.length);
    }
    Opened small =
        new Opened(
            new ContentReader.OfMemory(() -> bytes), opened.length(), opened.sha256(), output);
    kept.put(key, small);
    return small;
  }
}
