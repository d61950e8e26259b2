package vitrine.listing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vitrine.document.content.DocumentType;

/**
 * The names, types and contents of all files at one time. Each file has a place, so that a search
 * can work on sets of places.
 */
public final class KnownFiles {
  public static final int NOWHERE = -1;

  /**
   * One file.
   *
   * @param searchText its name and title, folded
   * @param blob the {@linkplain FileDirectory#keyOf key} of its content
   */
  record Entry(String id, String searchText, @Nullable DocumentType type, long blob) {}

  private final String[] ids;
  private final Map<String, Integer> placesById = new HashMap<>();
  private final Map<DocumentType, BitSet> placesByType = new EnumMap<>(DocumentType.class);

  /** The first file that has each blob, and for each later one with the same blob, that first. */
  private final Map<Long, Integer> firstByBlob = new HashMap<>();

  private final Map<Integer, Integer> firstByTwin = new HashMap<>();

  /** The search texts, one a line, and where each line starts. */
  private final String names;

  private final int[] nameStarts;

  // These go by the identity of what they are given, which other caches keep until it changes.
  private final Cache<List<String>, int[]> orders =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
  private final Cache<Map<String, int[]>, int[][]> holders =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

  KnownFiles(List<Entry> files) {
    ids = new String[files.size()];
    nameStarts = new int[files.size() + 1];
    StringBuilder lines = new StringBuilder();
    for (int place = 0; place < ids.length; place++) {
      Entry file = files.get(place);
      ids[place] = file.id();
      placesById.put(file.id(), place);
      if (file.type() != null) {
        placesByType.computeIfAbsent(file.type(), absent -> new BitSet()).set(place);
      }
      Integer first = firstByBlob.putIfAbsent(file.blob(), place);
      if (first != null) {
        firstByTwin.put(place, first);
      }
      nameStarts[place + 1] = lines.append(file.searchText()).append('\n').length();
    }
    names = lines.toString();
  }

  public int size() {
    return ids.length;
  }

  public String idAt(int place) {
    return ids[place];
  }

  /** The places of these files in their order. Files that are not known are left out. */
  public int[] placesOf(List<String> fileIds) {
    return orders.get(
        fileIds,
        all ->
            all.stream()
                .map(placesById::get)
                .filter(Objects::nonNull)
                .mapToInt(place -> place)
                .toArray());
  }

  /** From the ids of each file's products by the file's id, the same at the file's place. */
  public int[][] atPlaces(Map<String, int[]> holdersById) {
    int[] none = {};
    return holders.get(
        holdersById,
        all -> Arrays.stream(ids).map(id -> all.getOrDefault(id, none)).toArray(int[][]::new));
  }

  /** The files whose name or title holds a folded word. */
  public BitSet named(String word) {
    BitSet places = new BitSet();
    for (int at = names.indexOf(word); at >= 0; ) {
      int line = Arrays.binarySearch(nameStarts, at);
      int place = line >= 0 ? line : -line - 2;
      places.set(place);
      at = names.indexOf(word, nameStarts[place + 1]);
    }
    return places;
  }

  /** The set is shared, and must not be changed. */
  public BitSet ofType(DocumentType type) {
    return placesByType.getOrDefault(type, new BitSet());
  }

  /** The first file that has a blob, or {@link #NOWHERE}. */
  public int firstWith(long blob) {
    return firstByBlob.getOrDefault(blob, NOWHERE);
  }

  /** The first file that has the same blob as this one. */
  public int firstLike(int place) {
    return firstByTwin.getOrDefault(place, place);
  }

  /** Adds each file whose blob is that of a first file among some. */
  public void addTwinsTo(BitSet places) {
    firstByTwin.forEach((twin, first) -> places.set(twin, places.get(first)));
  }
}
