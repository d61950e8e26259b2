package vitrine.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.Availability;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductRow;
import vitrine.catalog.ProductWithFiles;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.spec.ValueReader;
import vitrine.text.Text;
import vitrine.translation.Translator;

/** What lists filter, count and sort by, kept in memory for each product. */
public final class IndexedProduct {
  private static final List<Audience> AUDIENCES = List.of(Audience.values());

  // The texts, in their order. A name in a further language is empty if it is the main one.
  private static final int SKU_KEY = 0;
  private static final int SEARCH_REST = 1;
  private static final int FIRST_NAME = 2;

  public final int id;
  public final byte stage;

  /** 0 unless it is a variant. */
  public final int parentId;

  public final boolean discontinued;

  public final @Nullable Availability availability;

  /** The GTIN as a number, or -1 for none. */
  public final long gtin;

  public final long priceKey;
  public final long updatedAt;
  final byte nameWords;
  final Shape shape;

  /** The ordinal of its value in each of its shape's columns, and its texts. */
  private final byte[] packed;

  private final boolean translated;
  private final boolean described;
  private final boolean inCategory;
  private final short publicPictures;
  private final short customerPictures;
  private final short allPictures;

  /** Reads what {@link #encode} wrote. */
  IndexedProduct(DataInput in, Traits traits) throws IOException {
    id = in.readVInt();
    stage = (byte) in.readVInt();
    parentId = in.readVInt();
    discontinued = in.readByte() != 0;
    String stock = in.readString();
    availability = stock.isEmpty() ? null : Availability.valueOf(stock);
    described = in.readByte() != 0;
    gtin = in.readZLong();
    priceKey = in.readLong();
    updatedAt = in.readLong();
    List<String> texts = readTexts(in);
    nameWords = (byte) Math.min(Byte.MAX_VALUE, in.readVInt());
    translated = in.readByte() != 0;
    publicPictures = in.readShort();
    customerPictures = in.readShort();
    allPictures = in.readShort();
    String brand = in.readString();
    String categories = in.readString();
    inCategory = !categories.isEmpty();
    Traits.Row row = traits.new Row(brand, categories);
    shape = row.shape(readTraits(in, row));
    packed = PackedProduct.pack(row.ordinals(), texts);
  }

  /** Adds the options and specifications to the row, and gives what it has no place for. */
  private static Shape.Unlisted readTraits(DataInput in, Traits.Row row) throws IOException {
    int options = in.readVInt();
    List<String> specNames = new ArrayList<>();
    boolean allListed = true;
    for (int at = 0, count = in.readVInt(); at < count; at++) {
      Spec spec = new Spec(in.readString(), in.readString());
      Audience wordsFor = AUDIENCES.get(in.readByte());
      if (ValueReader.isPlaceholder(spec.value())) {
        allListed = false;
      } else {
        row.add(spec, at < options, wordsFor);
      }
      specNames.add(spec.name());
    }
    List<String> namedLikeOptions = readTexts(in);
    specNames.addAll(namedLikeOptions);
    return new Shape.Unlisted(
        allListed && namedLikeOptions.isEmpty()
            ? List.of()
            : specNames.stream().skip(options).map(String::intern).toList(),
        options,
        readTexts(in).stream().map(Long::valueOf).toList());
  }

