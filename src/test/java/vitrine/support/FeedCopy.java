package vitrine.support;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A copy of the catalogue that is kept by the change feed alone, as the manual says to. */
public final class FeedCopy {
  private final Map<String, JsonValue> things = new TreeMap<>();
  private String after = "0";

  /** Reads one page of events, and says whether there were any. */
  public boolean step(Site site) {
    Reply page = site.get("/api/events?size=200&after=" + after).expect(200);
    page.json().getJsonArray("items").getValuesAs(JsonObject.class).stream()
        .filter(event -> event.getString("type").matches("(product|file)\\..*"))
        .map(
            event ->
                "/api/"
                    + event.getString("type").replaceFirst("\\..*", "s/")
                    + event.getValue("/data/id").toString().replace("\"", ""))
        .distinct()
        .forEach(
            path -> {
              Reply now = site.get(path);
              things.compute(
                  path, (key, old) -> now.status() == 404 ? null : now.expect(200).json());
            });
    after = page.at("/next");
    return !page.json().getJsonArray("items").isEmpty();
  }

  public Map<String, JsonValue> things() {
    return things;
  }

  public static Map<String, JsonValue> listedBy(Site site) {
    Map<String, JsonValue> all = new TreeMap<>();
    for (String list : List.of("/api/products", "/api/files")) {
      Stream.iterate(1, page -> page + 1)
          .map(
              page ->
                  site.get(list + "?status=all&size=200&page=" + page)
                      .expect(200)
                      .json()
                      .getJsonArray("items"))
          .takeWhile(items -> !items.isEmpty())
          .flatMap(List::stream)
          .forEach(
              item ->
                  all.put(
                      list + "/" + item.asJsonObject().get("id").toString().replace("\"", ""),
                      item));
    }
    return all;
  }
}
