package vitrine.imaging.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import vitrine.imaging.TimeLimit;

/** A file that is read with some of its bytes replaced. */
final class PatchedInput extends TimeLimit.Input {
  private final List<Long> places;
  private final byte value;

  PatchedInput(Path file, List<Long> places, byte value) throws IOException {
    super(file);
    this.places = places;
    this.value = value;
  }

  @Override
  public int read() throws IOException {
    boolean patched = places.contains(getStreamPosition());
    int stored = super.read();
    return patched ? value & 255 : stored;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    long start = getStreamPosition();
    int count = super.read(into, from, length);
    for (long place : places) {
      if (place >= start && place < start + count) {
        into[from + (int) (place - start)] = value;
      }
    }
    return count;
  }
}
