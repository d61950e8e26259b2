package vitrine.intake;

import java.util.List;
import vitrine.media.MediaFile;

/**
 * The files of an upload in the order sent, the names that matched no SKU, and those that turned
 * public by being put on a product.
 */
public record Receipt(List<MediaFile> files, List<String> unmatched, List<String> madePublic) {}
