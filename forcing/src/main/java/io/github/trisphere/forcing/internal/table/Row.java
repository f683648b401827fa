package io.github.trisphere.forcing.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The cells of one row of a file, the line on which it starts, and how many cells are numbers. */
public record Row(int line, List<String> cells, int numbers, boolean isComment) {
  private static final int LONGEST_QUOTATION = 40;

  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?nan|#?n/?a|#nv|<na>|null|none|missing|[-.?—]|--");

  private static final Pattern FAILED = Pattern.compile("(?i)[-+]?inf(inity)?|#.*");

  /** Tells whether a cell is one of the ways to write that there is no value. */
  public static boolean isMissing(String cell) {
    return !NumberParser.isPlain(cell, '.') && MISSING.matcher(cell).matches();
  }

  public static Row of(int line, List<String> cells, boolean isComment) {
    return new Row(
        line, cells, (int) cells.stream().filter(NumberParser::isNumber).count(), isComment);
  }

  /** Returns the cell at an index from 0, which is empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells, not counting empty ones at the end. */
  public int width() {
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

  /** Tells whether the row has a number, or nothing but marks of missing or failed ones. */
  boolean mayBeData() {
    return numbers > 0
        || cells.stream().allMatch(cell -> isMissing(cell) || FAILED.matcher(cell).matches());
  }

  /** Tells whether the row is one cell that holds several numbers, with spaces between them. */
  boolean isTypedWithSpaces() {
    return width() == 1
        && cell(0).contains(" ")
        && Arrays.stream(cell(0).split(" ", -1)).allMatch(NumberParser::isNumber);
  }

  boolean endsInNotes() {
    return width() > 1 && Headings.isNote(cell(width() - 1));
  }

  /**
   * Tells whether this header ends in a column of notes, under which a row has words or nothing.
   * Such a note may have separators in it, and no cell before it has slid.
   */
  boolean headsNotes(Row row) {
    int last = width() - 1;
    return endsInNotes()
        && NumberParser.isNumber(row.cell(last - 1))
        && !NumberParser.isNumber(row.cell(last));
  }

  /** Returns the first cells as a message shows them. */
  public String listed() {
    return cells.stream()
        .limit(Math.min(width(), 12))
        .map(Row::quoted)
        .collect(Collectors.joining(", ", "", width() > 12 ? ", ..." : ""));
  }

  public IllegalArgumentException fault(String causeAndMend) {
    return new IllegalArgumentException("line " + line + ": " + causeAndMend);
  }

  /** Returns a cell as a message shows it: in quotes, short, and without control characters. */
  public static String quoted(String cell) {
    String start =
        cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "..." : cell;
    return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
  }
}
