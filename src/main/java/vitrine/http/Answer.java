package vitrine.http;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a GET or HEAD is answered with, once its conditions and ranges are weighed. */
public sealed interface Answer {
  record Whole() implements Answer {}

  record Parts(List<ByteRange> ranges) implements Answer {}

  record NotModified() implements Answer {}

  record PreconditionFailed() implements Answer {}

  record Unsatisfiable() implements Answer {}

  /** The steps of RFC 9110 section 13.2.2, in their order. */
  static Answer to(
      String method, Function<String, @Nullable String> headers, Validators current, long length) {
    String ifMatch = headers.apply("If-Match");
    if (ifMatch != null
        ? !current.matchesAny(ifMatch, false)
        : HttpDate.parse(headers.apply("If-Unmodified-Since"))
            .filter(current.modified()::isAfter)
            .isPresent()) {
      return new PreconditionFailed();
    }
    String ifNoneMatch = headers.apply("If-None-Match");
    if (ifNoneMatch != null
        ? current.matchesAny(ifNoneMatch, true)
        : HttpDate.parse(headers.apply("If-Modified-Since"))
            .filter(date -> isUnchangedSince(current, date))
            .isPresent()) {
      return new NotModified();
    }
    String range = headers.apply("Range");
    String ifRange = headers.apply("If-Range");
    // Section 14.2: ranges are defined for GET alone.
    if (range == null
        || !method.equals("GET")
        || (ifRange != null && !current.satisfiesIfRange(ifRange))) {
      return new Whole();
    }
    return Ranges.select(range, length);
  }

  private static boolean isUnchangedSince(Validators current, Instant date) {
    return current.modified().isBefore(date)
        || (current.dateIsStrong() && current.modified().equals(date));
  }
}
