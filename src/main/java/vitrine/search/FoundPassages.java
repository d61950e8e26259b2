package vitrine.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;
import vitrine.listing.FileDirectory;

/** Which blobs' texts have which words of one search, from one pass over each word's passages. */
final class FoundPassages {
  /** For the time in which the index is away. */
  static final FoundPassages NONE = new FoundPassages(null, List.of());

  private static final SegmentCache<long[]> BLOB_KEYS =
      new SegmentCache<>(FoundPassages::blobKeysOf);

  /**
   * The words that a blob has, as one bit each, and the first of its passages that have the most of
   * them.
   */
  private static final class Found {
    int words;
    int bestPassage;
    int wordsInBest;
  }

  private final @Nullable IndexSearcher searcher;
  private final List<SearchWord> words;
  private final Map<Long, Found> byBlob = new HashMap<>();

  private FoundPassages(@Nullable IndexSearcher searcher, List<SearchWord> words) {
    this.searcher = searcher;
    this.words = words;
  }

  /** There may be up to 16 words. */
  static FoundPassages in(IndexSearcher searcher, List<SearchWord> words) throws IOException {
    FoundPassages found = new FoundPassages(searcher, words);
    List<Weight> weights = new ArrayList<>();
    for (SearchWord word : words) {
      weights.add(
          searcher.createWeight(
              searcher.rewrite(word.in(PassageIndex.WORDS)), ScoreMode.COMPLETE_NO_SCORES, 1));
    }
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      found.add(leaf, weights);
    }
    return found;
  }

  private void add(LeafReaderContext leaf, List<Weight> weights) throws IOException {
    char[] wordsOf = new char[leaf.reader().maxDoc()];
    BitSet passages = new BitSet();
    for (int word = 0; word < weights.size(); word++) {
      Scorer scorer = weights.get(word).scorer(leaf);
      DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        wordsOf[matches.docID()] |= (char) (1 << word);
        passages.set(matches.docID());
      }
    }
    long[] blobs = BLOB_KEYS.of(leaf.reader());
    Bits live = leaf.reader().getLiveDocs();
    passages.stream()
        .filter(passage -> live == null || live.get(passage))
        .forEach(
            passage -> {
              Found text = byBlob.computeIfAbsent(blobs[passage], absent -> new Found());
              text.words |= wordsOf[passage];
              if (Integer.bitCount(wordsOf[passage]) > text.wordsInBest) {
                text.wordsInBest = Integer.bitCount(wordsOf[passage]);
                text.bestPassage = leaf.docBase + passage;
              }
            });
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

  /** A bit for each word that the blob has anywhere. */
  int wordsIn(long blob) {
    Found text = byBlob.get(blob);
    return text == null ? 0 : text.words;
  }

  boolean hasAllInOnePassage(long blob) {
    Found text = byBlob.get(blob);
    return text != null && text.wordsInBest == words.size();
  }

  /** Null if the blob has none of the words. */
  @Nullable Passage best(long blob) throws IOException {
    Found text = byBlob.get(blob);
    if (text == null || searcher == null) {
      return null;
    }
    Document passage = searcher.storedFields().document(text.bestPassage);
    return Passage.of(
        passage.getField(PassageIndex.PAGE).numericValue().intValue(),
        passage.get(PassageIndex.TEXT),
        words);
  }
}
