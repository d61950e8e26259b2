package vitrine.imaging.decode;

import java.awt.image.BufferedImage;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.logging.LogManager;
import vitrine.document.content.PdfText;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Region;

/** The program that a {@link DrawingHelper} runs: one request at a time, until its input ends. */
public final class DrawingHelperMain {
  static final String DONE = "vitrine done ";
  static final String FAILED = "vitrine failed ";

  /** What the server can ask for. */
  enum Request {
    MEASURE,
    FIND_FONTS,
    DRAW,
    READ_TEXT
  }

  private DrawingHelperMain() {}

  public static void main(String[] arguments) {
    LogManager.getLogManager().reset();
    Executor worker = Executors.newSingleThreadExecutor();
    // This thread only listens, so the process ends with the server even in an endless drawing.
    try (DataInputStream in = new DataInputStream(System.in)) {
      while (true) {
        List<String> words = List.of(in.readUTF().split("\0", -1));
        worker.execute(() -> System.out.println(answer(words)));
      }
    } catch (IOException serverIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private static String answer(List<String> words) {
    try {
      return DONE
          + switch (Request.valueOf(words.get(0))) {
            case MEASURE -> {
              Header header =
                  words.get(1).equals(Format.PDF.name())
                      ? PdfPage.header(Path.of(words.get(2)))
                      : SvgDrawing.header(Path.of(words.get(2)));
              yield header.width() + " " + header.height();
            }
            case FIND_FONTS ->
                org.apache.pdfbox.pdmodel.font.FontMappers.instance()
                    .getFontBoxFont("Helvetica", null)
                    .isFallback();
            case READ_TEXT -> PdfText.write(Path.of(words.get(1)), Path.of(words.get(2)));
            case DRAW ->
                draw(
                    Format.valueOf(words.get(1)),
                    Path.of(words.get(2)),
                    Path.of(words.get(3)),
                    words.stream().skip(4).mapToDouble(Double::parseDouble).toArray());
          };
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      return FAILED
          + (e instanceof IOException
              ? String.valueOf(e.getMessage()).replaceAll("[^ -~]", " ")
              : "");
    }
  }

  /** The numbers are the page's width and height, the part to draw, and the scale. */
  private static boolean draw(Format format, Path file, Path result, double[] numbers)
      throws IOException {
    Header page = new Header(format, (int) numbers[0], (int) numbers[1], 1);
    Region part =
        new Region((int) numbers[2], (int) numbers[3], (int) numbers[4], (int) numbers[5]);
    BufferedImage whole =
        format == Format.PDF ? PdfPage.draw(file, page) : SvgDrawing.draw(file, page);
    ImageRows.reduce(whole, Optional.empty(), part, JavaDecoder.factor(part, numbers[6]))
        .writeTo(result);
    return true;
  }
}
