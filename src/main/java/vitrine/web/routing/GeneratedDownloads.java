package vitrine.web.routing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vitrine.http.Disposition;
import vitrine.problem.Problem;

/**
 * Output that is made while it is sent. Each holds a thread, so only a few of a kind run at once.
 */
public final class GeneratedDownloads {
  /** Writes a body. It asks for the stream only when nothing can be refused any more. */
  public interface Maker {
    void make(Opener body) throws IOException;
  }

  /** Sets the headers and gives the stream. */
  public interface Opener {
    OutputStream open() throws IOException;
  }

  private final int atOnce;
  private final List<String> clients = new ArrayList<>();

  public GeneratedDownloads(int atOnce) {
    this.atOnce = atOnce;
  }

  /** With an empty name it is shown rather than saved. */
  public void send(Exchange exchange, String name, String contentType, Maker maker)
      throws IOException {
    Runnable headers =
        () -> {
          exchange.header("Cache-Control", "private, no-store");
          if (!name.isEmpty()) {
            exchange.header("Content-Disposition", Disposition.header(false, name));
          }
          exchange.response.setContentType(contentType);
        };
    if (exchange.request.getMethod().equals("HEAD")) {
      headers.run();
      // Left uncommitted, the server would announce a length of 0.
      exchange.response.flushBuffer();
      return;
    }
    String client = exchange.actor().name() + " " + exchange.origin().client();
    enter(client);
    try {
      maker.make(
          () -> {
            headers.run();
            ClientSocket.of(exchange.request).limitBuffers(1);
            return exchange.response.getOutputStream();
          });
      exchange.response.getOutputStream().close();
      exchange.reply().awaitSent();
    } finally {
      leave(client);
    }
  }

  /**
   * The same for what all visitors get alike, which is made only once while the catalogue stays as
   * it is.
   */
  public void share(Exchange exchange, String name, String contentType, Maker maker)
      throws IOException {
    send(exchange, name, contentType, exchange.context().keptDownloads().keeping(exchange, maker));
  }

  /** No client gets more than half of the places. */
  private synchronized void enter(String client) {
    if (clients.size() >= atOnce || Collections.frequency(clients, client) * 2 >= atOnce) {
      throw Problem.busy("export.busy");
    }
    clients.add(client);
  }

  private synchronized void leave(String client) {
    clients.remove(client);
  }
}
