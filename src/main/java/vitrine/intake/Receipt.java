package vitrine.intake;

import java.util.List;
import vitrine.media.MediaFile;

/** The files of an upload in the order sent, and the names that matched no SKU. */
public record Receipt(List<MediaFile> files, List<String> unmatched) {}
