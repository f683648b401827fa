package io.github.trisphere.forcing.internal.table;

import java.util.List;

/** The cells of one row of a file, the line on which it starts, and how many cells are numbers. */
record Row(int line, List<String> cells, int numbers, boolean isComment) {
  private static final int LONGEST_QUOTATION = 40;

  static Row of(int line, List<String> cells, boolean isComment) {
    return new Row(
        line, cells, (int) cells.stream().filter(NumberParser::isNumber).count(), isComment);
  }

  /** Returns the cell at an index from 0, which is empty past the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells, not counting empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the number of cells that are not empty. */
  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  IllegalArgumentException fault(String causeAndMend) {
    return new IllegalArgumentException("line " + line + ": " + causeAndMend);
  }

  /** Returns a cell as a message shows it: in quotes, short, and without control characters. */
  static String quoted(String cell) {
    String start =
        cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "..." : cell;
    return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
  }
}
