package vitrine.sheet.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.sheet.read.ColumnHeader;
import vitrine.sheet.read.ColumnMeaning;
import vitrine.text.Text;

/**
 * The user's say in an import.
 *
 * @param mapping meanings by header, or by {@code #1} for the first column and so on
 */
public record ImportOptions(
    Map<String, ColumnMeaning> mapping, Optional<Character> decimalMark, boolean skipErrors) {
  /** Reads choices such as {@code Weight:spec}, and {@code comma}, {@code point} or nothing. */
  public static ImportOptions of(List<String> choices, String decimal, boolean skipErrors) {
    Map<String, ColumnMeaning> mapping = new HashMap<>();
    for (String choice : choices) {
      int colon = choice.lastIndexOf(':');
      mapping.put(
          Text.key(choice.substring(0, Math.max(0, colon))),
          Require.choice(
              "map", choice.substring(colon + 1), ColumnMeaning.all(), ColumnMeaning::toString));
    }
    if (!decimal.matches("(comma|point)?")) {
      throw Problem.field("decimal", "value.not-a-choice", "decimal", "comma, point");
    }
    return new ImportOptions(
        mapping,
        decimal.isEmpty() ? Optional.empty() : Optional.of(decimal.equals("comma") ? ',' : '.'),
        skipErrors);
  }

  Optional<ColumnMeaning> choiceFor(ColumnHeader heading) {
    return Optional.ofNullable(
        mapping.getOrDefault("#" + (heading.index() + 1), mapping.get(Text.key(heading.text()))));
  }
}
