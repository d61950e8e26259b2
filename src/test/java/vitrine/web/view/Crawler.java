package vitrine.web.view;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import vitrine.support.Programs;

/** Finds the pages of a site, by its routes and by its links. */
final class Crawler {
  /** The routes for people that answer with something else than a page. */
  private static final Pattern NO_PAGE =
      Pattern.compile(
          "/(api/(?!docs).*|api|admin/|account/download|login/oidc.*|(01|sku|s|files|images|static|uploads|export)/.*|releases/.*/.*|.*\\.\\w+)");

  private Crawler() {}

  static List<String> pageRoutes() {
    return Programs.read(Path.of("src/test/resources/routes.txt"))
        .lines()
        .map(line -> line.split(" +"))
        .filter(words -> words[1].equals("GET") && !NO_PAGE.matcher(words[2]).matches())
        .map(words -> words[2])
        .toList();
  }

  /** Shows these pages and all that they link to, each kind of address a few times. */
  static void crawl(Function<String, Document> opening, String... starts) {
    Deque<String> ahead = new ArrayDeque<>(List.of(starts));
    Set<String> seen = new HashSet<>(ahead);
    Map<String, Integer> visits = new HashMap<>();
    while (!ahead.isEmpty()) {
      for (Element link : opening.apply(ahead.removeFirst()).select("a[href^=/]")) {
        String address = link.attr("href").split("#")[0];
        boolean isPage =
            !NO_PAGE.matcher(address.split("\\?")[0].replaceFirst("^/de/", "/")).matches();
        String kind = address.replaceAll("=[^&]*|\\d+(/[^/?]*-[^/?]*)?", "").replaceAll("&.*", "");
        if (isPage && seen.add(address) && visits.merge(kind, 1, Integer::sum) <= 3) {
          ahead.add(address);
        }
      }
    }
  }
}
