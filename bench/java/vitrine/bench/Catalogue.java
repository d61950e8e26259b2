package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import vitrine.http.UrlText;
import vitrine.support.Node;
import vitrine.support.Reply;
import vitrine.support.Site;

/** The invented products in Vitrine. */
final class Catalogue implements AutoCloseable {
  static final int PAGE_SIZE = 24;

  private final Node node = new Node(Map.of()).atFullSpeed().start();

  /** Their answers are not held against OpenAPI, which would be timed too. */
  private final Site visitor = new Site(node.visitor().base(), Map.of(), false);

  private final Site admin = visitor.asAdmin();
  private int sheets;

  int size() {
    return sheets * InventedProducts.ROWS_OF_A_SHEET;
  }

  /** Until the last row of the next sheet is found by a search. */
  double secondsToImportSheet() {
    byte[] sheet = InventedProducts.csv(sheets++);
    String last = InventedProducts.row(size() - 1).get("SKU");
    return Race.seconds(
        () -> {
          assertThat(importFrom(HttpRequest.BodyPublishers.ofByteArray(sheet)).at("/created"))
              .isEqualTo(Integer.toString(InventedProducts.ROWS_OF_A_SHEET));
          assertThat(admin.get("/api/products?search=" + last).at("/items/0/sku")).isEqualTo(last);
        });
  }

  Reply importFrom(HttpRequest.BodyPublisher sheet) {
    return new Reply(
            admin.send("POST", "/api/imports", sheet, HttpResponse.BodyHandlers.ofByteArray()))
        .expect(200);
  }

  Reply search(String words) {
    return visitor
        .get(
            "/api/products?facets=true&collapse=true&size="
                + PAGE_SIZE
                + "&search="
                + UrlText.encode(words))
        .expect(200);
  }

  Reply table(Ranges ranges) {
    return visitor.get("/products?view=table&" + ranges.query()).expect(200);
  }

  Reply list(Ranges ranges) {
    return visitor.get("/products?" + ranges.query());
  }

  Reply staffTable(Ranges ranges) {
    return admin.get("/admin/products?" + ranges.query()).expect(200);
  }

  Site visitor() {
    return visitor;
  }

  Site admin() {
    return admin;
  }

  long heapMegabytes() {
    node.jcmd("GC.run");
    return admin.metric("heap_used_bytes") >> 20;
  }

  long residentMegabytes() {
    return Soak.status(node, "VmRSS") >> 10;
  }

  @Override
  public void close() {
    node.close();
  }
}
