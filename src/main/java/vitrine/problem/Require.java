package vitrine.problem;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import vitrine.text.Text;

/** Checks of a user's input that name the field at fault. */
public final class Require {
  private Require() {}

  /** A line of text that must fit its field. */
  public static String line(String field, String text, int length) {
    String line = Text.line(text);
    if (line.length() > length) {
      throw Problem.field(field, "value.too-long", field, length);
    }
    return line;
  }

  /** The constant with this label. */
  public static <E extends Enum<E>> E choice(String field, String label, Class<E> type) {
    return choice(field, label, List.of(type.getEnumConstants()), Text::label);
  }

  public static <T> T choice(String field, String label, List<T> all, Function<T, String> labels) {
    return all.stream()
        .filter(one -> labels.apply(one).equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(
            () ->
                Problem.field(
                    field,
                    "value.not-a-choice",
                    field,
                    all.stream().map(labels).collect(Collectors.joining(", "))));
  }
}
