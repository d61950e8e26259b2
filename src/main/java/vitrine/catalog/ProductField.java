package vitrine.catalog;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import vitrine.text.Text;

/**
 * The one description of what staff can set on a product. Patching, forms, sheets, the activity log
 * and the API's schema all read it. Exports have their columns in this order.
 */
public enum ProductField {
  SKU(
      Type.LINE,
      100,
      "Unique in any case, also in the trash.",
      "SKU, reference, code, product code, item code, item number, item no, article number, article"
          + " no, art no, part number, part no, product number, model number, ref, artikelnummer,"
          + " artikelnr, art nr, artikel no, bestellnummer, ugs, code article, code produit,"
          + " reference produit, referencia, codigo, codigo de producto, variant sku"),
  NAME(
      Type.LINE,
      255,
      "Required for a new product.",
      "Name, product name, title, product title, item name, product, item, produktname,"
          + " artikelname, bezeichnung, artikelbezeichnung, titel, produkt, artikel, nom, nom du"
          + " produit, designation, libelle, titre, produit, nombre, nombre del producto, titulo,"
          + " producto, articulo"),
  BRAND(
      Type.LINE,
      100,
      "",
      "Brand, brands, manufacturer, vendor, make, marke, marken, hersteller, marque, marques,"
          + " fabricant, marca, marcas, fabricante"),
  CATEGORY(
      Type.PATH,
      255,
      "Levels are divided by \" > \".",
      "Category, categories, product category, kategorie, kategorien, warengruppe, categorie,"
          + " categoria, categorias, product type"),
  PRICE(
      Type.AMOUNT,
      0,
      "0 or more, with at most the currency's decimals. Null means \"on request\".",
      "Price, regular price, variant price, list price, retail price, price tax excluded or price"
          + " tax included, price tax included, price tax excluded, unit price, msrp, rrp, preis,"
          + " regularer preis, verkaufspreis, listenpreis, vk, uvp, prix, tarif regulier, prix ttc,"
          + " prix ht, prix de vente, prix unitaire, tarif, precio, precio normal, precio de venta,"
          + " pvp"),
  DISCOUNT_PERCENT(
      Type.AMOUNT,
      0,
      "0 to 100. Of this and salePrice, the one given is stored and the other derived.",
      "Discount percent, discount, discount percentage, rabatt, rabatt prozent, rabatt in, remise,"
          + " reduction, descuento"),
  SALE_PRICE(
      Type.AMOUNT,
      0,
      "",
      "Sale price, special price, discounted price, offer price, angebotspreis, sonderpreis,"
          + " aktionspreis, prix promo, tarif promo, prix solde, prix reduit, precio rebajado,"
          + " precio de oferta, precio oferta"),
  PUBLISHED(
      Type.FLAG,
      0,
      "Default true.",
      "Published, active, enabled, product online, status, veroffentlicht, aktiv, publie, actif,"
          + " publicado, activo"),
  DESCRIPTION(
      Type.BLOCK,
      20_000,
      "Plain text.",
      "Description, body, body html, product description, long description, beschreibung,"
          + " produktbeschreibung, artikelbeschreibung, descripcion, short description, summary,"
          + " kurzbeschreibung, description courte, descripcion corta"),
  BUY_URL(Type.URL, 2000, "http or https.", "Buy link, buy url, external url"),
  SPECS(Type.SPECS, 100, "", "");

  /** What a field holds. The first four are text. */
  public enum Type {
    LINE,
    BLOCK,
    PATH,
    URL,
    AMOUNT,
    FLAG,
    SPECS
  }

  public static final List<ProductField> TEXTS =
      Arrays.stream(values()).filter(ProductField::isText).toList();

  /** Those that people type: the texts and the amounts. */
  public static final List<ProductField> TYPED =
      Arrays.stream(values()).filter(field -> field.isText() || field.type == Type.AMOUNT).toList();

  private final Type type;
  private final int limit;
  private final String note;
  private final String headers;
  private final String key =
      Pattern.compile("-(.)")
          .matcher(Text.label(this))
          .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));

  /**
   * @param limit the most characters of a text, or rows of a list
   * @param note for the API's description
   * @param headers the column headers that mean this field, best first; exports write the first
   */
  ProductField(Type type, int limit, String note, String headers) {
    this.type = type;
    this.limit = limit;
    this.note = note;
    this.headers = headers;
  }

  /** Its name in JSON and in forms, such as {@code buyUrl}. */
  public String key() {
    return key;
  }

  public Type type() {
    return type;
  }

  public int limit() {
    return limit;
  }

  public String note() {
    return note;
  }

  public String headers() {
    return headers;
  }

  public boolean isText() {
    return EnumSet.range(Type.LINE, Type.URL).contains(type);
  }

  public boolean isRequired() {
    return this == NAME;
  }

  /** Text as it is stored. */
  String normal(String text) {
    return type == Type.BLOCK
        ? Text.block(text)
        : type == Type.PATH ? ProductDetails.normalCategory(text) : Text.line(text);
  }
}
