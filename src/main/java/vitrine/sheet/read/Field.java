package vitrine.sheet.read;

import java.util.List;

/**
 * What a column can mean, and the one table of the headers that say so, best first. Headers are
 * compared without case, accents, spaces, punctuation, brackets, language and currency.
 */
public enum Field {
  SKU(
      "sku, reference, code, product code, item code, item number, item no, article number, article"
          + " no, art no, part number, part no, product number, model number, ref, artikelnummer,"
          + " artikelnr, art nr, artikel no, bestellnummer, ugs, code article, code produit,"
          + " reference produit, referencia, codigo, codigo de producto, variant sku"),
  NAME(
      "name, product name, title, product title, item name, product, item, produktname,"
          + " artikelname, bezeichnung, artikelbezeichnung, titel, produkt, artikel, nom, nom du"
          + " produit, designation, libelle, titre, produit, nombre, nombre del producto, titulo,"
          + " producto, articulo"),
  DESCRIPTION(
      "description, body, body html, product description, long description, beschreibung,"
          + " produktbeschreibung, artikelbeschreibung, descripcion, short description, summary,"
          + " kurzbeschreibung, description courte, descripcion corta"),
  BRAND(
      "brand, brands, manufacturer, vendor, make, marke, marken, hersteller, marque, marques,"
          + " fabricant, marca, marcas, fabricante"),
  CATEGORY(
      "category, categories, product category, kategorie, kategorien, warengruppe, categorie,"
          + " categoria, categorias, product type"),
  PRICE(
      "price, regular price, variant price, list price, retail price, price tax excluded or price"
          + " tax included, price tax included, price tax excluded, unit price, msrp, rrp, preis,"
          + " regularer preis, verkaufspreis, listenpreis, vk, uvp, prix, tarif regulier, prix ttc,"
          + " prix ht, prix de vente, prix unitaire, tarif, precio, precio normal, precio de venta,"
          + " pvp"),
  SALE_PRICE(
      "sale price, special price, discounted price, offer price, angebotspreis, sonderpreis,"
          + " aktionspreis, prix promo, tarif promo, prix solde, prix reduit, precio rebajado,"
          + " precio de oferta, precio oferta"),
  DISCOUNT_PERCENT(
      "discount percent, discount, discount percentage, rabatt, rabatt prozent, rabatt in, remise,"
          + " reduction, descuento"),
  DISCOUNT_AMOUNT("discount amount, rabattbetrag, montant de la remise, importe del descuento"),
  COMPARE_AT_PRICE("variant compare at price, compare at price"),
  SALE_START(
      "date sale price starts, discount from, special price from date, special from date, sale"
          + " starts"),
  SALE_END("date sale price ends, discount to, special price to date, special to date, sale ends"),
  PUBLISHED(
      "published, active, enabled, product online, status, veroffentlicht, aktiv, publie, actif,"
          + " publicado, activo"),
  IMAGES(
      "images, image, image src, product image url, image urls, image url, base image, additional"
          + " images, photo, photos, picture, pictures, bild, bilder, foto, fotos, imagen,"
          + " imagenes"),
  BUY_URL("buy link, buy url, external url"),
  HANDLE("handle, url handle"),
  LOCALE("locale, store view code"),
  /** Written by the export, to tell apart products that have no SKU and the same name. */
  ID("vitrine id"),
  SPEC(""),
  UNUSED("");

  private final String headers;

  Field(String headers) {
    this.headers = headers;
  }

  List<String> headers() {
    return headers.isEmpty() ? List.of() : List.of(headers.replace(" ", "").split(",", -1));
  }
}
