package vitrine.sheet.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.config.Settings;
import vitrine.problem.Message;
import vitrine.sheet.read.Cell;
import vitrine.sheet.read.Field;
import vitrine.sheet.read.Heading;
import vitrine.sheet.read.SheetRow;
import vitrine.sheet.read.SheetValues;
import vitrine.text.Text;

/** Which columns give which field. Of several for one field, the first that is not blank counts. */
final class Layout {
  private static final Set<Field> GATHERED = Set.of(Field.SPEC, Field.IMAGES, Field.DESCRIPTION);

  private final Map<Field, List<Heading>> columns = new LinkedHashMap<>();
  private final Survey survey;
  private final Settings.Site site;

  Layout(Survey survey, ImportOptions options, Settings.Site site, Report report) {
    this.survey = survey;
    this.site = site;
    Map<Field, List<Heading>> guesses = new LinkedHashMap<>();
    for (Heading heading : survey.headings()) {
      options
          .choiceFor(heading)
          .ifPresentOrElse(
              field -> add(columns, field, heading),
              () -> guess(heading).ifPresent(field -> add(guesses, field, heading)));
    }
    guesses.forEach(
        (field, candidates) -> {
          if (field == Field.SPEC || field == Field.IMAGES || !columns.containsKey(field)) {
            choose(field, candidates, report).forEach(heading -> add(columns, field, heading));
          }
        });
    if (has(Field.HANDLE)) {
      columns.remove(Field.SKU);
    }
    for (Heading heading : survey.headings()) {
      Field field =
          columns.keySet().stream()
              .filter(used -> of(used).contains(heading))
              .findFirst()
              .orElse(Field.UNUSED);
      if (!heading.text().isEmpty() || !survey.example(heading).isEmpty()) {
        report
            .columns()
            .add(
                new Report.Column(
                    heading.index() + 1, heading.text(), field, survey.example(heading)));
      }
    }
    options.mapping().keySet().stream()
        .filter(
            name ->
                !name.startsWith("#")
                    && survey.headings().stream()
                        .noneMatch(heading -> Text.key(heading.text()).equals(name)))
        .forEach(name -> report.error(0, name, Message.of("import.column.unknown", name)));
  }

  private static void add(Map<Field, List<Heading>> map, Field field, Heading heading) {
    map.computeIfAbsent(field, absent -> new ArrayList<>()).add(heading);
  }

  private Optional<Field> guess(Heading heading) {
    boolean shopify =
        hasHeader("title")
            && (hasHeader("urlhandle")
                || (hasHeader("handle")
                    && Stream.of(
                            "variantprice", "variantsku", "option1name", "bodyhtml", "imagesrc")
                        .anyMatch(this::hasHeader)));
    if (shopify && heading.is("type")) {
      return Optional.of(Field.CATEGORY);
    }
    // A supplier's "Status" is about stock, and a tool's "Handle" is about wood.
    return heading
        .field()
        .filter(
            field ->
                (field != Field.HANDLE || shopify)
                    && (field != Field.PUBLISHED
                        || !heading.is("status")
                        || SheetValues.flag(survey.example(heading)).isPresent()));
  }

  boolean hasHeader(String plainName) {
    return survey.headings().stream().anyMatch(heading -> heading.is(plainName));
  }

  private List<Heading> choose(Field field, List<Heading> candidates, Report report) {
    // Shopify's "Status" overrules its "Published", which is only about one sales channel.
    List<Heading> ranked =
        candidates.stream()
            .sorted(
                Comparator.comparingInt(
                    heading ->
                        field == Field.PUBLISHED && heading.is("status") && hasHeader("title")
                            ? -1
                            : heading.rank()))
            .toList();
    List<Heading> equals =
        ranked.stream().filter(heading -> heading.rank() == ranked.get(0).rank()).toList();
    Heading best =
        equals.stream()
            .min(
                Comparator.comparing((Heading heading) -> survey.example(heading).isEmpty())
                    .thenComparingInt(heading -> distance(heading.variant())))
            .orElseThrow();
    if (equals.stream().anyMatch(heading -> !heading.variant().equals(best.variant()))) {
      report.warn(0, best.text(), "import.several-currencies", best.text());
    } else if (equals.size() > 1 && !GATHERED.contains(field)) {
      report.warn(0, best.text(), "import.column.ambiguous", best.text());
    } else if (field == Field.PRICE && !best.variant().isEmpty() && distance(best.variant()) > 0) {
      report.warn(0, best.text(), "import.other-currency", best.variant(), site.currency());
    }
    return ranked.stream()
        .filter(
            heading ->
                heading.variant().equals(best.variant())
                    && (GATHERED.contains(field)
                        || heading.equals(best)
                        || (field == Field.CATEGORY && hasHeader("handle"))))
        .toList();
  }

  /** 0 for the site's own currency or locale, 1 for its language, and more for any other. */
  int distance(String variant) {
    String tag = variant.replace('_', '-');
    if (tag.isEmpty()
        || tag.equals(site.currency().getCurrencyCode())
        || tag.equalsIgnoreCase(site.locale().toLanguageTag())) {
      return 0;
    }
    return tag.split("-", -1)[0].equalsIgnoreCase(site.locale().getLanguage()) ? 1 : 2;
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  List<Heading> of(Field field) {
    return columns.getOrDefault(field, List.of());
  }

  Optional<Heading> filled(Field field, SheetRow row) {
    return of(field).stream().filter(heading -> !row.cell(heading.index()).isBlank()).findFirst();
  }

  Cell cell(Field field, SheetRow row) {
    return filled(field, row).map(heading -> row.cell(heading.index())).orElse(Cell.BLANK);
  }

  Field skuField() {
    return has(Field.HANDLE) ? Field.HANDLE : Field.SKU;
  }

  /** The header to name in a message about a field. */
  String header(Field field) {
    return of(field).stream().findFirst().map(Heading::text).orElse(field.toString());
  }
}
