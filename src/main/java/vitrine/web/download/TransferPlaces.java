package vitrine.web.download;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import vitrine.problem.Problem;

/** Counts the open transfers, and refuses one that the setting or the process has no room for. */
final class TransferPlaces {
  /** Up to here only the setting counts. Each takes about 28 KB of the heap. */
  private static final int ALWAYS_FIT = 2000;

  /** For the server's jars, the database, the index and all other requests. */
  private static final int OTHER_DESCRIPTORS = 1500;

  private static final double FULL_HEAP = 0.8;
  private static final Duration BETWEEN_COLLECTIONS = Duration.ofSeconds(30);

  /** So many ended transfers leave enough garbage to be worth a collection at once. */
  private static final int ENDED_BETWEEN_COLLECTIONS = 1000;

  private final AtomicInteger open;
  private final AtomicLong endedSinceCollection = new AtomicLong();
  private final int limit;
  private final OpenFiles files;
  private final long descriptors;
  private final long heapBytes;

  /** Where objects that last are kept. */
  private final List<MemoryPoolMXBean> lasting =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .toList();

  private long collected = System.nanoTime() - BETWEEN_COLLECTIONS.toNanos();

  TransferPlaces(AtomicInteger open, int limit, OpenFiles files) {
    this(
        open,
        limit,
        files,
        ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            ? unix.getMaxFileDescriptorCount()
            : Long.MAX_VALUE,
        Runtime.getRuntime().maxMemory());
  }

  TransferPlaces(AtomicInteger open, int limit, OpenFiles files, long descriptors, long heapBytes) {
    this.descriptors = descriptors;
    this.heapBytes = heapBytes;
    this.open = open;
    this.limit = limit;
    this.files = files;
  }

  /** Throws a Problem if there is none. */
  void take() {
    int others = open.get();
    int most = others < ALWAYS_FIT || hasRoomBeside(others) ? limit : Math.min(limit, others);
    if (open.getAndUpdate(count -> count < most ? count + 1 : count) >= most) {
      throw Problem.busy("server.too-many-downloads", most);
    }
  }

  private boolean hasRoomBeside(int others) {
    if (others + files.count() + OTHER_DESCRIPTORS >= descriptors) {
      return false;
    }
    if (heapLooksFull()) {
      collectNowAndThen();
    }
    return !heapLooksFull();
  }

  private boolean heapLooksFull() {
    return lasting.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum()
        > FULL_HEAP * (double) heapBytes;
  }

  /** Only a collection tells a full heap from one with much garbage. */
  private synchronized void collectNowAndThen() {
    if (System.nanoTime() - collected > BETWEEN_COLLECTIONS.toNanos()
        || endedSinceCollection.get() >= ENDED_BETWEEN_COLLECTIONS) {
      endedSinceCollection.set(0);
      System.gc();
      collected = System.nanoTime();
    }
  }

  void leave() {
    open.decrementAndGet();
    endedSinceCollection.incrementAndGet();
  }
}
