package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The header and the body of a file, apart from titles and comments, with their cells in line.
 *
 * @param above all the rows above the body, since some trackers write several of headings
 */
public record Table(@Nullable Row header, List<Row> above, List<Row> body, char separator) {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|mean|average|mittelwert):?");

  /** Returns the table if it lies on its side: one or two rows of values, each perhaps labelled. */
  static Optional<Table> inRows(Tokenizer splitter, Schema schema) {
    List<Row> rows = splitter.rows().stream().filter(row -> !row.isComment()).toList();
    List<Row> data = rows.stream().dropWhile(row -> row.numbers() < 3).toList();
    List<Row> above = rows.subList(0, rows.size() - data.size());
    if (data.isEmpty()
        || data.size() > 2
        || data.stream().anyMatch(row -> row.numbers() < 3 || 2 * row.numbers() <= row.filled())
        || above.stream().anyMatch(row -> row.filled() >= 3 && namesBoth(row, schema))) {
      return Optional.empty();
    }
    List<Row> turned = new ArrayList<>();
    int length = data.stream().mapToInt(Row::width).max().orElseThrow();
    for (int i = 0; i < length; i++) {
      int column = i;
      turned.add(
          Row.of(data.get(0).line(), data.stream().map(r -> r.cell(column)).toList(), false));
    }
    Row first = turned.get(0);
    boolean labelled = !first.mayBeData();
    return Optional.of(
        new Table(
            labelled ? first : null,
            List.of(),
            turned.subList(labelled ? 1 : 0, length),
            splitter.separator()));
  }

  public static Table of(Tokenizer splitter, Schema schema) {
    List<Row> rows = splitter.rows();
    int first = firstRowOfNumbers(rows, schema);
    int at = headerIndex(rows, first, splitter.separator(), schema);
    Row header = at < 0 ? null : rows.get(at);
    // Whatever follows a header, or has a number in it, is data: a broken first row must not pass
    // for a title.
    int start = at + 1;
    if (header == null) {
      start = first;
      while (start > 0 && (rows.get(start - 1).isComment() || rows.get(start - 1).mayBeData())) {
        start--;
      }
    }
    List<Row> body = new ArrayList<>();
    for (Row row : rows.subList(start, rows.size())) {
      if (row.isComment() || isRuler(row)) {
        continue;
      }
      if (header != null && body.isEmpty() && isUnits(row, schema)) {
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
    Table table =
        new Table(header, List.copyOf(rows.subList(0, start)), body, splitter.separator());
    table.checkWidths(rows.get(first));
    table.checkHasNoSummary();
    return table;
  }

  /** Returns the complaint about a fault in the columns, at the top of the table. */
  public IllegalArgumentException fault(String causeAndMend) {
    return top().fault(causeAndMend);
  }

  /** Returns the header, or failing that the first row. */
  public Row top() {
    return header == null ? body.get(0) : header;
  }

  /** Returns a column's heading, which is empty if there is no header. */
  public String heading(int column) {
    return header == null ? "" : header.cell(column);
  }

  /** Returns the columns, from 0, that have a heading of some kind. */
  public List<Integer> columnsHeaded(Predicate<String> kind) {
    return IntStream.range(0, top().width()).filter(i -> kind.test(heading(i))).boxed().toList();
  }

  /** Returns the columns, from 0, that have a cell of some kind in any row above the body. */
  public List<Integer> columnsUnder(Predicate<String> heading) {
    return IntStream.range(0, top().width())
        .filter(
            i ->
                above.stream()
                    .anyMatch(row -> 2 * row.filled() > top().width() && heading.test(row.cell(i))))
        .boxed()
        .toList();
  }

  /** Returns the columns, from 0, whose headings name a quantity. */
  public List<Integer> columns(Set<String> quantity) {
    return header == null ? List.of() : Headings.columns(header, quantity);
  }

  /** Returns the columns, from 0, that hold a number in most rows and are not notes. */
  public List<Integer> numericColumns() {
    return IntStream.range(
            0, header != null && header.endsInNotes() ? header.width() : usualWidth())
        .filter(i -> !Headings.isNote(heading(i)))
        .filter(
            i ->
                2 * body.stream().filter(r -> NumberParser.isNumber(r.cell(i))).count()
                    >= body.size())
        .boxed()
        .toList();
  }

  public int usualWidth() {
    return body.stream().mapToInt(Row::width).sorted().toArray()[body.size() / 2];
  }

  private static int firstRowOfNumbers(List<Row> rows, Schema schema) {
    int fewest = schema.fewestNumbers();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // A title may have numbers in it, but then the next row has not.
      if (!row.isComment()
          && row.numbers() >= fewest
          && (row.numbers() == row.filled() || nextHasNumbers(rows, i, fewest))) {
        return i;
      }
    }
    String cause = fewest == 1 ? "no line has a number" : "no line has two numbers";
    throw new IllegalArgumentException(
        (rows.isEmpty() ? "the file is empty" : cause) + "; " + schema.advice());
  }

  private static boolean nextHasNumbers(List<Row> rows, int index, int fewest) {
    return rows.subList(index + 1, rows.size()).stream()
        .filter(row -> !row.isComment())
        .limit(1)
        .anyMatch(row -> row.numbers() >= fewest);
  }

  private static boolean namesBoth(Row row, Schema schema) {
    List<Integer> first = Headings.columns(row, schema.first());
    List<Integer> second = Headings.columns(row, schema.second());
    return !first.isEmpty() && !second.isEmpty() && !first.equals(second);
  }

  /**
   * Returns the index of the nearest row above the numbers that names both quantities, or else of
   * the nearest row of words, if it is as wide as a header should be; or −1.
   */
  private static int headerIndex(List<Row> rows, int first, char separator, Schema schema) {
    int width = rows.get(first).width();
    int nearest = -1;
    boolean passedWords = false;
    for (int i = first - 1; i >= 0; i--) {
      Row row = rows.get(i);
      List<Integer> earlier = Headings.columns(row, schema.first());
      List<Integer> later = Headings.columns(row, schema.second());
      boolean mayBeProse = row.isComment() || separator == ' ';
      boolean fits =
          row.width() == width
              || (!row.isComment() && row.width() == width - 1)
              || row.headsNotes(rows.get(first));
      if (row.filled() >= Math.min(2, width) && (fits || !mayBeProse)) {
        if (namesBoth(row, schema)) {
          // A comment does not outrank a row of headings below it.
          return row.isComment() && nearest >= 0 && !isUnits(rows.get(nearest), schema)
              ? nearest
              : i;
        }
        // Above a single column, the nearest words may be a broken first value.
        if (width == 1 && !row.isComment() && Headings.isJust(row.cell(0), schema.second())) {
          return i;
        }
        boolean named = !earlier.isEmpty() || !later.isEmpty();
        if (!passedWords && !isRuler(row) && (named || (!row.mayBeData() && !row.isComment()))) {
          nearest = i;
          passedWords = true;
        }
      }
      if (!row.isComment() && !row.mayBeData() && !isRuler(row)) {
        if (separator == ' ' && !passedWords && !earlier.isEmpty() && !later.isEmpty()) {
          checkOrderIsUsual(row, earlier.get(0), later.get(0));
        }
        passedWords = true;
      }
    }
    return nearest;
  }

  /** Headings of several words cannot be matched to columns, but they can warn against a swap. */
  private static void checkOrderIsUsual(Row row, int earlier, int later) {
    if (later < earlier) {
      throw row.fault(
          "the headings do not match the columns one to one; write each without spaces, or start"
              + " the line with # if it is a title");
    }
  }

  /** A rule under the header, dashes for "no unit", or the fence of pasted Markdown. */
  private static boolean isRuler(Row row) {
    return row.numbers() == 0
        && row.cells().stream().allMatch(cell -> cell.matches("|:?[-=_]++:?|```\\w*+"));
  }

  private static boolean isUnits(Row row, Schema schema) {
    return row.numbers() == 0
        && Headings.columns(row, schema.first()).isEmpty()
        && row.cells().stream().anyMatch(schema.isUnit());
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
      if (slid && !(header != null && header.headsNotes(row))) {
        String mend =
            separator == ','
                ? "if a comma is part of a cell, as a decimal comma is, quote the cell or separate"
                    + " the columns with semicolons"
                : "give every row and the header one cell for each column";
        String others = header == null ? "most rows have" : "the header has";
        throw row.fault(
            Text.format("there are %d cells, but %s %d; %s", row.width(), others, width, mend));
      }
    }
  }

  /** A spreadsheet's row of totals has numbers in both columns, and would pass for a sample. */
  private void checkHasNoSummary() {
    List<Row> summaries =
        body.stream()
            .filter(row -> row.numbers() < row.cells().size())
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
