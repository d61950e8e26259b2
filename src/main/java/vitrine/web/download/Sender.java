package vitrine.web.download;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.locks.LockSupport;
import vitrine.blob.Blobs;
import vitrine.config.Settings;
import vitrine.http.Answer;
import vitrine.http.Body;
import vitrine.http.ByteRange;
import vitrine.http.Disposition;
import vitrine.http.Validators;
import vitrine.job.Threads;
import vitrine.media.Extensions;
import vitrine.operations.Metrics;
import vitrine.sharing.Download;
import vitrine.sharing.DownloadLog;
import vitrine.text.Ids;
import vitrine.web.routing.ClientSocket;
import vitrine.web.routing.Exchange;

/** The one way out. It answers conditions and ranges, and leaves long bodies to a Transfer. */
public final class Sender implements AutoCloseable {

  private static final String EXPOSED =
      "Accept-Ranges, Content-Disposition, Content-Length, Content-Range, ETag, Last-Modified,"
          + " Repr-Digest";
  private static final ThreadLocal<byte[]> BUFFER =
      ThreadLocal.withInitial(() -> new byte[ClientSocket.FITS_AT_ONCE]);

  private static final Duration IDLE_AT_STOP = Duration.ofSeconds(3);

  private final HandOver handOver;
  private final TransferPlaces places;
  private final Set<Transfer> transfers = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(16, Threads.named("send"));
  // Reading from S3 or the database can stall, which must not hold up files on this node's disk.
  private final ScheduledExecutorService storeThreads =
      Executors.newScheduledThreadPool(16, Threads.named("fetch"));
  private final Settings settings;

  private final Metrics metrics;
  private final DownloadLog downloadLog;

  public Sender(
      Settings settings, Blobs blobs, OpenFiles files, Metrics metrics, DownloadLog downloadLog) {
    places = new TransferPlaces(metrics.transfers(), settings.downloads().maxTransfers(), files);
    this.settings = settings;

    this.metrics = metrics;
    this.downloadLog = downloadLog;
    this.handOver = new HandOver(settings, blobs);
    Duration idleTime = settings.downloads().idleTime();
    Threads.repeat(
        threads,
        Duration.ofSeconds(1),
        Duration.ofSeconds(1),
        () -> transfers.forEach(transfer -> transfer.dropIfIdle(idleTime)));
  }

  /** Closes the delivery's bytes, now or when the transfer ends. */
  void send(Exchange exchange, Delivery delivery) throws IOException {
    boolean transferring = false;
    try {
      Optional<Body> body = answer(exchange, delivery);
      if (body.isPresent() && !exchange.request.getMethod().equals("HEAD")) {
        transferring = sendBody(exchange, delivery, body.get());
      }
    } finally {
      if (!transferring) {
        delivery.bytes().close();
      }
    }
  }

  private Optional<Body> answer(Exchange exchange, Delivery delivery) {
    Validators validators = delivery.validators();
    HttpServletResponse response = exchange.response;
    exchange.header("ETag", validators.etag());
    exchange.header("Cache-Control", delivery.caching().header);
    if (delivery.caching() != Delivery.Caching.PRIVATE) {
      exchange.header("Access-Control-Allow-Origin", "*");
      exchange.header("Access-Control-Expose-Headers", EXPOSED);
    }
    Answer answer =
        Answer.to(
            exchange.request.getMethod(),
            name -> exchange.header(name).orElse(null),
            validators,
            delivery.length());
    if (answer instanceof Answer.NotModified) {
      response.setStatus(304);
      return Optional.empty();
    }
    boolean inline =
        !exchange.query().has("download")
            && Disposition.opensInline(delivery.contentType().split(";", 2)[0]);
    DeliveryHeaders labels = DeliveryHeaders.of(delivery, inline);
    exchange.header("Last-Modified", labels.lastModified());
    exchange.header("Accept-Ranges", "bytes");
    if (answer instanceof Answer.PreconditionFailed || answer instanceof Answer.Unsatisfiable) {
      response.setStatus(answer instanceof Answer.Unsatisfiable ? 416 : 412);
      if (answer instanceof Answer.Unsatisfiable) {
        exchange.header("Content-Range", "bytes */" + delivery.length());
      }
      exchange.header("Cache-Control", "no-store");
      response.setContentLength(0);
      return Optional.empty();
    }
    exchange.header("Content-Disposition", labels.disposition());
    exchange.header("Repr-Digest", labels.digest());
    if (!inline) {
      exchange.header("Content-Security-Policy", "sandbox; default-src 'none'");
    }
    Body body =
        bodyFor(
            exchange,
            delivery,
            answer,
            inline
                ? delivery.contentType()
                : Extensions.typeForSaving(delivery.name(), delivery.contentType()));
    if (handOver.takes(exchange, delivery, body, labels.disposition())) {
      log(delivery, Download.Outcome.HANDED_OVER, body.length());
      return Optional.empty();
    }
    response.setContentType(body.contentType());
    response.setContentLengthLong(body.length());
    return Optional.of(body);
  }

  private static Body bodyFor(Exchange exchange, Delivery delivery, Answer answer, String type) {
    if (!(answer instanceof Answer.Parts parts)) {
      return Body.of(type, new ByteRange(0, delivery.length() - 1));
    }
    exchange.response.setStatus(206);
    if (parts.ranges().size() > 1) {
      return Body.multipart(type, parts.ranges(), delivery.length(), Ids.random());
    }
    exchange.header("Content-Range", parts.ranges().get(0).contentRange(delivery.length()));
    return Body.of(type, parts.ranges().get(0));
  }

  private boolean sendBody(Exchange exchange, Delivery delivery, Body body) throws IOException {
    boolean single = body.pieces().size() == 1;
    boolean small =
        single && body.length() <= ClientSocket.FITS_AT_ONCE && delivery.pace().isEmpty();
    long first = body.pieces().get(0).range().first();
    Download.Outcome success =
        single && body.length() == delivery.length()
            ? Download.Outcome.COMPLETE
            : Download.Outcome.PARTIAL;
    try {
      delivery.bytes().open(first);
      if (small) {
        delivery.bytes().read(first, BUFFER.get(), (int) body.length());
      }
    } catch (IOException e) {
      throw Blobs.away(e);
    }
    if (small) {
      exchange.response.getOutputStream().write(BUFFER.get(), 0, (int) body.length());
      metrics.countSent(body.length());
      log(delivery, success, body.length());
      return false;
    }
    places.take();
    new Transfer(
            exchange,
            delivery,
            body,
            delivery.bytes().file().isPresent() ? threads : storeThreads,
            transfers,
            (whole, sent) -> {
              places.leave();
              metrics.countSent(sent);
              log(delivery, whole ? success : Download.Outcome.ABORTED, sent);
            })
        .start();
    return true;
  }

  private void log(Delivery delivery, Download.Outcome outcome, long bytes) {
    delivery.logged().ifPresent(request -> downloadLog.record(request, outcome, bytes));
  }

  @Override
  public void close() {
    long end = System.nanoTime() + settings.downloads().stopTime().toNanos();
    while (!transfers.isEmpty() && System.nanoTime() - end < 0) {
      transfers.forEach(transfer -> transfer.dropIfIdle(IDLE_AT_STOP));
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    transfers.forEach(Transfer::abort);
    Threads.stop(threads);
    Threads.stop(storeThreads);
  }
}
