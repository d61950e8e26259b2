package vitrine.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import vitrine.imaging.Typeface;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.site.Formats;
import vitrine.support.OnExports;

class PriceListTest extends OnExports {
  @Test
  void thePriceListHasTextPicturesAndPageNumbers() throws IOException {
    IntStream.range(0, 10)
        .forEach(i -> app.catalog.create(STAFF, change("name", "Long 漢 name ".repeat(20))));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PdfFile file = new PdfFile(app.wording.mainWords(), app.renditions)) {
      fill(file);
      file.writeTo(out);
    }
    try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Ωμέγα Жук", "$1,137.06", "$1,299.50", "Price on request", "Page 2 of 2");
      assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
    }
  }

  private PDDocument priceList(Supplier<List<Font>> fonts) throws IOException {
    deleteAllProducts();
    Stream.of("茶壶", "كوب قهوة").forEach(name -> app.catalog.create(STAFF, change("name", name)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PdfFile file = new PdfFile(app.wording.mainWords(), app.renditions, fonts)) {
      fill(file);
      file.writeTo(out);
    }
    return Loader.loadPDF(out.toByteArray());
  }

  @Test
  void thePriceListSetsWhatTheMachineHasAFontForAndNamesTheFontThatItLacks() throws Exception {
    Font withArabic = Font.createFont(Font.TRUETYPE_FONT, Typeface.SANS.open());
    try (PDDocument pdf = priceList(() -> List.of(withArabic))) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("□□", "Install fonts-noto-cjk there")
          .containsPattern("\\p{IsArabic}{4}")
          .doesNotContain("□□□");
    }
    ShapedText shaped = new ShapedText(Typeface.SANS, () -> List.of(withArabic));
    assertThat(shaped.width("ههه")).as("letters are joined").isNotEqualTo(3 * shaped.width("ه"));
  }

  private void fill(PdfFile file) throws IOException {
    new PriceList(
            file,
            Formats.of(app.looks.site()),
            app.wording.translator(Language.mainOf(app.looks.site())))
        .fill(
            app.productSearch.whole(STAFF, ProductQuery.of(ProductFilter.Scope.ALL, "")),
            new PriceList.Head("Shop", null, List.of(), Instant.now()),
            false);
  }
}
