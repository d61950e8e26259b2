package vitrine.intake;

import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.media.MediaFile;
import vitrine.media.MediaFileRow;
import vitrine.text.Ids;
import vitrine.text.Text;

/** Remembers where pictures were fetched from, so that none is fetched twice. */
public final class PictureSources {
  private static final int MAX_URL_LENGTH = 2000;
  private static final Pattern URL =
      Pattern.compile("(?is)(?:https?://(?:[^/?#@]*@)?|//(?=[\\w-]+[.:]))([^/?#]+).*");

  private final Database database;

  public PictureSources(Database database) {
    this.database = database;
  }

  /** One that starts with two slashes counts too. */
  public static boolean isUrl(String text) {
    return text.length() <= MAX_URL_LENGTH
        && URL.matcher(text).matches()
        && text.chars().noneMatch(Character::isISOControl);
  }

  /** With its port, if it has one. */
  public static String hostOf(String url) {
    return Text.shorten(Text.key(URL.matcher(url).replaceFirst("$1")), 200);
  }

  public static String keyOf(String url) {
    return Ids.sha256(url);
  }

  /** By URL, those in the trash included. */
  public Map<String, MediaFile> filesFrom(Collection<String> urls) {
    Map<String, String> byKey =
        urls.stream().distinct().collect(Collectors.toMap(PictureSources::keyOf, url -> url));
    return database
        .read(
            tx ->
                tx.among(
                    byKey.keySet(),
                    Object[].class,
                    "SELECT s.urlKey, f FROM PictureSource s, MediaFile f WHERE s.urlKey IN ?1 AND"
                        + " f.id = s.fileId"))
        .stream()
        .collect(
            Collectors.toMap(
                row -> byKey.getOrDefault((String) row[0], ""),
                row -> ((MediaFileRow) row[1]).toRecord(),
                (one, same) -> one));
  }

  public Set<String> fetchedAmong(List<String> fileIds) {
    return Set.copyOf(
        database.read(
            tx ->
                tx.among(
                    fileIds,
                    String.class,
                    "SELECT s.fileId FROM PictureSource s WHERE s.fileId IN ?1")));
  }

  /** The file may be new in this write, and must be in the database first. */
  public static void record(Tx tx, String url, String fileId) {
    tx.flush();
    if (tx.find(PictureSource.class, keyOf(url)).isEmpty()) {
      tx.add(new PictureSource(keyOf(url), fileId));
    }
  }
}
