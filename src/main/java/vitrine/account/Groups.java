package vitrine.account;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * The names of some groups of customers. A group exists by being named, and case does not count.
 */
public record Groups(List<String> names) {
  public static final Groups NONE = new Groups(List.of());
  public static final int MAX = 20;
  private static final int MAX_NAME = 50;

  /** From what someone has sent. A name that holds commas counts as several. */
  public static Groups of(List<String> typed) {
    Map<String, String> byKey = new LinkedHashMap<>();
    typed.stream()
        .flatMap(text -> Stream.of(text.split("[,\\n]", -1)))
        .map(name -> Require.line("groups", Text.visible(name), MAX_NAME))
        .filter(name -> !Text.key(name).isEmpty())
        .forEach(name -> byKey.putIfAbsent(keyOf(name), name));
    if (byKey.size() > MAX) {
      throw Problem.field("groups", "group.too-many", MAX);
    }
    return new Groups(List.copyOf(byKey.values()));
  }

  public static Groups of(String typed) {
    return of(List.of(typed));
  }

  /** Reads what {@link #stored} wrote. */
  public static Groups read(String stored) {
    return stored.isEmpty() ? NONE : new Groups(stored.lines().toList());
  }

  public String stored() {
    return String.join("\n", names);
  }

  /** As a form has them. */
  public String text() {
    return String.join(", ", names);
  }

  public boolean any() {
    return !names.isEmpty();
  }

  /** What the names are compared by. Each is of one length, and holds only hex digits. */
  public List<String> keys() {
    return names.stream().map(Groups::keyOf).toList();
  }

  private static String keyOf(String name) {
    return Ids.sha256(Text.key(name)).substring(0, 24);
  }

  public boolean shareOneWith(Groups others) {
    return !Collections.disjoint(keys(), others.keys());
  }
}
