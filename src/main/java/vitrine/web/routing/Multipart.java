package vitrine.web.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.core.FileUploadException;
import org.apache.commons.fileupload2.core.FileUploadSizeException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletRequestContext;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Reads a multipart body a part at a time, and keeps none of it. */
public final class Multipart {
  private static final int MAX_PART_HEADER_BYTES = 8 * 1024;

  /** Takes one part. What it leaves unread is skipped. */
  public interface Receiver {
    void accept(FileItemInput part) throws IOException;
  }

  private Multipart() {}

  public static void read(Exchange exchange, Receiver receiver) throws IOException {
    JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
    parser.setHeaderCharset(UTF_8);
    parser.setMaxPartHeaderSize(MAX_PART_HEADER_BYTES);
    try {
      FileItemInputIterator parts =
          parser.getItemIterator(
              new JakartaServletRequestContext(exchange.request) {
                @Override
                public InputStream getInputStream() throws IOException {
                  // The library asks for 4 KB at a time, and each read of the server's is costly.
                  return new BufferedInputStream(exchange.body(), 64 * 1024);
                }
              });
      while (parts.hasNext()) {
        receiver.accept(parts.next());
      }
    } catch (FileUploadSizeException e) {
      throw Problem.tooLarge("request.part-headers.too-large", Text.bytes(MAX_PART_HEADER_BYTES));
    } catch (FileUploadException | IllegalArgumentException e) {
      throw Problem.malformed("request.multipart.malformed");
    }
  }

  /** Browsers write a quote or a line end in a name as an escape. */
  public static String fileName(FileItemInput part) {
    return sentName(part).replace("%22", "\"").replaceAll("%0[AD]", "");
  }

  private static String sentName(FileItemInput part) {
    try {
      return requireNonNullElse(part.getName(), "");
    } catch (InvalidPathException unfit) {
      // The library refuses what the server's file system would, but a name is never a path here.
      return unfit.getInput();
    }
  }
}
