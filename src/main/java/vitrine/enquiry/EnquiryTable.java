package vitrine.enquiry;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import vitrine.export.SheetRows;

/**
 * An enquiry's lines as a sheet. Each row repeats who asked, so that the sheets of several can be
 * joined.
 */
public record EnquiryTable(Enquiry enquiry) implements SheetRows {
  @Override
  public void writeTo(Sink sink) throws IOException {
    sink.accept(
        List.of(
            "SKU",
            "Name",
            "Quantity",
            "Unit price",
            "Currency",
            "As written",
            "Reference",
            "From",
            "Company",
            "E-mail",
            "Message"));
    Enquiry.Sent sent = enquiry.sent();
    List<Object> from = List.of(enquiry.reference(), sent.name(), sent.company(), sent.email());
    List<List<Object>> lines =
        enquiry.lines().isEmpty()
            ? List.of(List.of("", "", "", "", "", ""))
            : enquiry.lines().stream().map(this::cellsOf).toList();
    for (int at = 0; at < lines.size(); at++) {
      sink.accept(
          Stream.of(lines.get(at), from, List.<Object>of(at == 0 ? sent.message() : ""))
              .flatMap(List::stream)
              .toList());
    }
  }

  private List<Object> cellsOf(Enquiry.Line line) {
    return List.of(
        line.sku(),
        line.name(),
        BigDecimal.valueOf(line.quantity()),
        line.unitPrice() == null ? "" : new BigDecimal(line.unitPrice()),
        enquiry.currency(),
        line.text());
  }
}
