package vitrine.http;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

/**
 * What tells one state of a resource from another (RFC 9110 section 8.8).
 *
 * @param etag a strong entity tag, with its quotes
 * @param modified when the content last changed, to the second
 * @param dateIsStrong whether the content is known not to have changed twice within that second
 */
public record Validators(String etag, Instant modified, boolean dateIsStrong) {
  private static final Pattern TAG = Pattern.compile("(W/)?(\"[^\"]*+\")");

  public Validators {
    modified = modified.truncatedTo(ChronoUnit.SECONDS);
  }

  /** Whether the value of If-None-Match names this state. */
  public boolean isAmong(String list) {
    return matchesAny(list, true);
  }

  boolean matchesAny(String list, boolean weakCounts) {
    return list.strip().equals("*")
        || TAG.matcher(list)
            .results()
            .anyMatch(tag -> (weakCounts || tag.group(1) == null) && tag.group(2).equals(etag));
  }

  /** Section 13.1.5: only a strong validator lets a range through. */
  boolean satisfiesIfRange(String value) {
    return value.strip().equals(etag)
        || (dateIsStrong && HttpDate.parse(value).filter(modified::equals).isPresent());
  }
}
