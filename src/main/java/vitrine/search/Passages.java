package vitrine.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;
import vitrine.document.DocumentTexts;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.job.Threads;
import vitrine.listing.KnownFiles;
import vitrine.problem.Problem;

/**
 * Keeps this node's {@link PassageIndex} in step with the stored texts, and builds it anew if it is
 * damaged.
 */
public final class Passages implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Passages.class.getName());
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final int BETWEEN_COMMITS = 100;

  private final Path folder;
  private final DocumentTexts texts;
  private final EventLog events;
  private final ScheduledExecutorService background =
      Executors.newScheduledThreadPool(1, Threads.named("passages"));
  private volatile @Nullable PassageIndex open;
  private volatile boolean distrusted;
  private long followedVersion = -1;
  private String failure = "";

  public Passages(Path dataDir, DocumentTexts texts, EventLog events) {
    this.folder = dataDir.resolve("index-documents");
    this.texts = texts;
    this.events = events;
  }

  public void start() {
    Threads.repeat(background, Duration.ZERO, PAUSE, this::catchUp);
  }

  /** Takes in the texts that the index lacks, and drops those that are gone. */
  public synchronized void catchUp() {
    long version = events.versionOf(EventType.Topic.TEXT);
    if (version == followedVersion && !distrusted) {
      return;
    }
    try {
      follow(opened());
      followedVersion = version;
    } catch (Problem databaseAway) {
      throw databaseAway;
    } catch (IOException | RuntimeException e) {
      if (!failure.equals(e.toString())) {
        LOG.info("The index of documents is built anew: " + e);
      }
      failure = e.toString();
      distrusted = true;
    }
  }

  private PassageIndex opened() throws IOException {
    if (distrusted) {
      closeIndex();
      PathUtils.cleanDirectory(Files.createDirectories(folder));
      distrusted = false;
    }
    PassageIndex index = open;
    if (index == null) {
      index = new PassageIndex(folder);
      open = index;
      index.checkIntegrity();
    }
    return index;
  }

  private void follow(PassageIndex index) throws IOException {
    index.publish();
    Set<String> stale = index.blobs();
    int added = 0;
    for (String sha256 : texts.hashes()) {
      if (!stale.remove(sha256) && !background.isShutdown()) {
        index.put(sha256, texts.pagesOf(sha256));
        if (++added % BETWEEN_COMMITS == 0) {
          index.publish();
        }
      }
    }
    for (String sha256 : stale) {
      index.remove(sha256);
    }
    index.publish();
  }

  /**
   * Lends what the texts have of some words. While the index is away they have none, so files are
   * found by their names alone.
   */
  <T> T search(List<SearchWord> words, KnownFiles files, IOFunction<FoundPassages, T> work) {
    PassageIndex index = open;
    try {
      if (index != null) {
        return index.search(words, files, work);
      }
    } catch (IOException | AlreadyClosedException e) {
      LOG.log(Level.FINE, "The index of documents could not be read", e);
      if (open == index) {
        distrusted = true;
      }
    }
    try {
      return work.apply(FoundPassages.none(words, files));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void closeIndex() {
    PassageIndex index = open;
    open = null;
    if (index != null) {
      index.close();
    }
  }

  @Override
  public void close() {
    Threads.stop(background);
    closeIndex();
  }
}
