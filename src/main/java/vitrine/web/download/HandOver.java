package vitrine.web.download;

import java.time.Duration;
import java.util.stream.Stream;
import vitrine.base.Settings;
import vitrine.blob.BlobStore;
import vitrine.blob.DiskStore;
import vitrine.blob.S3Store;
import vitrine.http.Body;
import vitrine.web.Exchange;

/** Lets S3 or nginx send a stored file's bytes, once access has been checked here. */
final class HandOver {
  private static final Duration PRESIGNED_LIFE = Duration.ofMinutes(5);
  private static final String NGINX_LOCATION = "/_vitrine/blobs/";

  private final String mode;
  private final BlobStore store;

  HandOver(Settings settings, BlobStore store) {
    this.mode = settings.downloads().delivery();
    this.store = store;
  }

  /**
   * Says whether the request was handed over. What the other server would get wrong stays here: a
   * shared speed limit, several ranges, and conditions on validators that it does not know.
   */
  boolean takes(Exchange exchange, Delivery delivery, Body body, String disposition) {
    if (mode.equals("stream")
        || delivery.logged().isEmpty()
        || delivery.pace().isPresent()
        || !exchange.request.getMethod().equals("GET")
        || Stream.of("If-Match", "If-Unmodified-Since", "If-Range")
            .anyMatch(name -> exchange.header(name).isPresent())
        || exchange
            .header("Range")
            .filter(
                range ->
                    !range.matches("bytes=\\d{0,18}-\\d{0,18}")
                        || exchange.response.getStatus() != 206)
            .isPresent()) {
      return false;
    }
    exchange.response.setHeader("Content-Range", null);
    exchange.response.setContentLength(0);
    if (store instanceof S3Store s3) {
      exchange.response.setStatus(302);
      exchange.header("Cache-Control", "no-store");
      exchange.header(
          "Location",
          s3.presign(delivery.sha256(), body.contentType(), disposition, PRESIGNED_LIFE));
    } else {
      exchange.response.setStatus(200);
      exchange.response.setContentType(body.contentType());
      exchange.header(
          "X-Accel-Redirect", NGINX_LOCATION + DiskStore.relativePath(delivery.sha256()));
    }
    return true;
  }
}
