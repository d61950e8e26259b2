package vitrine.search;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import vitrine.listing.FileDirectory;
import vitrine.listing.KnownFiles;

/** Which file each passage of one view of the index belongs to. */
final class PassageOwners {
  private static final SegmentCache<long[]> BLOB_KEYS =
      new SegmentCache<>(PassageOwners::blobKeysOf);

  private final KnownFiles files;
  private final Object view;
  private final int[] places;

  PassageOwners(IndexReader reader, KnownFiles files) throws IOException {
    this.files = files;
    view = reader.getReaderCacheHelper().getKey();
    places = new int[reader.maxDoc()];
    for (LeafReaderContext leaf : reader.leaves()) {
      long[] blobs = BLOB_KEYS.of(leaf.reader());
      Bits live = leaf.reader().getLiveDocs();
      for (int passage = 0; passage < blobs.length; passage++) {
        places[leaf.docBase + passage] =
            live == null || live.get(passage)
                ? files.firstWith(blobs[passage])
                : KnownFiles.NOWHERE;
      }
    }
  }

  private static long[] blobKeysOf(LeafReader segment) throws IOException {
    SortedDocValues names = DocValues.getSorted(segment, PassageIndex.BLOB);
    long[] byOrdinal = new long[names.getValueCount()];
    for (int ordinal = 0; ordinal < byOrdinal.length; ordinal++) {
      byOrdinal[ordinal] = FileDirectory.keyOf(names.lookupOrd(ordinal).utf8ToString());
    }
    long[] keys = new long[segment.maxDoc()];
    while (names.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      keys[names.docID()] = byOrdinal[names.ordValue()];
    }
    return keys;
  }

  boolean isOf(IndexReader reader, KnownFiles known) {
    return known == files && reader.getReaderCacheHelper().getKey() == view;
  }

  /** The place of the first file with a passage's blob, or {@link KnownFiles#NOWHERE}. */
  int of(int passage) {
    return places[passage];
  }
}
