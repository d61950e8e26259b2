package vitrine.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.jna.ptr.PointerByReference;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.apache.commons.io.file.PathUtils;
import vitrine.support.Fixtures;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.text.Ids;

/** A 600-pixel JPEG of each photo, in photos a second. */
record Pictures(Node node, Site admin, List<Path> photos, Path result) {
  static void measure(String engine, List<Path> photos) {
    try (Node node = new Node(Map.of("VITRINE_IMAGE_ENGINE", engine)).atFullSpeed().start()) {
      Pictures pictures =
          new Pictures(
              node, node.visitor().asAdmin(), photos, Programs.folder("pictures").resolve("a.jpg"));
      List<String> ids = photos.stream().map(photo -> pictures.upload(unique(photo))).toList();
      String decoder = engine.equals("java") ? ", Java decoder" : ", libvips";
      new Race(8, 9)
          .run(
              "Rendition, nothing cached" + decoder,
              "photos/s",
              () -> pictures.uncached(ids),
              "vipsthumbnail",
              pictures::byProcess);
      if (engine.equals("vips")) {
        new Race(2, 9)
            .run(
                "Rendition, nothing cached" + decoder,
                "photos/s",
                () -> pictures.uncached(ids),
                "libvips in process",
                pictures::inProcess);
      }
      new Race(5, 9)
          .run(
              "Upload to rendition" + decoder,
              "photos/s",
              pictures::fromUpload,
              "vipsthumbnail",
              pictures::byProcess);
    }
  }

  private static byte[] unique(Path photo) {
    return Fixtures.withSegment(
        Programs.unchecked(() -> Files.readAllBytes(photo)), 0xfe, Ids.random().getBytes(UTF_8));
  }

  private String upload(byte[] bytes) {
    return admin.upload("", "a.jpg", bytes);
  }

  private Reply rendition(String id) {
    return admin.get("/images/" + id + "?w=600&h=600&format=jpeg");
  }

  private double uncached(List<String> ids) throws IOException {
    awaitQuiet();
    PathUtils.cleanDirectory(node.data().resolve("cache"));
    long decodes = admin.metric("picture_decodes_total");
    double rate = checkedRate(() -> ids.stream().map(this::rendition).toList());
    assertThat(admin.metric("picture_decodes_total")).isEqualTo(decodes + ids.size());
    return rate;
  }

  private double fromUpload() {
    List<byte[]> fresh = photos.stream().map(Pictures::unique).toList();
    return checkedRate(() -> fresh.stream().map(bytes -> rendition(upload(bytes))).toList());
  }

  private double checkedRate(Supplier<List<Reply>> work) {
    List<Reply> replies = new ArrayList<>();
    double seconds = Race.seconds(() -> replies.addAll(work.get()));
    replies.forEach(reply -> check(reply.image()));
    awaitQuiet();
    return photos.size() / seconds;
  }

  private static void check(BufferedImage image) {
    assertThat(Math.max(image.getWidth(), image.getHeight())).isEqualTo(600);
  }

  /** The sizes that Vitrine prepares after an upload must not take a core from the peer. */
  private void awaitQuiet() {
    await()
        .atMost(Duration.ofMinutes(1))
        .during(Duration.ofMillis(400))
        .until(() -> admin.metric("rendition_queue") == 0);
  }

  private double peerRate(Consumer<Path> work) throws IOException {
    double seconds = Race.seconds(() -> photos.forEach(work));
    check(ImageIO.read(result.toFile()));
    Files.delete(result);
    return photos.size() / seconds;
  }

  private double byProcess() throws IOException {
    return peerRate(
        photo ->
            Programs.succeed(
                "vipsthumbnail", photo.toString(), "-s", "600", "-o", result + "[Q=85,strip]"));
  }

  private double inProcess() throws IOException {
    com.sun.jna.NativeLibrary vips = com.sun.jna.NativeLibrary.getInstance("libvips.so.42");
    vips.getFunction("vips_init").invokeInt(new Object[] {"bench"});
    vips.getFunction("vips_cache_set_max").invokeVoid(new Object[] {0});
    return peerRate(
        photo -> {
          PointerByReference image = new PointerByReference();
          assertThat(
                  vips.getFunction("vips_thumbnail")
                      .invokeInt(new Object[] {photo.toString(), image, 600, null}))
              .isZero();
          vips.getFunction("vips_image_write_to_file")
              .invokeInt(new Object[] {image.getValue(), result + "[Q=85,strip]", null});
          vips.getFunction("g_object_unref").invokeVoid(new Object[] {image.getValue()});
        });
  }
}
