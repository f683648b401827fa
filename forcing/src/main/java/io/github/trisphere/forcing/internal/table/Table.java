package io.github.trisphere.forcing.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header and the body of a file, apart from titles and comments, with their cells in line. */
record Table(@Nullable Row header, List<Row> body, char separator) {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|mean|average|mittelwert):?");

  static Table of(List<String> lines) {
    Tokenizer splitter = new Tokenizer(lines);
    List<Row> rows = splitter.rows();
    int first = firstRowOfNumbers(rows);
    int at = headerIndex(rows, first, splitter.separator());
    Row header = at < 0 ? null : rows.get(at);
    // Whatever follows a header, or has a number in it, is data: a broken first row must not pass
    // for a title.
    int start = at + 1;
    if (header == null) {
      start = first;
      while (start > 0 && (rows.get(start - 1).isComment() || rows.get(start - 1).numbers() > 0)) {
        start--;
      }
    }
    List<Row> body = new ArrayList<>();
    for (Row row : rows.subList(start, rows.size())) {
      if (row.isComment() || isRuler(row)) {
        continue;
      }
      if (header != null && body.isEmpty() && isUnits(row)) {
        header = withUnits(header, row);
      } else {
        body.add(row);
      }
    }
    if (header != null && hasRowNumbersWithoutHeading(header, body)) {
      List<String> cells = new ArrayList<>(header.cells());
      cells.add(0, "row");
      header = Row.of(header.line(), cells, header.isComment());
    }
    Table table = new Table(header, body, splitter.separator());
    table.checkWidths(rows.get(first));
    table.checkHasNoSummary();
    return table;
  }

  /** Returns the columns, from 0, that hold a number in most rows. */
  List<Integer> numericColumns() {
    return IntStream.range(0, usualWidth())
        .filter(
            i ->
                2 * body.stream().filter(r -> NumberParser.isNumber(r.cell(i))).count()
                    >= body.size())
        .boxed()
        .toList();
  }

  int usualWidth() {
    return body.stream().mapToInt(Row::width).sorted().toArray()[body.size() / 2];
  }

  private static int firstRowOfNumbers(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // A title may have two numbers in it, but then the next row has not.
      if (!row.isComment()
          && row.numbers() >= 2
          && (row.numbers() == row.filled() || nextHasNumbers(rows, i))) {
        return i;
      }
    }
    throw new IllegalArgumentException(
        (rows.isEmpty() ? "the file is empty" : "no line has two numbers")
            + "; write a phase and a force on each line, separated by a comma, a semicolon, a tab"
            + " or spaces");
  }

  private static boolean nextHasNumbers(List<Row> rows, int index) {
    return rows.subList(index + 1, rows.size()).stream()
        .filter(row -> !row.isComment())
        .limit(1)
        .anyMatch(row -> row.numbers() >= 2);
  }

  /**
   * Returns the index of the nearest row above the numbers that names both phase and force, or else
   * of the nearest row of words, if it is as wide as a header should be; or −1.
   */
  private static int headerIndex(List<Row> rows, int first, char separator) {
    int width = rows.get(first).width();
    int nearest = -1;
    boolean passedWords = false;
    for (int i = first - 1; i >= 0; i--) {
      Row row = rows.get(i);
      List<Integer> phases = Headings.columns(row, Headings.PHASE);
      List<Integer> forces = Headings.columns(row, Headings.FORCE);
      boolean mayBeProse = row.isComment() || separator == ' ';
      boolean fits = row.width() == width || (!row.isComment() && row.width() == width - 1);
      if (row.filled() >= 2 && (fits || !mayBeProse)) {
        if (!phases.isEmpty() && !forces.isEmpty() && !phases.equals(forces)) {
          // A comment does not outrank a row of headings below it.
          return row.isComment() && nearest >= 0 && !isUnits(rows.get(nearest)) ? nearest : i;
        }
        boolean named = !phases.isEmpty() || !forces.isEmpty();
        if (!passedWords && !isRuler(row) && (named || (row.numbers() == 0 && !row.isComment()))) {
          nearest = i;
          passedWords = true;
        }
      }
      if (!row.isComment() && row.numbers() == 0 && !isRuler(row)) {
        if (separator == ' ' && !passedWords && !phases.isEmpty() && !forces.isEmpty()) {
          checkOrderIsUsual(row, phases.get(0), forces.get(0));
        }
        passedWords = true;
      }
    }
    return nearest;
  }

  /** Headings of several words cannot be matched to columns, but they can warn against a swap. */
  private static void checkOrderIsUsual(Row row, int phase, int force) {
    if (force < phase) {
      throw row.fault(
          "the headings do not match the columns one to one; write each without spaces, or start"
              + " the line with # if it is a title");
    }
  }

  /** A rule under the header, dashes for "no unit", or the fence of pasted Markdown. */
  private static boolean isRuler(Row row) {
    return row.cells().stream().allMatch(cell -> cell.matches("|:?[-=_]++:?|```\\w*+"));
  }

  private static boolean isUnits(Row row) {
    return row.numbers() == 0
        && Headings.columns(row, Headings.PHASE).isEmpty()
        && row.cells().stream().anyMatch(cell -> !PhaseUnitParser.units(cell).isEmpty());
  }

  private static Row withUnits(Row header, Row units) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      cells.add(header.cell(i) + (units.cell(i).isEmpty() ? "" : " (" + units.cell(i) + ")"));
    }
    return Row.of(header.line(), cells, header.isComment());
  }

  /** R's write.table numbers the rows, and gives that column no heading. */
  private static boolean hasRowNumbersWithoutHeading(Row header, List<Row> body) {
    return IntStream.range(0, body.size())
        .allMatch(
            i ->
                body.get(i).cells().size() == header.cells().size() + 1
                    && body.get(i).width() > header.width()
                    && body.get(i).cell(0).equals(Integer.toString(i + 1)));
  }

  /** Refuses rows whose cells may have slid into other columns. */
  private void checkWidths(Row firstOfNumbers) {
    int width =
        Math.max(
            header == null ? usualWidth() : header.cells().size(),
            separator == ',' || separator == ' ' ? 0 : usualWidth());
    for (Row row : body) {
      if (row.line() < firstOfNumbers.line() || row.numbers() < 2) {
        continue; // Reported by cell, which says more.
      }
      boolean slid =
          separator == ' '
              ? row.width() != width
              : row.width() > width && (separator == ',' || hasNumberPast(row, width));
      if (slid) {
        throw row.fault(
            "there are "
                + row.width()
                + " cells, but "
                + (header == null ? "most rows have " : "the header has ")
                + width
                + (separator == ','
                    ? "; if a comma is part of a cell, as a decimal comma is, quote the cell or"
                        + " separate the columns with semicolons"
                    : "; give every row and the header one cell for each column"));
      }
    }
  }

  /** A spreadsheet's row of totals has numbers in both columns, and would pass for a sample. */
  private void checkHasNoSummary() {
    List<Row> summaries =
        body.stream()
            .filter(row -> row.cells().stream().anyMatch(SUMMARY.asMatchPredicate()))
            .toList();
    if (!summaries.isEmpty() && summaries.size() < body.size()) {
      throw summaries
          .get(0)
          .fault("this is a total or a mean, not a sample; start the line with # to leave it out");
    }
  }

  private static boolean hasNumberPast(Row row, int width) {
    return row.cells().stream().skip(width).anyMatch(NumberParser::isNumber);
  }
}
