package vitrine.enquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.catalog.Relation;
import vitrine.db.Paging;
import vitrine.language.Language;
import vitrine.site.SiteLook;
import vitrine.support.OnProducts;
import vitrine.support.Programs;

class EnquiriesTest extends OnProducts {
  private static final Inbox.Filter ALL = new Inbox.Filter(Optional.empty(), "", "");

  @BeforeEach
  void switchOn() {
    app.looks.change(
        new SiteLook.Change(Map.of("enquiryEmail", "sales@maker.example", "enquiryDays", "10")));
    app.database.change(tx -> tx.execute("DELETE FROM Enquiry e"));
  }

  private Language language() {
    return Language.mainOf(app.looks.site());
  }

  private String send(String address, String email, String message) {
    return app.enquiries
        .desk()
        .receive(
            Actor.VISITOR,
            address,
            language(),
            new Enquiry.Sent("Buyer", email, "", message),
            List.of());
  }

  private List<Enquiry> all() {
    return app.enquiries.inbox().page(ALL, new Paging(1, 100)).items();
  }

  @Test
  void eachLineIsFoundByTheBestNumberThatItHas() {
    long renamed = create("sku", "OLD-1");
    edit(renamed, "sku", "NEW-1");
    long byMpn = create("sku", "S-2", "mpn", "Mk 22");
    long byGtin = create("gtin", "4006381333931");
    long successor = create("sku", "NEXT-4");
    long gone = create("sku", "GONE-4", "discontinued", true);
    app.relations.set(STAFF, gone, List.of(new Relation(Relation.Kind.SUCCESSOR, successor)));
    long lantern = create("name", "Storm lantern");
    create("sku", "DRAFT-7", "mpn", "DRAFT-7", "published", false);
    List<PartsMatcher.Match> found =
        app.enquiries
            .matcher()
            .ofText(
                "new-1 5\n"
                    + "6 x OLD-1\n"
                    + "MK 22;7\n"
                    + "4006381333931 8\n"
                    + "GONE-4 9\n"
                    + "10 storm lantern\n"
                    + "DRAFT-7 11",
                "192.0.2.1",
                language());
    assertThat(
            found.stream()
                .map(match -> match.how() + " " + match.productId() + " " + match.quantity()))
        .containsExactly(
            "SKU " + renamed + " 5",
            "FORMER_SKU " + renamed + " 6",
            "MPN " + byMpn + " 7",
            "GTIN " + byGtin + " 8",
            "SUCCESSOR " + successor + " 9",
            "SEARCH " + lantern + " 10",
            "null null 11");
    assertThat(found.stream().skip(4).map(match -> match.asWish().productId()))
        .containsExactly(gone, 0L, 0L);
  }

  @Test
  void anEnquiryThatIsSentManyTimesAtOnceIsStoredOnce() {
    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> send("192.0.2.1", "a@buyer.example", "Hello"))
                .distinct())
        .hasSize(1);
    assertThat(all()).hasSize(1);
  }

  @Test
  void oneSubscriberHasALimitThatEndsAfterAnHour() {
    IntStream.range(0, EnquiryDesk.MAX_AN_HOUR_FROM_ONE)
        .forEach(i -> send("2001:db8::" + (i + 1), "a@buyer.example", "No. " + i));
    assertThatThrownBy(() -> send("2001:db8::ffff", "b@buyer.example", "More"))
        .hasMessageContaining("sales@maker.example");
    assertThat(send("192.0.2.2", "b@buyer.example", "Other")).isNotEmpty();
    clock.skip(Duration.ofMinutes(61));
    assertThat(send("2001:db8::ffff", "b@buyer.example", "More")).isNotEmpty();
  }

  @Test
  void onePersonsAreErasedAndAllGoInTime() {
    send("192.0.2.1", "Pat@Buyer.example", "One");
    send("192.0.2.1", "pat@buyer.example", "Two");
    send("192.0.2.1", "kim@buyer.example", "Three");
    assertThat(app.enquiries.inbox().erase(STAFF, "PAT@buyer.example")).isEqualTo(2);
    assertThat(app.activity.page(true, new Paging(1, 50)).items().toString())
        .doesNotContainIgnoringCase("buyer");
    sweepIn(Duration.ofDays(9));
    assertThat(all())
        .singleElement()
        .satisfies(left -> assertThat(left.sent().message()).isEqualTo("Three"));
    sweepIn(Duration.ofDays(11));
    assertThat(all()).isEmpty();
  }

  @Test
  void aBackupHasThem() throws IOException {
    send("192.0.2.1", "a@buyer.example", "Kept");
    Path archive = Programs.folder("backup").resolve("backup.zip");
    app.backup.write(Files.newOutputStream(archive));
    try (App restored = open(Map.of())) {
      restored.restore.from(archive);
      assertThat(restored.enquiries.inbox().page(ALL, new Paging(1, 9)).items()).isEqualTo(all());
    }
  }
}
