package vitrine.imaging;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.logging.Logger;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import vitrine.text.Text;

/** The formats that renditions are written in, always as bare sRGB with no metadata. */
public enum Output {
  JPEG("jpg"),
  PNG("png"),
  WEBP("webp");

  private final String extension;

  Output(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  public String mediaType() {
    return "image/" + Text.label(this);
  }

  /** WebP is written by native code, which is not there for every platform. */
  public boolean isAvailable() {
    return this != WEBP || WebpProbe.WORKS;
  }

  public void write(BufferedImage image, Path file) throws IOException {
    try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      write(image, out);
    }
  }

  private void write(BufferedImage image, ImageOutputStream out) throws IOException {
    ImageWriter writer =
        ImageIoPlugins.writer(
            Text.label(this), this == WEBP ? ImageIoPlugins.LIBWEBP : ImageIoPlugins.JDK);
    try {
      ImageWriteParam param = writer.getDefaultWriteParam();
      if (this != PNG) {
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionType(this == WEBP ? "Lossy" : "JPEG");
        param.setCompressionQuality(0.85f);
      }
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), param);
    } finally {
      writer.dispose();
    }
  }

  private static final class WebpProbe {
    static final boolean WORKS = probe();

    private static boolean probe() {
      try (ImageOutputStream out =
          new MemoryCacheImageOutputStream(OutputStream.nullOutputStream())) {
        WEBP.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), out);
        return true;
      } catch (IOException | RuntimeException | LinkageError e) {
        Logger.getLogger(Output.class.getName()).warning("WebP cannot be written here: " + e);
        return false;
      }
    }
  }
}
