package vitrine.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.boot.App;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.document.DocumentReader;
import vitrine.document.content.DocumentFacts;
import vitrine.document.content.DocumentType;
import vitrine.document.content.TextOutcome;
import vitrine.json.Jsons;
import vitrine.listing.DocumentFilter;
import vitrine.listing.FileRows;
import vitrine.listing.PublishedDownloads;
import vitrine.media.FileChange;
import vitrine.media.MediaFile;
import vitrine.media.Visibility;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;
import vitrine.web.json.JsonChanges;

class FileSearchTest extends InProcess {
  private static final Actor CUSTOMER = new Actor(2, "buyer", Role.CUSTOMER);
  private long kettle;
  private MediaFile manual;

  private MediaFile attach(long product, String name, byte[] bytes, String visibility) {
    return upload(name, bytes, Map.of("product", Long.toString(product), "visibility", visibility));
  }

  private static void readAll(App on) {
    on.documentReader.request();
    on.jobRunner.finish(DocumentReader.JOB);
    on.passages.catchUp();
  }

  private static Page<FileSearch.Found> find(App on, Actor reader, String search) {
    return on.fileSearch.downloads(
        new PublishedDownloads.Filter(reader, DocumentFilter.ANY, ""),
        search,
        List.of(),
        type -> "",
        new Paging(1, 48));
  }

  private List<String> names(Actor reader, String search) {
    Page<FileSearch.Found> page = find(app, reader, search);
    assertThat(page.total()).isEqualTo(page.items().size());
    return page.items().stream().map(found -> found.file().name()).toList();
  }

