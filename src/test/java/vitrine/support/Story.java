package vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;

/** The main story over HTTP, for any server that the WAR is on. */
public final class Story {
  private Story() {}

  /** Staff make a product with a photo and a manual through the form. */
  public static void create(Site visitor, String name) {
    Site staff = visitor.signIn("admin");
    staff
        .multipart(
            "/admin/products/new",
            Site.Piece.field("csrf", staff.csrf()),
            Site.Piece.field("name", name),
            Site.Piece.field("price", "19,99"),
            Site.Piece.field("published", "true"),
            Site.Piece.file("front.jpg", Fixtures.photo(name)),
            Site.Piece.file("Anleitung für alle.bin", Fixtures.bytes(3 << 20, name)))
        .expect(303);
  }

  /** A visitor finds it, sees its photo and downloads its manual. */
  public static void visit(Site visitor, String name) {
    org.jsoup.nodes.Document page =
        visitor
            .get(visitor.get("/?q=" + name).expect(200).page().selectFirst(".cards a").attr("href"))
            .expect(200)
            .page();
    assertThat(page.select(".price").text()).isEqualTo("$19.99");
    Reply picture =
        visitor.with("Accept", "image/webp").get(page.selectFirst(".slide img").attr("src"));
    assertThat(picture.header("Content-Type")).isEqualTo("image/webp");
    assertThat(Fixtures.corners(picture.image())).isEqualTo("RGBY");
    Reply manual = visitor.get(page.selectFirst(".download a").attr("href")).expect(200);
    assertThat(Fixtures.sha256(manual.bytes()))
        .isEqualTo(Fixtures.sha256(Fixtures.bytes(3 << 20, name)));
    assertThat(manual.header("Content-Disposition")).contains("Anleitung%20f%C3%BCr%20alle.bin");
  }
}
