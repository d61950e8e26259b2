package vitrine.importing.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import vitrine.problem.Problem;

/** One table of a file, with each merged cell's value in all of its rows. */
public final class Sheet {
  public static final long MAX_BYTES = 4L << 30;
  public static final int MAX_ROWS = 1_000_000;
  public static final int MAX_COLUMNS = 1000;

  /** Room for titles and repeated headers, which do not count as rows. */
  private static final int SPARE_ROWS = 10_000;

  private record Filling(Cell cell, int lastRow) {}

  private final SheetFile file;
  private final int index;
  private final SheetShape shape = new SheetShape();

  public Sheet(SheetFile file, int index) throws IOException {
    this.file = file;
    this.index = index;
    if (!file.isDelimited()) {
      // A workbook lists its merged cells after the last row.
      AtomicInteger rows = new AtomicInteger();
      file.scan(
          index,
          shape,
          row -> {
            if (row.filled() > 0 && rows.incrementAndGet() > MAX_ROWS + SPARE_ROWS) {
              throw tooManyRows();
            }
            return true;
          });
      shape.merges.sort(Comparator.comparingInt(SheetShape.Merge::firstRow));
    }
  }

  public static Problem tooManyRows() {
    return Problem.tooLarge("sheet.too-many-rows", MAX_ROWS);
  }

  public boolean isHidden(int column) {
    return shape.hiddenColumns.get(column);
  }

  /** Hands over each row that holds anything of its own. */
  public void forEachRow(Consumer<SheetRow> visitor) throws IOException {
    Deque<SheetShape.Merge> ahead = new ArrayDeque<>(shape.merges);
    Map<Integer, Filling> open = new HashMap<>();
    file.scan(
        index,
        new SheetShape(),
        row -> {
          open.values().removeIf(filling -> filling.lastRow() < row.number());
          while (!ahead.isEmpty() && ahead.getFirst().firstRow() <= row.number()) {
            SheetShape.Merge merge = ahead.removeFirst();
            if (merge.firstRow() == row.number()) {
              open.put(merge.column(), new Filling(row.cell(merge.column()), merge.lastRow()));
            }
          }
          if (row.holdsAnything()) {
            List<Cell> cells = new ArrayList<>(row.cells());
            open.forEach((column, filling) -> SheetRow.put(cells, column, filling.cell()));
            visitor.accept(new SheetRow(row.number(), cells, row.hidden()));
          }
          return true;
        });
  }
}
