package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.List;

/** Short descriptions of grids and their cells. */
final class GridText {
  private static final int SHOWN = 6;
  private static final int MAX_LENGTH = 110;

  private GridText() {}

  /** Returns the grid's shape, its first and last few cells, and its first failure. */
  static String summary(Grid<?> grid) {
    StringBuilder text = new StringBuilder("Grid of " + grid.size());
    text.append(grid.size() == 1 ? " cell, " : " cells, ").append(new Lattice(grid.axes()));
    List<? extends GridCell<?>> cells = grid.cells();
    int head = cells.size() <= SHOWN ? cells.size() : SHOWN / 2;
    cells.subList(0, head).forEach(cell -> text.append("\n  ").append(brief(cell)));
    if (head < cells.size()) {
      text.append("\n  ...");
      cells
          .subList(cells.size() - head, cells.size())
          .forEach(cell -> text.append("\n  ").append(brief(cell)));
      List<? extends GridCell<?>> failures = grid.failures();
      if (!failures.isEmpty()) {
        text.append("\n").append(failures.size()).append(" failed, the first at ");
        text.append(brief(failures.get(0)));
      }
    }
    return text.toString();
  }

  /** Returns a value or a {@link Failure} as text. */
  static String describe(Object outcome) {
    if (outcome instanceof Failure failure) {
      return "failed (" + failure.reason() + ")";
    } else if (outcome instanceof Double number) {
      return Text.number(number);
    }
    return text(outcome);
  }

  /** Returns an object's own text, or the elements of an array. */
  static String text(Object value) {
    String bracketed = Arrays.deepToString(new Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }

  private static String brief(GridCell<?> cell) {
    String whole = cell.toString();
    String line = whole.lines().findFirst().orElse("");
    line = line.substring(0, Math.min(line.length(), MAX_LENGTH));
    return line.length() < whole.length() ? line + " ..." : line;
  }
}
