package vitrine.event;

import java.util.EnumSet;
import java.util.List;
import vitrine.text.Text;

/** What can happen. A thing in the trash counts as deleted, and as created when it comes back. */
public enum EventType {
  PRODUCT_CREATED(Topic.PRODUCT),
  PRODUCT_UPDATED(Topic.PRODUCT),
  PRODUCT_DELETED(Topic.PRODUCT),
  FILE_CREATED(Topic.FILE),
  FILE_UPDATED(Topic.FILE),
  FILE_DELETED(Topic.FILE),
  RELEASE_PUBLISHED(Topic.FILE),
  RELEASE_WITHDRAWN(Topic.FILE),
  IMPORT_FINISHED(Topic.IMPORT),
  IMPORT_HELD(Topic.IMPORT),
  IMPORT_FAILED(Topic.IMPORT),
  ENQUIRY_CREATED(Topic.ENQUIRY),
  // Only caches follow the rest.
  ACCOUNT_UPDATED(Topic.ACCOUNT),
  LINK_UPDATED(Topic.LINK),
  SITE_UPDATED(Topic.SITE),
  KEYS_UPDATED(Topic.PRODUCT),
  FILE_EXAMINED(Topic.FILE),
  TEXT_UPDATED(Topic.TEXT),
  WEBHOOK_UPDATED(Topic.WEBHOOK),
  REDIRECT_UPDATED(Topic.REDIRECT),
  ENQUIRY_UPDATED(Topic.ENQUIRY),
  BLOB_UPDATED(Topic.BLOB);

  /** Those that other systems hear of. */
  public static final List<EventType> PUBLISHED =
      List.copyOf(EnumSet.range(PRODUCT_CREATED, ENQUIRY_CREATED));

  /** What an event is about, and so which caches it outdates. */
  public enum Topic {
    PRODUCT,
    FILE,
    IMPORT,
    ACCOUNT,
    LINK,
    SITE,
    TEXT,
    WEBHOOK,
    REDIRECT,
    ENQUIRY,
    BLOB
  }

  final Topic topic;

  EventType(Topic topic) {
    this.topic = topic;
  }

  /** The name that other systems know, such as {@code product.created}. */
  public String label() {
    return Text.label(this).replace('-', '.');
  }
}
