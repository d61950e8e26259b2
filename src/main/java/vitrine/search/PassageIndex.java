package vitrine.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The documents' texts in Lucene, in passages that are named by their blob's hash. So an entry is
 * never wrong, whatever becomes of a file, and says nothing of who may read it.
 */
final class PassageIndex implements Closeable {
  private static final String BLOB = "blob";
  private static final String WORDS = "words";
  private static final String PAGE = "page";
  private static final String TEXT = "text";
  private static final int PASSAGE_LENGTH = 2000;

  /** So that words which stand together are in one passage. */
  private static final int OVERLAP = 100;

  /** Changes whenever text comes to be cut into other words. */
  private static final Map<String, String> FORMAT = Map.of("format", "2");

  private final OpenIndex lucene;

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

  /** The blobs with a passage that has all these words. With no words, that is every blob. */
  Set<String> blobsWith(List<SearchWord> words) throws IOException {
    BooleanQuery.Builder all =
        new BooleanQuery.Builder().add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER);
    words.forEach(word -> all.add(word.in(WORDS), BooleanClause.Occur.FILTER));
    Set<String> blobs = new HashSet<>();
    IndexSearcher searcher = lucene.searchers().acquire();
    try {
      Weight weight =
          searcher.createWeight(searcher.rewrite(all.build()), ScoreMode.COMPLETE_NO_SCORES, 1);
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        collect(weight.scorer(leaf), leaf, blobs);
      }
      return blobs;
    } finally {
      lucene.searchers().release(searcher);
    }
  }

  private static void collect(@Nullable Scorer scorer, LeafReaderContext leaf, Set<String> blobs)
      throws IOException {
    DocIdSetIterator found = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
    SortedDocValues names = DocValues.getSorted(leaf.reader(), BLOB);
    Bits live = leaf.reader().getLiveDocs();
    int last = -1;
    while (found.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if ((live == null || live.get(found.docID()))
          && names.advanceExact(found.docID())
          && names.ordValue() != last) {
        last = names.ordValue();
        blobs.add(names.lookupOrd(last).utf8ToString());
      }
    }
  }

  /** The first of a blob's passages that have the most of these words, if any has one. */
  Optional<Passage> best(String sha256, List<SearchWord> words) throws IOException {
    BooleanQuery.Builder any =
        new BooleanQuery.Builder()
            .add(new TermQuery(new Term(BLOB, sha256)), BooleanClause.Occur.FILTER)
            .setMinimumNumberShouldMatch(1);
    words.forEach(
        word -> any.add(new ConstantScoreQuery(word.in(WORDS)), BooleanClause.Occur.SHOULD));
    IndexSearcher searcher = lucene.searchers().acquire();
    try {
      ScoreDoc[] found = searcher.search(any.build(), 1).scoreDocs;
      if (found.length == 0) {
        return Optional.empty();
      }
      Document passage = searcher.storedFields().document(found[0].doc);
      return Optional.of(
          Passage.of(passage.getField(PAGE).numericValue().intValue(), passage.get(TEXT), words));
    } finally {
      lucene.searchers().release(searcher);
    }
  }

  @Override
  public void close() {
    lucene.close();
  }
}
