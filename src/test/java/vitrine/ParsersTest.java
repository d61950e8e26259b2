package vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import vitrine.catalog.Amounts;
import vitrine.catalog.Decimals;
import vitrine.catalog.Description;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductJson;
import vitrine.config.SettingNetwork;
import vitrine.http.Answer;
import vitrine.http.UrlText;
import vitrine.http.Validators;
import vitrine.imaging.EditsJson;
import vitrine.intake.Destination;
import vitrine.json.Jsons;
import vitrine.media.FileNames;
import vitrine.media.Folders;
import vitrine.problem.Problem;

/** Whatever they are fed, the parsers written here end, and throw nothing but a Problem. */
class ParsersTest {
  private static final String[] PIECES = {
    "bytes=",
    "-",
    ",",
    ";",
    " ",
    "0",
    "9",
    "99999999999999999999",
    "1e999999999",
    ".",
    "%",
    "%2",
    "&",
    "=",
    "\"",
    "W/",
    "{",
    "}",
    "[",
    "]",
    ":",
    "null",
    "\\",
    "\\u",
    "/",
    "..",
    "\n",
    "\0",
    "é",
    "😀",
    "\ud83d",
    "{\"crop\":",
    "{\"text\":",
    "{\"rotate\":",
    "{\"price\":",
    "{\"name\":",
    "{\"width\":",
    "\"a\"",
    "Sun, 06 Nov 1994 ",
    "08:49:37 GMT",
    "filename ",
    "YQ==",
    "<p>",
    "<li>",
    "sku,name,price\n",
    "2026-",
    "€",
    "http://"
  };

  private static final Map<String, Consumer<String>> PARSERS =
      Map.of(
          "conditions",
          text ->
              Stream.of("Range", "If-Match", "If-None-Match", "If-Modified-Since")
                  .forEach(
                      name ->
                          Answer.to(
                              "GET",
                              Map.of(name, text)::get,
                              new Validators("\"a\"", Instant.EPOCH, true),
                              100)),
          "query",
          text -> UrlText.parseQuery(text, 10),
          "edits",
          text -> EditsJson.read(Jsons.parse(text)),
          "product",
          text ->
              DetailsRules.apply(
                  ProductDetails.blank(new Decimals(2, 2)), ProductJson.read(Jsons.parse(text))),
          "amount",
          text -> Amounts.parse("price", text),
          "name",
          FileNames::clean,
          "folder",
          Folders::normal,
          "description",
          Description::blocks,
          "address",
          SettingNetwork::literal,
          "destination",
          text -> Destination.of(Map.of("product", text, "folder", text)));

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(PIECES).list().ofMaxSize(12).map(pieces -> String.join("", pieces));
  }

  @Property(seed = "7", tries = 3000)
  void throwNothingButProblem(@ForAll("texts") String text) {
    PARSERS.forEach(
        (name, parser) ->
            assertThat(org.assertj.core.api.Assertions.catchThrowable(() -> parser.accept(text)))
                .as(name)
                .matches(thrown -> thrown == null || thrown instanceof Problem));
  }
}
