package vitrine.sheet.read;

import java.util.List;

/** A row with the number that a spreadsheet program shows beside it. */
public record SheetRow(int number, List<Cell> cells) {
  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }
}
