package vitrine.activity;

import java.time.Instant;
import java.util.List;

/** One change to a product, a file, a user or the site. */
public record Activity(
    Instant at, String actor, Subject subject, String verb, List<Activity.Change> changes) {
  /** One field's value before and after. */
  public record Change(String field, String from, String to) {}
}
