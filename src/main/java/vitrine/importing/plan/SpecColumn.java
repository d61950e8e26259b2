package vitrine.importing.plan;

import java.util.Optional;
import java.util.function.Function;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.Cell;
import vitrine.spec.Definitions;
import vitrine.spec.Marks;
import vitrine.spec.NumberReading;
import vitrine.spec.Unit;
import vitrine.spec.Units;
import vitrine.text.Text;

/**
 * A column that fills a specification.
 *
 * @param reading how the column's bare numbers are meant
 * @param unitOfName how bare numbers are read under that name
 * @param wantsAddress whether a link's address is the value, in place of its text
 */
record SpecColumn(
    ColumnHeader header,
    String name,
    NumberReading reading,
    Unit unitOfName,
    boolean wantsAddress) {
  static SpecColumn of(
      ColumnHeader header, SheetSurvey survey, ImportOptions options, Definitions definitions) {
    String own = Text.line(header.specName());
    String below = survey.unit(header);
    // After a number, a unit such as 1/W would read as a fraction.
    boolean goesIntoName = below.matches("\\d.*");
    Optional<String> chosen = options.specNameFor(header);
    String name = chosen.orElse(goesIntoName ? own + " (" + below + ")" : own);
    Unit unitOfName = definitions.of(name).named(name).bareUnit();
    Unit unit =
        !below.isEmpty() && !goesIntoName
            ? Units.of(below)
            : chosen.isPresent() ? definitions.of(own).named(own).bareUnit() : Unit.NONE;
    return new SpecColumn(
        header,
        name,
        new NumberReading(Marks.judge(survey.samples(header), true, '.'), unit),
        unitOfName,
        Vocabulary.mentions("link.words", own));
  }

  /**
   * The cell's value, with its unit where the name does not give that. The function reads a cell as
   * a line of text.
   */
  String valueOf(Cell cell, Function<Cell, String> text) {
    if (!cell.address().isEmpty() && (wantsAddress || header.is(cell.text()))) {
      return cell.address();
    }
    String value = text.apply(cell);
    return reading.unit().equals(Unit.NONE) ? value : reading.carriedTo(unitOfName, value);
  }
}
