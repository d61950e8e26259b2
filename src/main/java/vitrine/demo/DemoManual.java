package vitrine.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import vitrine.imaging.Typeface;

/** The manual of one of the demo's products: a cover, and pages that are worth a search. */
final class DemoManual {
  private static final List<String> CARE =
      List.of(
          "Setting up and care",
          "Unpack with care, and keep the box in case you ever need to send it back.",
          "Stand it on a level surface, away from heat and out of the reach of children.",
          "Clean it with a soft, dry cloth. Do not use any solvent on the wood.",
          "All parts that wear can be replaced, and we keep them for ten years.");

  private static final Map<String, List<String>> TROUBLE =
      Map.of(
          "MO-900",
              List.of(
                  "If the display shows a code",
                  "E-01: The kettle has boiled dry. Let it cool for ten minutes, and then fill it.",
                  "E-17: Limescale covers the sensor. Descale with citric acid, and rinse twice.",
                  "E-42: The base is wet. Pull the plug, and dry the contacts before you go on."),
          "AU-200",
              List.of(
                  "If something is wrong",
                  "One side is silent: push the cable into the left cup until it clicks.",
                  "The pads have gone flat: turn them a quarter to the left, and they come off."));

  private DemoManual() {}

  static void write(DemoItem item, Path picture, Path target) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream face = Typeface.SANS.open();
        InputStream jpeg = Files.newInputStream(picture)) {
      PDFont font = PDType0Font.load(document, face);
      try (PDPageContentStream cover = newPage(document)) {
        cover.drawImage(JPEGFactory.createFromStream(document, jpeg), 60, 250, 475, 475);
        text(
            cover,
            font,
            525,
            Stream.concat(
                    Stream.of(item.brand() + " " + item.name(), "Manual for model " + item.sku()),
                    item.specs().stream().map(spec -> spec.name() + ": " + spec.value()))
                .toList());
      }
      for (List<String> lines :
          Stream.concat(Stream.of(CARE), Stream.ofNullable(TROUBLE.get(item.sku()))).toList()) {
        try (PDPageContentStream page = newPage(document)) {
          text(page, font, 20, lines);
        }
      }
      document.save(target.toFile());
    }
  }

  private static PDPageContentStream newPage(PDDocument document) throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }

  /** The first line is the heading, and the gap lies below it. */
  private static void text(PDPageContentStream page, PDFont font, float gap, List<String> lines)
      throws IOException {
    page.beginText();
    page.setFont(font, 24);
    page.newLineAtOffset(60, 755);
    page.showText(lines.get(0));
    page.setFont(font, 11);
    page.newLineAtOffset(0, -gap);
    for (String line : lines.subList(1, lines.size())) {
      page.newLineAtOffset(0, -20);
      page.showText(line);
    }
    page.endText();
  }
}
