package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.catalog.Relation;
import vitrine.importing.plan.Report;
import vitrine.support.OnSheets;

/** Each shop's export gives the same products, however it has been saved since. */
class ShopExportsTest extends OnSheets {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_LANGUAGES", "de", "VITRINE_TIME_ZONE", "Europe/Berlin");
  }

  /** The sheet has commas. Each expected line is a SKU, some fields and their values. */
  private record Export(String shop, String sheet, String expected) {
    @Override
    public String toString() {
      return shop;
    }
  }

  static Stream<Export> exports() {
    return Stream.of(
        new Export(
            "Squarespace",
            """
            Product ID [Non Editable],Product Type [Non Editable],Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,On Sale,Stock,Categories,Visible
            p1,PHYSICAL,Mütze,S1,Size,S,18.50,9.25,Yes,4,"/hats/wool, /gifts",Yes
            ,,,S2,Size,L,21.00,0.50,No,Unlimited,,
            p2,PHYSICAL,Tote,S3,,,12.00,0.50,No,0,,No
            """,
            """
            S1~name price salePrice stock category moreCategories~Mütze - S|18.50|9.25|4|hats > wool|gifts
            S2~price salePrice stock options~21.00|null|null|[{name:Size,value:L}]
            S3~price salePrice published category~12.00|null|false|null
            """),
        new Export(
            "BigCommerce",
            """
            Item,ID,Name,SKU,Options,Inventory Tracking,Current Stock,Price,Retail Price,Sale Price,Categories,Custom Fields,UPC/EAN,Is Visible
            Product,5,Tücher,B1,,variant,0,9.50,12.00,7.25,4;7,"[{""id"":1,""name"":""Weave"",""value"":""Twill""}]",,TRUE
            Variant,1,,B2,Type=Rectangle|Name=Size|Value=XSType=Swatch|Name=Colour|Value=Red[#ff0000],,3,,,,,,4006381333931,
            Video,9,,,,,,,,,,,,
            Product,6,Peg bag,B3,,none,0,6.50,0.00,0.00,4,,,FALSE
            """,
            """
            B1~price salePrice stock category specs~9.50|7.25|null|null|[{name:Weave,value:Twill}]
            B2~salePrice stock gtin options~7.25|3|4006381333931|[{name:Size,value:XS},{name:Colour,value:Red}]
            B3~salePrice stock published~null|null|false
            """),
        new Export(
            "Wix",
            """
            handleId,fieldType,name,collection,sku,price,surcharge,visible,discountMode,discountValue,inventory,productOptionName1,productOptionType1,productOptionDescription1,additionalInfoTitle1,additionalInfoDescription1
            h1,Product,Käse,"Food, fresh;Gifts",W1,100.0,,true,PERCENT,20.0,InStock,Rind,COLOR,#ff0000:Red;black:Black,Care,<p>Keep cool</p>
            h1,Variant,,,W2,,10.5,true,,,7,,,#ff0000:Red,,
            h1,Variant,,,W3,,,false,,,OutOfStock,,,black:Black,,
            h2,Product,Knife,,W4,30.0,,false,AMOUNT,2.5,InStock,Hand,DROP_DOWN,Left;Right,,
            """,
            """
            W1~salePrice category moreCategories specs~80.00|Food, fresh|Gifts|[{name:Care,value:Keep cool}]
            W2~price salePrice stock options~110.50|88.40|7|[{name:Rind,value:Red}]
            W3~price stock published options~100.00|0|false|[{name:Rind,value:Black}]
            W4~salePrice published specs~27.50|false|[{name:Hand,value:Left, Right}]
            """),
        new Export(
            "Shopware",
            """
            ordernumber,mainnumber,name,supplier,price_EK,pseudoprice_EK,price_H,active,instock,configuratorOptions,categories
            O1.2,O1.1,Öl,Hof,19.5,24.5,10,0,0,Inhalt:1l,12
            O2,O2,Korken,Hof,2.5,,1,0,8,,12|14
            O1.1,O1.1,Öl,Hof,6.9,,4,1,5,Inhalt:250ml,12
            """,
            """
            O1.1~name brand price salePrice stock published~Öl - 250ml|Hof|6.90|null|5|true
            O1.2~price salePrice published~24.50|19.50|false
            O2~price stock published category parentId~2.50|8|false|null|null
            """),
        new Export(
            "PrestaShop",
            """
            Product ID,Image,Name,Reference,Price (tax excl.),Quantity,Status,Position
            1,,Café,P1,23.900000,300,0,
            """,
            "P1~price stock published~23.90|300|true"),
        new Export(
            "Shopify",
            """
            Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Barcodes,Google Shopping / MPN
            cap,Käppi,Size,S,H1,9.50,own:X1; upc:036000291452,M-1
            cap,,,L,H2,9.50,'4901234567894,
            """,
            """
            H1~gtin mpn~036000291452|M-1
            H2~gtin mpn~4901234567894|null
            """),
        new Export(
            "Odoo",
            """
            Name,Product Type,Interne Referenz,Verkaufspreis,Strichcode
            Türklingel,Verbrauchsgut,D1,6.5,2005550100017
            """,
            "D1~price gtin category~6.50|2005550100017|null"),
        new Export(
            "Magento",
            """
            sku,store_view_code,attribute_set_code,product_type,name,price
            M1,,Default,simple,Rake,11.50
            M1,base_german,Default,simple,Großer Rechen,
            """,
            "M1~name category translations.de.name~Rake|null|Großer Rechen"));
  }

  private void assertStored(String expected) {
    expected
        .lines()
        .map(line -> line.split("~"))
        .forEach(line -> assertThat(fields(line[0], line[1])).as(line[0]).isEqualTo(line[2]));
  }

  private static String resaved(String sheet, char separator, UnaryOperator<String> cells)
      throws IOException {
    StringBuilder out = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(out, CSVFormat.EXCEL.builder().setDelimiter(separator).get())) {
      for (CSVRecord row : CSVFormat.DEFAULT.parse(new StringReader(sheet))) {
        printer.printRecord(row.stream().map(cells).toList());
      }
    }
    return out.toString();
  }

  @ParameterizedTest
  @MethodSource("exports")
  void anExportArrivesRightHoweverItIsSaved(Export export) throws IOException {
    String header = export.sheet().lines().findFirst().orElseThrow();
    UnaryOperator<String> inGerman =
        cell ->
            cell.matches("\\d+\\.\\d+")
                ? cell.replace('.', ',')
                : cell.replaceFirst("(?i)^true$", "WAHR").replaceFirst("(?i)^false$", "FALSCH");
    List<byte[]> files =
        List.of(
            export.sheet().getBytes(UTF_8),
            resaved(export.sheet(), ';', inGerman).getBytes("windows-1252"),
            resaved(export.sheet(), '\t', cell -> cell).getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + export.sheet().replace(header, header.toUpperCase(Locale.ROOT)))
                .getBytes(UTF_8));
    for (byte[] file : files) {
      deleteAllProducts();
      assertThat(run(file, STRICT.fromProgram()).errors()).isEmpty();
      assertStored(export.expected());
      assertThat(counts(run(file, STRICT.fromProgram()))).matches("0 0 \\d 0");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID;SKU;GTIN, UPC, EAN, or ISBN;Name;Published;Visibility in catalog;Description;Date sale"
            + " price starts;Date sale price ends;Sale price;Regular"
            + " price;Categories;Parent;Cross-sells;Attribute 1 name;Attribute 1 value(s);Attribute"
            + " 1 visible",
        "ID;Artikelnummer;GTIN, UPC, EAN oder ISBN;Name;Veröffentlicht;Sichtbarkeit im"
            + " Katalog;Beschreibung;Datum, an dem der Angebotspreis beginnt;Datum, an dem"
            + " Angebotspreis endet;Angebotspreis;Regulärer Preis;Kategorien;Übergeordnetes"
            + " Produkt;Cross-Sells (Querverkäufe);Attribut 1 Name;Attribut 1 Wert(e);Attribut 1"
            + " Sichtbar",
        "ID;UGS;GTIN, UPC, EAN ou ISBN;Nom;Publié;Visibilité dans le catalogue;Description;Date de"
            + " début de promo;Date de fin de promo;Tarif promo;Tarif"
            + " régulier;Catégories;Parent;Ventes croisées;Nom de l’attribut 1;Valeur(s) de"
            + " l'attribut 1 ;Attribut 1 visible",
        "ID;SKU;GTIN, UPC, EAN o ISBN;Nombre;Publicado;Visibilidad en el catálogo;Descripción;Día"
            + " en que empieza el precio rebajado;Día en que termina el precio rebajado;Precio"
            + " rebajado;Precio normal;Categorías;Superior;Ventas cruzadas;Nombre del atributo"
            + " 1;Valor(es) del atributo 1;Atributo visible 1",
        "ID;COD;GTIN, UPC, EAN, o ISBN;Nome;Pubblicato;Visibilità nel catalogo;Descrizione;Data di"
            + " partenza del prezzo in saldo;Data in cui termina l'offerta;Prezzo in offerta;Prezzo"
            + " di listino;Categorie;Genitore;Cross-sell;Nome dell'attributo 1;Valore"
            + " dell'attributo 1;Attributo 1 visibile",
        "ID;SKU;GTIN, UPC, EAN of ISBN;Naam;Gepubliceerd;Zichtbaarheid in"
            + " catalogus;Beschrijving;Startdatum actieprijs;Einddatum"
            + " actieprijs;Actieprijs;Reguliere prijs;Categorieën;Hoofd;Cross-sells;Naam eigenschap"
            + " 1;Waarde eigenschap 1;Zichtbare eigenschap 1",
        "Identyfikator;SKU;GTIN, UPC, EAN lub ISBN;Nazwa;Opublikowano;Widoczność w"
            + " katalogu;Opis;Data rozpoczęcia promocji;Data zakończenia promocji;Cena"
            + " promocyjna;Cena;Kategorie;Element nadrzędny;Produkty Cross-sell;Nazwa atrybutu"
            + " 1;Wartości atrybutu 1;Atrybut 1 widoczny",
        "ID;REF;GTIN, UPC, EAN, ou ISBN;Nome;Publicado;Visibilidade no catálogo;Descrição;Data de"
            + " preço promocional começa em;Data de término do preço promocional;Preço"
            + " promocional;Preço;Categorias;Ascendente;Venda cruzada;Nome do atributo 1;Valores do"
            + " atributo 1;Visibilidade do atributo 1",
        "ID;SKU;GTIN、UPC、EAN、ISBN;名前;公開済み;カタログでの表示;説明;セール価格の開始日;セール価格の終了日;セール価格;標準価格;カテゴリー;親;クロスセル;属性"
            + " 1 の名前;属性 1 の値;属性 1 を表示",
        "ID;SKU;GTIN、UPC、EAN或ISBN;名称;已发布;在列表页可见;描述;促销开始日期;促销截止日期;促销价格;常规售价;分类;父级;分组产品;属性 1 名称;属性 1"
            + " 值;属性 1 可见"
      })
  void wooCommerceTranslatesItsHeaders(String headers) {
    Report report =
        run(
            headers
                + """

                1;T;;Tee;1;visible;One\\nC:\\\\new;;;;;Shirts, Saws\\, Files;;H;Cut;Short, Tall;1
                2;T1;4006381333931;Tee;1;visible;;2090-11-26 0:00:00;2090-11-29 23:59:59;5;20;;id:1;;Cut;Tall;
                3;H;;Hidden;1;hidden;;;;;30;;;;Note;Internal;0
                """);
    assertThat(warnings(report)).isEmpty();
    assertStored(
        """
        T~category moreCategories specs~Shirts|Saws, Files|[]
        T1~gtin price saleFrom saleUntil options~4006381333931|20.00|2090-11-26|2090-11-29|[{name:Cut,value:Tall}]
        H~published specs~false|[]
        """);
    assertThat(product("T").description()).isEqualTo("One\nC:\\new");
    assertThat(product("T").related())
        .containsExactly(new Relation(Relation.Kind.ACCESSORY, product("H").id()));
  }

  @Test
  void aVariationForAnyValueKeepsItsParentsList() {
    run(
        """
        SKU,Name,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)
        G,Smock,,Colour,"Olive, Rust",Cut,"Short, Tall"
        G1,Smock,G,Colour,Olive,Cut,Tall
        G2,Smock,G,Colour,Rust,Cut,
        """);
    assertThat(specRows("G2")).containsExactly("Cut=Short, Tall");
  }

  @Test
  void aParentWithNoSkuIsFoundByItsVariants() {
    String head = "ordernumber,mainnumber,name,configuratorOptions\n";
    run(head + "A1,A1,Oil,\n");
    run(head + "A1,A1,Oil,Size:S\nA2,A1,Oil,Size:L\nB1,B1,Oil,Size:S\n");
    long parent = product("A1").head().id();
    assertThat(counts(run(head + "A1,A1,Linseed,Size:S\nA2,A1,Linseed,Size:L\nB1,B1,Oil,Size:S\n")))
        .isEqualTo("0 1 4 0");
    assertThat(app.catalog.get(parent).name()).isEqualTo("Linseed");
  }

  @Test
  void aViewInNoLanguageOfTheSiteIsNamed() {
    assertThat(warnings(run("sku,store_view_code,name\nA,,Rake\nA,outlet,Old rake")))
        .contains("“outlet”");
  }

  @ParameterizedTest
  @CsvSource({
    "2090-06-30T22:00:00Z, 2090-07-07T21:59:59Z, 2090-07-01|2090-07-07",
    "2090-06-30 23:00 -0500, 2090-07-07T22:00:00+00:00, 2090-07-01|2090-07-07",
    "2090-07-01T00:00:00Z, 2090-07-07T00:00:00Z, 2090-07-01|2090-07-07",
    "2090-06-30 22:00:00, 2090-07-07, 2090-06-30|2090-07-07"
  })
  void aSalesTimeFallsOnTheSitesOwnDay(String from, String until, String days) {
    run("SKU,Name,Price,Sale price,Sale from,Sale until\nA,Tent,20,15," + from + "," + until);
    assertThat(fields("A", "saleFrom saleUntil")).isEqualTo(days);
  }

  @ParameterizedTest
  @CsvSource({
    "Barcode, 0306406152, 9780306406157",
    "Barcode, 0-8044-2957-X, 9780804429573",
    "ISBN, 306406152, 9780306406157",
    "UPC, 36000291452, 036000291452",
    "ISBN, 0306406153, null"
  })
  void aBooksOlderNumberBecomesItsGtin(String header, String cell, String gtin) {
    run("SKU,Name," + header + "\nA,Guide," + cell);
    assertThat(fields("A", "gtin")).isEqualTo(gtin);
  }

  @ParameterizedTest
  @ValueSource(strings = {"60°C", "5µm", "2°F to 9°F", "10±1", "Ø8"})
  void aSignBeforeALetterIsNoChinese(String name) throws IOException {
    run(("SKU,Name\nA,Probe " + name).getBytes("windows-1252"), STRICT);
    assertThat(product("A").name()).isEqualTo("Probe " + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "ordernumber,mainnumber,name,price_EK;Z,Z,Dup,5;Z,Z,Dup,6~1",
        "handleId,fieldType,name,sku;h,Product,One,Y;h,Product,Two,Z~2",
        "Item,Name,SKU,Options,Is Visible;Product,One,Y,,TRUE;SKU,Two,Z,,TRUE~2"
      })
  void aRowThatFitsNoGroupIsNotLost(String sheet, int created) {
    assertThat(run(sheet.replace(';', '\n')).created()).isEqualTo(created);
    assertThat(product("Z")).isNotNull();
  }

  @Test
  void somePartOfAShopwareFamilyLeavesItsParentAloneAndCanLeaveIt() {
    String head = "ordernumber,mainnumber,name,price_EK,active,configuratorOptions\n";
    run(head + "C1,C1,Oil,5,1,Size:S\nC2,C1,Oil,9,0,Size:L");
    assertThat(counts(run(head + "C2,C1,Oil,9,0,Size:L"))).isEqualTo("0 0 2 0");
    assertThat(run(head + "C1,C1,Oil,5,1,Size:S\nC2,C2,Oil,9,1,Size:L").errors()).isEmpty();
    assertThat(product("C2").head().id()).isNotEqualTo(product("C1").head().id());
  }
}
