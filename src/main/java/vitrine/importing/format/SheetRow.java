package vitrine.importing.format;

import java.util.List;

/** A row with the number that a spreadsheet program shows beside it. */
public record SheetRow(int number, List<Cell> cells, boolean hidden) {
  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  boolean holdsAnything() {
    return cells.stream().anyMatch(cell -> !cell.isBlank());
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** Puts a cell at its place in a row that is being read. Those past the limit are dropped. */
  static void put(List<Cell> cells, int column, Cell cell) {
    if (column >= 0 && column <= Sheet.MAX_COLUMNS && !cell.equals(Cell.BLANK)) {
      while (cells.size() <= column) {
        cells.add(Cell.BLANK);
      }
      cells.set(column, cell);
    }
  }
}
