package vitrine.importing.column;

import java.util.List;
import java.util.Optional;

/** The headers of a sheet, each with the meaning that its name or the user gives it. */
public record Headers(List<ColumnHeader> all) {
  /** Whether the sheet has any of these headers. Case, spaces and punctuation do not count. */
  public boolean hasAny(String... names) {
    return all.stream().anyMatch(header -> header.isAny(names));
  }

  public boolean has(String name) {
    return hasAny(name);
  }

  public boolean mean(ColumnMeaning meaning) {
    return all.stream().anyMatch(header -> header.field().equals(Optional.of(meaning)));
  }

  /** Whether any header is in a list of {@code resources/headers}. */
  public boolean hasListed(String key) {
    return all.stream().anyMatch(header -> header.isListed(key));
  }
}
