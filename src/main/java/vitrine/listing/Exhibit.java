package vitrine.listing;

import vitrine.catalog.Product;
import vitrine.media.MediaFile;

/** A picture of the gallery, and the product that it belongs to. */
public record Exhibit(MediaFile file, Product product) {}
