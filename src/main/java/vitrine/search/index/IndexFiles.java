package vitrine.search.index;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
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
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import vitrine.catalog.Product;
import vitrine.catalog.details.ProductField;
import vitrine.text.Text;

/** The Lucene index in the data folder: each product's words, and its {@link IndexedProduct}. */
public final class IndexFiles implements Closeable {
  private static final String ID = "id";
  private static final String RECORD = "record";
  private static final FieldType WORDS = wordsType();

  /** Where in a product a word stands. */
  public enum Part {
    SKU,
    NAME,
    TRAITS,
    DESCRIPTION
  }

  private final Directory directory;
  private final IndexWriter writer;
  private final SearcherManager searchers;
  private final Words words;

  IndexFiles(Path folder, Words words) throws IOException {
    this.words = words;
    // A mapped file that is cut short would end the process. This way it is an IOException.
    directory = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
    IndexWriter opened = null;
    try {
      opened = new IndexWriter(directory, new IndexWriterConfig().setCommitOnClose(false));
      searchers = new SearcherManager(opened, null);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(opened, directory);
      throw e;
    }
    writer = opened;
  }

  private static FieldType wordsType() {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS);
    type.setTokenized(false);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }

  /** What the last {@link #commit} noted. */
  Map<String, String> stamp() {
    Map<String, String> stamp = new HashMap<>();
    requireNonNullElse(writer.getLiveCommitData(), Set.<Map.Entry<String, String>>of())
        .forEach(entry -> stamp.put(entry.getKey(), entry.getValue()));
    return stamp;
  }

  void commit(Map<String, String> stamp) throws IOException {
    writer.setLiveCommitData(stamp.entrySet());
    writer.commit();
  }

  /** Checks every file against its checksum on the way. */
  List<IndexedProduct> readAll(Traits traits) throws IOException {
    List<IndexedProduct> products = new ArrayList<>();
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        leaf.reader().checkIntegrity();
        BinaryDocValues records = DocValues.getBinary(leaf.reader(), RECORD);
        Bits live = leaf.reader().getLiveDocs();
        while (records.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          BytesRef bytes = records.binaryValue();
          if (live == null || live.get(records.docID())) {
            products.add(
                new IndexedProduct(
                    new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length), traits));
          }
        }
      }
    }
    return products;
  }

  void remove(Collection<Long> ids) throws IOException {
    writer.deleteDocuments(
        ids.stream().map(id -> new Term(ID, id.toString())).toArray(Term[]::new));
  }

  void add(Product product, byte[] encoded) throws IOException {
    List<IndexableField> fields =
        new ArrayList<>(
            List.of(
                new Field(ID, Long.toString(product.id()), WORDS),
                new NumericDocValuesField(ID, product.id()),
                new BinaryDocValuesField(RECORD, new BytesRef(encoded))));
    BiConsumer<Part, Collection<String>> index =
        (part, terms) -> terms.forEach(term -> fields.add(new Field(part.name(), term, WORDS)));
    index.accept(
        Part.SKU,
        List.of(
            "=" + Text.key(product.sku()),
            Words.of(product.sku()).stream().map(Words.Word::text).collect(Collectors.joining())));
    String gtin = product.details().text(ProductField.GTIN);
    index.accept(Part.SKU, gtin.isEmpty() ? List.of() : List.of(gtin));
    index.accept(Part.NAME, words.terms(product.name(), true));
    if (product.own().variant() && !product.inherits(ProductField.NAME)) {
      index.accept(Part.NAME, words.terms(product.head().name(), true));
    }
    index.accept(Part.NAME, words.terms(product.sku(), true));
    index.accept(
        Part.TRAITS,
        words.terms(
            product.brand()
                + " "
                + String.join(" ", product.details().categories())
                + product.details().traits().stream()
                    .map(spec -> " " + spec.value())
                    .collect(Collectors.joining()),
            false));
    index.accept(
        Part.DESCRIPTION,
        words.terms(
            product.description()
                + product.details().traits().stream()
                    .map(spec -> " " + spec.name())
                    .collect(Collectors.joining()),
            false));
    writer.addDocument(fields);
  }

  /** Lends a view that has everything added so far. */
  public <T> T search(Function<Lookup, T> work) {
    try {
      searchers.maybeRefreshBlocking();
      IndexSearcher searcher = searchers.acquire();
      try {
        return work.apply(new Lookup(searcher));
      } finally {
        searchers.release(searcher);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Finds the ids of the products that have a word. */
  public static final class Lookup {
    private final IndexSearcher searcher;

    private Lookup(IndexSearcher searcher) {
      this.searcher = searcher;
    }

    public void exact(Part part, String word, IntConsumer found) {
      each(new TermQuery(new Term(part.name(), word)), found);
    }

    public void starting(Part part, String start, IntConsumer found) {
      each(new PrefixQuery(new Term(part.name(), start)), found);
    }

    /** Also with a letter added, dropped, changed, or swapped with its neighbour. */
    public void mistyped(Part part, String word, IntConsumer found) {
      each(
          new FuzzyQuery(
              new Term(part.name(), word),
              1,
              0,
              Integer.MAX_VALUE,
              true,
              MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE),
          found);
    }

    private void each(Query query, IntConsumer found) {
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

    private static void each(LeafReader leaf, DocIdSetIterator documents, IntConsumer found)
        throws IOException {
      NumericDocValues ids = DocValues.getNumeric(leaf, ID);
      Bits live = leaf.getLiveDocs();
      for (int document; (document = documents.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
        if ((live == null || live.get(document)) && ids.advanceExact(document)) {
          found.accept((int) ids.longValue());
        }
      }
    }
  }

  @Override
  public void close() {
    IOUtils.closeWhileHandlingException(searchers, writer, directory);
  }
}
