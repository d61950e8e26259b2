package vitrine.boot;

import vitrine.demo.Demo;
import vitrine.demo.DemoEnquiries;
import vitrine.demo.DemoFamilies;
import vitrine.demo.DemoGerman;
import vitrine.demo.DemoParts;

/** Gives the demo the use cases that it is loaded through. */
final class DemoWiring {
  private DemoWiring() {}

  static Demo of(App app) {
    return new Demo(
        app.database,
        app.catalog,
        app.productMedia,
        app.fileTrash,
        app.library,
        app.folders,
        app.intake,
        app.tempFolder,
        new Demo.Extras(
            new DemoFamilies(app.catalog, app.productMedia, app.families, app.relations),
            new DemoParts(app.catalog, app.specs, app.sources),
            new DemoGerman(
                app.catalog, app.looks, app.terms, app.textPages, app.website.categoryPages()),
            new DemoEnquiries(app.looks)));
  }
}
