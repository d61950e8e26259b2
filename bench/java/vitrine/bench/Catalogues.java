package vitrine.bench;

import java.util.function.Function;

/** The same work on Derby with 100,000 products and files, and with 10,000. Ratios are of time. */
record Catalogues(Catalogue large, Catalogue small) {
  static void measure() {
    try (Catalogue large = new Catalogue(100_000);
        Catalogue small = new Catalogue(10_000)) {
      Catalogues both = new Catalogues(large, small);
      both.compare(new Race(0, 1), "Import of new rows", "s", Catalogue::importAll);
      Race.note("Slowest page during the large import: %.0f ms", large.slowestPage());
      large.checkSitemap();
      both.compare(new Race(1, 3), "CSV export", "s", catalogue -> catalogue.export("csv"));
      both.compare(new Race(1, 3), "XLSX export", "s", catalogue -> catalogue.export("xlsx"));
      large.fillLibrary();
      small.fillLibrary();
      both.pages(
          "Library pages",
          "/admin/library",
          "/admin/library?sort=name&view=table",
          "/admin/library?kind=image",
          "/admin/library?unused=true&sort=size");
      both.compare(
          new Race(2, 7),
          "Unused files right after a change",
          "ms",
          catalogue -> catalogue.afterChange("/admin/library?unused=true"));
    }
  }

  private void pages(String work, String... paths) {
    compare(new Race(30, 15), work, "ms", catalogue -> catalogue.pages(paths));
  }

  private void compare(Race race, String work, String unit, Function<Catalogue, Double> measure) {
    race.run(
        work + ", 100,000", unit, () -> measure.apply(large), "10,000", () -> measure.apply(small));
  }
}
