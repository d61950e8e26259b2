package vitrine.web.download;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vitrine.base.Problem;
import vitrine.http.Disposition;
import vitrine.media.FileNames;
import vitrine.media.MediaFile;
import vitrine.sharing.Download;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Wire;

/** Output that is made while it is sent. Each holds a thread, so only a few run at once. */
public final class Generated {
  private static final int AT_ONCE = 4;

  /** Writes a body. It asks for the stream only when nothing can be refused any more. */
  public interface Maker {
    void make(Opener body) throws IOException;
  }

  /** Sets the headers and gives the stream. */
  public interface Opener {
    OutputStream open() throws IOException;
  }

  private final App app;
  private final Semaphore running = new Semaphore(AT_ONCE);

  public Generated(App app) {
    this.app = app;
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
    if (!running.tryAcquire()) {
      throw Problem.busy("several_archives_or_exports_are_being");
    }
    try {
      maker.make(
          () -> {
            headers.run();
            Wire.of(exchange.request).limitBuffers();
            return exchange.response.getOutputStream();
          });
    } finally {
      running.release();
    }
  }

  /** Streams files as a ZIP. Most are compressed already, so they are not compressed again. */
  public void zip(Exchange exchange, String name, List<MediaFile> files) throws IOException {
    if (files.isEmpty()) {
      throw Problem.notFound();
    }
    send(
        exchange,
        name + ".zip",
        "application/zip",
        body -> {
          ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(body.open(), 32 * 1024));
          zip.setLevel(Deflater.NO_COMPRESSION);
          Set<String> taken = new HashSet<>();
          for (MediaFile file : files) {
            ZipEntry entry = new ZipEntry(FileNames.distinct(file.name(), taken));
            entry.setTime(file.contentAt().toEpochMilli());
            zip.putNextEntry(entry);
            copy(exchange, file, zip);
          }
          zip.close();
        });
  }

  private void copy(Exchange exchange, MediaFile file, OutputStream out) throws IOException {
    long sent = 0;
    try (Bytes bytes = Bytes.of(app.blobs.store(), file.content().sha256())) {
      bytes.open(0);
      byte[] buffer = new byte[32 * 1024];
      while (sent < file.content().size()) {
        int count = (int) Math.min(buffer.length, file.content().size() - sent);
        bytes.read(sent, buffer, count);
        out.write(buffer, 0, count);
        sent += count;
      }
    } finally {
      app.metrics.countSent(sent);
      app.downloadLog.record(
          FileServlet.request(exchange, file, 0).orElseThrow(),
          sent == file.content().size() ? Download.Outcome.COMPLETE : Download.Outcome.ABORTED,
          sent);
    }
  }
}
