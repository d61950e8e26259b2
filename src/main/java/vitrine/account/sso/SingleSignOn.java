package vitrine.account.sso;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.GeneralException;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.account.ExternalAccounts;
import vitrine.config.OidcSettings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.outbound.WebClient;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * The code flow, with PKCE, state and nonce. The provider is first asked when someone signs in, so
 * the site starts without it.
 */
public final class SingleSignOn {
  private static final Logger LOG = Logger.getLogger(SingleSignOn.class.getName());
  public static final int AT_ONCE = 16;
  private static final List<String> NAME_CLAIMS = List.of("preferred_username", "name", "email");

  /** Where to send the browser, and the ticket for its cookie. */
  public record Start(URI address, Ticket ticket) {}

  /** What the browser has brought back. An absent value is empty. */
  public record Return(Ticket ticket, String state, String code, String error, String issuer) {}

  private record Discovered(Provider provider, Instant until) {}

  private final Optional<OidcSettings> settings;
  private final Database database;
  private final ExternalAccounts accounts;
  private final WebClient web;
  private final Clock clock;
  // While the provider is silent, only a few requests may wait for it.
  private final Semaphore asking = new Semaphore(AT_ONCE);
  private volatile @Nullable Discovered discovered;

  public SingleSignOn(
      Optional<OidcSettings> settings, Database database, WebClient web, Clock clock) {
    this.web = web;
    this.settings = settings;
    this.database = database;
    this.accounts = new ExternalAccounts(database);
    this.clock = clock;
  }

  private interface Question<T> {
    T ask(Provider provider) throws IOException, GeneralException, BadJOSEException, JOSEException;
  }

  public Start begin(URI callback, String next) {
    return begin(callback, next, 0);
  }

  /**
   * A new attempt with fewer scopes, if the provider has refused those that Vitrine chose itself.
   */
  public Optional<Start> retry(URI callback, Return back) {
    Ticket ticket = back.ticket();
    if (!back.error().equals("invalid_scope") || !isAnswerTo(ticket, back)) {
      return Optional.empty();
    }
    List<List<String>> tries = ask(Provider::scopesByTry);
    LOG.warning(
        "The provider refuses the scopes "
            + tries.get(Math.min(ticket.tries(), tries.size() - 1))
            + " to this client. Name those that it allows in VITRINE_OIDC_SCOPES.");
    return ticket.tries() + 1 < tries.size()
        ? Optional.of(begin(callback, ticket.next(), ticket.tries() + 1))
        : Optional.empty();
  }

  private boolean isAnswerTo(Ticket ticket, Return back) {
    return ticket.isValidAt(clock.instant()) && ticket.state().equals(back.state());
  }

  private Start begin(URI callback, String next, int tries) {
    Ticket ticket = Ticket.issue(clock.instant(), next, tries);
    return new Start(ask(provider -> provider.signInAddress(ticket, callback)), ticket);
  }

  public Actor finish(URI callback, Return back) {
    OidcSettings given = settings.orElseThrow(Problem::notFound);
    Ticket ticket = back.ticket();
    if (!isAnswerTo(ticket, back) || database.read(tx -> isUsed(tx, ticket))) {
      throw stale();
    }
    if (back.code().isEmpty()
        || !(back.issuer().isEmpty() || back.issuer().equals(given.issuer()))) {
      throw refused(back.code().isEmpty() ? back.error() : "iss");
    }
    RoleClaim claim = new RoleClaim(given.roleClaim(), given.roles());
    Map<String, Object> claims =
        ask(provider -> provider.claims(ticket, callback, back.code(), claim, NAME_CLAIMS));
    database.change(
        tx -> {
          if (isUsed(tx, ticket)) {
            throw stale();
          }
          tx.execute("DELETE FROM UsedState s WHERE s.expiresAt < ?1", tx.now());
          tx.add(new UsedStateRow(ticket));
        });
    String subject = String.valueOf(claims.get("sub"));
    if (claim.isLeftOut(claims)) {
      claim
          .refusalWithout(claims, accounts.roleOf(given.issuer(), subject))
          .ifPresent(
              refusal -> {
                LOG.warning("A single sign-on was refused: " + refusal.getMessage());
                throw refusal;
              });
    }
    return accounts.signIn(
        given.issuer(),
        subject,
        NAME_CLAIMS.stream()
            .flatMap(name -> Stream.ofNullable(claims.get(name)))
            .map(String::valueOf)
            .findFirst()
            .orElse(subject),
        claim.roleIn(claims),
        claim.groupsIn(claims, given.groups()));
  }

  private static boolean isUsed(Tx tx, Ticket ticket) {
    return tx.find(UsedStateRow.class, ticket.state()).isPresent();
  }

  private <T> T ask(Question<T> question) {
    OidcSettings given = settings.orElseThrow(Problem::notFound);
    if (!asking.tryAcquire()) {
      throw Problem.busy("sign-in.provider-away");
    }
    try {
      return question.ask(provider(given));
    } catch (GeneralException | BadJOSEException e) {

      throw refused(String.valueOf(e.getMessage()));
    } catch (IOException | JOSEException e) {
      discovered = null;
      LOG.warning(
          "The provider in VITRINE_OIDC_ISSUER cannot be used: "
              + Text.shorten(Text.line(e.toString()), 300));
      throw Problem.busy("sign-in.provider-away");
    } finally {
      asking.release();
    }
  }

  private Provider provider(OidcSettings given) throws IOException {
    Discovered known = discovered;
    try {
      if (known == null || clock.instant().isAfter(known.until())) {
        known = new Discovered(new Provider(given, web), clock.instant().plus(Duration.ofHours(1)));
        discovered = known;
      }
    } catch (GeneralException e) {
      throw new IOException(e.getMessage(), e);
    }
    return known.provider();
  }

  private static Problem stale() {
    return Problem.malformed("sign-in.stale");
  }

  private static Problem refused(String reason) {
    LOG.warning("A single sign-on was refused: " + Text.shorten(Text.line(reason), 200));
    return Problem.of(
        Problem.Kind.FORBIDDEN, "sign-in.refused", Text.shorten(Text.line(reason), 100));
  }
}
