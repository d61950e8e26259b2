package vitrine.oldaddress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.db.Paging;
import vitrine.event.EventLog;
import vitrine.importing.plan.Report;
import vitrine.support.OnSheets;

class OldAddressesTest extends OnSheets {
  private static final OwnSite SITE =
      new OwnSite("/shop", List.of("https://new.example/shop"), List.of("/de"));

  @BeforeEach
  void forgetAll() {
    app.database.change(
        tx -> {
          tx.execute("DELETE FROM OldAddress a");
          tx.execute("DELETE FROM MissedAddress m");
          EventLog.startAnew(tx);
        });
  }

  private Redirect add(String from, String to) {
    return app.website.oldAddresses().create(STAFF, from, to, SITE);
  }

  private String targetOf(String address) {
    return app.website
        .oldAddresses()
        .leadingFrom(Address.of(address), SITE)
        .map(Redirect::to)
        .orElse("none");
  }

  @ParameterizedTest
  @CsvSource({
    "/i.php?id=7&c=p, /seven",
    "/i.php?c=p&lang=1&id=7, /seven",
    "/i.php?id=7, /any",
    "/de/i.php, /any",
    "/de/x, /german",
    "/x, none"
  })
  void theMostExactRedirectAnswers(String asked, String target) {
    add("/i.php", "/any");
    add("/i.php?id=7&c=p", "/seven");
    add("/de/x", "/german");
    assertThat(targetOf(asked)).isEqualTo(target);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/c",
        "/a",
        "/A/",
        "/a?x=1",
        "/de/a",
        "/shop/a",
        "/x/../a",
        "http://new.example/shop/b#top"
      })
  void aLoopIsRefused(String target) {
    add("/a", "/b");
    add("/b", "/c");
    assertThatThrownBy(() -> add("/c", target)).hasMessageContaining("circle");
    assertThat(targetOf("/c")).isEqualTo("none");
  }

  @Test
  void aLoopInOneLanguageAloneIsRefused() {
    add("/de/pages/b", "/de/a");
    assertThatThrownBy(() -> add("/a", "/pages/b")).hasMessageContaining("circle");
  }

  @Test
  void aLoopThatADeletionLeavesIsNotFollowed() {
    Redirect exit = add("/a?x=1", "https://other.example/a");
    add("/a", "/a?x=1");
    assertThat(targetOf("/a")).isEqualTo("/a?x=1");
    app.website.oldAddresses().delete(STAFF, exit.id());
    assertThat(targetOf("/a")).isEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource({
    "/, /a, front page",
    "/?p=12, /a, front page",
    "mailto:x, /a, is a path",
    "/a, javascript:x, must start",
    "/a, //other.example, must start",
    "/a, /\\other.example, must start"
  })
  void whatCannotWorkIsRefused(String from, String to, String reason) {
    assertThatThrownBy(() -> add(from, to)).hasMessageContaining(reason);
  }

  @Test
  void aColumnGivesRedirectsOnceAndSparesThoseThatWereTyped() {
    add("/typed", "/gallery");
    String sheet =
        "SKU,Name,URL\n"
            + "A,Cup,https://old.example/cup.html|/index.php?id=1\n"
            + "B,Mug,/typed\n"
            + "C,Jug,/cup.html\n"
            + "D,Pot,https://old.example/?p=4\n";
    Report first = run(sheet, "map=URL:oldAddress");
    assertThat(counts(first)).isEqualTo("4 0 0 0");
    assertThat(warnings(first))
        .contains("3 URL: /typed already leads", "4 URL: An earlier row", "5 URL: ", "front page");
    assertThat(List.of(targetOf("/cup.html"), targetOf("/index.php?id=1")))
        .containsOnly("/products/" + product("A").id());
    assertThat(targetOf("/typed")).isEqualTo("/gallery");
    assertThat(counts(run(sheet, "map=URL:oldAddress"))).isEqualTo("0 0 4 0");
    assertThat(counts(run("SKU,URL\nB,/cup.html\n", "map=URL:oldAddress"))).isEqualTo("0 1 0 0");
    assertThat(targetOf("/cup.html")).isEqualTo("/products/" + product("B").id());
  }

  @Test
  void shopifysHandlesRedirectWithNoMappingAndGoWithTheirProducts() {
    run(
        "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price\n"
            + "blue-shirt,Shirt,Size,S,S1,5\n"
            + "blue-shirt,,,M,S2,5\n");
    long id = product("blue-shirt").id();
    assertThat(targetOf("/collections/all/products/blue-shirt")).isEqualTo("/products/" + id);
    assertThat(targetOf("/products/blue-shirt")).isEqualTo("/products/" + id);
    assertThat(app.website.oldAddresses().page("", new Paging(1, 9)).total()).isEqualTo(1);
    app.catalog.purge(STAFF, app.catalog.setTrashed(STAFF, id, true).id());
    assertThat(app.website.oldAddresses().page("", new Paging(1, 9)).total()).isZero();
  }

  @Test
  void missesAreBoundedAndHoldNothingOfWhoAsked() {
    MissedAddresses missed = app.website.missed();
    Stream.of(
            "/a?id=1&email=x",
            "/a?id=1&session=9",
            "/s/secret/x",
            "/de/s/secret",
            "/u/me@example.org",
            "/b",
            "/b",
            "/b",
            "/c",
            "/c")
        .map(Address::of)
        .forEach(missed::record);
    add("/c", "/gallery");
    assertThat(missed.mostFrequent(9, SITE))
        .extracting(miss -> miss.address() + " " + miss.hits())
        .containsExactly("/b 3", "/a?id=1 2");
    for (int i = 0; i < 1500; i++) {
      missed.record(Address.of("/robot/" + i));
      if (i % 100 == 0) {
        missed.flush();
      }
    }
    assertThat(missed.mostFrequent(5000, SITE))
        .hasSize(MissedAddresses.MAX_ROWS - 1)
        .first()
        .extracting(MissedAddresses.Miss::address)
        .isEqualTo("/b");
  }
}
