package vitrine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.input.BoundedInputStream;

/** Finds out how a text file is encoded. */
public final class Charsets {
  private static final int SAMPLE_BYTES = 32 * 1024;
  private static final int MAX_WORD_BYTES = 400;

  /** The names that people and browsers know, where Java has others. */
  private static final Map<String, String> USUAL_NAMES =
      Map.of(
          "x-windows-949",
          "EUC-KR",
          "x-windows-950",
          "Big5",
          "windows-31j",
          "Shift_JIS",
          "x-windows-874",
          "windows-874",
          "x-MacRoman",
          "macintosh");

  private Charsets() {}

  public static String nameOf(Charset charset) {
    return USUAL_NAMES.getOrDefault(charset.name(), charset.name());
  }

  /** Under such a name, Windows writes more characters than the standard has. */
  public static Optional<Charset> named(String name) {
    String javaName =
        USUAL_NAMES.entrySet().stream()
            .filter(pair -> pair.getValue().equalsIgnoreCase(name))
            .map(Map.Entry::getKey)
            .findAny()
            .orElse(name);
    return javaName.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(javaName)
        ? Optional.of(Charset.forName(javaName))
        : Optional.empty();
  }

  /** The encodings to offer in a list. */
  public static List<String> choices() {
    return Stream.concat(
            Stream.of("UTF-8", "UTF-16LE", "UTF-16BE"),
            CodePage.OF_TEXT.stream()
                .map(page -> nameOf(page.charset()))
                .sorted(String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** By the byte-order mark, else UTF-8 if the first bytes up to a limit are that, else a guess. */
  public static EncodingGuess detect(Path file, long limit, Locale site) throws IOException {
    try (InputStream in =
        new BufferedInputStream(
            BoundedInputStream.builder().setPath(file).setMaxCount(limit).get())) {
      in.mark(4);
      Optional<Charset> marked = marked(in.readNBytes(4));
      in.reset();
      if (marked.isPresent()) {
        return EncodingGuess.certain(marked.get());
      }
      byte[] sample = wordsBeyondAscii(in);
      CoderResult result =
          UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false);
      // What is left over is a character cut short, unless it is all that there is.
      boolean broken =
          result.isError()
              || (sample.length > 0
                  && new String(sample, UTF_8).chars().allMatch(c -> c < 128 || c == 0xfffd));
      return broken && !isMostlyUtf8(sample)
          ? EncodingGuess.among(CodePage.OF_TEXT, sample, site)
          : EncodingGuess.certain(UTF_8);
    }
  }

  /** UTF-8 with a stray byte. Read as a code page, all its good letters would turn to nonsense. */
  private static boolean isMostlyUtf8(byte[] sample) {
    String text = new String(sample, UTF_8);
    return text.chars().filter(c -> c > 127).count()
        >= 3 * text.chars().filter(c -> c == 0xfffd).count();
  }

  private static Optional<Charset> marked(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.startsWith("efbbbf")) {
      return Optional.of(UTF_8);
    }
    if (hex.matches("fffe.*|(?!00)..00(?!00)..00")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return hex.matches("feff.*|00(?!00)..00(?!00)..")
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /**
   * Only these tell encodings apart, and the first may come late in a large file. They are cut at
   * bytes below the digits, which are part of no other character in any of the encodings.
   */
  private static byte[] wordsBeyondAscii(InputStream in) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    byte[] word = new byte[SAMPLE_BYTES];
    int length = 0;
    boolean wanted = false;
    for (int count; (count = in.read(block)) > 0; ) {
      for (int i = 0; i < count; i++) {
        wanted |= block[i] < 0;
        word[length++] = block[i];
        if ((block[i] >= 0 && block[i] < '0')
            || length == (wanted ? word.length : MAX_WORD_BYTES)) {
          sample.write(word, 0, wanted ? length : 0);
          length = 0;
          wanted = false;
          if (sample.size() >= SAMPLE_BYTES) {
            return sample.toByteArray();
          }
        }
      }
    }
    sample.write(word, 0, wanted ? length : 0);
    return sample.toByteArray();
  }
}
