package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.text.Charsets;
import vitrine.text.Text;

/** Writes down how a sheet was read, as the parameters that read next month's in the same way. */
record PinnedChoices(SheetSurvey survey, Columns columns, ImportOptions options) {
  /** A dialect or a header decides on these each time. */
  private static final Set<ColumnMeaning> LEFT_OPEN =
      Set.of(
          ColumnMeaning.FAMILY,
          ColumnMeaning.TRANSLATION,
          ColumnMeaning.SPEC,
          ColumnMeaning.UNUSED);

  String toQuery() {
    List<String> all = new ArrayList<>();
    BiConsumer<String, Object> add =
        (name, value) -> all.add(escaped(name) + "=" + escaped(value.toString()));
    for (ColumnHeader column : survey.headings()) {
      ColumnMeaning meaning = options.choiceFor(column).orElse(columns.meaningOf(column));
      Optional<String> spec =
          options.specNameFor(column).filter(any -> meaning == ColumnMeaning.SPEC);
      if (spec.isPresent()) {
        add.accept(ImportOptions.SPEC_PREFIX + nameOf(column), spec.get());
      } else if (isPinned(column, meaning)) {
        add.accept("map", nameOf(column) + ":" + meaning);
      }
    }
    options
        .forAllRows()
        .forEach((field, value) -> add.accept(ImportOptions.SET_PREFIX + field.key(), value));
    options.decimalMark().ifPresent(mark -> add.accept("decimal", mark == ',' ? "comma" : "point"));
    options.encoding().ifPresent(charset -> add.accept("encoding", Charsets.nameOf(charset)));
    if (!options.sheet().isEmpty()) {
      add.accept("sheet", options.sheet());
    }
    if (options.restAsSpecs()) {
      add.accept("specs", "rest");
    }
    if (options.nameFromSku()) {
      add.accept("nameFromSku", true);
    }
    if (options.fetchFiles()) {
      add.accept("fetchImages", true);
    }
    if (options.skipErrors()) {
      add.accept("skipErrors", true);
    }
    return String.join("&", all);
  }

  /**
   * Several columns of one meaning have an order of rank, which a choice would lose. What "Status"
   * means depends on the other headers, which may change.
   */
  private boolean isPinned(ColumnHeader column, ColumnMeaning meaning) {
    boolean isTheOnlyOne =
        columns.of(meaning).size() == 1 && !LEFT_OPEN.contains(meaning) && hasOwnHeader(column);
    return options.choiceFor(column).isPresent()
        || isTheOnlyOne
        || meaning == ColumnMeaning.DOCUMENTS
        || column.is("Status");
  }

  /**
   * The header, since columns change their order. One that is blank or repeats has only its place.
   */
  private String nameOf(ColumnHeader column) {
    return hasOwnHeader(column) ? column.text() : "#" + (column.index() + 1);
  }

  private boolean hasOwnHeader(ColumnHeader column) {
    long alike =
        survey.headings().stream()
            .filter(other -> Text.key(other.text()).equals(Text.key(column.text())))
            .count();
    return alike == 1 && !column.text().isEmpty() && !column.text().matches("#\\d+");
  }

  /** Only what would be misread, so that people can read and edit the rest. */
  private static String escaped(String text) {
    return text.replace("%", "%25").replace("&", "%26").replace("+", "%2B").replace("=", "%3D");
  }
}
