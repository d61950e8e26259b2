package vitrine.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.BoundedInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds out how a text file is encoded. */
public final class Charsets {
  private static final int SAMPLE_BYTES = 64 * 1024;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> LATIN =
      Stream.of("windows-1252", "windows-1250", "x-MacRoman", "IBM850")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();
  // What a wrong Latin code page leaves in words: signs, or capitals after small letters.
  private static final Pattern ODD =
      Pattern.compile(
          "\\uFFFD|\\p{L}[^\\p{ASCII}\\p{L}\\p{Pd}\\p{Z}’´×®™°·…]\\p{L}|\\p{Ll}[\\p{Lu}&&[^\\p{ASCII}]]|\\p{Ll}[¹¿¡‚„†‡]|[³¹¥]\\p{Ll}|\\p{InBox_Drawing}");

  private Charsets() {}

  /** By the byte-order mark, else UTF-8 if the first bytes up to a limit are that, else a guess. */
  public static Charset detect(Path file, long limit) throws IOException {
    try (InputStream in =
        new BufferedInputStream(
            BoundedInputStream.builder().setPath(file).setMaxCount(limit).get())) {
      in.mark(4);
      Optional<Charset> wide = wide(in.readNBytes(4));
      in.reset();
      if (wide.isPresent()) {
        return wide.get();
      }
      byte[] sample = blocksBeyondAscii(in);
      CoderResult result =
          UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false);
      return result.isError() && !isMostlyUtf8(sample) ? guess(sample) : UTF_8;
    }
  }

  /** UTF-8 with a stray byte. Read as a code page, all its good letters would turn to nonsense. */
  private static boolean isMostlyUtf8(byte[] sample) {
    String text = new String(sample, UTF_8);
    return text.chars().filter(c -> c > 127).count()
        >= 3 * text.chars().filter(c -> c == 0xfffd).count();
  }

  private static Optional<Charset> wide(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.matches("fffe.*|(?!00)..00(?!00)..00")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return hex.matches("feff.*|00(?!00)..00(?!00)..")
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** Only these tell encodings apart, and the first may come late in a large file. */
  private static byte[] blocksBeyondAscii(InputStream in) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] block = new byte[512];
    boolean wanted = false;
    for (int count;
        sample.size() < SAMPLE_BYTES && (count = in.readNBytes(block, 0, block.length)) > 0; ) {
      for (int i = 0; i < count && !wanted; i++) {
        wanted = block[i] < 0;
      }
      if (wanted) {
        sample.write(block, 0, count);
      }
      wanted = block[count - 1] < 0;
    }
    return sample.toByteArray();
  }

  private static Charset guess(byte[] sample) {
    int high = 0;
    int paired = 0;
    for (int i = 0; i < sample.length; i++) {
      high += sample[i] < 0 ? 1 : 0;
      paired += sample[i] < 0 && i > 0 && sample[i - 1] < 0 ? 1 : 0;
    }
    if (paired * 3 <= high || high < 4) {
      // Lone accents among ASCII letters are Latin text, on which statistics do badly.
      return latin(sample);
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    // The Mac's Cyrillic differs from that of Windows in little but capitals, and is far rarer.
    String name =
        requireNonNullElse(detector.getDetectedCharset(), "")
            .replace("WINDOWS-1252", "")
            .replace("MACCYRILLIC", "windows-1251");
    return !name.isEmpty() && Charset.isSupported(name) ? Charset.forName(name) : latin(sample);
  }

  /** Windows-1252, unless another code page makes clearly more sense. */
  private static Charset latin(byte[] sample) {
    ToLongFunction<Charset> oddities =
        charset -> ODD.matcher(new String(sample, charset)).results().count();
    Charset best = LATIN.stream().min(Comparator.comparingLong(oddities)).orElse(WESTERN);
    return oddities.applyAsLong(best) * 3 < oddities.applyAsLong(WESTERN) ? best : WESTERN;
  }
}
