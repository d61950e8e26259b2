package vitrine.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.function.Function;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import vitrine.spec.Audience;
import vitrine.text.Text;

/** Adds the ids of the products that have a word to a set. */
final class Lookup {
  private static final SegmentCache<int[]> PRODUCT_IDS = new SegmentCache<>(Lookup::productIdsOf);

  private final IndexSearcher searcher;

  private final int place;

  private final Audience reader;
  private final BitSet outdated;

  Lookup(IndexSearcher searcher, int place, Audience reader, BitSet outdated) {
    this.reader = reader;
    this.outdated = outdated;
    this.place = place;
    this.searcher = searcher;
  }

  public void exact(IndexFiles.Part part, String word, BitSet found) {
    each(part, word, TermQuery::new, found);
  }

  BitSet having(IndexFiles.Part part, String word) {
    BitSet ids = new BitSet();
    exact(part, word, ids);
    return ids;
  }

  /** Whether a text is the SKU or the MPN of one of some products. */
  boolean hasCode(String text, BitSet among) {
    return having(IndexFiles.Part.SKU, "=" + Text.key(text)).intersects(among);
  }

  public void starting(IndexFiles.Part part, String start, BitSet found) {
    each(part, start, PrefixQuery::new, found);
  }

  /** Finds the compounds in names that end in these letters. */
  public void namedEnding(IndexFiles.Part part, String letters, BitSet found) {
    if (part == IndexFiles.Part.NAME) {
      each(IndexFiles.Part.NAME_BACKWARDS, Words.backwards(letters), PrefixQuery::new, found);
    }
  }

  /** Finds the word also with a letter added, dropped, changed, or swapped with its neighbour. */
  public void mistyped(IndexFiles.Part part, String word, BitSet found) {
    each(
        part,
        word,
        term ->
            new FuzzyQuery(
                term, 1, 0, Integer.MAX_VALUE, true, MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE),
        found);
  }

  private void each(IndexFiles.Part part, String word, Function<Term, Query> query, BitSet all) {
    BitSet found = new BitSet();
    each(query.apply(new Term(part.name(), word)), found);
    if (place > 0) {
      each(query.apply(new Term(part.name() + place, word)), found);
    }
    if (part == IndexFiles.Part.TRAITS && Audience.CUSTOMERS.includes(reader)) {
      each(query.apply(new Term(IndexFiles.Part.TRAITS_FOR_CUSTOMERS.name(), word)), found);
    }
    if (part == IndexFiles.Part.TRAITS && Audience.STAFF.includes(reader)) {
      each(query.apply(new Term(IndexFiles.Part.TRAITS_FOR_STAFF.name(), word)), found);
    }
    if (part == IndexFiles.Part.TRAITS || part == IndexFiles.Part.DESCRIPTION) {
      found.andNot(outdated);
    }
    all.or(found);
  }

  private void each(Query query, BitSet found) {
    try {
      Weight weight =
          searcher.rewrite(query).createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1);
      for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
        Scorer matches = weight.scorer(leaf);
        if (matches != null) {
          each(leaf.reader(), matches.iterator(), found);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void each(LeafReader leaf, DocIdSetIterator documents, BitSet found)
      throws IOException {
    int[] ids = PRODUCT_IDS.of(leaf);
    Bits live = leaf.getLiveDocs();
    for (int document; (document = documents.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
      if (live == null || live.get(document)) {
        found.set(ids[document]);
      }
    }
  }

  private static int[] productIdsOf(LeafReader leaf) throws IOException {
    int[] ids = new int[leaf.maxDoc()];
    NumericDocValues values = DocValues.getNumeric(leaf, IndexFiles.ID);
    while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      ids[values.docID()] = (int) values.longValue();
    }
    return ids;
  }
}
