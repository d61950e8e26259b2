package vitrine.importing.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.catalog.ProductField;
import vitrine.config.Settings;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.CurrencySigns;
import vitrine.importing.column.Headers;
import vitrine.importing.shop.Dialect;
import vitrine.importing.shop.Dialects;
import vitrine.listing.SpecSuggestions;
import vitrine.problem.Message;
import vitrine.spec.Unit;
import vitrine.spec.Units;
import vitrine.text.Text;

/** Decides what each column means: by the user's choice, or else by its header and its values. */
final class ColumnMapping {
  /** For these meanings every column counts. For any other, only the best one does. */
  private static final Set<ColumnMeaning> GATHERED =
      Set.of(
          ColumnMeaning.TIERS,
          ColumnMeaning.SPEC,
          ColumnMeaning.IMAGES,
          ColumnMeaning.DOCUMENTS,
          ColumnMeaning.DESCRIPTION,
          ColumnMeaning.FAMILY,
          ColumnMeaning.RELATED,
          ColumnMeaning.OLD_ADDRESS);

  private static final int FEWEST_FIGURES_OF_A_LIST = 5;

  private final Map<ColumnMeaning, List<ColumnHeader>> byMeaning = new LinkedHashMap<>();
  private final SheetSurvey survey;
  private final ImportOptions options;
  private final Settings.Site site;
  private final SheetLocales locales;
  private final Report report;
  private final boolean ofASource;
  private final Headers headers;
  private final List<Dialect> dialects;
  private final List<ColumnHeader> readByDialects;

  ColumnMapping(
      SheetSurvey survey,
      ImportOptions options,
      boolean ofASource,
      Settings.Site site,
      Report report) {
    this.ofASource = ofASource;
    this.survey = survey;
    this.options = options;
    this.site = site;
    this.report = report;
    locales = new SheetLocales(site);
    headers =
        new Headers(
            survey.headings().stream()
                .map(
                    heading ->
                        options
                            .choiceFor(heading)
                            .map(chosen -> heading.meaning(chosen, 0))
                            .orElse(heading))
                .toList());
    dialects = Dialects.of(headers);
    readByDialects = Dialects.read(survey.headings(), headers);
  }

  /** Also tells the report how each column is read. */
  Columns decide() {
    Map<ColumnMeaning, List<ColumnHeader>> guesses = takeChoicesAndGuess();
    Map<String, ColumnHeader> translations = translations();
    List<ColumnHeader> passedOver =
        requireNonNullElse(guesses.remove(ColumnMeaning.UNUSED), List.of());
    takePartNumberAsSku(guesses);
    guesses.forEach(this::takeGuesses);
    Stream.of(ColumnMeaning.PRICE, ColumnMeaning.SALE_PRICE)
        .flatMap(amounts -> byMeaning.getOrDefault(amounts, List.of()).stream())
        .forEach(this::warnOfOtherCurrency);
    List<ColumnHeader> unexplained = new ArrayList<>();
    Columns columns =
        new Columns(headers, byMeaning, takeVariantSku(), translations, alsoSpecs(), unexplained);
    survey.headings().stream()
        .filter(
            heading ->
                isLeftOver(heading, columns)
                    && passedOver.stream().noneMatch(other -> other.index() == heading.index()))
        .forEach(unexplained::add);
    if (options.restAsSpecs()) {
      unexplained.forEach(heading -> add(byMeaning, ColumnMeaning.SPEC, heading));
    }
    survey.headings().forEach(heading -> describe(heading, columns.meaningOf(heading)));
    Stream.concat(columns.of(ColumnMeaning.SPEC).stream(), unexplained.stream())
        .distinct()
        .filter(heading -> !columns.isOwnExport() && survey.fill(heading) > 0)
        .forEach(this::noteNewSpec);
    refuseUnknownChoices();
    return columns;
  }

  /** Gives the candidates for each meaning, among the columns that the user has left open. */
  private Map<ColumnMeaning, List<ColumnHeader>> takeChoicesAndGuess() {
    Map<ColumnMeaning, List<ColumnHeader>> guesses = new LinkedHashMap<>();
    for (ColumnHeader heading : survey.headings()) {
      Optional<ColumnMeaning> chosen = options.choiceFor(heading);
      if (chosen.isPresent()) {
        add(byMeaning, chosen.get(), heading);
      } else if (TranslationColumns.guess(heading, survey.headings(), site).isPresent()
          || TranslationColumns.hasWrongTag(heading, site)) {
        add(byMeaning, ColumnMeaning.TRANSLATION, heading);
      } else {
        ColumnHeader read = readByDialects.get(heading.index());
        read.field()
            .filter(meaning -> isPlausible(heading) || !read.equals(heading))
            .ifPresent(meaning -> add(guesses, meaning, read));
      }
    }
    return guesses;
  }

