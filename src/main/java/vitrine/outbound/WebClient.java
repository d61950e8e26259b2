package vitrine.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.RedirectException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.NameValuePair;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import vitrine.job.Threads;
import vitrine.problem.Message;
import vitrine.text.Text;

/** All outgoing HTTP but that to the operator's own store. */
public final class WebClient implements AutoCloseable {
  public static final int CONNECTIONS_TO_A_HOST = 3;
  private static final int MAX_CONNECTIONS = 32;
  private static final int MAX_REDIRECTS = 5;
  private static final Timeout SILENCE = Timeout.ofSeconds(15);

  private static final int SHORT_BODY = 4096;
  private static final RequestConfig WITHOUT_REDIRECTS =
      RequestConfig.custom().setRedirectsEnabled(false).setProtocolUpgradeEnabled(false).build();

  private interface Reader<T> {
    T read(ClassicHttpResponse response) throws IOException, WebFailure;
  }

  /** The most that one answer may take. */
  public record Limits(long bytes, Duration time) {}

  /** The status of an answer, and how long its host has asked to be left alone. */
  public record Status(int code, Optional<Duration> retryAfter) {}

  /** A whole answer, whose body is text. */
  public record Answer(int status, String contentType, String body) {}

  /** What a host has said of a file's version. Either may be empty. */
  public record Stamp(String etag, String lastModified) {
    public static final Stamp NONE = new Stamp("", "");
    private static final int MAX_LENGTH = 500;

    private static Stamp of(ClassicHttpResponse response) {
      return new Stamp(header(response, "ETag"), header(response, "Last-Modified"));
    }

    private static String header(ClassicHttpResponse response, String name) {
      return Optional.ofNullable(response.getFirstHeader(name))
          .map(NameValuePair::getValue)
          .filter(value -> value.length() <= MAX_LENGTH && value.matches("[ -~]*"))
          .orElse("");
    }
  }

  private final CloseableHttpClient client;
  private final ScheduledThreadPoolExecutor deadlines =
      new ScheduledThreadPoolExecutor(1, Threads.named("web"));
  private final Clock clock;
  private final GuardedRoutes routes;

  public WebClient(AddressRule rule, Proxies proxies, Clock clock) {
    this(rule, proxies, clock, CONNECTIONS_TO_A_HOST, MAX_CONNECTIONS);
  }

