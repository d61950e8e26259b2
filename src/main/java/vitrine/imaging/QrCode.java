package vitrine.imaging;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import vitrine.problem.Problem;

/**
 * A QR code, with the white border that readers need.
 *
 * @param side its width in modules
 * @param dark the runs of dark modules, counted from the top left
 */
public record QrCode(int side, List<Rectangle> dark) {
  private static final int BORDER = 4;
  private static final int PIXELS_IN_A_MODULE = 16;

  /** The text must be ASCII, as an address is. */
  public static QrCode of(String text) {
    ByteMatrix modules;
    try {
      modules = Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw Problem.invalid("value.too-long", "URL", 2000);
    }
    List<Rectangle> dark = new ArrayList<>();
    for (int y = 0; y < modules.getHeight(); y++) {
      int start = 0;
      for (int x = 0; x <= modules.getWidth(); x++) {
        if (x == modules.getWidth() || modules.get(x, y) != 1) {
          dark.add(new Rectangle(BORDER + start, BORDER + y, x - start, 1));
          start = x + 1;
        }
      }
    }
    return new QrCode(
        modules.getWidth() + 2 * BORDER, dark.stream().filter(run -> run.width > 0).toList());
  }

  public String svg() {
    String path =
        dark.stream()
            .map(run -> "M" + run.x + " " + run.y + "h" + run.width + "v1h-" + run.width + "z")
            .collect(Collectors.joining());
    return """
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" width="%2$s" height="%2$s" shape-rendering="crispEdges">
    <rect width="%1$s" height="%1$s" fill="#fff"/><path d="%3$s"/></svg>
    """
        .formatted(side, side * 8, path);
  }

  public byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            side * PIXELS_IN_A_MODULE, side * PIXELS_IN_A_MODULE, BufferedImage.TYPE_BYTE_BINARY);
    Graphics2D pen = image.createGraphics();
    pen.scale(PIXELS_IN_A_MODULE, PIXELS_IN_A_MODULE);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, side, side);
    pen.setColor(Color.BLACK);
    dark.forEach(pen::fill);
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
