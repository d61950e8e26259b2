package vitrine.sharing;

/** A speed limit that any number of transfers share. It tells them how long to wait. */
public final class SpeedLimit {
  private static final long SECOND = 1_000_000_000L;
  // Credit for this much idle time makes up for timers that fire late.
  private static final long SLACK = SECOND / 20;

  private final long bytesPerSecond;
  private long freeAt = Long.MIN_VALUE;

  SpeedLimit(long bytesPerSecond) {
    this.bytesPerSecond = bytesPerSecond;
  }

  /** How much to send at a time for an even flow. */
  public int sliceBytes() {
    return (int) Math.max(1, Math.min(1 << 20, bytesPerSecond / 10));
  }

  /** Books bytes at a time on the nanosecond clock, and says how long until they may go. */
  public synchronized long reserve(int bytes, long now) {
    freeAt = Math.max(freeAt, now - SLACK) + bytes * SECOND / bytesPerSecond;
    return Math.max(0, freeAt - now);
  }
}
