package vitrine.imaging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kinds of file that can be shown as a picture. */
public enum Format {
  JPEG("image/jpeg", "jpg jpeg jpe jfif"),
  PNG("image/png", "png"),
  GIF("image/gif", "gif"),
  WEBP("image/webp", "webp"),
  TIFF("image/tiff", "tif tiff"),
  BMP("image/bmp", "bmp"),
  PSD("image/vnd.adobe.photoshop", "psd"),
  HEIC("image/heic", "heic heif"),
  AVIF("image/avif", "avif"),
  SVG("image/svg+xml", ""),
  /** Not a picture, but its first page serves as one. */
  PDF("application/pdf", "");

  private final String mediaType;
  private final String extensions;

  Format(String mediaType, String extensions) {
    this.mediaType = mediaType;
    this.extensions = extensions;
  }

  public static Optional<Format> ofType(String mediaType) {
    return Arrays.stream(values()).filter(format -> format.mediaType.equals(mediaType)).findFirst();
  }

  public static boolean isPictureExtension(String extension) {
    return !extension.isEmpty()
        && Arrays.stream(values())
            .anyMatch(format -> List.of(format.extensions.split(" ", -1)).contains(extension));
  }

  /** Whether it is a program that draws, and so can take any time. */
  public boolean isDrawing() {
    return this == PDF || this == SVG;
  }

  public String mediaType() {
    return mediaType;
  }
}
