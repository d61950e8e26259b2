package vitrine.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Passes TCP on to a port on loopback until it is frozen, as a stopped process or a dead link is.
 */
public final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile boolean frozen;
  private volatile long limit = Long.MAX_VALUE;

  public Relay(int target) throws IOException {
    background(
        () -> {
          while (true) {
            Socket client = listener.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
            sockets.addAll(List.of(client, server));
            background(() -> pump(client, server));
            background(() -> pump(server, client));
          }
        });
  }

  private static void background(Callable<?> work) {
    Thread thread = new Thread(new java.util.concurrent.FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }

  private boolean pump(Socket from, Socket to) throws IOException, InterruptedException {
    byte[] buffer = new byte[8192];
    try (from;
        to) {
      long passed = 0;
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; passed += count) {
        while ((frozen || passed > limit) && !listener.isClosed()) {
          Thread.sleep(20);
        }
        to.getOutputStream().write(buffer, 0, count);
      }
      return true;
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  public void freeze(boolean frozen) {
    this.frozen = frozen;
  }

  /** Freezes each connection once it has carried this much. */
  public void freezeAfter(long bytes) {
    limit = bytes;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
