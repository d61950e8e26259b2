package vitrine.importing.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The pictures of one product, which a shop lists in several rows with a place for each. */
final class OrderedPictures {
  private record Placed(NamedFile picture, int place) {}

  private final List<Placed> all = new ArrayList<>();

  /** The number in a cell. A picture without one comes last. */
  static int placeIn(String cell) {
    return cell.matches("\\d{1,6}([.,]0+)?")
        ? Integer.parseInt(cell.replaceFirst("[.,].*", ""))
        : Integer.MAX_VALUE;
  }

  void add(List<NamedFile> pictures, int place) {
    pictures.forEach(picture -> all.add(new Placed(picture, place)));
  }

  List<NamedFile> inOrder() {
    return all.stream()
        .sorted(Comparator.comparingInt(Placed::place))
        .map(Placed::picture)
        .toList();
  }
}