  /**
   * Some headers mean one thing in a shop's export and another in a maker's list. Only the other
   * headers decide, since the values change from month to month.
   */
  private boolean isPlausible(ColumnHeader heading) {
    if (heading.is("Status")) {
      return !isMakersList();
    }
    if (heading.isListed("woocommerce-mark.id")) {
      return new Headers(readByDialects).mean(ColumnMeaning.PARENT);
    }
    return !heading.is("Inherited") || headers.has("Vitrine ID");
  }

  /** A list of parts has no names, and many columns of specifications. */
  private boolean isMakersList() {
    long unknown = survey.headings().stream().filter(heading -> heading.field().isEmpty()).count();
    return !headers.mean(ColumnMeaning.NAME)
        && unknown >= FEWEST_FIGURES_OF_A_LIST
        && 2 * unknown >= headers.all().size();
  }

  /** Where nothing else names the products, the maker's part number does. */
  private void takePartNumberAsSku(Map<ColumnMeaning, List<ColumnHeader>> guesses) {
    ColumnMeaning mpn = ColumnMeaning.of(ProductField.MPN);
    boolean hasKey =
        Stream.of(ColumnMeaning.SKU, ColumnMeaning.HANDLE, ColumnMeaning.NAME, ColumnMeaning.ID)
            .anyMatch(key -> guesses.containsKey(key) || byMeaning.containsKey(key));
    if (!hasKey && guesses.containsKey(mpn)) {
      guesses.put(ColumnMeaning.SKU, requireNonNull(guesses.remove(mpn)));
    }
  }

  /** A header may name a currency anywhere, also in a column that the user has chosen. */
  private void warnOfOtherCurrency(ColumnHeader price) {
    new CurrencySigns(site.currency(), site.locale())
        .foreignIn(price.text() + " " + survey.unit(price))
        .map(sign -> price.variant().matches("[A-Z]{3}") ? price.variant() : sign)
        .ifPresent(
            sign -> report.warnOnce(price.text(), "import.other-currency", sign, site.currency()));
  }

  private Map<String, ColumnHeader> translations() {
    Map<String, ColumnHeader> byName = new LinkedHashMap<>();
    for (ColumnHeader heading : byMeaning.getOrDefault(ColumnMeaning.TRANSLATION, List.of())) {
      Optional<String> name = TranslationColumns.of(heading, site);
      if (name.isEmpty()) {
        report.error(0, heading.text(), Message.of("import.translation.header", heading.text()));
      } else if (byName.putIfAbsent(name.get(), heading) != null) {
        report.warn(
            0,
            heading.text(),
            "import.column.ambiguous",
            requireNonNull(byName.get(name.get())).text());
      }
    }
    return byName;
  }

  /**
   * A column that the user has chosen takes the place of the guessed ones, unless all of them add
   * up.
   */
  private void takeGuesses(ColumnMeaning meaning, List<ColumnHeader> candidates) {
    boolean addsUp = GATHERED.contains(meaning) && meaning != ColumnMeaning.DESCRIPTION;
    if (!addsUp && byMeaning.containsKey(meaning)) {
      return;
    }
    List<ColumnHeader> ranked =
        candidates.stream().sorted(Comparator.comparingInt(ColumnHeader::rank)).toList();
    List<ColumnHeader> equals =
        ranked.stream().filter(heading -> heading.rank() == ranked.get(0).rank()).toList();
    ColumnHeader best =
        equals.stream()
            .min(
                Comparator.comparing((ColumnHeader heading) -> survey.example(heading).isEmpty())
                    .thenComparingInt(heading -> locales.distance(heading.variant())))
            .orElseThrow();
    boolean allCount =
        GATHERED.contains(meaning)
            || dialects.stream()
                .anyMatch(dialect -> dialect.hasSeveralColumnsFor(meaning, headers));
    warnOfDoubts(meaning, best, equals, allCount);
    ranked.stream()
        .filter(
            heading ->
                heading.variant().equals(best.variant()) && (allCount || heading.equals(best)))
        .forEach(heading -> add(byMeaning, meaning, survey.headings().get(heading.index())));
  }

