package vitrine.web.upload;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import vitrine.http.HttpDate;
import vitrine.intake.Destination;
import vitrine.intake.Resumable;
import vitrine.intake.Resumables;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** tus 1.0.0 with creation, expiration and termination. Where the bytes go is not its concern. */
@SuppressWarnings("serial")
public final class TusServlet extends RoutedServlet {
  private static final String VERSION = "1.0.0";
  private static final String PATH = "/uploads/tus";

  private final Resumables resumables;

  public TusServlet(Resumables resumables) {
    super(PATH + "/*");
    this.resumables = resumables;
    route("OPTIONS", PATH + "/{id*}", Access.ANYONE, this::describe);
    post(PATH, Access.STAFF, this::create);
    post(PATH + "/", Access.STAFF, this::create);
    route("HEAD", PATH + "/{id}", Access.STAFF, this::status);
    get(PATH + "/{id}", Access.STAFF, this::receipt);
    patch(PATH + "/{id}", Access.STAFF, this::append);
    delete(PATH + "/{id}", Access.STAFF, this::terminate);
  }

  @Override
  public void prepare(Exchange exchange) {
    super.prepare(exchange);
    exchange.header("Tus-Resumable", VERSION);
    exchange.header("Tus-Version", VERSION);
  }

  @Override
  public String methodOf(HttpServletRequest request) {
    return requireNonNullElse(request.getHeader("X-HTTP-Method-Override"), request.getMethod());
  }

  private void describe(Exchange exchange) {
    exchange.header("Tus-Extension", "creation,expiration,termination");
    exchange.header("Tus-Max-Size", exchange.settings().uploads().maxFileBytes());
    exchange.noContent();
  }

  private void create(Exchange exchange) {
    requireVersion(exchange);
    Map<String, String> metadata = TusMetadata.parse(exchange.header("Upload-Metadata").orElse(""));
    for (String option : Destination.OPTIONS) {
      exchange
          .query()
          .given(option)
          .ifPresent(value -> metadata.putIfAbsent(option, Text.shorten(value, 256)));
    }
    Resumable upload =
        resumables.create(
            exchange.actor(),
            count(exchange, "Upload-Length"),
            TusMetadata.parse(TusMetadata.format(metadata)));
    exchange.header(
        "Location", exchange.links().published(exchange.links().root() + PATH + "/" + upload.id()));
    report(exchange, upload, 201);
  }

  private void status(Exchange exchange) throws IOException {
    requireVersion(exchange);
    Resumable upload = resumables.status(exchange.actor(), exchange.segment("id"));
    exchange.header("Upload-Length", upload.length());
    if (!upload.metadata().isEmpty()) {
      exchange.header("Upload-Metadata", TusMetadata.format(upload.metadata()));
    }
    report(exchange, upload, 200);
  }

  /** Not part of tus: what became of a finished upload, which for a ZIP is more than one id. */
  private void receipt(Exchange exchange) throws IOException {
    exchange.send(
        resumables
            .status(exchange.actor(), exchange.segment("id"))
            .receipt()
            .orElseThrow(Problem::notFound));
  }

  private void append(Exchange exchange) throws IOException {
    requireVersion(exchange);
    if (!exchange.mediaType().equals("application/offset+octet-stream")) {
      throw Problem.of(
          Problem.Kind.WRONG_TYPE, "request.wrong-type", "application/offset+octet-stream");
    }
    report(
        exchange,
        resumables.append(
            exchange.actor(),
            exchange.segment("id"),
            count(exchange, "Upload-Offset"),
            exchange.request.getContentLengthLong(),
            exchange.body()),
        204);
  }

  private void terminate(Exchange exchange) {
    requireVersion(exchange);
    resumables.terminate(exchange.actor(), exchange.segment("id"));
    exchange.noContent();
  }

  private static void report(Exchange exchange, Resumable upload, int status) {
    exchange.response.setStatus(status);
    exchange.header("Upload-Offset", upload.offset());
    exchange.header("Upload-Expires", HttpDate.format(upload.expiresAt()));
    upload
        .receipt()
        .ifPresent(receipt -> exchange.header("Vitrine-File-Id", receipt.getString("fileId")));
  }

  private static void requireVersion(Exchange exchange) {
    if (!exchange.header("Tus-Resumable").equals(Optional.of(VERSION))) {
      throw Problem.of(Problem.Kind.PRECONDITION, "upload.tus-version.missing");
    }
  }

  private static long count(Exchange exchange, String name) {
    return exchange
        .header(name)
        .filter(value -> value.matches("\\d{1,18}"))
        .map(Long::valueOf)
        .orElseThrow(() -> Problem.malformed("request.header.not-a-number", name));
  }
}
