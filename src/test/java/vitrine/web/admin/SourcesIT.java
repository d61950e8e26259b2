package vitrine.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import vitrine.http.UrlText;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

/** Sources through the API, and on the pages with no script. */
class SourcesIT extends OnServer {
  private byte[] parts(String... ends) {
    return Stream.of(ends)
        .map(end -> word + end + ",2.50\n")
        .collect(Collectors.joining("", "Part,Price\n", ""))
        .getBytes(UTF_8);
  }

  private String field(String end, String name) {
    return editor.get("/api/products?sku=" + word + end).at("/items/0/" + name);
  }

  /** Sends a page's form as a browser would, with some fields changed. */
  private static Reply submit(Site browser, Reply page, String selector, String... changed) {
    FormElement form = (FormElement) page.page().selectFirst(selector);
    List<String> fields = new ArrayList<>(List.of(changed));
    List<String> names =
        IntStream.range(0, changed.length / 2).mapToObj(i -> changed[2 * i]).toList();
    form.formData().stream()
        .filter(field -> !names.contains(field.key()))
        .forEach(field -> fields.addAll(List.of(UrlText.encode(field.key()), field.value())));
    return browser.form(form.attr("action"), fields.toArray(String[]::new));
  }

  @Test
  void aProgramRunsASourceAndApprovesAHeldRun() {
    Reply created =
        admin
            .json(
                "POST",
                "/api/sources",
                "name",
                word,
                "password",
                "secret",
                "schedule",
                "03:00",
                "parameters",
                "map=Part:sku&nameFromSku=true",
                "missing",
                "discontinue")
            .expect(201);
    String source = "/api/sources/" + created.at("/id");
    assertThat(admin.raw("PATCH", source, created.text()).expect(200).text())
        .isEqualTo(created.text())
        .doesNotContain("secret");
    assertThat(editor.send("POST", source + "/runs").expect(422).at("/code"))
        .isEqualTo("source.no-url");
    assertThat(editor.send("POST", source + "/runs", parts("a", "b")).expect(200).at("/state"))
        .isEqualTo("done");

    String after = admin.get("/api/events").at("/last");
    Reply held = editor.send("POST", source + "/runs", parts("a")).expect(200);
    String run = "/api/imports/" + held.at("/id");
    assertThat(
            List.of(
                held.at("/state"),
                held.at("/missing"),
                held.at("/missingProducts/0/sku"),
                field("b", "discontinued")))
        .containsExactly("held", "1", word + "b", "false");
    assertThat(editor.get(run).at("/state")).isEqualTo("held");
    assertThat(admin.get("/api/events?after=" + after).each("/items", "type"))
        .contains("import.held");
    assertThat(Stream.of("/admin/products", "/admin/status"))
        .allMatch(page -> editor.get(page).text().contains("“" + word + "” waits for approval"));

    String change = editor.send("POST", run + "/approve").expect(200).at("/changeId");
    editor.send("POST", run + "/approve").expect(409);
    assertThat(editor.get("/api/changes/" + change + "/items").each("/items", "field"))
        .containsExactly("discontinued");
    assertThat(editor.get(source + "/runs/" + held.at("/id") + "/missing").each("/items", "sku"))
        .containsExactly(word + "b");

    editor
        .send(
            "DELETE", "/api/imports/" + editor.send("POST", source + "/runs", parts("c")).at("/id"))
        .expect(204);
    assertThat(
            editor
                .send("POST", source + "/runs", "Part,Price\nx,9-12".getBytes(UTF_8))
                .expect(422)
                .at("/state"))
        .isEqualTo("failed");
    assertThat(editor.get(source + "/runs").each("/items", "state"))
        .containsExactly("failed", "dropped", "done", "done");
    admin.send("DELETE", source).expect(204);
    assertThat(editor.get("/admin/status").text()).doesNotContain("“" + word + "”");
  }

  @Test
  void anEditorSavesAnImportAndDropsTheNextFileOnIt() {
    Site browser = visitor.signIn("editor");
    Reply preview =
        browser.follow(
            browser.multipart(
                "/admin/import",
                Site.Piece.field("csrf", browser.csrf()),
                Site.Piece.file("list.csv", parts("a", "b"))));
    preview =
        submit(
                browser,
                preview,
                "main form",
                "map",
                "#1:sku",
                "map",
                "#2:price",
                "action",
                "preview")
            .expect(200);
    assertThat(preview.page().select("[name=nameFromSku][checked]")).hasSize(1);
    Reply refused =
        submit(browser, preview, "main form", "set.brand", "x".repeat(101), "action", "import")
            .expect(422);
    assertThat(refused.page().selectFirst("[name=set.brand]").val()).hasSize(101);
    String progress =
        submit(browser, refused, "main form", "set.brand", word, "action", "import")
            .expect(303)
            .header("Location");
    Reply done =
        await().until(() -> browser.get(progress), page -> page.text().contains("finished"));
    String source =
        submit(browser, done, "form[action$=/source]", "name", word).expect(303).header("Location");
    assertThat(browser.get(source).page().select("[name=url]"))
        .as("only admins see the settings")
        .isEmpty();

    Site owner = visitor.signIn("admin");
    Reply opened = owner.get(source);
    submit(owner, owner.get(source), "form[data-guard]", "holdAbovePercent", "30").expect(303);
    assertThat(
            submit(owner, opened, "form[data-guard]", "schedule", "soon")
                .expect(422)
                .page()
                .selectFirst("[name=schedule]")
                .val())
        .isEqualTo("soon");
    submit(
            owner,
            opened,
            "form[data-guard]",
            "missing",
            "draft",
            "protect",
            "name",
            "parameters",
            opened.page().selectFirst("[name=parameters]").val() + "\nset.category=C++ & more")
        .expect(303);
    Reply saved = admin.get(source.replace("/admin/", "/api/"));
    assertThat(List.of(saved.at("/holdAbovePercent"), saved.at("/missing"), saved.at("/protect")))
        .containsExactly("30", "draft", "[\"name\"]");

    Reply held =
        browser.follow(
            browser.multipart(
                source + "/runs",
                Site.Piece.field("csrf", browser.csrf()),
                Site.Piece.file("next.csv", parts("a", "c"))));
    assertThat(held.page().select("#missing a").text()).isEqualTo(word + "b");
    submit(browser, held, "#progress form", "action", "approve").expect(303);
    await().until(() -> field("b", "published").equals("false"));
    assertThat(List.of(field("c", "brand"), field("c", "category")))
        .containsExactly(word, "C++ & more");
    submit(owner, opened, ".page-head form", "action", "remove").expect(303);
  }
}