  private void warnOfDoubts(
      ColumnMeaning meaning, ColumnHeader best, List<ColumnHeader> equals, boolean allCount) {
    if (equals.stream().anyMatch(heading -> !heading.variant().equals(best.variant()))) {
      report.warn(0, best.text(), "import.several-currencies", best.text());
    } else if (equals.size() > 1 && !allCount) {
      report.warn(0, best.text(), "import.column.ambiguous", best.text());
    } else if (meaning == ColumnMeaning.PRICE && locales.distance(best.variant()) > 0) {
      report.warnOnce(best.text(), "import.other-currency", best.variant(), site.currency());
    } else if (meaning == ColumnMeaning.NAME || meaning == ColumnMeaning.DESCRIPTION) {
      locales.warnIfForeign(best.text(), best.variant(), report);
    }
  }

  /** Beside a handle, which is the product's SKU, a column of SKUs is about the variants. */
  private Optional<ColumnHeader> takeVariantSku() {
    if (!byMeaning.containsKey(ColumnMeaning.HANDLE)) {
      return Optional.empty();
    }
    Optional<ColumnHeader> column =
        Optional.ofNullable(byMeaning.remove(ColumnMeaning.SKU)).map(found -> found.get(0));
    column.ifPresent(heading -> add(byMeaning, ColumnMeaning.FAMILY, heading));
    return column;
  }

  /**
   * Vitrine's own export never had these columns as specifications, and may hold what only staff
   * see.
   */
  private List<ColumnHeader> alsoSpecs() {
    if (!options.restAsSpecs()
        || !options.forProgram()
        || ofASource
        || byMeaning.containsKey(ColumnMeaning.ID)) {
      return List.of();
    }
    return ProductField.thatAre(ProductField.Trait.ONCE_A_SPECIFICATION).stream()
        // A specification would show visitors a price that they are not to see.
        .filter(field -> field != ProductField.TIERS || site.publicPrices())
        .flatMap(field -> byMeaning.getOrDefault(ColumnMeaning.of(field), List.of()).stream())
        .filter(heading -> options.choiceFor(heading).isEmpty())
        .toList();
  }

  private boolean isLeftOver(ColumnHeader heading, Columns columns) {
    boolean isDerived = columns.isOwnExport() && heading.is("Buyer pays");
    return columns.meaningOf(heading) == ColumnMeaning.UNUSED
        && options.choiceFor(heading).isEmpty()
        && !heading.text().isEmpty()
        && !isDerived;
  }

  private void describe(ColumnHeader heading, ColumnMeaning meaning) {
    if (meaning != ColumnMeaning.UNUSED && survey.isHidden(heading)) {
      report.warn(0, heading.text(), "sheet.hidden-column", heading.text());
    }
    if (!heading.text().isEmpty() || !survey.example(heading).isEmpty()) {
      report
          .columns()
          .add(
              new ColumnReport(
                  heading.index() + 1,
                  heading.text(),
                  meaning,
                  survey.example(heading),
                  options
                      .specNameFor(heading)
                      .filter(any -> meaning == ColumnMeaning.SPEC)
                      .orElse(""),
                  ""));
    }
  }

  private void noteNewSpec(ColumnHeader heading) {
    Unit unit =
        survey.unit(heading).isEmpty()
            ? Units.inName(heading.specName())
            : Units.of(survey.unit(heading));
    report.noteNewSpec(
        new SpecSuggestions.Newcomer(
            heading.index() + 1,
            options.specNameFor(heading).orElse(heading.specName()),
            unit,
            survey.samples(heading)));
  }

  /** A source's run is held for a column that is gone, so that someone can let it go on without. */
  private void refuseUnknownChoices() {
    for (Map.Entry<String, ColumnMeaning> choice : options.mapping().entrySet()) {
      String name = choice.getKey();
      boolean exists =
          survey.headings().stream()
              .anyMatch(
                  heading ->
                      Text.key(heading.text()).equals(Text.key(name))
                          || name.equals("#" + (heading.index() + 1)));
      if (!exists && ofASource && choice.getValue() != ColumnMeaning.UNUSED) {
        report.coverage().noteGoneColumn(name);
      } else if (!exists && !ofASource && !name.startsWith("#")) {
        report.error(0, name, Message.of("import.column.unknown", name));
      }
    }
  }

  private static void add(
      Map<ColumnMeaning, List<ColumnHeader>> map, ColumnMeaning meaning, ColumnHeader heading) {
    map.computeIfAbsent(meaning, absent -> new ArrayList<>()).add(heading);
  }
}
