package vitrine.importing.plan;

import java.util.List;
import java.util.function.Supplier;
import vitrine.catalog.Catalog;
import vitrine.catalog.Levels;
import vitrine.catalog.ProductMedia;
import vitrine.change.Leftovers;
import vitrine.change.ProductVersions;
import vitrine.intake.PictureSources;
import vitrine.listing.SpecColumns;
import vitrine.media.Library;
import vitrine.oldaddress.OldAddresses;

/** The catalogue and the library that a plan is made against. */
public record ImportTarget(
    Catalog catalog,
    Levels levels,
    ProductMedia productMedia,
    Library library,
    PictureSources sources,
    ProductVersions versions,
    Leftovers leftovers,
    Supplier<SpecColumns> specColumns,
    Supplier<List<SourceRules.Claim>> claims,
    OldAddresses oldAddresses) {}
