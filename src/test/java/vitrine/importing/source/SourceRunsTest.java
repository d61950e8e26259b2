package vitrine.importing.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.catalog.Product;
import vitrine.db.Paging;
import vitrine.importing.plan.Report;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.support.OnSources;
import vitrine.text.Text;

class SourceRunsTest extends OnSources {
  @Test
  void aProductThatVanishesIsRetiredAndComesBackAsItWas() {
    long source = source("missing", "discontinue", "holdAbovePercent", 100);
    drop(source, parts("A", "B", "C"));
    app.catalog.patch(STAFF, product("C").id(), change("discontinued", true));
    Run second = drop(source, parts("A"));
    assertThat(app.sourceRuns.vanished(second.findings().vanished(), new Paging(1, 9)).items())
        .extracting(Product::sku)
        .containsExactly("B", "C");
    assertThat(items(app.history.get(second.changeId()))).containsExactly("discontinued No>Yes");
    assertThat(drop(source, parts("A")).findings().missing())
        .as("it has vanished only once")
        .isZero();
    drop(source, parts("A", "B", "C"));
    assertThat(Stream.of("A", "B", "C").map(sku -> fields(sku, "discontinued")))
        .containsExactly("false", "false", "true");
  }

  /** The model knows only which SKUs each file that stands has named. */
  @Test
  void randomFilesAndUndosAgreeWithAPlainModel() {
    Random random = new Random(28);
    List<String> all = List.of("A", "B", "C", "D", "E");
    long source = source("missing", "draft", "holdAbovePercent", 100);
    drop(source, parts(all.toArray(String[]::new)));
    Deque<List<String>> standing = new ArrayDeque<>(List.of(all));
    Deque<Long> changes = new ArrayDeque<>();
    for (int step = 0; step < 40; step++) {
      if (!changes.isEmpty() && random.nextInt(3) == 0) {
        undo(app.history.get(changes.pop()));
        standing.pop();
      } else {
        List<String> named = all.stream().filter(sku -> random.nextBoolean()).toList();
        Run run = drop(source, parts(named.toArray(String[]::new)));
        assertThat(run.findings().missing())
            .isEqualTo((int) standing.peek().stream().filter(sku -> !named.contains(sku)).count());
        changes.clear();
        if (run.changeId() != 0) {
          changes.push(run.changeId());
        }
        standing.push(named);
      }
      assertThat(all.stream().filter(sku -> product(sku).published()))
          .as("step %d", step)
          .containsExactlyElementsOf(standing.peek());
    }
  }

  @Test
  void aRowThatIsSkippedHasNotVanished() {
    long source = source("missing", "draft", "parameters", "nameFromSku=true&skipErrors=true");
    drop(source, parts("A", "B"));
    assertThat(drop(source, "SKU,Price\nA,10\nB,9-12").findings().missing()).isZero();
  }

