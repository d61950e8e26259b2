package vitrine.web.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.format.Sheet;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;

/** The choices that a user makes on an import's preview. */
public record ImportForm(Params fields) {
  /** A column has up to three fields. */
  public static final FormLimits LIMITS = FormLimits.ofFields(4 * Sheet.MAX_COLUMNS);

  /** Set once the preview has offered to call new products by their SKUs. */
  private static final String NAME_OFFERED = "nameOffered";

  /**
   * Choices for the columns of one worksheet mean nothing for another, whose preview comes first.
   */
  public void dropChoicesOfOtherSheet() {
    if (fields.has("shownSheet") && !fields.get("sheet").equals(fields.get("shownSheet"))) {
      fields
          .fields()
          .keySet()
          .removeIf(name -> name.equals("map") || name.startsWith(ImportOptions.SPEC_PREFIX));
      fields.set("action", "preview");
    }
  }

  public boolean isImporting() {
    return fields.get("action").equals("import");
  }

  /**
   * Each column's meaning as it is shown. An unused one that is told to fill a specification is
   * one.
   */
  private List<String> shownChoices() {
    return fields.all("map").stream()
        .map(
            choice -> {
              String column = choice.replaceFirst(":unused$", "");
              boolean fillsSpec =
                  fields.all(ImportOptions.SPEC_PREFIX + column).stream()
                      .anyMatch(name -> !name.isBlank());
              return fillsSpec && fields.all("guessed").contains(choice)
                  ? column + ":" + ColumnMeaning.SPEC
                  : choice;
            })
        .toList();
  }

  /**
   * Only what the user changed is a choice. Guesses stay guesses, with their order and warnings.
   */
  public List<String> chosen() {
    return shownChoices().stream()
        .filter(choice -> !fields.all("guessed").contains(choice))
        .toList();
  }

  public ImportOptions options() {
    Map<String, List<String>> parameters = new HashMap<>(fields.fields());
    parameters.put("map", chosen());
    return ImportOptions.of(parameters);
  }

  /**
   * The same without the texts that the user has typed, for a page that must say what is wrong with
   * one.
   */
  public ImportForm withoutTexts() {
    Map<String, List<String>> rest = new HashMap<>(fields.fields());
    rest.keySet()
        .removeIf(
            name ->
                name.startsWith(ImportOptions.SET_PREFIX)
                    || name.startsWith(ImportOptions.SPEC_PREFIX));
    return new ImportForm(new Params(rest));
  }

  /**
   * Ticks the choice to call products by their SKUs, if most would have no name and it has not been
   * offered yet. Says whether it has.
   */
  public boolean offerNamesFromSkus(Report report) {
    boolean isLikely =
        !fields.has(NAME_OFFERED)
            && !fields.has("nameFromSku")
            && report.nameless() > report.created() + report.updated() + report.unchanged();
    if (isLikely) {
      fields.set("nameFromSku", "true");
    }
    return isLikely;
  }

  /**
   * Whether each column is read as the user saw it. Changing one can change what another is taken
   * for, but taking the rest as specifications changes nothing unseen.
   */
  public boolean showsColumnsOf(Report report) {
    UnaryOperator<String> plain =
        choice -> fields.get("specs").isEmpty() ? choice : choice.replaceFirst(":unused$", ":spec");
    return report.columns().stream()
        .map(column -> "#" + column.number() + ":" + column.field())
        .map(plain)
        .toList()
        .equals(shownChoices().stream().map(plain).toList());
  }

  /** Whether the user has seen what matters of a report. An upload can change what turns public. */
  public boolean hasSeen(Report report) {
    return (chosen().isEmpty() || showsColumnsOf(report))
        && fields.given("public").map(report.madePublicKey()::equals).orElse(true);
  }
}
