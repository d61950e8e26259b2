package vitrine.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import vitrine.http.UrlText;

/** Just enough of S3, in memory, to hold back its answers. It also gives out web-identity keys. */
public final class FakeS3 implements AutoCloseable {
  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  public final Map<String, byte[]> objects = new ConcurrentHashMap<>();

  /** Each request as its method and address, with the Authorization header. */
  public final List<String> requests = new CopyOnWriteArrayList<>();

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 200);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger held = new AtomicInteger();
  private volatile String heldMethod = "";
  private volatile CompletableFuture<Boolean> gate = new CompletableFuture<>();
  private volatile boolean refuseWhileHolding;

  public FakeS3() throws IOException {
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  public String endpoint() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Requests with this method take effect only at {@link #release}. */
  public void hold(String method, boolean answerWithAnErrorFirst) {
    gate = new CompletableFuture<>();
    refuseWhileHolding = answerWithAnErrorFirst;
    heldMethod = method;
  }

  public int held() {
    return held.get();
  }

  public void release() {
    heldMethod = "";
    gate.complete(true);
    await().until(() -> held() == 0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    requests.add(
        exchange.getRequestMethod()
            + " "
            + exchange.getRequestURI()
            + " "
            + exchange.getRequestHeaders().getFirst("Authorization"));
    boolean holding = exchange.getRequestMethod().equals(heldMethod);
    try (exchange) {
      if (holding) {
        held.incrementAndGet();
        if (refuseWhileHolding) {
          exchange.sendResponseHeaders(504, -1);
        }
        gate.join();
      }
      answer(exchange, exchange.getRequestURI().getPath().replaceFirst(".*/", ""));
    } finally {
      held.addAndGet(holding ? -1 : 0);
    }
  }

  private void answer(HttpExchange exchange, String name) throws IOException {
    switch (exchange.getRequestMethod()) {
      case "PUT" -> {
        byte[] body = unchunked(exchange.getRequestBody().readAllBytes());
        String md5 =
            Programs.unchecked(
                () ->
                    Base64.getEncoder()
                        .encodeToString(MessageDigest.getInstance("MD5").digest(body)));
        // As a bucket with Object Lock does.
        boolean checked = md5.equals(exchange.getRequestHeaders().getFirst("Content-MD5"));
        if (checked) {
          objects.put(name, body);
        }
        send(exchange, checked ? 200 : 400, "");
      }
      case "DELETE" -> {
        objects.remove(name);
        send(exchange, 204, "");
      }
      case "HEAD" -> send(exchange, objects.containsKey(name) ? 200 : 404, "");
      case "POST" ->
          send(
              exchange,
              200,
              "<AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials><AccessKeyId>web-key</AccessKeyId><SecretAccessKey>s</SecretAccessKey>"
                  + "<SessionToken>t</SessionToken><Expiration>"
                  + Instant.now().plusSeconds(3600)
                  + "</Expiration></Credentials></AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>");
      default -> get(exchange, name);
    }
  }

  private void get(HttpExchange exchange, String name) throws IOException {
    if (name.equals(S3Server.BUCKET)) {
      String prefix =
          UrlText.parseQuery(exchange.getRequestURI().getRawQuery(), 9).get("prefix").get(0);
      send(
          exchange,
          200,
          objects.entrySet().stream()
              .filter(object -> ("blobs/" + object.getKey()).startsWith(prefix))
              .map(
                  object ->
                      "<Contents><Key>blobs/"
                          + object.getKey()
                          + "</Key><Size>"
                          + object.getValue().length
                          + "</Size></Contents>")
              .collect(Collectors.joining("", "<ListBucketResult>", "</ListBucketResult>")));
    } else if (objects.containsKey(name)) {
      send(exchange, 200, new String(objects.get(name), ISO_8859_1));
    } else {
      send(exchange, 404, "<Error><Code>NoSuchKey</Code></Error>");
    }
  }

  /** Over plain HTTP the SDK signs a body in chunks. */
  private static byte[] unchunked(byte[] body) {
    return new String(body, ISO_8859_1)
        .replaceAll("(^|\r\n)[0-9a-f]+;chunk-signature=[0-9a-f]{64}\r\n(\r\n$)?", "")
        .getBytes(ISO_8859_1);
  }

  private static void send(HttpExchange exchange, int status, String body) throws IOException {
    exchange.sendResponseHeaders(status, body.isEmpty() ? -1 : body.length());
    if (!body.isEmpty()) {
      exchange.getResponseBody().write(body.getBytes(ISO_8859_1));
    }
  }

  @Override
  public void close() {
    gate.complete(true);
    server.stop(0);
    threads.shutdownNow();
  }
}
