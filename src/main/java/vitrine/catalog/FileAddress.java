package vitrine.catalog;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.document.content.DocumentType;
import vitrine.text.Text;

/**
 * What follows a SKU or a GTIN in the address of one of its product's files.
 *
 * @param type that of an attachment, or null for a picture
 * @param place a picture's in the gallery, from 1
 */
public record FileAddress(@Nullable DocumentType type, int place) {
  private static final Pattern ENDING =
      Pattern.compile(
          Arrays.stream(DocumentType.values())
              .map(Text::label)
              .collect(Collectors.joining("|", "(?:^|/)(?:image(?:/(\\d{1,6}))?|(", "))/?$")));

  /** A path that ends in a file's address, and all that stands before that. */
  public record Split(String start, FileAddress address) {}

  public static Optional<Split> atEndOf(String path) {
    Matcher ending = ENDING.matcher(path);
    if (!ending.find()) {
      return Optional.empty();
    }
    FileAddress address =
        ending.group(2) != null
            ? of(DocumentType.valueOf(ending.group(2).toUpperCase(Locale.ROOT)))
            : ofPicture(ending.group(1) == null ? 1 : Integer.parseInt(ending.group(1)));
    return Optional.of(new Split(path.substring(0, ending.start()), address));
  }

  public static FileAddress of(DocumentType type) {
    return new FileAddress(type, 1);
  }

  public static FileAddress ofPicture(int place) {
    return new FileAddress(null, place);
  }

  /** As it is written, with a slash in front. */
  public String ending() {
    if (type != null) {
      return "/" + Text.label(type);
    }
    return place == 1 ? "/image" : "/image/" + place;
  }
}
