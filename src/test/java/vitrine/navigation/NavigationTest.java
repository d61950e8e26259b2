package vitrine.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.categorypage.CategoryMove;
import vitrine.categorypage.CategoryPage;
import vitrine.history.Change;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.media.MediaFile;
import vitrine.oldaddress.Address;
import vitrine.oldaddress.OwnSite;
import vitrine.support.Fixtures;
import vitrine.support.OnProducts;
import vitrine.support.Programs;
import vitrine.translation.Translator;

class NavigationTest extends OnProducts {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_LANGUAGES", "de");
  }

  private Translator translator() {
    return app.wording.translator(Language.mainOf(app.looks.site()));
  }

  private String found(String slugs) {
    return app.website
        .navigation()
        .find(
            Actor.VISITOR,
            translator(),
            Language.allOf(app.looks.site()),
            List.of(slugs.split("/")))
        .orElse("none");
  }

  private Change move(String from, String to) {
    return finish(app.categories.move(from, to));
  }

  private void setText(String path, String text) {
    app.website
        .categoryPages()
        .change(STAFF, path, page -> page.with(CategoryPage.fieldsOf(Jsons.object("text", text))));
  }

  @Test
  void eachCategoryHasAnAddressOfItsOwn() {
    List<String> paths =
        List.of("C", "C++", "C#", "C > 1/2", "C > 1.2", "C++ > 1/2", "€", "£", "茶");
    paths.forEach(path -> create("category", path));
    CategoryMap map = app.website.navigation().map(translator());
    assertThat(map.addressOf("C")).isEqualTo("/categories/c");
    assertThat(paths)
        .allSatisfy(
            path ->
                assertThat(
                        found(
                            UrlText.decodePath(map.addressOf(path))
                                .substring("/categories/".length())))
                    .isEqualTo(path));
  }

  @Test
  void aFormerAddressLeadsThroughMovesAndTheirUndo() {
    create("category", "Solar > Panels > Thin film");
    move("Solar > Panels", "Solar > Modules");
    move("Solar", "Energy > Sun");
    Change last = move("Energy > Sun > Modules > Thin film", "Film");
    assertThat(found("solar/panels/thin-film")).isEqualTo("Film");
    undo(last);
    assertThat(List.of(found("film"), found("solar/modules/thin-film")))
        .containsOnly("Energy > Sun > Modules > Thin film");
    assertThat(found("solar/other")).isEqualTo("none");
  }

  @Test
  void aCategoryOfDraftsIsNotFoundByVisitors() {
    create("category", "Secret", "published", false);
    create("category", "Old", "discontinued", true);
    assertThat(List.of(found("secret"), found("old"))).containsExactly("none", "Old");
  }

  @Test
  void aPageFollowsItsCategoryButGivesWayInAMerge() {
    create("category", "Tea");
    create("category", "Drinks");
    setText("Tea", "first");
    setText("Drinks", "all drinks");
    move("Tea", "Teas");
    setText("Teas", "second");
    move("Teas", "Tea");
    assertThat(app.website.categoryPages().of("Tea").text()).isEqualTo("second");
    move("Tea", "Drinks");
    assertThat(app.website.categoryPages().of("Drinks").text()).isEqualTo("all drinks");
  }

  @Test
  void anUndoneMergeLeavesNoTrace() {
    long pump = create("category", "Pumps");
    create("category", "Valves");
    setText("Pumps", "pumps");
    Change merge = move("Pumps", "Valves");
    assertThat(found("pumps")).isEqualTo("Valves");
    undo(merge);
    assertThat(
            Stream.of("Pumps", "Valves").map(path -> app.website.categoryPages().of(path).text()))
        .containsExactly("pumps", "");
    app.catalog.setTrashed(STAFF, pump, true);
    assertThat(found("pumps")).isEqualTo("none");
  }

  @Test
  void aNameThatAnotherCategoryTakesBringsNeitherPageNorAddressAlong() {
    create("category", "X1");
    create("category", "Y");
    setText("X1", "old");
    move("X1", "X2");
    Change last = move("X2", "X3");
    move("Y", "X2");
    assertThat(found("x1")).isEqualTo("X3");
    assertThat(app.website.categoryPages().of("X2").text()).isEmpty();
    move("X2", "Y");
    setText("X3", "new");
    undo(last);
    assertThat(app.website.categoryPages().of("X2").text()).isEqualTo("new");
  }

  @Test
  void aKnownSkusFilesTakeNoQuery() {
    long id = create("sku", "Q1");
    MediaFile photo = upload("q.jpg", Fixtures.photo("q"), Map.of("product", Long.toString(id)));
    Runnable asking =
        () ->
            assertThat(
                    app.website.numbered().filesOfSku(Actor.VISITOR, "q1").orElseThrow().pictures())
                .containsExactly(photo.id());
    assertThat(queriesOf(asking)).isPositive();
    assertThat(queriesOf(asking)).isZero();
  }

  @Test
  void aBackupHasThePagesTheMovesAndTheRedirects() throws IOException {
    create("category", "Pots");
    setText("Pots", "kept");
    move("Pots", "Pans");
    OwnSite site = new OwnSite("", List.of(), List.of());
    app.website.oldAddresses().create(STAFF, "/pots.html", "/categories/pots", site);
    Path archive = Programs.folder("backup").resolve("backup.zip");
    app.backup.write(Files.newOutputStream(archive));
    try (App restored = open(Map.of())) {
      restored.restore.from(archive);
      assertThat(restored.website.categoryPages().of("Pans").text()).isEqualTo("kept");
      assertThat(restored.website.categoryPages().moves())
          .extracting(CategoryMove::from)
          .contains("Pots");
      assertThat(restored.website.oldAddresses().leadingFrom(Address.of("/pots.html"), site))
          .isPresent();
    }
  }
}