  private static List<String> readTexts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      texts.add(in.readString());
    }
    return texts;
  }

  private static void writeTexts(ByteBuffersDataOutput out, List<String> texts) throws IOException {
    out.writeVInt(texts.size());
    texts.forEach(out::writeString);
  }

  /**
   * The search text mostly begins with the name in lower case. Then only its rest is kept, which
   * begins with a space.
   */
  private static List<String> textsOf(Product product, List<Translator> translators) {
    String name = product.name();
    String search = product.details().searchText();
    boolean beginsWithName =
        name.chars().allMatch(letter -> letter < 127)
            && (search + " ").startsWith(name.toLowerCase(Locale.ROOT) + " ");
    List<String> texts =
        new ArrayList<>(
            List.of(
                Text.key(product.sku()),
                beginsWithName ? search.substring(name.length()) : search,
                name));
    for (Translator translator : translators) {
      String translated = translator.name(product).text();
      texts.add(translated.equals(name) ? "" : translated);
    }
    return texts;
  }

  /** There is a translator for each language but the main one. */
  public static byte[] encode(
      ProductWithFiles listing,
      int wordsInName,
      List<Translator> translators,
      Definitions definitions)
      throws IOException {
    Product product = listing.product();
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeVInt(Math.toIntExact(product.id()));
    out.writeVInt(
        product.trashed()
            ? ProductRow.TRASHED
            : product.live() ? ProductRow.PUBLISHED : ProductRow.DRAFT);
    out.writeVInt(Math.toIntExact(product.own().parentId()));
    out.writeByte((byte) (product.discontinued() ? 1 : 0));
    out.writeString(Objects.toString(product.availability(), ""));
    out.writeByte((byte) (product.description().isEmpty() ? 0 : 1));
    String gtin = product.details().text(ProductField.GTIN);
    out.writeZLong(gtin.isEmpty() ? -1 : Long.parseLong(gtin));
    out.writeLong(ProductRow.priceKey(product.leastPaid()));
    out.writeLong(product.updatedAt().toEpochMilli());
    writeTexts(out, textsOf(product, translators));
    out.writeVInt(wordsInName);
    boolean untranslated =
        translators.stream()
            .anyMatch(
                each -> each.name(product).fellBack() || each.description(product).fellBack());
    out.writeByte((byte) (untranslated ? 0 : 1));
    for (Actor reader : List.of(Actor.VISITOR, Actor.CUSTOMER, Actor.SYSTEM)) {
      out.writeShort(
          (short)
              listing.gallery().stream()
                  .filter(file -> file.picture() && file.isVisibleTo(reader))
                  .count());
    }
    out.writeString(product.brand());
    out.writeString(String.join("\n", product.details().categories()));
    out.writeVInt(product.details().options().size());
    List<Spec> specs = product.details().traits();
    out.writeVInt(specs.size());
    for (Spec spec : specs) {
      out.writeString(spec.name());
      out.writeString(spec.value());
      out.writeByte((byte) AUDIENCES.indexOf(definitions.audienceOf(spec.name())));
    }
    List<Spec> options = product.details().options();
    writeTexts(
        out,
        product.specs().stream()
            .map(Spec::name)
            .filter(name -> Spec.named(options, name).isPresent())
            .toList());
    writeTexts(
        out,
        product.details().tiers().stream().map(tier -> Long.toString(tier.quantity())).toList());
    return out.toArrayCopy();
  }

  /** The ordinal of its value at a place of its shape. */
  int valueAt(int place) {
    return PackedProduct.ordinal(packed, place);
  }

  private int startOf(int text) {
    return PackedProduct.startOf(packed, shape.columns.length, text);
  }

  String skuKey() {
    return PackedProduct.textAt(packed, startOf(SKU_KEY));
  }

  /** Its name in the language at a place. */
  String name(int place) {
    String name = PackedProduct.textAt(packed, startOf(FIRST_NAME + place));
    return name.isEmpty() && place > 0 ? name(0) : name;
  }

  /** Its name, codes and brand, folded. */
  String searchText() {
    String rest = PackedProduct.textAt(packed, startOf(SEARCH_REST));
    return rest.isEmpty() || rest.startsWith(" ") ? name(0).toLowerCase(Locale.ROOT) + rest : rest;
  }

  /** The test whether a product's {@link #searchText} holds a folded word. */
  public static Predicate<IndexedProduct> holding(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    return product ->
        PackedProduct.holds(product.packed, product.startOf(SEARCH_REST), bytes)
            || PackedProduct.holds(product.packed, product.startOf(FIRST_NAME), bytes);
  }

  /** The test whether a product has this SKU, which is given as its key. */
  static Predicate<IndexedProduct> withSku(String key) {
    byte[] bytes = key.getBytes(UTF_8);
    return product -> {
      int start = product.startOf(SKU_KEY);
      return Arrays.equals(
          product.packed,
          start,
          PackedProduct.endOf(product.packed, start),
          bytes,
          0,
          bytes.length);
    };
  }

  /** Whether it has a value in a column that passes a test, which is given the value's ordinal. */
  boolean has(int column, IntPredicate test) {
    for (int at = shape.firstPlaceOf(column); at != Shape.NOWHERE; at = shape.placeAfter(at)) {
      if (test.test(valueAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** The ordinals of its values in a column. */
  IntStream valuesIn(int column) {
    return IntStream.iterate(
            shape.firstPlaceOf(column), at -> at != Shape.NOWHERE, shape::placeAfter)
        .map(this::valueAt);
  }

  /** The ordinal of its main category, or -1. That is the last level of its first path. */
  int mainCategory(Values categories) {
    int deepest = -1;
    for (int at = 0; at < shape.firstSpec; at++) {
      if (shape.columns[at] == Traits.CATEGORY) {
        if (deepest >= 0 && !categories.isBelow(valueAt(at), deepest)) {
          break;
        }
        deepest = valueAt(at);
      }
    }
    return deepest;
  }

  public int picturesFor(Actor reader) {
    return reader.staff() ? allPictures : reader.signedIn() ? customerPictures : publicPictures;
  }

  public boolean lacks(Selection.Lack what) {
    return switch (what) {
      case PHOTO -> allPictures == 0;
      case PRICE -> priceKey == ProductRow.NO_PRICE;
      case DESCRIPTION -> !described;
      case CATEGORY -> !inCategory;
      case TRANSLATION -> !translated;
      case SPECS ->
          throw new IllegalArgumentException("That depends on the other products. See UsualSpecs.");
    };
  }
}
