package vitrine.enquiry;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.config.SettingNetwork;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.mail.Outbox;
import vitrine.mail.WaitingMail;
import vitrine.problem.Problem;
import vitrine.site.SiteLooks;
import vitrine.text.Ids;
import vitrine.text.Text;

/** Takes in enquiries. Strangers write here, so it has limits, which all nodes count together. */
public final class EnquiryDesk {
  static final int MAX_AN_HOUR_FROM_ONE = 20;
  private static final int MAX_AN_HOUR = 200;
  private static final int MAX_A_DAY = 1000;
  private static final Duration HOUR = Duration.ofHours(1);

  /** Within this time, the same enquiry counts as sent again. */
  static final Duration DAY = Duration.ofDays(1);

  /** Without those that people mix up. */
  private static final String REFERENCE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ";

  private static final SecureRandom RANDOM = new SecureRandom();

  private final Database database;
  private final Catalog catalog;
  private final SiteLooks looks;

  public EnquiryDesk(Database database, Catalog catalog, SiteLooks looks) {
    this.database = database;
    this.catalog = catalog;
    this.looks = looks;
  }

  /** Throws a Problem unless the site has an enquiry address. */
  public void requireOpen() {
    looks.latest();
    if (!looks.current().takesEnquiries()) {
      throw Problem.of(Problem.Kind.NOT_FOUND, "enquiry.off");
    }
  }

  /** Those of these products that visitors see, with the prices that the reader sees. */
  public Map<Long, Product> offered(Actor reader, Collection<Long> ids) {
    catalog.keepUpWithSales();
    return catalog.byId(ids).values().stream()
        .filter(product -> product.isVisibleTo(Actor.VISITOR))
        .collect(Collectors.toMap(Product::id, product -> catalog.asPublished(reader, product)));
  }

  /** A line for each SKU, in their order. One that no product has, or had, is kept as text. */
  public List<Wish> wishesFor(List<Map.Entry<String, Long>> quantities) {
    Wish.requireFewEnough(quantities.size());
    List<String> skus = quantities.stream().map(Map.Entry::getKey).toList();
    Map<String, Product> known = new HashMap<>(catalog.byFormerSku(skus));
    known.putAll(catalog.bySku(skus));
    return quantities.stream()
        .map(
            line ->
                Optional.ofNullable(known.get(Text.key(line.getKey())))
                    .filter(product -> product.isVisibleTo(Actor.VISITOR))
                    .map(product -> Wish.of(product.id(), line.getValue()))
                    .orElse(new Wish(0, line.getKey(), line.getValue(), List.of())))
        .toList();
  }

  /**
   * Stores an enquiry, and gives its reference. The same one again gives the first one's.
   *
   * @param address the sender's on the network
   */
  public String receive(
      Actor sender, String address, Language language, Enquiry.Sent typed, List<Wish> wishes) {
    requireOpen();
    Wish.requireFewEnough(wishes.size());
    Map<Long, Product> products = offered(sender, wishes.stream().map(Wish::productId).toList());
    if (wishes.stream()
        .anyMatch(wish -> wish.text().isEmpty() && !products.containsKey(wish.productId()))) {
      throw Problem.conflict("enquiry.product-gone");
    }
    Enquiry.Sent sent = typed.checked(!wishes.isEmpty());
    List<Enquiry.Line> lines =
        wishes.stream().map(wish -> Enquiry.Line.of(wish, products.get(wish.productId()))).toList();
    String content =
        Ids.sha256(
            Jsons.array(
                    List.of(
                        sent.name(),
                        sent.email(),
                        sent.company(),
                        sent.message(),
                        wishes.stream().map(Wish::toJson).toList()))
                .toString());
    String from = Ids.sha256(SettingNetwork.subscriberOf(address));
    return database.write(
        tx ->
            tx.first(
                    String.class,
                    "SELECT e.reference FROM Enquiry e WHERE e.createdAt > ?1 AND e.contentHash ="
                        + " ?2",
                    tx.now() - DAY.toMillis(),
                    content)
                .orElseGet(
                    () -> {
                      if (!sender.staff()) {
                        requireRoom(tx, from);
                      }
                      Enquiry made =
                          new Enquiry(
                              tx.nextId(EnquiryRow.class),
                              newReference(),
                              Enquiry.State.NEW,
                              Instant.ofEpochMilli(tx.now()),
                              sent,
                              Text.shorten(language.tag(), 40),
                              looks.site().currency().getCurrencyCode(),
                              lines,
                              List.of());
                      tx.add(new EnquiryRow(made, content, sender.staff() ? "" : from));
                      EventLog.record(tx, EventType.ENQUIRY_CREATED, made.id());
                      Outbox.add(tx, WaitingMail.Kind.ENQUIRY, made.id());
                      return made.reference();
                    }));
  }

  private void requireRoom(Tx tx, String from) {
    String since = "SELECT COUNT(e) FROM Enquiry e WHERE e.createdAt > ?1";
    long hourAgo = tx.now() - HOUR.toMillis();
    if (tx.count(since + " AND e.senderHash = ?2", hourAgo, from) >= MAX_AN_HOUR_FROM_ONE
        || tx.count(since, hourAgo) >= MAX_AN_HOUR
        || tx.count(since, tx.now() - DAY.toMillis()) >= MAX_A_DAY) {
      throw Problem.of(Problem.Kind.TOO_MANY, "enquiry.too-many", looks.current().enquiryEmail())
          .retryAfter(HOUR.toSeconds());
    }
  }

  private static String newReference() {
    String letters =
        RANDOM
            .ints(8, 0, REFERENCE_LETTERS.length())
            .mapToObj(at -> REFERENCE_LETTERS.substring(at, at + 1))
            .collect(Collectors.joining());
    return letters.substring(0, 4) + "-" + letters.substring(4);
  }
}
