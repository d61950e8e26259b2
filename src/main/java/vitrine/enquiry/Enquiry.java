package vitrine.enquiry;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.activity.Subject;
import vitrine.catalog.Product;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Emails;
import vitrine.text.Text;

/**
 * What a buyer has asked, and what has become of it.
 *
 * @param reference what the buyer is told to quote
 * @param language the tag of the pages that it was sent from
 * @param currency that of its prices
 */
public record Enquiry(
    long id,
    String reference,
    Enquiry.State state,
    Instant createdAt,
    Enquiry.Sent sent,
    String language,
    String currency,
    List<Enquiry.Line> lines,
    List<Enquiry.Note> notes) {
  /** How far staff have got with it. */
  public enum State {
    NEW,
    ANSWERED,
    CLOSED
  }

  /** What the buyer has written. */
  public record Sent(String name, String email, String company, String message) {
    private static final int MAX_NAME = 200;

    private static final int MAX_MESSAGE = 10_000;

    /** The same as it is stored. Reports every fault at once. */
    Sent checked(boolean hasLines) {
      Sent clean =
          new Sent(
              Text.visible(name), Text.visible(email), Text.visible(company), Text.block(message));
      List<Problem.Fault> faults = new ArrayList<>();
      if (clean.name.isEmpty()) {
        faults.add(new Problem.Fault("name", Message.of("enquiry.name.missing")));
      }
      if (!Emails.isAddress(clean.email)) {
        faults.add(new Problem.Fault("email", Message.of("enquiry.email.malformed")));
      }
      if (clean.message.isEmpty() && !hasLines) {
        faults.add(new Problem.Fault("message", Message.of("enquiry.empty")));
      }
      tooLong("name", clean.name, MAX_NAME).ifPresent(faults::add);
      tooLong("company", clean.company, MAX_NAME).ifPresent(faults::add);
      tooLong("message", clean.message, MAX_MESSAGE).ifPresent(faults::add);
      if (!faults.isEmpty()) {
        throw Problem.fields(faults);
      }
      return clean;
    }

    private static Optional<Problem.Fault> tooLong(String field, String text, int limit) {
      return Optional.of(new Problem.Fault(field, Message.of("enquiry.too-long", limit)))
          .filter(fault -> text.length() > limit);
    }
  }

  /**
   * A product as it was when it was asked for, or just text.
   *
   * @param text what the buyer has pasted, or empty
   * @param unitPrice as an amount of JSON, or null if the buyer saw none
   */
  public record Line(
      @Nullable Long productId,
      String sku,
      String name,
      String text,
      long quantity,
      @Nullable String unitPrice) {

    static Line of(Wish wish, @Nullable Product product) {
      if (product == null) {
        return new Line(null, "", "", wish.text(), wish.quantity(), null);
      }
      BigDecimal paid = product.paidEach(wish.quantity());
      return new Line(
          product.id(),
          product.sku(),
          product.name(),
          wish.text(),
          wish.quantity(),
          paid == null ? null : product.pricing().text(paid));
    }

    JsonObject toJson() {
      return Jsons.object(
          "productId",
          productId,
          "sku",
          sku,
          "name",
          name,
          "text",
          text,
          "quantity",
          quantity,
          "unitPrice",
          unitPrice);
    }

    static Line read(JsonObject json) {
      return new Line(
          json.isNull("productId") ? null : json.getJsonNumber("productId").longValue(),
          json.getString("sku"),
          json.getString("name"),
          json.getString("text"),
          json.getJsonNumber("quantity").longValue(),
          json.isNull("unitPrice") ? null : json.getString("unitPrice"));
    }
  }

  /** What one of the staff has noted. The buyer never sees it. */
  public record Note(String user, Instant at, String text) {
    JsonObject toJson() {
      return Jsons.object("user", user, "at", at, "text", text);
    }

    static Note read(JsonObject json) {
      return new Note(
          json.getString("user"), Instant.parse(json.getString("at")), json.getString("text"));
    }
  }

  public JsonObject toJson() {
    return Jsons.object(
        "id",
        id,
        "reference",
        reference,
        "state",
        state,
        "createdAt",
        createdAt,
        "name",
        sent.name(),
        "email",
        sent.email(),
        "company",
        sent.company(),
        "message",
        sent.message(),
        "language",
        language,
        "currency",
        currency,
        "lines",
        lines.stream().map(Line::toJson).toList(),
        "notes",
        notes.stream().map(Note::toJson).toList());
  }

  /** It names nobody, since the activity log outlasts an enquiry. */
  Subject subject() {
    return new Subject("enquiry", Long.toString(id), reference);
  }
}
