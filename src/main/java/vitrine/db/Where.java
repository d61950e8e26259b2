package vitrine.db;

import java.util.ArrayList;
import java.util.List;
import vitrine.text.Text;

/** A WHERE clause for JPQL or SQL. Users' text only ever goes in as a bound value. */
public final class Where {
  private final List<String> conditions = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();

  /** Adds a condition with one question mark for each value. */
  public Where and(String condition, Object... bound) {
    String[] parts = condition.split("\\?", -1);
    StringBuilder numbered = new StringBuilder(parts[0]);
    for (int i = 0; i < bound.length; i++) {
      values.add(bound[i]);
      numbered.append('?').append(values.size()).append(parts[i + 1]);
    }
    conditions.add(numbered.toString());
    return this;
  }

  /** Every word of the query is somewhere in the folded column. */
  public Where containsWords(String column, String query) {
    for (String word : Text.words(query)) {
      and(column + " LIKE ? ESCAPE '!'", "%" + literal(word) + "%");
    }
    return this;
  }

  public Where startsWith(String column, String prefix) {
    return and(column + " LIKE ? ESCAPE '!'", literal(prefix) + "%");
  }

  /** For a LIKE whose escape character is the exclamation mark. */
  public static String literal(String text) {
    return text.replaceAll("[!%_]", "!$0");
  }

  public String clause() {
    return conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions);
  }

  public Object[] values() {
    return values.toArray();
  }

  /** Equal for clauses that select the same rows in the same way. */
  public List<Object> cacheKey() {
    return List.of(clause(), List.copyOf(values));
  }
}
