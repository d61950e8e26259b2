package vitrine.event;

import java.time.Instant;

/** One change. Sequence numbers rise by one, in the order of commit. */
public record Event(long sequence, EventType type, Instant timestamp, String subjectId) {}