  public WebClient(
      AddressRule rule, Proxies proxies, Clock clock, int connectionsToAHost, int connections) {
    this.clock = clock;
    this.routes = new GuardedRoutes(rule, proxies);
    deadlines.setRemoveOnCancelPolicy(true);
    client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .setDnsResolver(routes)
                    .setMaxConnPerRoute(connectionsToAHost)
                    .setMaxConnTotal(connections)
                    .setDefaultConnectionConfig(
                        ConnectionConfig.custom()
                            .setConnectTimeout(SILENCE)
                            .setSocketTimeout(SILENCE)
                            .setTimeToLive(Timeout.ofMinutes(1))
                            // A host may have closed a kept connection at any moment, as at its
                            // restart.
                            .setValidateAfterInactivity(Timeout.ofMilliseconds(0))
                            .build())
                    .build())
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setMaxRedirects(MAX_REDIRECTS)
                    .setProtocolUpgradeEnabled(false)
                    .build())
            .setRoutePlanner(routes)
            .setRedirectStrategy(new Redirects())
            .setDefaultCredentialsProvider(proxies.credentials())
            .setTargetAuthenticationStrategy((type, challenges, context) -> List.of())
            .setUserAgent("Vitrine")
            .disableAutomaticRetries()
            .disableCookieManagement()
            .disableContentCompression()
            .build();
  }

  /** Writes the body of a GET to a file, and gives its media type as the host names it. */
  public String download(URI address, Path target, Limits limits) throws WebFailure {
    return exchange(
        new HttpGet(address), limits.time(), response -> save(response, target, limits.bytes()));
  }

  /**
   * Writes the body of a GET to a file, unless the host says that it still has the known version.
   *
   * @param authorization the header's value, or empty. It does not go along to another host
   */
  public Optional<Stamp> downloadIfChanged(
      URI address, String authorization, Stamp known, Path target, Limits limits)
      throws WebFailure {
    HttpGet request = new HttpGet(address);
    Map.of(
            "Authorization",
            authorization,
            "If-None-Match",
            known.etag(),
            "If-Modified-Since",
            known.etag().isEmpty() ? known.lastModified() : "")
        .forEach(
            (name, value) -> {
              if (!value.isEmpty()) {
                request.setHeader(name, value);
              }
            });
    return exchange(
        request,
        limits.time(),
        response -> {
          if (response.getCode() == 304 && !known.equals(Stamp.NONE)) {
            return Optional.empty();
          }
          save(response, target, limits.bytes());
          return Optional.of(Stamp.of(response));
        });
  }

  /** Posts JSON, and gives the status of any answer. It follows no redirect. */
  public Status post(URI address, Map<String, String> headers, String json, Duration time)
      throws WebFailure {
    HttpPost request = new HttpPost(address);
    request.setConfig(WITHOUT_REDIRECTS);
    headers.forEach(request::setHeader);
    request.setEntity(
        new ByteArrayEntity(json.getBytes(UTF_8), ContentType.create("application/json")));
    return exchange(
        request,
        time,
        response -> {
          if (!endsSoon(response.getEntity())) {
            request.cancel();
          }
          return new Status(response.getCode(), waitAskedBy(response));
        });
  }

  /**
   * Sends a request with a body of text, or none if that is empty. Only a GET without credentials
   * follows redirects.
   */
  public Answer ask(
      String method, URI address, Map<String, List<String>> headers, String body, Limits limits)
      throws WebFailure {
    HttpUriRequestBase request = new HttpUriRequestBase(method, address);
    if (!method.equals("GET") || headers.containsKey("Authorization")) {
      request.setConfig(WITHOUT_REDIRECTS);
    }
    headers.forEach((name, values) -> values.forEach(value -> request.addHeader(name, value)));
    if (!body.isEmpty()) {
      request.setEntity(new ByteArrayEntity(body.getBytes(UTF_8), null));
    }
    return exchange(
        request,
        limits.time(),
        response -> {
          HttpEntity entity = response.getEntity();
          if (entity == null) {
            return new Answer(response.getCode(), "", "");
          }
          byte[] bytes = entity.getContent().readNBytes(Math.toIntExact(limits.bytes() + 1));
          if (bytes.length > limits.bytes()) {
            throw WebFailure.lasting("web.too-large", Text.bytes(limits.bytes()));
          }
          return new Answer(
              response.getCode(),
              Objects.toString(entity.getContentType(), ""),
              new String(bytes, UTF_8));
        });
  }

  /**
   * A short body is read, so that the connection can be used again. The status stands whatever
   * comes of it.
   */
  private static boolean endsSoon(@Nullable HttpEntity body) {
    try {
      return body == null || body.getContent().readNBytes(SHORT_BODY).length < SHORT_BODY;
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether the rule is known to keep the server from this host. */
  public boolean refuses(String host) {
    return routes.refuses(host);
  }

  private <T> T exchange(HttpUriRequestBase request, Duration time, Reader<T> reader)
      throws WebFailure {
    // The reader can wake before the task that broke its connection counts as done.
    AtomicBoolean late = new AtomicBoolean();
    Future<?> deadline =
        deadlines.schedule(
            () -> {
              late.set(true);
              request.cancel();
            },
            time.toMillis(),
            TimeUnit.MILLISECONDS);
    ClassicHttpResponse response = null;
    try {
      response = client.executeOpen(null, request, null);
      if (response.getCode() == 407) {
        throw WebFailure.passing("web.proxy");
      }
      return reader.read(response);
    } catch (WebFailure e) {
      // Closing the answer would first read all of it.
      request.cancel();
      throw e;
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      throw late.get() ? WebFailure.passing("web.too-slow", time.toSeconds()) : explain(e, request);
    } finally {
      org.apache.commons.io.IOUtils.closeQuietly(response);
      deadline.cancel(false);
    }
  }

  private String save(ClassicHttpResponse response, Path target, long maxBytes)
      throws IOException, WebFailure {
    int status = response.getCode();
    HttpEntity body = response.getEntity();
    if (status != 200 || body == null) {
      throw new WebFailure(
          Message.of("web.status", status),
          status == 408 || status == 429 || status >= 500,
          waitAskedBy(response));
    }
    if (body.getContentLength() > maxBytes
        || copy(unpacked(body), target, maxBytes + 1) > maxBytes) {
      throw WebFailure.lasting("web.too-large", Text.bytes(maxBytes));
    }
    return Objects.toString(body.getContentType(), "").replaceFirst(";.*", "").strip();
  }

  /** Some hosts pack an answer although they were not asked to. */
  private static InputStream unpacked(HttpEntity body) throws IOException {
    return String.valueOf(body.getContentEncoding()).matches("(?i)(x-)?gzip")
        ? new GZIPInputStream(body.getContent())
        : body.getContent();
  }

  private static long copy(InputStream in, Path target, long most) throws IOException {
    try (OutputStream out = Files.newOutputStream(target)) {
      return org.apache.commons.io.IOUtils.copyLarge(in, out, 0, most);
    }
  }

  private Optional<Duration> waitAskedBy(ClassicHttpResponse response) {
    return Optional.ofNullable(response.getFirstHeader("Retry-After"))
        .map(NameValuePair::getValue)
        .flatMap(this::parseWait);
  }

  private Optional<Duration> parseWait(String header) {
    return header.matches("\\d{1,9}")
        ? Optional.of(Duration.ofSeconds(Long.parseLong(header)))
        : Optional.ofNullable(DateUtils.parseStandardDate(header))
            .map(time -> Duration.between(clock.instant(), time));
  }

  private WebFailure explain(Exception failure, HttpUriRequestBase request) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof GuardedRoutes.NotPublic) {
        return WebFailure.lasting("web.not-public", String.valueOf(cause.getMessage()));
      }
    }
    // With a proxy, it is the only host that is looked up and connected to.
    if ((failure instanceof UnknownHostException || failure instanceof ConnectException)
        && routes.usesAProxy(request)) {
      return WebFailure.passing("web.proxy");
    }
    if (failure instanceof UnknownHostException) {
      return WebFailure.lasting("web.unknown-host");
    }
    if (failure instanceof ClientProtocolException || failure instanceof IllegalArgumentException) {
      return failure.getCause() instanceof RedirectException
          ? WebFailure.lasting("web.too-many-redirects", MAX_REDIRECTS)
          : WebFailure.lasting("web.bad-address");
    }
    if (failure instanceof org.apache.hc.client5.http.UnsupportedSchemeException) {
      return WebFailure.lasting("web.bad-address");
    }
    if (failure instanceof SSLException && !(failure.getCause() instanceof EOFException)) {
      return WebFailure.lasting("web.certificate");
    }
    return failure instanceof InterruptedIOException
        ? WebFailure.passing("web.too-slow", SILENCE.toSeconds())
        : WebFailure.passing("web.no-connection");
  }

  @Override
  public void close() {
    deadlines.shutdownNow();
    client.close(CloseMode.IMMEDIATE);
  }
}
