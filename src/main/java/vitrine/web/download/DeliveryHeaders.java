package vitrine.web.download;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import vitrine.http.Disposition;
import vitrine.http.HttpDate;

/** The headers that describe a delivery. Writing them costs more than sending a small file. */
record DeliveryHeaders(String lastModified, String digest, String disposition) {
  private record Key(String sha256, Instant modified, String name, boolean inline) {}

  // They are a function of the key alone, so an entry is never out of date.
  private static final Cache<Key, DeliveryHeaders> KNOWN =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(2000).build();

  static DeliveryHeaders of(Delivery delivery, boolean inline) {
    return KNOWN.get(
        new Key(delivery.sha256(), delivery.modified(), delivery.name(), inline),
        key ->
            new DeliveryHeaders(
                HttpDate.format(key.modified()),
                "sha-256=:"
                    + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(key.sha256()))
                    + ":",
                Disposition.header(key.inline(), key.name())));
  }
}
