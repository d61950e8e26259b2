package vitrine.enquiry;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import vitrine.json.Jsons;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The stored form of {@link Enquiry}. */
@Entity(name = "Enquiry")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class EnquiryRow {
  private static final int MAX_SEARCH_TEXT = 1000;

  @Id private long id;
  private String reference = "";

  @Enumerated(EnumType.STRING)
  private Enquiry.State state = Enquiry.State.NEW;

  private long createdAt;
  private String name = "";
  private String email = "";
  private String emailKey = "";
  private String company = "";
  private String languageTag = "";
  private String currency = "";
  private String searchText = "";
  private String contentHash = "";
  private String senderHash = "";
  private String message = "";
  private String items = "[]";
  private String notes = "[]";

  protected EnquiryRow() {}

  EnquiryRow(Enquiry enquiry, String contentHash, String senderHash) {
    id = enquiry.id();
    reference = enquiry.reference();
    createdAt = enquiry.createdAt().toEpochMilli();
    name = enquiry.sent().name();
    email = enquiry.sent().email();
    emailKey = keyOf(email);
    company = enquiry.sent().company();
    message = enquiry.sent().message();
    languageTag = enquiry.language();
    currency = enquiry.currency();
    searchText =
        Text.shorten(Text.fold(String.join(" ", reference, email, name, company)), MAX_SEARCH_TEXT);
    items = Jsons.array(enquiry.lines().stream().map(Enquiry.Line::toJson).toList()).toString();
    this.contentHash = contentHash;
    this.senderHash = senderHash;
  }

  static String keyOf(String email) {
    return Ids.sha256(Text.key(email));
  }

  void setState(Enquiry.State next) {
    state = next;
  }

  void setNotes(List<Enquiry.Note> all) {
    notes = Jsons.array(all.stream().map(Enquiry.Note::toJson).toList()).toString();
  }

  Enquiry toRecord() {
    return new Enquiry(
        id,
        reference,
        state,
        Instant.ofEpochMilli(createdAt),
        new Enquiry.Sent(name, email, company, message),
        languageTag,
        currency,
        objectsIn(items).map(Enquiry.Line::read).toList(),
        objectsIn(notes).map(Enquiry.Note::read).toList());
  }

  private static Stream<JsonObject> objectsIn(String array) {
    return Jsons.parseOwn(array).asJsonArray().stream().map(JsonValue::asJsonObject);
  }
}
