package vitrine.web.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.http.Compression;
import vitrine.http.Validators;
import vitrine.text.Ids;
import vitrine.web.routing.Cookies;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Route;
import vitrine.web.view.Notice;

/**
 * Gives visitors their pages and JSON with an ETag and compressed, and keeps them until the next
 * event. A request with a sign-in, a token or a notice never comes here, so nothing here holds a
 * secret.
 */
public final class SharedAnswers {
  private static final int MAX_BYTES = 8 << 20;
  private static final int MAX_BYTES_OF_ONE = 1 << 20;

  /** A search is counted each time, and a time to sync from is of its moment. */
  private static final List<String> NEVER_KEPT = List.of("q", "search", "updatedSince");

  /** An answer, with the headers that its handler set. */
  private static final class Kept {
    final long version;
    final String type;
    final byte[] plain;
    final Map<String, String> headers;
    final Validators validators;
    volatile byte @Nullable [] packed;

    Kept(long version, String type, byte[] plain, Map<String, String> headers) {
      this.version = version;
      this.type = type;
      this.plain = plain;
      this.headers = headers;
      validators =
          new Validators("\"" + Ids.sha256(plain).substring(0, 32) + "\"", Instant.EPOCH, false);
    }

    byte[] packed() {
      byte[] made = packed;
      if (made == null) {
        made = Compression.gzip(plain);
        packed = made;
      }
      return made;
    }
  }

  private final LongSupplier version;
  private final Cache<String, Kept> answers =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES)
          .weigher((String key, Kept kept) -> key.length() + kept.plain.length * 5 / 4 + 1000)
          .build();

  /** The version changes whenever any answer may. */
  public SharedAnswers(LongSupplier version) {
    this.version = version;
  }

  public void answer(Exchange exchange, Route.Handler handler)
      throws IOException, ServletException {
    if (exchange.request.getHeader("Authorization") != null
        || exchange.cookies().get(Cookies.SIGN_IN).isPresent()
        || Notice.isWaiting(exchange)) {
      handler.handle(exchange);
      return;
    }
    // Read first, so that an answer made during a change is outdated by it.
    long present = version.getAsLong();
    String key =
        exchange.origin().address()
            + exchange.request.getRequestURI()
            + "?"
            + exchange.request.getQueryString();
    Kept known = answers.getIfPresent(key);
    if (known != null && known.version == present) {
      known.headers.forEach(exchange::header);
      send(exchange, known);
      return;
    }
    Set<String> earlier = Set.copyOf(exchange.response.getHeaderNames());
    exchange
        .reply()
        .interceptWith(
            (status, type, bytes) -> {
              if (status != 200) {
                exchange.reply().send(status, type, bytes);
                return;
              }
              Kept made =
                  new Kept(
                      present,
                      type,
                      bytes,
                      exchange.response.getHeaderNames().stream()
                          .distinct()
                          .filter(name -> !earlier.contains(name))
                          .collect(Collectors.toMap(name -> name, exchange.response::getHeader)));
              if (bytes.length <= MAX_BYTES_OF_ONE
                  && !made.headers.containsKey("Set-Cookie")
                  && NEVER_KEPT.stream().allMatch(name -> exchange.query().given(name).isEmpty())) {
                answers.put(key, made);
              }
              send(exchange, made);
            });
    try {
      handler.handle(exchange);
    } finally {
      exchange.reply().interceptWith(null);
    }
  }

  /** The ETag is weak, since it stands for the compressed bytes too. */
  private static void send(Exchange exchange, Kept answer) throws IOException {
    exchange.header("ETag", "W/" + answer.validators.etag());
    exchange.header("Cache-Control", "private, no-cache");
    exchange.header(
        "Vary",
        exchange.isForPrograms()
            ? "Accept-Encoding, Authorization, Cookie, Origin"
            : "Accept-Encoding, Authorization, Cookie");
    if (exchange.header("If-None-Match").filter(answer.validators::isAmong).isPresent()) {
      exchange.response.setStatus(304);
    } else if (Compression.isAccepted(exchange.header("Accept-Encoding"))) {
      exchange.header("Content-Encoding", "gzip");
      exchange.reply().send(200, answer.type, answer.packed());
    } else {
      exchange.reply().send(200, answer.type, answer.plain);
    }
  }
}
