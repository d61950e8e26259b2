package vitrine.web.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Reply;

class ImageIT extends OnServer {
  private String photo() {
    return editor.upload("visibility=public", "a.jpg", Fixtures.withExif(Fixtures.photo(word), 6));
  }

  @ParameterizedTest
  @CsvSource({
    "w=200, 200, 267",
    "h=200, 150, 200",
    "w=200&h=200&fit=cover, 200, 200",
    "w=2048, 480, 640"
  })
  void aRenditionIsUprightAndNeverEnlarged(String query, int width, int height) {
    Reply reply = visitor.get("/images/" + photo() + "/a.jpg?" + query);
    assertThat(List.of(reply.image().getWidth(), reply.image().getHeight()))
        .containsExactly(width, height);
    assertThat(Fixtures.corners(reply.image())).isEqualTo("BRYG");
    assertThat(reply.text()).doesNotContain("Exif");
  }

  @Test
  void onlyStaffGetSizesOutsideTheList() {
    String url = "/images/" + photo() + "?w=333";
    assertThat(editor.get(url).expect(200).header("Cache-Control")).startsWith("private");
    assertThat(visitor.get(url).expect(400).at("/detail")).contains("100, 200, 400");
  }

  @Test
  void theFormatFollowsAcceptAndTransparency() {
    String clear =
        editor.upload(
            "visibility=public",
            "a.png",
            Fixtures.encode(new BufferedImage(40, 30, BufferedImage.TYPE_INT_ARGB), "png"));
    assertThat(visitor.get("/images/" + clear).header("Content-Type")).isEqualTo("image/png");
    Reply webp = visitor.with("Accept", "image/webp,*/*").get("/images/" + clear);
    assertThat(List.of(webp.header("Content-Type"), webp.header("Vary")))
        .containsExactly("image/webp", "Accept");
    assertThat(visitor.get("/images/" + clear + "?format=jpeg").image().getRGB(5, 5))
        .isEqualTo(0xffffffff);
  }

  @Test
  void anEditChangesTheAddressAndCanBeUndone() {
    String id = photo();
    Reply before = editor.get("/api/files/" + id);
    String etag = visitor.get(before.at("/imageUrl")).header("ETag");
    Reply after = editor.json("PUT", "/api/files/" + id + "/edits", "rotate", 270).expect(200);
    assertThat(after.at("/sha256")).isEqualTo(before.at("/sha256"));
    assertThat(visitor.get(after.at("/imageUrl")).header("Cache-Control")).contains("immutable");
    Reply old = visitor.with("If-None-Match", etag).get(before.at("/imageUrl"));
    assertThat(Fixtures.corners(old.image())).isEqualTo("RGBY");
    assertThat(old.header("Cache-Control")).isEqualTo("public, no-cache");
    assertThat(editor.json("PUT", "/api/files/" + id + "/edits").at("/imageUrl"))
        .isEqualTo(before.at("/imageUrl"));
    editor
        .json("PUT", "/api/files/" + id + "/edits", "crop", Map.of("width", 481, "height", 9))
        .expect(422);
  }

  @Test
  void noVisitorsUrlDropsAWatermark() {
    byte[] gif = Fixtures.encode(Fixtures.quarters(300, 200), "gif");
    String id = editor.upload("visibility=public", "a.gif", gif);
    String logo =
        editor.upload(
            "",
            "logo.png",
            Fixtures.encode(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png"));
    assertThat(visitor.get("/images/" + id + "?format=gif").bytes()).isEqualTo(gif);
    editor
        .form(
            "/admin/watermark?id=" + id,
            "logo.fileId",
            logo,
            "logo.position",
            "center",
            "logo.opacity",
            "1")
        .expect(303);
    for (String query :
        List.of(
            "",
            "&w=100",
            "&w=100&h=200&fit=cover",
            "&v=" + Fixtures.sha256(gif).substring(0, 12))) {
      BufferedImage image = visitor.get("/images/" + id + "?format=png" + query).image();
      assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() / 2))
          .as(query)
          .isEqualTo(0xff000000);
    }
    visitor.get("/images/" + id + "?format=gif").expect(400);
    visitor.get("/files/" + id).expect(404);
    editor.send("DELETE", "/api/files/" + logo).expect(409);
  }

  @Test
  void aPdfShowsItsFirstPage() throws IOException {
    assertThat(
            Fixtures.corners(
                visitor
                    .get(
                        "/images/"
                            + editor.upload("visibility=public", "a.pdf", Fixtures.pdf())
                            + "?w=200")
                    .image()))
        .isEqualTo("RGBY");
  }

  @Test
  void theListSizeIsPreparedAfterAnUpload() {
    String id = photo();
    await()
        .atMost(Duration.ofMinutes(1))
        .during(Duration.ofSeconds(1))
        .until(() -> admin.metric("rendition_queue") == 0);
    long made = admin.metric("renditions_made_total");
    visitor.with("Accept", "image/webp").get("/images/" + id + "?w=400").expect(200);
    assertThat(admin.metric("renditions_made_total")).isEqualTo(made);
  }
}