  @Test
  void protectedFieldsAreFilledOnceAndThenLeftToStaff() {
    long source =
        source(
            "protect", List.of("description", "price", "spec.colour"), "parameters", "specs=rest");
    String head = "SKU,Name,Price,Sale price,Description,Colour,Size\n";
    drop(source, head + "A,Cup,10,,Old,Red,S");
    drop(source, head + "A,Mug,20,15,New,Blue,L\nB,Jug,5,,Fresh,Green,M");
    assertThat(fields("A", "name price salePrice description") + specRows("A"))
        .isEqualTo("Mug|10.00|null|Old[Colour=Red, Size=L]");
    assertThat(fields("B", "description") + specRows("B")).isEqualTo("Fresh[Colour=Green, Size=M]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Part,Price;A,10;B,10;C,10;D,10|DONE|",
        "Part,Price;A,10;B,10;C,10|HELD|source.hold.missing",
        "Part,Price;A,12.50;B,7.50;C,10;D,10;E,99|DONE|",
        "Part,Price;A,12.51;B,n/a;C,10;D,10;E,10|HELD|source.hold.prices",
        "Part,Cost;A,1;B,1;C,1;D,1;E,1|HELD|source.hold.column-gone",
        "Cost,Price;1,1|HELD|source.hold.column-gone",
        "Part,Price;A,9-12|FAILED|import.refused",
        "<html><body>Sign in|FAILED|sheet.markup.no-table"
      })
  void aSuspiciousFileChangesNothing(String file, Run.State state, String reason) {
    long source =
        source("parameters", "map=Part:sku&map=Price:price&nameFromSku=true", "missing", "draft");
    drop(source, parts("A", "B", "C", "D", "E").replace("SKU", "Part"));
    String before = exportOf(app, STAFF);
    long sequence = app.events.lastSequence();
    Run run = drop(source, file.replace(';', '\n'));
    assertThat(run.state()).isEqualTo(state);
    assertThat(run.findings().reasons())
        .extracting(Message::code)
        .isEqualTo(Stream.ofNullable(reason).toList());
    assertThat(exportOf(app, STAFF).equals(before)).isEqualTo(reason != null);
    if (reason != null) {
      assertThat(app.sources.needingALook()).containsExactly(run);
      assertThat(app.events.after(sequence, 9))
          .extracting(event -> event.type().label())
          .containsExactly("import." + Text.label(state));
    }
  }

  @Test
  void aHeldRunOutlastsTheSweepsAndIsApprovedOnce() throws IOException {
    long source = source("missing", "draft");
    drop(source, parts("A", "B"));
    Run held = drop(source, parts("A"));
    sweepIn(Duration.ofDays(40));
    assertThat(app.sourceRuns.finish(app.sourceRuns.approve(STAFF, held.id())).run())
        .map(Run::state)
        .contains(Run.State.DONE);
    assertThat(product("B").published()).isFalse();
    assertThat(app.sources.needingALook()).isEmpty();
    assertThatThrownBy(() -> app.sourceRuns.approve(STAFF, held.id()))
        .hasMessageContaining("no longer waits");
  }

  @Test
  void aNewerFileTakesThePlaceOfAHeldOneButAFailureDoesNot() {
    long source = source();
    drop(source, parts("A", "B"));
    Run held = drop(source, parts("A"));
    drop(source, "SKU,Price\nA,9-12");
    assertThat(app.sources.needingALook())
        .extracting(Run::state)
        .containsExactly(Run.State.HELD, Run.State.FAILED);
    drop(source, parts("A", "B"));
    assertThat(app.sources.needingALook()).isEmpty();
    assertThat(app.sources.findRun(held.id())).map(Run::state).contains(Run.State.DROPPED);
  }

  @Test
  void theProductsOfAnotherSourceAreNamed() {
    drop(source("name", "Maker"), parts("A", "B"));
    assertThat(warnings(run("SKU,Price\nA,11\nB,10"))).hasLineCount(1).contains("“A”", "“Maker”");
  }

  @Test
  void anImportIsSavedWithItsChoicesAndItsProducts() {
    Report first =
        run(
            "Maker no.,Reference Price,Stock,R (mΩ),A&B\nA,2,7,5,x\nB,3,7,6,y",
            "map=#1:sku&spec.#4=Resistance&nameFromSku=true&specs=rest&set.brand=R%26D");
    String id = first.toJson(app.wording.mainWords()).getString("id");
    long source = app.sources.saveImport(STAFF, id, "Maker").id();
    assertThat(app.sources.saveImport(STAFF, id, "Maker").id()).isEqualTo(source);
    app.sources.change(STAFF, source, Jsons.object("holdAbovePercent", 60));
    Run next = drop(source, "A&B,R (mΩ),Stock,Reference Price,Maker no.\nx,5,7,2,A\nz,8,1,4,C");
    assertThat(
            List.of(
                next.findings().created(), next.findings().unchanged(), next.findings().missing()))
        .containsExactly(1, 1, 1);
    assertThat(fields("C", "brand price stock") + specRows("C"))
        .isEqualTo("R&D|4.00|1[A&B=z, Resistance=8 mΩ]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name|' '",
        "url|ftp://maker.example/a",
        "url|http://u:p@maker.example/",
        "url|http://10.0.0.1/",
        "schedule|24:00",
        "parameters|map=A:nothing",
        "missing|delete",
        "parameters|mapp=A:sku",
        "password|\ud800",
        "username|a:b"
      })
  void aSettingThatCannotWorkIsNamed(String field, String value) {
    assertThatThrownBy(() -> source(field, value))
        .isInstanceOfSatisfying(
            Problem.class,
            e -> assertThat(e.faults()).extracting(Problem.Fault::field).containsExactly(field));
  }

