package vitrine.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.language.Shown;
import vitrine.listing.IndexedProduct;
import vitrine.listing.Traits;
import vitrine.text.Text;
import vitrine.translation.Translator;

/** The Lucene index in the data folder: each product's words, and its {@link IndexedProduct}. */
final class IndexFiles implements Closeable {
  static final String ID = "id";
  private static final String RECORD = "record";
  private static final FieldType WORDS = wordsType();

  /** Where in a product a word stands. */
  public enum Part {
    SKU,
    NAME,
    NAME_BACKWARDS,
    TRAITS,
    DESCRIPTION
  }

  /** A product, and its {@link IndexedProduct} as bytes. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are only handed on, and never compared.
  record Entry(Product product, byte[] encoded) {}

  private final OpenIndex lucene;

  /** What cuts text into words: for the main language, and then for each further one. */
  private final List<Words> languages;

  IndexFiles(Path folder, List<Words> languages) throws IOException {
    this.languages = languages;
    lucene = OpenIndex.in(folder);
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
    return lucene.stamp();
  }

  void commit(Map<String, String> stamp) throws IOException {
    lucene.writer().setLiveCommitData(stamp.entrySet());
    lucene.writer().commit();
  }

  /** Checks every file against its checksum on the way. */
  List<IndexedProduct> readAll(Traits traits) throws IOException {
    List<IndexedProduct> products = new ArrayList<>();
    try (DirectoryReader reader = DirectoryReader.open(lucene.writer())) {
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

  /** The translators are those of the further languages. */
  void replace(Collection<Long> ids, List<Entry> entries, List<Translator> translators)
      throws IOException {
    lucene
        .writer()
        .deleteDocuments(ids.stream().map(id -> new Term(ID, id.toString())).toArray(Term[]::new));
    for (Entry entry : entries) {
      add(entry.product(), translators, entry.encoded());
    }
  }

  private void add(Product product, List<Translator> translators, byte[] encoded)
      throws IOException {
    Words words = languages.get(0);
    List<IndexableField> fields =
        new ArrayList<>(
            List.of(
                new Field(ID, Long.toString(product.id()), WORDS),
                new NumericDocValuesField(ID, product.id()),
                new BinaryDocValuesField(RECORD, new BytesRef(encoded))));
    BiConsumer<Part, Collection<String>> index =
        (part, terms) -> terms.forEach(term -> fields.add(new Field(part.name(), term, WORDS)));
    for (String code : product.details().codes()) {
      String joined = Words.of(code).stream().map(Words.Word::text).collect(Collectors.joining());
      index.accept(Part.SKU, List.of("=" + Text.key(code), joined, joined.replace(".", "")));
      index.accept(Part.NAME, words.terms(code, true));
    }
    String gtin = product.details().text(ProductField.GTIN);
    index.accept(Part.SKU, gtin.isEmpty() ? List.of() : List.of(gtin));
    index.accept(Part.NAME, words.terms(product.name(), true));
    index.accept(Part.NAME_BACKWARDS, words.endings(product.name()).toList());
    if (product.own().variant() && !product.inherits(ProductField.NAME)) {
      index.accept(Part.NAME, words.terms(product.head().name(), true));
    }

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
    for (int place = 1; place < languages.size(); place++) {
      Translator translator = translators.get(place - 1);
      addTranslation(fields, Part.NAME, place, translator.name(product));
      addTranslation(
          fields,
          Part.NAME,
          place,
          product.own().variant() ? translator.name(product.head()) : Shown.of(""));
      addTranslation(fields, Part.DESCRIPTION, place, translator.description(product));
    }
    lucene.writer().addDocument(fields);
  }

  private void addTranslation(List<IndexableField> fields, Part part, int place, Shown text) {
    if (!text.fellBack()) {
      String field = part.name() + place;
      languages
          .get(place)
          .terms(text.text(), part == Part.NAME)
          .forEach(term -> fields.add(new Field(field, term, WORDS)));
      if (part == Part.NAME) {
        languages
            .get(place)
            .endings(text.text())
            .forEach(
                term -> fields.add(new Field(Part.NAME_BACKWARDS.name() + place, term, WORDS)));
      }
    }
  }

  /**
   * Lends a view that has everything added so far, in the main language and in the one at a place.
   */
  public <T> T search(int place, Function<Lookup, T> work) {
    try {
      lucene.searchers().maybeRefreshBlocking();
      IndexSearcher searcher = lucene.searchers().acquire();
      try {
        return work.apply(new Lookup(searcher, place));
      } finally {
        lucene.searchers().release(searcher);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    lucene.close();
  }
}
