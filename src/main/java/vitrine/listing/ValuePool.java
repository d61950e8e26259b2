package vitrine.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import vitrine.spec.NumberReading;
import vitrine.spec.Unit;
import vitrine.spec.Units;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/** Gives each value of one name its ordinal. One thread adds to it at a time. */
final class ValuePool {
  /** The name, without regard to case. It is empty for the brand and the category. */
  final String key;

  /** The unit in the name, as it was first spelled. */
  final Unit unitInName;

  private Values values = Values.NONE;

  /** A hash table of ordinals plus one, in which 0 is a free place. */
  private int[] places = new int[8];

  private @Nullable Numbers numbers;

  ValuePool(String name) {
    key = Text.key(name);
    unitInName = Units.inName(name);
  }

  Values values() {
    return values;
  }

  int ordinalOf(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int hash = ValueText.key(text).hashCode();
    int at = firstPlaceOf(hash);
    for (; places[at] != 0; at = nextPlace(at)) {
      if (values.hasText(places[at] - 1, bytes)) {
        return places[at] - 1;
      }
    }
    values = values.with(text, bytes, hash);
    places[at] = values.size;
    if (3 * values.size > 2 * places.length) {
      grow();
    }
    return values.size - 1;
  }

  private int firstPlaceOf(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(places.length - 1);
  }

  private int nextPlace(int at) {
    return (at + 1) & (places.length - 1);
  }

  private void grow() {
    places = new int[2 * places.length];
    for (int ordinal = 0; ordinal < values.size; ordinal++) {
      int at = firstPlaceOf(values.keyHash(ordinal));
      while (places[at] != 0) {
        at = nextPlace(at);
      }
      places[at] = ordinal + 1;
    }
  }

  /**
   * The numbers of at least these values. Any thread may ask, and each value is read once for as
   * long as the reading stays.
   */
  synchronized Numbers numbers(Values upTo, NumberReading reading) {
    Numbers known =
        numbers != null && numbers.reading.equals(reading) ? numbers : new Numbers(reading);
    numbers = known.extendedTo(upTo);
    return numbers;
  }
}
