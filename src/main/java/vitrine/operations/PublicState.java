package vitrine.operations;

import java.util.List;
import java.util.function.LongSupplier;
import vitrine.catalog.SaleDates;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.language.Bundles;
import vitrine.search.SearchIndex;

/** A number that rises with anything that can change what visitors are shown. */
public record PublicState(EventLog events, SaleDates sales, SearchIndex index, Bundles bundles)
    implements LongSupplier {
  private static final List<EventType.Topic> TOPICS =
      List.of(EventType.Topic.PRODUCT, EventType.Topic.FILE, EventType.Topic.SITE);

  @Override
  public long getAsLong() {
    events.catchUp();
    sales.keepUp();
    return events.versionOf(TOPICS) + index.timesAway() + bundles.version();
  }
}
