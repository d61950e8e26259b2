package vitrine.print;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.listing.WholeList;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.site.Formats;
import vitrine.translation.Translator;

/** A list of products on A4, as its page shows it: with pictures, or as a table. */
public final class PriceList {
  public static final int MAX_PRODUCTS = 20_000;

  /** Each picture must be made and kept until the file is written, so a longer list is a table. */
  private static final int MAX_PICTURED = 2000;

  /**
   * What stands above each page.
   *
   * @param filters what the list is narrowed by, in words
   */
  public record Head(String title, @Nullable MediaFile logo, List<String> filters, Instant now) {}

  private final PdfFile pdf;
  private final Formats formats;
  private final Translator translator;

  public PriceList(PdfFile pdf, Formats formats, Translator translator) {
    this.pdf = pdf;
    this.formats = formats;
    this.translator = translator;
  }

  /** Whether a list of so many products is worth offering as one. */
  public static boolean takes(long products) {
    return products > 0 && products <= MAX_PRODUCTS;
  }

  public void fill(WholeList list, Head head, boolean asTable) throws IOException {
    if (list.size() > MAX_PRODUCTS) {
      throw Problem.invalid("export.price-list.too-long", MAX_PRODUCTS, list.size());
    }
    pdf.setTitle(head.title() + " – " + pdf.say("label.price-list"));
    PrintedItems items = new PrintedItems(list, pdf, formats, translator);
    if (asTable || list.size() > MAX_PICTURED) {
      new PriceTable(pdf, items).fill(list, head, formats);
    } else {
      new PriceCards(pdf, items).fill(list, head, formats);
    }
  }
}
