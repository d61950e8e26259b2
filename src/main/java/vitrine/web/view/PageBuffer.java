package vitrine.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.PrintWriter;
import java.io.StringWriter;

/** A response whose text stays in memory. */
final class PageBuffer extends HttpServletResponseWrapper {
  private final StringWriter text = new StringWriter(32 * 1024);
  private final PrintWriter writer = new PrintWriter(text);

  PageBuffer(HttpServletResponse response) {
    super(response);
  }

  @Override
  public PrintWriter getWriter() {
    return writer;
  }

  @Override
  public void flushBuffer() {}

  byte[] bytes() {
    return text.toString().getBytes(UTF_8);
  }
}
