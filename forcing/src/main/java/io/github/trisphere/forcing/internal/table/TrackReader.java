package io.github.trisphere.forcing.internal.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads tracked points from a table. */
public final class TrackReader {
  private static final List<String> QUANTITIES = List.of("time", "x", "y", "z");

  private TrackReader() {}

  /**
   * Makes something of the times and of the arrays of x, y and z, where NaN marks a lost point. The
   * points of each time are in order along the flagellum. Any complaint starts with the file's
   * name.
   */
  public static <T> T read(
      Path file, TrackOptions format, BiFunction<double[], double[][], T> use) {
    return TextFile.read(
        file, lines -> read(Table.of(Tokenizer.of(lines, 2), TrackColumns.SCHEMA), format, use));
  }

  private static <T> T read(
      Table table, TrackOptions format, BiFunction<double[], double[][], T> use) {
    List<Integer> columns = TrackColumns.of(table, format.columns());
    List<Row> rows = selected(table, format.selection());
    rows.removeIf(row -> columns.stream().map(row::cell).allMatch(Row::isMissing));
    for (Row row : rows) {
      for (int i = 0; i < columns.size(); i++) {
        if (i == 0 || !Row.isMissing(row.cell(columns.get(i)))) {
          NumberColumns.checkIsNumber(row, columns.get(i), QUANTITIES.get(i));
        }
      }
    }
    NumberColumns numbers = new NumberColumns(rows, columns, format.decimalMark(), "TrackFormat");
    double[] written = numbers.values(columns.get(0));
    double[] times =
        TrackColumns.frames(table).map(i -> unrounded(written, numbers.values(i))).orElse(written);
    double[] along = TrackColumns.along(table).map(numbers::values).orElse(new double[rows.size()]);
    List<Integer> order =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> along[i]))
            .toList();
    double[][] points = new double[3][rows.size()];
    for (int axis = 0; axis + 1 < columns.size(); axis++) {
      double[] values = numbers.values(columns.get(axis + 1));
      // Trackers keep a column for z even if they leave it empty.
      if (axis < 2 || Arrays.stream(values).anyMatch(Double::isFinite)) {
        points[axis] = order.stream().mapToDouble(i -> values[i]).toArray();
      }
    }
    return use.apply(order.stream().mapToDouble(i -> times[i]).toArray(), points);
  }

  private static List<Row> selected(Table table, TrackOptions.@Nullable Selection selection) {
    List<Row> rows = new ArrayList<>(table.body());
    if (selection != null) {
      int column = selection.column().indexIn(table);
      rows.removeIf(row -> !row.cell(column).equalsIgnoreCase(selection.value()));
      if (rows.isEmpty()) {
        Row first = table.body().get(0);
        throw first.fault(
            "no row has "
                + selection
                + "; give a value as it is written, such as "
                + Row.quoted(first.cell(column)));
      }
    }
    return rows;
  }

  /**
   * Returns the times on the straight line through them against the frames, if only their last
   * digit keeps them off it. Times in whole milliseconds would otherwise merge the frames of a fast
   * camera.
   */
  private static double[] unrounded(double[] times, double[] frames) {
    double meanTime = Arrays.stream(times).average().orElse(0);
    double meanFrame = Arrays.stream(frames).average().orElse(0);
    double[] offsets = Arrays.stream(frames).map(frame -> frame - meanFrame).toArray();
    double step =
        IntStream.range(0, times.length).mapToDouble(i -> offsets[i] * (times[i] - meanTime)).sum()
            / Arrays.stream(offsets).map(offset -> offset * offset).sum();
    double[] line = Arrays.stream(offsets).map(offset -> meanTime + step * offset).toArray();
    int decimals =
        Arrays.stream(times)
            .mapToInt(time -> BigDecimal.valueOf(time).stripTrailingZeros().scale())
            .reduce(0, Math::max);
    double lastDigit = Math.pow(10, -decimals);
    return IntStream.range(0, times.length).allMatch(i -> Math.abs(times[i] - line[i]) <= lastDigit)
        ? line
        : times;
  }
}
