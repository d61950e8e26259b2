package vitrine.imaging.decode;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import vitrine.imaging.Colours;
import vitrine.imaging.Format;
import vitrine.imaging.Orientation;
import vitrine.imaging.Region;
import vitrine.support.Programs;

/** How libvips' own program shows a sample. Each is made once, and serves for both decoders. */
final class Reference {
  private static final Path FOLDER = Programs.folder("reference");

  private Reference() {}

  static BufferedImage of(Path file, Format format, int width, int height) throws IOException {
    String size = width + "x" + height;
    Path reference = FOLDER.resolve(file.getFileName() + size + ".png");
    if (!Files.exists(reference)) {
      Path source = ready(file, format);
      // Only pictures with a profile are converted; the others are sRGB already.
      boolean profiled =
          format == Format.PNG
              ? Programs.read(file).contains("iCCP")
              : notes(source).contains("icc-profile-data");
      Programs.succeed(
          Programs.find("vipsthumbnail"),
          source.toString(),
          "-s",
          size + "!",
          profiled ? "--export-profile=srgb" : "--intent=relative",
          "-o",
          reference + "[strip]");
    }
    return ImageRows.reduce(
            ImageIO.read(reference.toFile()), Optional.empty(), new Region(0, 0, width, height), 1)
        .toImage(Orientation.NONE, false);
  }

  private static String notes(Path file) {
    return Programs.succeed(Programs.find("vipsheader"), "-a", file.toString());
  }

  /** Names the loader that libvips cannot guess, and the inks that a file leaves open. */
  private static Path ready(Path file, Format format) throws IOException {
    Path ready = FOLDER.resolve("ready.v");
    if (format == Format.AVIF) {
      Programs.succeed("vips", "heifload", file.toString(), ready.toString());
      return ready;
    }
    String notes = format == Format.JPEG || format == Format.TIFF ? notes(file) : "";
    if (notes.contains("interpretation: cmyk") && !notes.contains("icc-profile-data")) {
      Path press = Files.write(FOLDER.resolve("press.icc"), Colours.pressProfile().readAllBytes());
      Programs.succeed(
          "vips",
          "icc_transform",
          file.toString(),
          ready.toString(),
          "srgb",
          "--input-profile=" + press,
          "--intent=perceptual");
      return ready;
    }
    return file;
  }
}
