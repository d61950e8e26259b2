package vitrine.web.download;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import vitrine.blob.Blobs;
import vitrine.media.Content;
import vitrine.text.Ids;
import vitrine.web.routing.ClientSocket;

/**
 * Opens blobs for sending, and keeps the small ones in memory. Whoever asks has checked the reader.
 */
public final class StoredContent {
  private static final int MAX_BYTES = 12 << 20;

  private final Blobs blobs;
  private final OpenFiles files;
  private final Cache<String, byte[]> small =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES)
          .weigher((String sha256, byte[] bytes) -> bytes.length + 200)
          .build();

  public StoredContent(Blobs blobs, OpenFiles files) {
    this.files = files;
    this.blobs = blobs;
  }

  ContentReader of(Content content) {
    return content.size() > ClientSocket.FITS_AT_ONCE
        ? ContentReader.of(blobs, files, content.sha256())
        : new ContentReader.OfMemory(() -> bytesOf(content));
  }

  private byte[] bytesOf(Content content) throws IOException {
    byte[] bytes = small.getIfPresent(content.sha256());
    if (bytes == null) {
      bytes = new byte[(int) content.size()];
      try (ContentReader stored = ContentReader.of(blobs, files, content.sha256())) {
        stored.open(0);
        stored.read(0, bytes, bytes.length);
      }
      // A damaged copy must not outlast its repair.
      if (Ids.sha256(bytes).equals(content.sha256())) {
        small.put(content.sha256(), bytes);
      }
    }
    return bytes;
  }
}
