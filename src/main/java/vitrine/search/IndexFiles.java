package vitrine.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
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
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.language.Shown;
import vitrine.listing.IndexedProduct;
import vitrine.listing.ProductTable;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.spec.ValueReader;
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
    TRAITS_FOR_CUSTOMERS,
    TRAITS_FOR_STAFF,
    DESCRIPTION
  }

  /** A product, the audiences of its specifications, and its {@link IndexedProduct} as bytes. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are only handed on, and never compared.
  record Entry(Product product, Definitions definitions, byte[] encoded) {}

  private final OpenIndex lucene;
  private volatile WeakReference<@Nullable ProductTable> refreshedFor = new WeakReference<>(null);

  /** What cuts text into words: for the main language, and then for each further one. */
  private final List<Words> languages;

  IndexFiles(Path folder, List<Words> languages) throws IOException {
    this.languages = languages;
    lucene = OpenIndex.in(folder);
  }

  private static FieldType wordsType() {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS);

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
  List<IndexedProduct> readAll(ProductTable table) throws IOException {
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
                table.decode(new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length)));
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
      add(entry, translators);
    }
  }

  private void add(Entry entry, List<Translator> translators) throws IOException {
    Product product = entry.product();
    Words words = languages.get(0);
    List<IndexableField> fields =
        new ArrayList<>(
            List.of(
                new StringField(ID, Long.toString(product.id()), Field.Store.NO),
                new NumericDocValuesField(ID, product.id()),
                new BinaryDocValuesField(RECORD, new BytesRef(entry.encoded()))));
    BiConsumer<Part, Collection<String>> index =
        (part, terms) -> addTerms(fields, part.name(), terms);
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

    BiFunction<Audience, Function<Spec, String>, String> traits =
        (audience, part) ->
            traitsFor(audience, entry)
                .map(spec -> " " + part.apply(spec))
                .collect(Collectors.joining());
    index.accept(
        Part.TRAITS,
        words.terms(
            product.brand()
                + " "
                + String.join(" ", product.details().categories())
                + traits.apply(Audience.EVERYONE, Spec::value),
            false));
    index.accept(
        Part.DESCRIPTION,
        words.terms(product.description() + traits.apply(Audience.EVERYONE, Spec::name), false));
    if (!entry.definitions().restricted().isEmpty()) {
      Function<Spec, String> whole = spec -> spec.name() + " " + spec.value();
      index.accept(
          Part.TRAITS_FOR_CUSTOMERS, words.terms(traits.apply(Audience.CUSTOMERS, whole), false));
      index.accept(Part.TRAITS_FOR_STAFF, words.terms(traits.apply(Audience.STAFF, whole), false));
    }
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

  /**
   * Those that are for just this audience. Options are for everyone, and placeholders for nobody.
   */
  private static Stream<Spec> traitsFor(Audience audience, Entry entry) {
    ProductDetails details = entry.product().details();
    return details.traits().stream()
        .filter(spec -> !ValueReader.isPlaceholder(spec.value()))
        .filter(
            spec ->
                audience
                    == (details.options().contains(spec)
                        ? Audience.EVERYONE
                        : entry.definitions().audienceOf(spec.name())));
  }

  private void addTranslation(List<IndexableField> fields, Part part, int place, Shown text) {
    if (!text.fellBack()) {
      Words words = languages.get(place);
      addTerms(fields, part.name() + place, words.terms(text.text(), part == Part.NAME));
      if (part == Part.NAME) {
        addTerms(fields, Part.NAME_BACKWARDS.name() + place, words.endings(text.text()).toList());
      }
    }
  }

  private static void addTerms(
      List<IndexableField> fields, String field, Collection<String> terms) {
    if (!terms.isEmpty()) {
      fields.add(new Field(field, new TermStream(terms), WORDS));
    }
  }

  /**
   * Lends a view that has everything added so far. For a table that lags, any view that is as new
   * as the table does.
   */
  <T> T search(ProductTable table, boolean lagging, Function<IndexSearcher, T> work) {
    try {
      if (refreshedFor.get() != table || !lagging) {
        lucene.searchers().maybeRefreshBlocking();
        refreshedFor = new WeakReference<>(table);
      }
      IndexSearcher searcher = lucene.searchers().acquire();
      try {
        return work.apply(searcher);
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
