package vitrine.web.form;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.enquiry.PastedLine;
import vitrine.enquiry.Wish;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Params;

/**
 * The lines of an enquiry's form, each in four fields that repeat. A quantity stays as it was
 * typed, so that a wrong one can be shown again.
 */
public record WishRows(List<WishRows.Row> rows) {
  /** A line, and what stands in the input for its quantity. */
  public record Row(Wish wish, String quantity) {}

  public static WishRows of(List<Wish> wishes) {
    return new WishRows(
        wishes.stream()
            .map(
                wish ->
                    new Row(
                        wish,
                        wish.quantity() == Wish.UNKNOWN ? "" : Long.toString(wish.quantity())))
            .toList());
  }

  public static WishRows in(Params form) {
    int count =
        Stream.of("product", "text", "quantity", "choices")
            .mapToInt(name -> form.all(name).size())
            .min()
            .orElse(0);
    return new WishRows(IntStream.range(0, count).mapToObj(at -> rowAt(form, at)).toList());
  }

  private static Row rowAt(Params form, int at) {
    String quantity = Text.shorten(form.all("quantity").get(at), 40);
    return new Row(
        new Wish(
            idsIn(form.all("product").get(at)).stream().findFirst().orElse(0L),
                form.all("text").get(at),
            PastedLine.quantityIn(quantity).orElse(Wish.UNKNOWN),
                idsIn(form.all("choices").get(at))),
        quantity);
  }

  private static List<Long> idsIn(String text) {
    return Stream.of(text.split("\\D+", 20))
        .filter(id -> id.matches("\\d{1,18}"))
        .map(Long::valueOf)
        .toList();
  }

  public WishRows without(int place) {
    return new WishRows(
        IntStream.range(0, rows.size()).filter(at -> at != place).mapToObj(rows::get).toList());
  }

  /** Throws a Problem if that makes too many. */
  public WishRows and(List<Wish> more) {
    Wish.requireFewEnough(rows.size() + more.size());
    return new WishRows(Stream.concat(rows.stream(), of(more).rows.stream()).toList());
  }

  public List<Wish> wishes() {
    return rows.stream().map(Row::wish).toList();
  }

  /** Throws a Problem about each quantity that is none. */
  public void requireQuantities() {
    List<Problem.Fault> faults =
        IntStream.range(0, rows.size())
            .filter(at -> PastedLine.quantityIn(rows.get(at).quantity()).isEmpty())
            .mapToObj(
                at -> new Problem.Fault("quantity-" + at, Message.of("enquiry.quantity.malformed")))
            .toList();
    if (!faults.isEmpty()) {
      throw Problem.fields(faults);
    }
  }
}
