package vitrine.importing.plan;

import vitrine.catalog.Catalog;
import vitrine.catalog.Levels;
import vitrine.catalog.ProductMedia;
import vitrine.change.Leftovers;
import vitrine.change.ProductVersions;
import vitrine.intake.PictureSources;
import vitrine.media.Library;

/** The catalogue and the library that a plan is made against. */
public record ImportTarget(
    Catalog catalog,
    Levels levels,
    ProductMedia productMedia,
    Library library,
    PictureSources sources,
    ProductVersions versions,
    Leftovers leftovers) {}
