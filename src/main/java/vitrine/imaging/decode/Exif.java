package vitrine.imaging.decode;

import static java.util.Objects.requireNonNullElse;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.imaging.Format;
import vitrine.text.Text;

/** What the camera noted. Damaged notes count as none, since the picture may still be good. */
public record Exif(int orientation, Optional<LocalDate> takenOn) {
  private static final Exif NONE = new Exif(1, Optional.empty());
  private static final long MAX_CHUNKED_BYTES = 64L << 20;

  public static Exif of(Path file, Format format) {
    try {
      // These readers load whole chunks, so a huge file could fill the heap.
      if (format.isDrawing()
          || (format != Format.JPEG
              && format != Format.TIFF
              && Files.size(file) > MAX_CHUNKED_BYTES)) {
        return NONE;
      }
      Metadata notes = read(file.toFile(), format);
      Directory main = notes.getFirstDirectoryOfType(ExifIFD0Directory.class);
      return new Exif(
          main == null
              ? 1
              : requireNonNullElse(main.getInteger(ExifDirectoryBase.TAG_ORIENTATION), 1),
          notes.getDirectoriesOfType(ExifSubIFDDirectory.class).stream()
              .flatMap(
                  directory ->
                      day(directory.getString(ExifDirectoryBase.TAG_DATETIME_ORIGINAL)).stream())
              .findFirst());
    } catch (ImageProcessingException | IOException | RuntimeException | OutOfMemoryError damaged) {
      return NONE;
    }
  }

  private static Metadata read(File file, Format format)
      throws ImageProcessingException, IOException {
    return switch (format) {
      case JPEG -> JpegMetadataReader.readMetadata(file, List.of(new ExifReader()));
      case TIFF -> com.drew.imaging.tiff.TiffMetadataReader.readMetadata(file);
      default -> ImageMetadataReader.readMetadata(file);
    };
  }

  private static Optional<LocalDate> day(@Nullable String time) {
    try {
      return Optional.ofNullable(time)
          .map(text -> LocalDate.parse(Text.shorten(text, 10).replace(':', '-')));
    } catch (DateTimeParseException unset) {
      return Optional.empty();
    }
  }
}
