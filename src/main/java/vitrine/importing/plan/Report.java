package vitrine.importing.plan;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import vitrine.activity.Activity;
import vitrine.importing.column.ColumnMeaning;
import vitrine.intake.PictureSources;
import vitrine.json.Jsons;
import vitrine.language.Messages;
import vitrine.listing.HeapEstimate;
import vitrine.listing.SpecColumns;
import vitrine.listing.SpecSuggestions;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.text.Ids;

/** What an import did, or would do. Notes and examples are the first few; the counts are of all. */
public final class Report {
  public static final int MAX_PICTURES = 200_000;
  private static final int MAX_HOSTS = 20;
  private static final int MAX_NOTES = 1000;
  private static final int MAX_WARNINGS_OF_A_KIND = 250;
  private static final int MAX_EXAMPLES = 50;

  /** An error or a warning. Row 0 means the sheet as a whole. */
  public record Note(int row, String column, Message message) {
    JsonObject toJson(Messages words) {
      return Jsons.object(
          "row",
          row == 0 ? null : row,
          "column",
          column.isEmpty() ? null : column,
          "code",
          message.code(),
          "message",
          words.text(message));
    }
  }

  /**
   * What was read. The encoding is empty for a binary format, and the worksheet where there are
   * none.
   */
  public record Source(String encoding, String sheet, List<String> sheets) {}

  /** A product that is new, or the fields in which one changes. */
  public record Example(
      int row,
      String sku,
      String name,
      boolean created,
      List<Activity.Change> changes,
      int newPictures) {}

  private final List<Note> errors = new ArrayList<>();
  private final List<Note> warnings = new ArrayList<>();
  private final List<ColumnReport> columns = new ArrayList<>();
  private final List<SpecSuggestions.Newcomer> newSpecs = new ArrayList<>();
  private final List<Example> examples = new ArrayList<>();
  private final Map<String, String> madePublic = new LinkedHashMap<>();
  private final Set<List<Object>> warnedOnce = new HashSet<>();
  private final BitSet refusedRows = new BitSet();
  private final Map<String, Integer> warningsByKey = new HashMap<>();
  private Source source = new Source("", "", List.of());
  private final BitSet unchangedRows = new BitSet();
  private final Set<String> optionColumns = new HashSet<>();
  private final Set<Long> urls = new HashSet<>();
  private final Set<String> hosts = new TreeSet<>();
  private String id = "";
  private long changeId;
  private int steps;
  private int priceDecimals;
  private int nameless;
  private final HeapEstimate heap;

  private final Coverage coverage;
  private String parameters = "";

  public Report(HeapEstimate heap, Members before) {
    this.heap = heap;
    coverage = new Coverage(before);
  }

  private int created;
  private int updated;
  private int unchanged;

  public void error(int row, String column, Message message) {
    refusedRows.set(row);
    if (errors.size() < MAX_NOTES) {
      errors.add(new Note(row, column, message));
    }
  }

  public void warn(int row, String column, String key, Object... values) {
    if (warningsByKey.merge(key, 1, Integer::sum) <= MAX_WARNINGS_OF_A_KIND
        && warnings.size() < MAX_NOTES) {
      warnings.add(new Note(row, column, Message.of(key, values)));
    }
  }

  /** A warning about a column or the whole sheet, which many rows may give cause for. */
  void warnOnce(String column, String key, Object... values) {
    if (warningsByKey.getOrDefault(key, 0) < MAX_WARNINGS_OF_A_KIND
        && warnedOnce.add(List.of(column, key, List.of(values)))) {
      warn(0, column, key, values);
    }
  }

  /** Notes a price that the site would keep if it allowed so many decimals. */
  void offerDecimals(int decimals) {
    priceDecimals = Math.max(priceDecimals, decimals);
  }

  /**
   * The site's {@code priceDecimals} that would keep the sheet's prices, or 0 if it needs no more.
   */
  public int priceDecimals() {
    return priceDecimals;
  }

  void countNameless() {
    nameless++;
  }

  /** How many new products have a SKU and no name. */
  public int nameless() {
    return nameless;
  }

  public void count(Example example) {
    if (example.created()) {
      created++;
    } else {
      updated++;
    }
    if (wantsExamples()) {
      examples.add(example);
    }
  }

  boolean wantsExamples() {
    return examples.size() < MAX_EXAMPLES;
  }

  public void attach(List<MediaFile> files) {
    files.stream()
        .filter(MediaFile::turnsPublic)
        .forEach(file -> madePublic.put(file.id(), file.name()));
  }

  /** The names of all library files that the import turns public. */
  public List<String> madePublic() {
    return List.copyOf(madePublic.values());
  }

  /** A key that is equal for two reports that turn the same files public. */
  public String madePublicKey() {
    return Ids.sha256(String.join(" ", madePublic.keySet()));
  }

  void setSource(Source read) {
    source = read;
  }

  public Source source() {
    return source;
  }