  @Test
  void whatHasVanishedEarlierIsRetiredOnceTheSourceIsToldTo() {
    long source = source("holdAbovePercent", 100);
    drop(source, parts("A", "B"));
    drop(source, parts("A"));
    app.sources.change(STAFF, source, Jsons.object("missing", "draft", "holdAbovePercent", 0));
    assertThat(drop(source, parts("A")).findings().missing()).isOne();
    assertThat(product("B").published()).isFalse();
  }

  @Test
  void aProductThatAnotherSourceNamesIsRetiredOnlyWhenNoneDoes() {
    long one = source("missing", "draft", "holdAbovePercent", 100);
    long other = source("holdAbovePercent", 100);
    Stream.of(one, other).forEach(source -> drop(source, parts("A", "B")));
    drop(one, parts("A"));
    assertThat(product("B").published()).isTrue();
    drop(other, parts("A"));
    drop(one, parts("A"));
    assertThat(product("B").published()).isFalse();
  }

  @Test
  void aRenamedHandleTakesItsVariantsAlong() {
    long source = source("missing", "draft", "holdAbovePercent", 100);
    String sheet = "Handle,Title,Option1 Name,Option1 Value,Variant SKU\n@,Hat,Size,S,H1\n@,,,M,H2";
    drop(source, sheet.replace("@", "hat"));
    assertThat(drop(source, sheet.replace("@", "cap")).findings().missing()).isOne();
    assertThat(product("H1").head().sku()).isEqualTo("cap");
    assertThat(product("hat").published()).isFalse();
  }

  @Test
  void aFamilyComesBackWithItsVariantsAndANewOneInheritsWhatIsProtected() {
    long source =
        source("missing", "draft", "holdAbovePercent", 100, "protect", List.of("description"));
    String head = "SKU,Parent,Description,Option 1 name,Option 1 value\n";
    drop(source, head + "W,,Staff's,,\nW1,W,,Size,S");
    drop(source, head + "X,,,,");
    drop(source, head + "W1,W,,Size,S\nW2,W,Shop's,Size,M");
    assertThat(product("W1").live()).isTrue();
    assertThat(fields("W2", "description")).isEqualTo("Staff's");
  }

  @Test
  void aProductThatComesBackHiddenStaysADraft() {
    long source =
        source("missing", "draft", "holdAbovePercent", 100, "protect", List.of("published"));
    drop(source, parts("A", "B"));
    drop(source, parts("A"));
    drop(source, "SKU,Published\nA,1\nB,0");
    assertThat(product("B").published()).isFalse();
  }

  @Test
  void aProductInTheTrashStopsNoRunAndAFileOfOnlyBadRowsFails() {
    long source = source();
    drop(source, parts("A", "B"));
    app.catalog.setTrashed(STAFF, product("B").id(), true);
    assertThat(drop(source, parts("A", "B")).state()).isEqualTo(Run.State.DONE);
    app.sources.change(STAFF, source, Jsons.object("parameters", "skipErrors=true"));
    assertThat(drop(source, "SKU,Price\nA,1,10").state()).isEqualTo(Run.State.FAILED);
  }

  @Test
  void aRefusedRowWithNoSkuHasNotVanished() {
    long source = source("parameters", "skipErrors=true");
    drop(source, "Name,Price\nElm,1\nOak,2");
    assertThat(drop(source, "Name,Price\nElm,1\nOak,2,50").findings().missing()).isZero();
  }
}
