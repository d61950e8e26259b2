package vitrine.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.boot.App;
import vitrine.boot.Servlets;
import vitrine.support.InProcess;
import vitrine.support.OnServer;
import vitrine.support.OpenApi;
import vitrine.support.Programs;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.web.routing.Access;
import vitrine.web.store.AssetServlet;

/**
 * Every route by every role and every scope. The table is {@code routes.txt}; a route without a row
 * fails.
 */
class RoutesIT extends OnServer {
  private static final List<String> ROLES = List.of("visitor", "customer", "editor", "admin");

  private record Row(String method, String path, String leastRole, List<String> scopes) {
    String route() {
      return method + " " + path;
    }

    // No such thing exists, so that a request which is let in changes nothing.
    String address() {
      return path.replaceAll("\\{[^}]+}", "0");
    }
  }

  private static List<Row> table() {
    return Programs.read(Path.of("src/test/resources/routes.txt"))
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" +"))
        .map(words -> new Row(words[1], words[2], words[0], List.of(words[3].split(","))))
        .toList();
  }

  @Test
  void everyRouteHasARow() throws IOException {
    ServletContext empty =
        (ServletContext)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ServletContext.class},
                (proxy, method, arguments) -> Set.of());
    try (App app = InProcess.open(Map.of())) {
      assertThat(
              Servlets.all(app, new AssetServlet(empty, false)).stream()
                  .flatMap(servlet -> servlet.routes().stream())
                  .map(route -> route.method() + " " + route.path()))
          .containsExactlyInAnyOrderElementsOf(table().stream().map(Row::route).toList());
      assertThat(Servlets.all(app, new AssetServlet(empty, false)))
          .as("just the servlets whose forms take the staff's files have a @MultipartConfig")
          .allMatch(
              servlet ->
                  servlet.multipartConfig().isPresent()
                      == servlet.routes().stream()
                          .anyMatch(
                              route ->
                                  route.access() != Access.ANYONE
                                      && route.limits().maxFileBytes().applyAsLong(app.settings)
                                          > 0));
    }
  }

  @Test
  void openApiDescribesEveryRouteForPrograms() {
    Set<String> described = new TreeSet<>();
    OpenApi.DOCUMENT
        .getJsonObject("paths")
        .forEach(
            (path, methods) ->
                methods
                    .asJsonObject()
                    .keySet()
                    .forEach(
                        method ->
                            described.add(shape(method.toUpperCase(Locale.ROOT) + " " + path))));
    assertThat(
            table().stream()
                .filter(
                    row ->
                        row.path()
                            .matches(
                                "/(api|uploads|files|images|s|export)(/.*)?|.*\\.(zip|pdf|svg|png)|/releases/\\{id}.+|/(sku|01)/.*"))
                .map(Row::route)
                .flatMap(RoutesIT::withAddressesOfFiles)
                .map(RoutesIT::shape)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(described);
  }

  private static String shape(String route) {
    return route.replaceAll("/\\{name\\*?}|/\\{id\\*}|/$", "").replaceAll("\\{\\w+\\*?}", "{}");
  }

  @Test
  void eachRoleGetsInWhereItShouldAndNowhereElse() {
    List<Site> readers = List.of(visitor, customer, editor, admin);
    List<String> wrong = new ArrayList<>();
    for (Row row : table()) {
      for (int role = 0; role < ROLES.size(); role++) {
        Reply reply = readers.get(role).send(row.method(), row.address());
        boolean refused =
            List.of(401, 403).contains(reply.status())
                || String.valueOf(reply.header("Location")).contains("/login?next=");
        // These take a password or the sign-in cookie, and never a token.
        boolean byPassword = List.of("POST /api/tokens", "POST /login").contains(row.route());
        // A visitor sends these from a page, with its CSRF token.
        boolean fromPage = role == 0 && row.route().startsWith("POST /login/");
        if (reply.status() >= 500
            || refused != (byPassword || fromPage || role < ROLES.indexOf(row.leastRole()))) {
          wrong.add(ROLES.get(role) + " " + row.route() + " " + reply.status());
        }
      }
    }
    editor.send("DELETE", "/api/demo").expect(204);
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"read", "upload", "metrics", "backup"})
  void eachScopeGetsInWhereItShouldAndNowhereElse(String scope) {
    Site narrowed = visitor.token("admin", "scope", scope);
    assertThat(table())
        .filteredOn(
            row ->
                (narrowed.send(row.method(), row.address()).status() == 403)
                    == row.scopes().contains(scope))
        .isEmpty();
    visitor.token("customer", "scope", scope).get("/api/metrics").expect(403);
  }

  @Test
  void everyChangeByCookieNeedsTheCsrfToken() {
    Site staff = visitor.signIn("admin");
    assertThat(table())
        .filteredOn(row -> !List.of("GET", "HEAD", "OPTIONS").contains(row.method()))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(staff.send(row.method(), row.address()).expect(403).text())
                    .contains("CSRF"));
  }

  /** A SKU may hold slashes, so one route answers for a product and for its files. */
  private static Stream<String> withAddressesOfFiles(String route) {
    String start = route.replace("/{name*}", "");
    return route.matches("GET /(sku|01)/.*")
        ? Stream.of(route, start + "/{file}", start + "/image/{place}")
        : Stream.of(route);
  }
}
