package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import vitrine.listing.IdSets;
import vitrine.listing.KnownFiles;

/** Which files' texts have which words of one search, from one pass over each word's passages. */
final class FoundPassages {
  private final @Nullable IndexSearcher searcher;
  private final List<SearchWord> words;
  private final KnownFiles files;
  private final IntUnaryOperator owners;

  /** For each word, the passages that have it. */
  private final List<BitSet> passages;

  private FoundPassages(
      @Nullable IndexSearcher searcher,
      List<SearchWord> words,
      KnownFiles files,
      IntUnaryOperator owners) {
    this.searcher = searcher;
    this.words = words;
    this.files = files;
    this.owners = owners;
    passages = Stream.generate(BitSet::new).limit(words.size()).toList();
  }

  /** For the time in which the index is away. */
  static FoundPassages none(List<SearchWord> words, KnownFiles files) {
    return new FoundPassages(null, words, files, any -> KnownFiles.NOWHERE);
  }

  static FoundPassages in(
      IndexSearcher searcher, List<SearchWord> words, KnownFiles files, PassageOwners owners)
      throws IOException {
    FoundPassages found = new FoundPassages(searcher, words, files, owners::of);
    for (int word = 0; word < words.size(); word++) {
      Query query = searcher.rewrite(words.get(word).in(PassageIndex.WORDS));
      Weight weight = searcher.createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1);
      BitSet having = found.passages.get(word);
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        Scorer scorer = weight.scorer(leaf);
        DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
        while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          having.set(leaf.docBase + matches.docID());
        }
      }
    }
    return found;
  }

  /** The places of the files that have a word anywhere in their text. */
  BitSet filesWith(int word) {
    return filesOf(passages.get(word));
  }

  BitSet filesWithAllInOnePassage() {
    return filesOf(passages.stream().reduce(IdSets::inBoth).orElseThrow());
  }

  private BitSet filesOf(BitSet some) {
    BitSet places = new BitSet(files.size());
    for (int passage : IdSets.toArray(some)) {
      if (owners.applyAsInt(passage) != KnownFiles.NOWHERE) {
        places.set(owners.applyAsInt(passage));
      }
    }
    files.addTwinsTo(places);
    return places;
  }

  /**
   * For each of these files that has any of the words, the first of its passages that have the most
   * of them, by the file's id.
   */
  Map<String, Passage> best(int[] places) throws IOException {
    BitSet wanted = new BitSet();
    Arrays.stream(places).map(files::firstLike).forEach(wanted::set);
    BitSet any = new BitSet();
    passages.forEach(any::or);
    Map<Integer, Integer> bestByOwner = new HashMap<>();
    for (int passage : IdSets.toArray(any)) {
      int owner = owners.applyAsInt(passage);
      if (owner != KnownFiles.NOWHERE && wanted.get(owner)) {
        bestByOwner.merge(
            owner, passage, (first, later) -> wordsIn(later) > wordsIn(first) ? later : first);
      }
    }
    Map<String, Passage> best = new HashMap<>();
    for (int place : places) {
      Integer passage = bestByOwner.get(files.firstLike(place));
      if (passage != null) {
        best.put(files.idAt(place), read(passage));
      }
    }
    return best;
  }

  private long wordsIn(int passage) {
    return passages.stream().filter(having -> having.get(passage)).count();
  }

  private Passage read(int passage) throws IOException {
    Document stored = requireNonNull(searcher).storedFields().document(passage);
    return Passage.of(
        stored.getField(PassageIndex.PAGE).numericValue().intValue(),
        stored.get(PassageIndex.TEXT),
        words);
  }
}
