package vitrine.imaging.decode;

import java.io.IOException;
import java.nio.file.Path;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;

/** Reads pictures as they are stored, unturned, into sRGB. A bad file is an IOException. */
interface Decoder {
  boolean reads(Format format);

  Header header(Path file, Format format) throws IOException;

  /** A part of the picture, at the given scale or larger. */
  Pixels decode(Path file, Header header, Region part, double scale) throws IOException;

  /** About how much memory decoding takes beside its result. */
  long workingBytes(Header header);

  /** Whether a small size costs so little that keeping a larger one for later is not worth it. */
  default boolean shrinksOnLoad(Format format) {
    return false;
  }
}
