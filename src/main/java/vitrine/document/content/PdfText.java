package vitrine.document.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import vitrine.text.Text;

/**
 * Reads the text of a PDF. That can take any time or memory, so only the helper process runs this.
 */
public final class PdfText {
  private PdfText() {}

  /**
   * Writes each page as it is read, with a form feed after it, so that a kill keeps those before.
   */
  public static TextOutcome write(Path pdf, Path target) {
    try (PDDocument document =
            Loader.loadPDF(pdf.toFile(), IOUtils.createTempFileOnlyStreamCache());
        Writer out = new OutputStreamWriter(Files.newOutputStream(target), UTF_8)) {
      return write(document, out);
    } catch (InvalidPasswordException | LinkageError locked) {
      // A PDF that is locked with a certificate asks for a library that is not there.
      return TextOutcome.ENCRYPTED;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return TextOutcome.DAMAGED;
    } catch (OutOfMemoryError e) {
      return TextOutcome.TOO_COSTLY;
    }
  }

  private static TextOutcome write(PDDocument document, Writer out) throws IOException {
    int pages = document.getNumberOfPages();
    int room = TextOutcome.MAX_CHARACTERS;
    boolean damaged = pages == 0;
    boolean any = false;
    for (int number = 1; number <= pages; number++) {
      if (number > TextOutcome.MAX_PAGES || room <= 0) {
        return TextOutcome.PARTLY;
      }
      Optional<String> page = page(document, number);
      String text = Text.shorten(page.orElse(""), room);
      out.write(text + "\f");
      out.flush();
      room -= text.length();
      any |= !text.isEmpty();
      damaged |= page.isEmpty();
    }
    return damaged
        ? TextOutcome.DAMAGED
        : !any ? TextOutcome.SCANNED : room <= 0 ? TextOutcome.PARTLY : TextOutcome.WHOLE;
  }

  /** A word that a line's end has split keeps its hyphen, so it is found whole and by its parts. */
  private static Optional<String> page(PDDocument document, int number) {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(number);
    stripper.setEndPage(number);
    try {
      return Optional.of(
          Text.line(
              stripper.getText(document).replaceAll("(?<=\\p{Ll})[-\\u00ad]\\R(?=\\p{Ll})", "-")));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
