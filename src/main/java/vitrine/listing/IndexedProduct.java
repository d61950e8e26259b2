package vitrine.listing;

import com.ibm.icu.text.Collator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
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

  public final int id;
  public final int stage;

  /** 0 unless it is a variant. */
  public final int parentId;

  public final boolean discontinued;

  public final @Nullable Availability availability;

  /** The GTIN as a number, or -1 for none. */
  public final long gtin;

  public final long priceKey;
  public final long updatedAt;
  public final String skuKey;

  /** Its name, SKU and brand, folded. */
  public final String searchText;

  final int nameWords;
  final Shape shape;

  /** The ordinal of its value in each of its shape's columns. */
  final int[] values;

  /** Where its name sorts, in the main language and then in each further one. */
  final byte[][] nameOrders;

  private final boolean translated;
  private final boolean described;
  private final boolean inCategory;
  private final short publicPictures;
  private final short customerPictures;
  private final short allPictures;

  /** Reads what {@link #encode} wrote. */
  IndexedProduct(DataInput in, Traits traits) throws IOException {
    id = in.readVInt();
    stage = in.readVInt();
    parentId = in.readVInt();
    discontinued = in.readByte() != 0;
    String stock = in.readString();
    availability = stock.isEmpty() ? null : Availability.valueOf(stock);
    described = in.readByte() != 0;
    gtin = in.readZLong();
    priceKey = in.readLong();
    updatedAt = in.readLong();
    skuKey = in.readString();
    searchText = in.readString();
    nameWords = in.readVInt();
    nameOrders = new byte[in.readVInt()][];
    for (int place = 0; place < nameOrders.length; place++) {
      byte[] order = new byte[in.readVInt()];
      in.readBytes(order, 0, order.length);
      nameOrders[place] = place > 0 && Arrays.equals(order, nameOrders[0]) ? nameOrders[0] : order;
    }
    translated = in.readByte() != 0;
    publicPictures = in.readShort();
    customerPictures = in.readShort();
    allPictures = in.readShort();
    String brand = in.readString();
    String categories = in.readString();
    inCategory = !categories.isEmpty();
    Traits.Row row = traits.new Row(brand, categories);
    int options = in.readVInt();
    for (int at = 0, count = in.readVInt(); at < count; at++) {
      Spec spec = new Spec(in.readString(), in.readString());
      Audience wordsFor = AUDIENCES.get(in.readByte());
      if (!ValueReader.isPlaceholder(spec.value())) {
        row.add(spec, at < options, wordsFor);
      }
    }
    shape = row.shape();
    values = row.ordinals();
  }

  /** There is a collator for every language, and a translator for each but the main one. */
  public static byte[] encode(
      ProductWithFiles listing,
      int wordsInName,
      List<Collator> names,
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
    out.writeString(Text.key(product.sku()));
    out.writeString(product.details().searchText());
    out.writeVInt(wordsInName);
    out.writeVInt(names.size());
    for (int place = 0; place < names.size(); place++) {
      String name = place == 0 ? product.name() : translators.get(place - 1).name(product).text();
      byte[] order = names.get(place).getCollationKey(name).toByteArray();
      out.writeVInt(order.length);
      out.writeBytes(order);
    }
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
    return out.toArrayCopy();
  }

  /** Whether it has a value in a column that passes a test, which is given the value's ordinal. */
  boolean has(int column, IntPredicate test) {
    int[] columns = shape.columns;
    for (int at = 0; at < columns.length; at++) {
      if (columns[at] == column && test.test(values[at])) {
        return true;
      }
    }
    return false;
  }

  /** The ordinals of its values in a column. */
  IntStream valuesIn(int column) {
    return IntStream.range(0, values.length)
        .filter(at -> shape.columns[at] == column)
        .map(at -> values[at]);
  }

  /** The ordinal of its main category, or -1. That is the last level of its first path. */
  int mainCategory(Values categories) {
    int deepest = -1;
    for (int at = 0; at < shape.firstSpec; at++) {
      if (shape.columns[at] == Traits.CATEGORY) {
        if (deepest >= 0 && !categories.continues(values[at], deepest)) {
          break;
        }
        deepest = values[at];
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
