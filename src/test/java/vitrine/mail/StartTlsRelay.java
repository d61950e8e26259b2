package vitrine.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import vitrine.support.Programs;

/** Stands before GreenMail, which has no STARTTLS, and passes on only what comes encrypted. */
final class StartTlsRelay implements AutoCloseable {
  /** Holds a certificate for localhost, and trusts just that. */
  final SSLContext tls = Programs.unchecked(StartTlsRelay::selfSigned);

  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  StartTlsRelay(int target) throws IOException {
    threads.submit(
        () -> {
          while (true) {
            Socket client = listener.accept();
            threads.submit(() -> serve(client, target));
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  private static SSLContext selfSigned() throws Exception {
    Path file = Programs.folder("keys").resolve("keys.p12");
    Programs.run(
        Map.of(),
        List.of(
            Path.of(Programs.JAVA).resolveSibling("keytool").toString(),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=localhost",
            "-ext",
            "san=dns:localhost",
            "-storepass",
            "secret",
            "-keystore",
            file.toString()));
    KeyStore store = KeyStore.getInstance(file.toFile(), "secret".toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "secret".toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  private long serve(Socket client, int target) throws IOException {
    try (client;
        Socket server = new Socket(InetAddress.getLoopbackAddress(), target)) {
      skipLine(server);
      for (String answer : List.of("220 relay", "250-relay\r\n250 STARTTLS")) {
        client.getOutputStream().write((answer + "\r\n").getBytes(UTF_8));
        skipLine(client);
      }
      client.getOutputStream().write("220 go on\r\n".getBytes(UTF_8));
      Socket secure = tls.getSocketFactory().createSocket(client, null, true);
      threads.submit(() -> server.getInputStream().transferTo(secure.getOutputStream()));
      return secure.getInputStream().transferTo(server.getOutputStream());
    }
  }

  private static void skipLine(Socket socket) throws IOException {
    int next;
    do {
      next = socket.getInputStream().read();
    } while (next != '\n' && next >= 0);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}
