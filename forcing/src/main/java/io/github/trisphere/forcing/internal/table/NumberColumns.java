package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns cells into numbers, with the one decimal mark that some columns of a table share. */
public final class NumberColumns {
  private final List<Row> rows;
  private final String format;
  private final char mark;

  /**
   * Takes the columns, of which the last holds a measured value, and the name of the class whose
   * option states the mark.
   */
  public NumberColumns(
      List<Row> rows, List<Integer> columns, @Nullable Character stated, String format) {
    this.rows = rows;
    this.format = format;
    this.mark = stated == null ? decimalMark(columns) : stated;
  }

  public char mark() {
    return mark;
  }

  public static void checkIsNumber(Row row, int column, String quantity) {
    String cell = row.cell(column);
    if (!NumberParser.isNumber(cell)) {
      String found = cell.isEmpty() ? "missing" : Row.quoted(cell) + ", not a number";
      throw row.fault(
          Text.format(
              "the %s in column %d is %s; write a plain number there, or start the line with # to"
                  + " leave it out",
              quantity, column + 1, found));
    }
  }

  /** Returns a column's values, with NaN for each cell that is no number. */
  public double[] values(int column) {
    return rows.stream().mapToDouble(row -> value(row, row.cell(column))).toArray();
  }

  /** Returns the least, greatest and mean of the values that are not NaN. */
  public static DoubleSummaryStatistics summary(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  public static double range(double[] values) {
    return summary(values).getMax() - summary(values).getMin();
  }

  private double value(Row row, String cell) {
    if (!NumberParser.isNumber(cell, mark)) {
      if (NumberParser.isNumber(cell)) {
        throw row.fault(misfit(cell, mark));
      }
      return Double.NaN;
    }
    double value = NumberParser.parse(cell, mark);
    if (!Double.isFinite(value)) {
      throw row.fault(Row.quoted(cell) + " is too large a number; correct it");
    }
    return value;
  }

  /** Returns the mark that most numbers show; 1,234 and 1.234 could have either, and show none. */
  private char decimalMark(List<Integer> columns) {
    int points = 0;
    int commas = 0;
    Row doubtful = null;
    String doubtfulCell = "";
    int last = columns.get(columns.size() - 1);
    boolean wholeHundreds =
        rows.stream()
            .map(row -> row.cell(last))
            .anyMatch(Pattern.compile("-?\\d{3}").asMatchPredicate());
    for (Row row : rows) {
      for (int column : columns) {
        String cell = row.cell(column);
        boolean point = NumberParser.isNumber(cell, '.');
        boolean comma = NumberParser.isNumber(cell, ',');
        points += point && !comma ? 1 : 0;
        commas += comma && !point ? 1 : 0;
        // A point is a decimal point, unless values such as 987 stand beside 1.012.
        if (doubtful == null && (cell.contains(",") || (cell.contains(".") && wholeHundreds))) {
          doubtful = row;
          doubtfulCell = cell;
        }
      }
    }
    if (points + commas == 0 && doubtful != null) {
      throw doubtful.fault(
          Text.format(
              "the mark in %s could be a decimal mark or could group thousands; say which with"
                  + " %s.standard().withDecimalMark(',') or ('.')",
              Row.quoted(doubtfulCell), format));
    }
    char found = commas > points ? ',' : '.';
    if (points + commas > 0) {
      columns.forEach(column -> checkGroupingIsConsistent(column, found));
    }
    return found;
  }

  /** Among 0.875 and 1.25, a lone 1,125 is a slip of the hand, and not a thousand. */
  private void checkGroupingIsConsistent(int column, char found) {
    char other = found == '.' ? ',' : '.';
    if (rows.stream().noneMatch(row -> row.cell(column).indexOf(other) >= 0)) {
      return;
    }
    boolean reachesHundreds =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> cell.indexOf(other) < 0 && NumberParser.isNumber(cell, found))
            .anyMatch(cell -> Math.abs(NumberParser.parse(cell, found)) >= 100);
    for (Row row : rows) {
      String cell = row.cell(column);
      if (!reachesHundreds
          && cell.indexOf(other) >= 0
          && cell.indexOf(found) < 0
          && NumberParser.isNumber(cell)) {
        throw row.fault(
            Text.format(
                "%s, or, if it groups thousands, pass %s.standard().withDecimalMark('%s')",
                misfit(cell, found), format, found));
      }
    }
  }

  private static String misfit(String cell, char mark) {
    return Text.format(
        "%s does not fit the decimal mark '%s' of the other numbers; use one mark throughout",
        Row.quoted(cell), mark);
  }
}
