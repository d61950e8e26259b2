package vitrine.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;
import vitrine.listing.KnownFiles;

/**
 * The documents' texts in Lucene, in passages that are named by their blob's hash. So an entry is
 * never wrong, whatever becomes of a file, and says nothing of who may read it.
 */
final class PassageIndex implements Closeable {
  static final String BLOB = "blob";
  static final String WORDS = "words";
  static final String PAGE = "page";
  static final String TEXT = "text";
  private static final int PASSAGE_LENGTH = 2000;

  /** So that words which stand together are in one passage. */
  private static final int OVERLAP = 100;

  /** Changes whenever text comes to be cut into other words. */
  private static final Map<String, String> FORMAT = Map.of("format", "2");

  private final OpenIndex lucene;
  private volatile @Nullable PassageOwners lastOwners;

  PassageIndex(Path folder) throws IOException {
    lucene = OpenIndex.in(folder);
    if (!lucene.stamp().equals(FORMAT)) {
      lucene.writer().deleteAll();
      lucene.writer().setLiveCommitData(FORMAT.entrySet());
    }
  }

  void checkIntegrity() throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(lucene.writer())) {
      for (LeafReaderContext leaf : reader.leaves()) {
        leaf.reader().checkIntegrity();
      }
    }
  }

  /** A blob with no text gets an empty passage, which notes that it has been seen. */
  void put(String sha256, List<String> pages) throws IOException {
    // Made one at a time, as a long text's words would fill the heap.
    Iterable<Document> all =
        () ->
            Stream.concat(
                    Stream.of(Map.entry(0, "")),
                    IntStream.range(0, pages.size())
                        .boxed()
                        .flatMap(
                            at -> cut(pages.get(at)).stream().map(text -> Map.entry(at + 1, text))))
                .toList()
                .stream()
                .map(part -> passage(sha256, part.getKey(), part.getValue()))
                .iterator();
    lucene.writer().updateDocuments(new Term(BLOB, sha256), all);
  }

  private static List<String> cut(String page) {
    List<String> passages = new ArrayList<>();
    for (int from = 0; from < page.length(); ) {
      int to = breakBefore(page, from + PASSAGE_LENGTH);
      passages.add(page.substring(from, to).strip());
      from = to == page.length() ? to : breakBefore(page, to - OVERLAP);
    }
    return passages;
  }

  private static int breakBefore(String text, int place) {
    if (place >= text.length()) {
      return text.length();
    }
    int space = text.substring(place - OVERLAP, place).lastIndexOf(' ');
    return space >= 0
        ? place - OVERLAP + space
        : Character.isLowSurrogate(text.charAt(place)) ? place - 1 : place;
  }

  private static Document passage(String sha256, int page, String text) {
    Document passage = new Document();
    passage.add(new StringField(BLOB, sha256, Field.Store.NO));
    passage.add(new SortedDocValuesField(BLOB, new BytesRef(sha256)));
    passage.add(new StoredField(PAGE, page));
    passage.add(new StoredField(TEXT, text));
    SearchWord.WORDS
        .terms(text, false)
        .forEach(term -> passage.add(new StringField(WORDS, term, Field.Store.NO)));
    return passage;
  }

  void remove(String sha256) throws IOException {
    lucene.writer().deleteDocuments(new Term(BLOB, sha256));
  }

  /** Lets searches see what has changed, and keeps it over a restart. */
  void publish() throws IOException {
    lucene.writer().commit();
    lucene.searchers().maybeRefreshBlocking();
  }

  /** The hashes of all blobs that it has seen. */
  Set<String> blobs() throws IOException {
    Set<String> blobs = new HashSet<>();
    IndexSearcher searcher = lucene.searchers().acquire();
    try {
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        SortedDocValues names = DocValues.getSorted(leaf.reader(), BLOB);
        Bits live = leaf.reader().getLiveDocs();
        for (int last = -1; names.nextDoc() != DocIdSetIterator.NO_MORE_DOCS; ) {
          if ((live == null || live.get(names.docID())) && names.ordValue() != last) {
            last = names.ordValue();
            blobs.add(names.lookupOrd(last).utf8ToString());
          }
        }
      }
      return blobs;
    } finally {
      lucene.searchers().release(searcher);
    }
  }

  /** Lends what the texts have of some words. */
  <T> T search(List<SearchWord> words, KnownFiles files, IOFunction<FoundPassages, T> work)
      throws IOException {
    IndexSearcher searcher = lucene.searchers().acquire();
    try {
      PassageOwners owners = lastOwners;
      if (owners == null || !owners.isOf(searcher.getIndexReader(), files)) {
        owners = new PassageOwners(searcher.getIndexReader(), files);
        lastOwners = owners;
      }
      return work.apply(FoundPassages.in(searcher, words, files, owners));
    } finally {
      lucene.searchers().release(searcher);
    }
  }

  @Override
  public void close() {
    lucene.close();
  }
}
