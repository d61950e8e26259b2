package vitrine.sheet;

import java.util.List;

/** A row with the number that a spreadsheet program shows beside it. */
record SheetRow(int number, List<Cell> cells) {
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }
}
