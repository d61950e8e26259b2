package vitrine.webhook;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.event.ChangeFeed;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.json.Jsons;
import vitrine.outbound.Addresses;
import vitrine.outbound.WebClient;
import vitrine.problem.Problem;
import vitrine.problem.Require;

/** Adds, changes and removes webhooks, and keeps the log of their deliveries. */
public final class Webhooks {
  public static final int MAX = 50;
  private static final int MAX_URL_LENGTH = 2000;
  private static final int LOGGED = 1000;
  private static final Duration LOG_TIME = Duration.ofDays(30);

  private final Database database;
  private final WebClient web;
  private final ReadCache<Boolean, Boolean> any;

  public Webhooks(Database database, EventLog events, WebClient web) {
    this.database = database;
    this.web = web;
    this.any = events.cache(1, EventType.Topic.WEBHOOK);
  }

  /** Takes no query on a site that has none. */
  public List<Webhook> all() {
    return any.get(true, tx -> !rows(tx).isEmpty())
        ? database.read(Webhooks::rows).stream().map(WebhookRow::toRecord).toList()
        : List.of();
  }

  private static List<WebhookRow> rows(Tx tx) {
    return tx.list(WebhookRow.class, "SELECT w FROM Webhook w ORDER BY w.id");
  }

  static WebhookRow row(Tx tx, long id) {
    return tx.find(WebhookRow.class, id).orElseThrow(Problem::notFound);
  }

  public Webhook get(long id) {
    return database.read(tx -> row(tx, id)).toRecord();
  }

  /** It gets the events from now on. */
  public Webhook.Issued create(Actor by, String url, List<String> events) {
    URI address = checked(url);
    List<EventType> types = types(events);
    return database.write(
        tx -> {
          if (rows(tx).size() >= MAX) {
            throw Problem.conflict("webhook.too-many", MAX);
          }
          WebhookRow row = new WebhookRow(tx);
          row.aimAt(address);
          row.want(types);
          announce(tx, by, tx.add(row).toRecord(), Verb.CREATED);
          return new Webhook.Issued(row.toRecord(), row.secrets(tx).get(0));
        });
  }

  public Webhook change(Actor by, long id, Webhook.Change change) {
    Optional<URI> address =
        change.url().filter(url -> !url.equals(get(id).url().toString())).map(this::checked);
    return database.write(
        tx -> {
          WebhookRow row = row(tx, id);
          Webhook before = row.toRecord();
          address.ifPresent(row::aimAt);
          change.events().map(Webhooks::types).ifPresent(row::want);
          change
              .paused()
              .filter(paused -> !paused || !before.paused())
              .ifPresent(
                  paused -> row.setState(paused ? Webhook.State.PAUSED : Webhook.State.ACTIVE));
          change.after().ifPresent(sequence -> row.moveTo(Math.min(sequence, ChangeFeed.last(tx))));
          ActivityLog.recordChange(
              tx, by.name(), before.subject(), before.audited(), row.toRecord().audited());
          return row.toRecord();
        });
  }

  /** Passes over the event after this number, unless the webhook has got past it meanwhile. */
  public void skip(long id, long after) {
    database.change(
        tx ->
            Optional.of(row(tx, id))
                .filter(row -> row.toRecord().sentUpTo() == after && after < ChangeFeed.last(tx))
                .ifPresent(row -> row.moveTo(after + 1)));
  }

  /** The old secret signs too for a day, so that the receiver can change over with no loss. */
  public Webhook.Issued rotate(Actor by, long id) {
    return database.write(
        tx -> {
          WebhookRow row = row(tx, id);
          row.rotate(tx);
          ActivityLog.recordChange(
              tx,
              by.name(),
              row.toRecord().subject(),
              Jsons.object(),
              Jsons.object("secret", "••••••••"));
          return new Webhook.Issued(row.toRecord(), row.secrets(tx).get(0));
        });
  }

  public void remove(Actor by, long id) {
    database.change(
        tx -> {
          announce(tx, by, get(id), Verb.DELETED);
          tx.remove(row(tx, id));
        });
  }

  private static void announce(Tx tx, Actor by, Webhook webhook, Verb verb) {
    ActivityLog.record(tx, by.name(), webhook.subject(), verb);
    EventLog.record(tx, EventType.WEBHOOK_UPDATED, webhook.id());
  }

  /**
   * So that a test copy of a site calls nobody. Once resumed, they note the gap and go on after it.
   */
  public static void pauseRestored(Tx tx) {
    for (WebhookRow row : rows(tx)) {
      row.setState(Webhook.State.RESTORED);
    }
  }

  private URI checked(String url) {
    try {
      URI address = new URI(Require.line("url", url, MAX_URL_LENGTH));
      if (!Addresses.isPlainWebAddress(address)) {
        throw Problem.field("url", "webhook.url.malformed");
      }
      if (web.refuses(address.getHost())) {
        throw Problem.field("url", "web.not-public", address.getHost());
      }
      return address;
    } catch (URISyntaxException e) {
      throw Problem.field("url", "webhook.url.malformed");
    }
  }

  private static List<EventType> types(List<String> labels) {
    return labels.stream()
        .map(label -> Require.choice("events", label, EventType.PUBLISHED, EventType::label))
        .distinct()
        .toList();
  }

  /** Newest first. */
  public Page<Attempt> log(long id, Paging paging) {
    return database
        .read(
            tx ->
                tx.page(
                    AttemptRow.class,
                    new Where().and("e.webhookId = ?", get(id).id()),
                    "e.id DESC",
                    paging))
        .map(AttemptRow::toRecord);
  }

  Attempt logged(long id, long attemptId) {
    return database
        .read(
            tx ->
                tx.first(
                    AttemptRow.class,
                    "SELECT a FROM WebhookDelivery a WHERE a.id = ?1 AND a.webhookId = ?2",
                    attemptId,
                    id))
        .orElseThrow(Problem::notFound)
        .toRecord();
  }

  public void sweep(Instant now) {
    for (Webhook webhook : all()) {
      database.change(
          tx -> {
            List<Long> newest =
                tx.top(
                    LOGGED,
                    Long.class,
                    "SELECT a.id FROM WebhookDelivery a WHERE a.webhookId = ?1 ORDER BY a.id DESC",
                    webhook.id());
            tx.execute(
                "DELETE FROM WebhookDelivery a WHERE a.webhookId = ?1 AND (a.id < ?2 OR a.sentAt <"
                    + " ?3)",
                webhook.id(),
                newest.isEmpty() ? 0L : newest.get(newest.size() - 1),
                now.minus(LOG_TIME).toEpochMilli());
          });
    }
  }
}
