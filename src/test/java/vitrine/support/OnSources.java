package vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import vitrine.importing.source.Run;
import vitrine.json.Jsons;
import vitrine.text.Ids;

/** Tests of sources, in a catalogue which starts empty and has none. */
public abstract class OnSources extends OnSheets {
  @BeforeEach
  void removeSources() {
    app.sources.all().forEach(source -> app.sources.remove(STAFF, source.id()));
  }

  /** Adds a source that calls new products by their SKUs, with these fields besides. */
  protected long source(Object... namesAndValues) {
    return app.sources
        .create(
            STAFF,
            Jsons.with(
                Jsons.object("name", Ids.random(), "parameters", "nameFromSku=true"),
                namesAndValues))
        .id();
  }

  /** A sheet in which each costs 10. */
  protected static String parts(String... skus) {
    return Stream.of(skus)
        .map(sku -> sku + ",10\n")
        .collect(Collectors.joining("", "SKU,Price\n", ""));
  }

  protected Run drop(long source, String sheet) {
    byte[] bytes = sheet.getBytes(UTF_8);
    return Programs.unchecked(
        () ->
            app.sourceRuns
                .finish(
                    app.sourceRuns.run(
                        STAFF, source, new ByteArrayInputStream(bytes), bytes.length, false))
                .run()
                .orElseThrow());
  }
}
