package vitrine.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Writes and reads the one array that holds a product's values and texts. As objects of their own,
 * they would take twice the heap. First come the values' ordinals, with three bytes each. Then come
 * the texts in UTF-8, each after two bytes with its length.
 */
final class PackedProduct {
  static final int ORDINAL_BYTES = 3;
  private static final int ORDINAL_MASK = 0xffffff;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LENGTHS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private PackedProduct() {}

  /** There must be at least one text. */
  static byte[] pack(int[] ordinals, List<String> texts) {
    List<byte[]> encoded = texts.stream().map(text -> text.getBytes(UTF_8)).toList();
    int at = ORDINAL_BYTES * ordinals.length;
    byte[] packed =
        new byte[at + encoded.stream().mapToInt(text -> Character.BYTES + text.length).sum()];
    for (int place = 0; place < ordinals.length; place++) {
      INTS.set(packed, ORDINAL_BYTES * place, ordinals[place]);
    }
    for (byte[] text : encoded) {
      LENGTHS.set(packed, at, (char) text.length);
      System.arraycopy(text, 0, packed, at + Character.BYTES, text.length);
      at += Character.BYTES + text.length;
    }
    return packed;
  }

  static int ordinal(byte[] packed, int place) {
    return (int) INTS.get(packed, ORDINAL_BYTES * place) & ORDINAL_MASK;
  }

  /** Where a text's bytes begin, in an array that has so many ordinals. */
  static int startOf(byte[] packed, int ordinals, int text) {
    int start = ORDINAL_BYTES * ordinals + Character.BYTES;
    for (int skipped = 0; skipped < text; skipped++) {
      start = endOf(packed, start) + Character.BYTES;
    }
    return start;
  }

  static int endOf(byte[] packed, int start) {
    return start + (char) LENGTHS.get(packed, start - Character.BYTES);
  }

  static String textAt(byte[] packed, int start) {
    return new String(packed, start, endOf(packed, start) - start, UTF_8);
  }

  /**
   * Whether a text holds a word that is in lower case. The text's ASCII letters may be in either
   * case.
   */
  static boolean holds(byte[] packed, int start, byte[] word) {
    for (int from = start, last = endOf(packed, start) - word.length; from <= last; from++) {
      int same = 0;
      while (same < word.length && lowered(packed[from + same]) == word[same]) {
        same++;
      }
      if (same == word.length) {
        return true;
      }
    }
    return false;
  }

  private static int lowered(byte letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
  }
}
