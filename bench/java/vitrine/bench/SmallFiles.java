package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vitrine.support.Fixtures;
import vitrine.support.Nginx;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Site;

/** Requests a second from wrk, with 32 connections. */
final class SmallFiles {
  private SmallFiles() {}

  static void measure(Node node, Site admin, Peers peers, Path photo) throws IOException {
    Site visitor = node.visitor();
    String id = admin.upload("visibility=public", "small.bin", Fixtures.bytes(20_000, "small"));
    String thumbnail =
        admin
                .get(
                    "/api/files/"
                        + admin.upload("visibility=public", "a.jpg", Files.readAllBytes(photo)))
                .at("/imageUrl")
            + "&w=400";
    Files.write(peers.folder().resolve("small.bin"), Fixtures.bytes(20_000, "small"));
    Files.write(peers.folder().resolve("a.jpg"), visitor.get(thumbnail).expect(200).bytes());
    compare(
        8,
        "20 KB file",
        visitor.uri("/files/" + id + "/small.bin"),
        "Tomcat",
        peers.tomcat().uri("/small.bin"));
    assertThat(
            Long.parseLong(admin.get("/api/files/" + id + "/downloads").at("/totals/0/complete")))
        .isGreaterThan(10_000);
    compare(3, "Cached thumbnail", visitor.uri(thumbnail), "Tomcat", peers.tomcat().uri("/a.jpg"));
    for (String page : List.of("/", visitor.get("/api/products").at("/items/0/url"))) {
      String name = page.equals("/") ? "list" : "product";
      Files.write(peers.folder().resolve(name + ".html"), visitor.get(page).expect(200).bytes());
      compare(
          2,
          "A visitor's " + name + " page, unchanged",
          visitor.uri(page),
          "Tomcat",
          peers.tomcat().uri("/" + name + ".html"));
    }
    try (Nginx cache = new Nginx(List.of(node), false)) {
      compare(
          1,
          "Thumbnail from the nginx cache in front",
          URI.create(cache.address() + thumbnail),
          "nginx alone",
          peers.nginx().uri("/a.jpg"));
    }
  }

  private static void compare(int warmUps, String work, URI ours, String peer, URI theirs) {
    Site client = new Site("");
    assertThat(client.get(ours.toString()).expect(200).bytes())
        .isEqualTo(client.get(theirs.toString()).expect(200).bytes());
    new Race(warmUps, 7).run(work, "req/s", () -> rate(ours), peer, () -> rate(theirs));
  }

  private static double rate(URI url) {
    String output = Programs.succeed(Programs.find("wrk"), "-t1", "-c32", "-d3s", url.toString());
    assertThat(output).doesNotContain("Non-2xx", "Socket errors");
    return Double.parseDouble(output.replaceFirst("(?s).*Requests/sec: *(\\S+).*", "$1"));
  }
}