  @BeforeAll
  void stock() throws IOException {
    kettle =
        app.catalog
            .create(STAFF, change("name", "Kettle", "sku", "MO-9", "category", "Kitchen > Hot"))
            .id();
    app.catalog.create(
        STAFF, change("parentId", kettle, "sku", "ZZ-RED", "options", pairs("Colour", "Red")));
    long draft = app.catalog.create(STAFF, change("name", "Prototype", "published", false)).id();
    manual =
        attach(
            kettle,
            "a.pdf",
            Fixtures.textPdf(
                "",
                "User guide\nRead this before you use it, and keep it where you can find it.",
                "E-41 is harmless. It is frost-\nresistant, up to 3.5 bar.",
                "E-42: the <base> is wet. Des-\ncale the filters."),
            "public");
    attach(
        kettle,
        "b.txt",
        "Störung F 17: Überhitzung. 故障代码说明".getBytes(StandardCharsets.UTF_16),
        "public");
    attach(kettle, "trade.txt", "E42 is covered by the rebate".getBytes(UTF_8), "customers");
    attach(draft, "secret.txt", "E42 embargo".getBytes(UTF_8), "public");
    readAll(app);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E42|a.pdf|3|E-42",
        "e-42|a.pdf|3|E-42",
        "E 42|a.pdf|3|E-42",
        "descale|a.pdf|3|Des-cale",
        "resistant|a.pdf|2|frost-resistant",
        "3.5 bar|a.pdf|2|3.5",
        "filter|a.pdf|3|filters",
        "kettle - e41|a.pdf|2|E-41",
        "zz-red e41|a.pdf|2|E-41",
        "f17|b.txt|1|F 17",
        "uberhitz|b.txt|1|Überhitzung",
        "代码|b.txt|1|代码"
      })
  void findsThePassageAndItsPage(String search, String name, int page, String marked) {
    assertThat(find(app, Actor.VISITOR, search).items())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.file().name()).isEqualTo(name);
              assertThat(found.passage().page()).isEqualTo(page);
              assertThat(found.passage().runs()).contains(new Passage.Run(marked, true));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E4",
        "E43",
        "35 bar",
        "kettle firmware",
        "embargo",
        "rebate",
        "prototype",
        "e42 toaster",
        "*",
        "%",
        "\""
      })
  void findsNothingThatIsNotThereOrNotForVisitors(String search) {
    assertThat(names(Actor.VISITOR, search)).isEmpty();
  }

  @Test
  void filesWithOneContentAreEachFoundWithTheirPassageAndByTheirOwnRights() {
    List<MediaFile> twins =
        Stream.of("private", "public", "public", "customers")
            .map(
                visibility ->
                    attach(
                        kettle,
                        visibility + ".txt",
                        "The narwhal valve".getBytes(UTF_8),
                        visibility))
            .toList();
    readAll(app);
    assertThat(find(app, Actor.VISITOR, "narwhal").items())
        .allSatisfy(
            found -> assertThat(found.passage().runs()).contains(new Passage.Run("narwhal", true)))
        .extracting(found -> found.file().id())
        .containsExactlyInAnyOrder(twins.get(1).id(), twins.get(2).id());
    assertThat(names(CUSTOMER, "narwhal customers")).containsExactly("customers.txt");
    twins.forEach(this::purge);
  }

  @Test
  void aDownloadIsFoundByItsType() {
    assertThat(names(Actor.VISITOR, "MO-9 manuals")).containsExactly("a.pdf");
  }

  @Test
  void eachReaderSearchesWhatTheyMayHaveAsOfNow() {
    assertThat(names(CUSTOMER, "e42")).containsExactly("a.pdf", "trade.txt");
    assertThat(
            app.fileSearch
                .library(FileRows.Filter.matching("", Optional.empty()), "e42", new Paging(1, 9))
                .items())
        .extracting(found -> found.file().name())
        .containsExactly("secret.txt", "trade.txt", "a.pdf");
    MediaFile note = attach(kettle, "note.txt", "zebra".getBytes(UTF_8), "public");
    readAll(app);
    assertThat(names(Actor.VISITOR, "zebra")).containsExactly("note.txt");
    app.library.patch(STAFF, note.id(), FileChange.of(Visibility.PRIVATE));
    assertThat(names(Actor.VISITOR, "zebra")).isEmpty();
    upload(
        "note.txt", "okapi".getBytes(UTF_8), Map.of("replace", note.id(), "visibility", "public"));
    assertThat(names(Actor.VISITOR, "zebra")).isEmpty();
    readAll(app);
    assertThat(names(Actor.VISITOR, "okapi")).containsExactly("note.txt");
    purge(note);
    sweepIn(Duration.ZERO);
    assertThat(app.texts.pagesOf(note.content().sha256())).isEmpty();
  }

  @Test
  void theContentHasASayUntilStaffChoose() {
    assertThat(app.library.get(manual.id()).facts())
        .isEqualTo(new DocumentFacts(DocumentType.MANUAL, List.of("en")));
    PublishedDownloads.Filter filter =
        new PublishedDownloads.Filter(
            Actor.VISITOR,
            new DocumentFilter(Optional.of(DocumentType.MANUAL), Optional.of(Locale.UK)),
            "kitchen");
    assertThat(
            app.fileSearch.downloads(filter, "", List.of(), type -> "", new Paging(1, 9)).items())
        .extracting(found -> found.file().name())
        .containsExactly("a.pdf");
    MediaFile copy = app.library.copy(STAFF, manual.id());
    app.library.patch(
        STAFF,
        copy.id(),
        JsonChanges.file(Jsons.object("documentType", null, "languages", List.of("DE_at"))));
    readAll(app);
    assertThat(app.library.get(copy.id()).facts())
        .isEqualTo(new DocumentFacts(null, List.of("de-AT")));
    purge(copy);
  }

  @Test
  void aPdfThatCannotBeReadIsFoundByItsNameAndSaysWhy() throws IOException {
    Map<TextOutcome, byte[]> files =
        Map.of(
            TextOutcome.ENCRYPTED,
            Fixtures.textPdf("key", "hidden"),
            TextOutcome.SCANNED,
            Fixtures.pdf(),
            TextOutcome.DAMAGED,
            "%PDF-1.7\n1 0 obj".getBytes(UTF_8));
    files.forEach(
        (outcome, bytes) -> {
          MediaFile file = attach(kettle, outcome + ".pdf", bytes, "public");
          assertThat(app.texts.outcomeOf(file)).isEqualTo(TextOutcome.WAITING);
          readAll(app);
          assertThat(app.texts.outcomeOf(file)).isEqualTo(outcome);
          assertThat(names(Actor.VISITOR, outcome.name())).containsExactly(file.name());
        });
  }

  @Test
  void readsALongTextUpToItsLimit() {
    MediaFile log =
        attach(
            kettle,
            "long.txt",
            ("okra "
                    + "lorem ipsum ".repeat(125_000)
                    + "quince "
                    + "dolor sit am ".repeat(125_000)
                    + "yam")
                .getBytes(UTF_8),
            "public");
    readAll(app);
    assertThat(app.texts.outcomeOf(log)).isEqualTo(TextOutcome.PARTLY);
    assertThat(names(Actor.VISITOR, "okra quince")).containsExactly("long.txt");
    assertThat(names(Actor.VISITOR, "yam")).isEmpty();
    purge(log);
    sweepIn(Duration.ZERO);
  }

  @Test
  void aRestoredSiteReadsItsDocumentsAgainAndMendsADamagedIndex() throws IOException {
    Path archive = Programs.folder("backup").resolve("site.zip");
    app.backup.write(Files.newOutputStream(archive));
    Map<String, String> settings =
        Map.of("VITRINE_DATA_DIR", Programs.folder("restored").toString());
    try (App restored = open(settings)) {
      restored.restore.from(archive);
      readAll(restored);
      assertThat(find(restored, Actor.VISITOR, "e42").total()).isEqualTo(1);
    }
    for (Path file :
        Programs.filesIn(Path.of(settings.get("VITRINE_DATA_DIR"), "index-documents"))) {
      Files.write(file, new byte[20]);
    }
    try (App again = open(settings)) {
      again.passages.catchUp();
      again.passages.catchUp();
      assertThat(find(again, Actor.VISITOR, "e42").total()).isEqualTo(1);
    }
  }
}
