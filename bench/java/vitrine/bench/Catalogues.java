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
      String[] lists = {
        "/",
        "/?page=5",
        "/?sort=-price",
        "/?sort=newest",
        "/?brand=Brand+7",
        "/?category=Group+3&sort=price",
        "/?minPrice=100&maxPrice=300"
      };
      both.pages("List, filter and sort pages", lists);
      both.compare(
          new Race(2, 7),
          "The list's first page right after a change",
          "ms",
          catalogue -> catalogue.afterChange("/"));
      both.compare(
          new Race(2, 7),
          "The list's last page",
          "ms",
          catalogue -> catalogue.pages("/?page=" + catalogue.size() / 25));
      both.compare(new Race(10, 9), "Text search, never asked before", "ms", Catalogue::search);
      both.pages("Gallery", "/gallery", "/gallery?page=3&sort=price", "/gallery?brand=Brand+0");
      both.compare(
          new Race(2, 7),
          "The gallery right after a change",
          "ms",
          catalogue -> catalogue.afterChange("/gallery"));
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