  /** The headers of the columns that hold something which nothing uses. */
  public List<String> unusedColumns() {
    return columns.stream()
        .filter(
            column ->
                column.field() == ColumnMeaning.UNUSED
                    && !column.example().isEmpty()
                    && !column.header().isEmpty()
                    && !optionColumns.contains(column.header()))
        .map(ColumnReport::header)
        .toList();
  }

  public void countUnchanged(int row) {
    unchanged++;
    unchangedRows.set(row);
  }

  /** Counts a row as updated after all, because its relations or its old addresses change. */
  public void countAsUpdated(int row) {
    if (unchangedRows.get(row)) {
      unchangedRows.clear(row);
      unchanged--;
      updated++;
    }
  }

  /** About how much more each node keeps in its heap once the import has run. */
  public HeapEstimate heap() {
    return heap;
  }

  public Coverage coverage() {
    return coverage;
  }

  void setParameters(String query) {
    parameters = query;
  }

  /** The parameters with which a source would read such a sheet in the same way. */
  public String parameters() {
    return parameters;
  }

  public void countStep() {
    steps++;
  }

  public int steps() {
    return steps;
  }

  public void useForOptions(String header) {
    optionColumns.add(header);
  }

  /** Notes a picture that can be had only from its URL. */
  public void offer(String url) {
    if (urls.size() <= MAX_PICTURES) {
      urls.add(Long.parseUnsignedLong(Ids.sha256(url).substring(0, 16), 16));
    }
    if (hosts.size() < MAX_HOSTS) {
      hosts.add(PictureSources.hostOf(url));
    }
  }

  public int picturesByUrl() {
    return urls.size();
  }

  public String pictureHosts() {
    return String.join(", ", hosts);
  }

  /**
   * Gives the report the ids of its import and its change, once those are stored. An import that
   * changes nothing has the change 0.
   */
  public void setIds(String importId, long itsChange) {
    id = importId;
    changeId = itsChange;
  }

  public long changeId() {
    return changeId;
  }

  /** Errors in rows can be skipped; one about the whole sheet cannot. */
  public boolean allows(ImportOptions options) {
    return refusedRows.isEmpty() || (options.skipErrors() && !refusedRows.get(0));
  }

  public JsonObject counts() {
    return Jsons.object(
        "created", created, "updated", updated, "unchanged", unchanged, "refused", refused());
  }

  public JsonObject toJson(Messages words) {
    return Jsons.with(
        counts(),
        "id",
        id.isEmpty() ? null : id,
        "changeId",
        changeId == 0 ? null : Long.toString(changeId),
        "picturesByUrl",
        Jsons.object("count", picturesByUrl(), "hosts", hosts),
        "errors",
        errors().stream().map(note -> note.toJson(words)).toList(),
        "warnings",
        warnings.stream().map(note -> note.toJson(words)).toList(),
        "madePublic",
        madePublic(),
        "priceDecimals",
        priceDecimals == 0 ? null : priceDecimals,
        "encoding",
        source.encoding().isEmpty() ? null : source.encoding(),
        "sheet",
        source.sheet().isEmpty() ? null : source.sheet(),
        "sheets",
        source.sheets(),
        "columns",
        columns.stream()
            .map(
                column ->
                    Jsons.object(
                        "header",
                        column.header(),
                        "field",
                        column.field() != ColumnMeaning.UNUSED
                            ? column.field()
                            : optionColumns.contains(column.header()) ? ColumnMeaning.OPTION : null,
                        "suggestedSpec",
                        column.suggestedSpec().isEmpty() ? null : column.suggestedSpec()))
            .toList());
  }

  public List<Note> errors() {
    return errors.stream().sorted(Comparator.comparingInt(Note::row)).toList();
  }

  /** The warnings by row, with those about the whole sheet first. */
  public List<Note> warnings() {
    return warnings.stream().sorted(Comparator.comparingInt(Note::row)).toList();
  }

  /** The warnings that ask what a column is. */
  public List<Message> questions() {
    return warnings.stream()
        .map(Note::message)
        .filter(message -> message.key().startsWith(DoubtfulColumns.KEYS))
        .toList();
  }

  public List<ColumnReport> columns() {
    return columns;
  }

  /** Notes a column that could fill an existing specification. */
  void noteNewSpec(SpecSuggestions.Newcomer column) {
    newSpecs.add(column);
  }

  /** The catalogue's specifications are asked for only if some column could fill one. */
  public void suggestSpecs(Supplier<SpecColumns> existing) {
    Map<Integer, String> names =
        newSpecs.isEmpty() ? Map.of() : new SpecSuggestions(existing.get()).of(newSpecs);
    columns.replaceAll(
        column ->
            column.suggesting(
                column.spec().isEmpty() ? names.getOrDefault(column.number(), "") : ""));
  }

  public List<Example> examples() {
    return examples;
  }

  public int created() {
    return created;
  }

  public int updated() {
    return updated;
  }

  public int unchanged() {
    return unchanged;
  }

  public int refused() {
    return refusedRows.cardinality();
  }
}
