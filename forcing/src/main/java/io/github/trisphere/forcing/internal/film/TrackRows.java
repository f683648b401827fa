package io.github.trisphere.forcing.internal.film;

import static io.github.trisphere.forcing.internal.table.NumberColumns.range;
import static io.github.trisphere.forcing.internal.table.NumberColumns.summary;

import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.table.Headings;
import io.github.trisphere.forcing.internal.table.NumberColumns;
import io.github.trisphere.forcing.internal.table.Row;
import io.github.trisphere.forcing.internal.table.Schema;
import io.github.trisphere.forcing.internal.table.Table;
import io.github.trisphere.forcing.internal.table.TextFile;
import io.github.trisphere.forcing.internal.table.Tokenizer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The rows of a film that the user chose, and their numbers. */
final class TrackRows {
  private static final Set<String> IDENTITY =
      Set.of(
          "track",
          "trajectory",
          "traj",
          "particle",
          "cell",
          "individual",
          "object",
          "flagellum",
          "side",
          "clip",
          "movie",
          "video");

  /** A bare "id" with more values than this counts points, and not tracks. */
  private static final int MOST_BARE_IDS = 4;

  /** A shorter piece of track does not show where its orbit is. */
  private static final int FEWEST_ROWS = 24;

  /** Pieces of one track agree in their mean and spread, to this share of the spread. */
  private static final double ALIKE = 0.25;

  final Table table;
  final TrackOptions format;
  final List<Row> rows;

  /** Makes something of a file's rows. Any complaint starts with the file's name. */
  static <T> T read(Path file, Schema schema, TrackOptions format, Function<TrackRows, T> use) {
    return TextFile.readFilm(
        file, lines -> use.apply(new TrackRows(Table.of(Tokenizer.of(lines, 2), schema), format)));
  }

  private TrackRows(Table table, TrackOptions format) {
    this.table = table;
    this.format = format;
    rows = new ArrayList<>(table.body());
    for (TrackOptions.Selection selection : format.selections()) {
      int column = selection.column().indexIn(table);
      Row first = rows.get(0);
      rows.removeIf(row -> !row.cell(column).equalsIgnoreCase(selection.value()));
      if (rows.isEmpty()) {
        throw first.fault(
            Text.format(
                "no row has %s; give a value as it is written, such as %s",
                selection, Row.quoted(first.cell(column))));
      }
    }
  }

  /** Drops the empty rows, and refuses any cell that is neither a number nor a lost value. */
  NumberColumns numbers(List<List<Integer>> parts, List<String> quantities) {
    List<Integer> all = parts.stream().flatMap(List::stream).distinct().toList();
    rows.removeIf(row -> all.stream().map(row::cell).allMatch(Row::isMissing));
    for (Row row : rows) {
      for (List<Integer> columns : parts) {
        for (int i = 0; i < columns.size(); i++) {
          if (i == 0 || !Row.isMissing(row.cell(columns.get(i)))) {
            NumberColumns.checkIsNumber(
                row, columns.get(i), quantities.get(Math.min(i, quantities.size() - 1)));
          }
        }
      }
    }
    return new NumberColumns(rows, all, format.decimalMark(), "TrackFormat");
  }

  /** Returns a column of times, with the digits that a column of frames can give back. */
  double[] times(NumberColumns numbers, int column) {
    double[] written = numbers.values(column);
    return TrackColumns.frames(table)
        .filter(i -> i != column)
        .map(i -> unrounded(written, numbers.values(i)))
        .orElse(written);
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

  /**
   * Refuses rows that a column divides into several tracks. A tracker also gives a new number to a
   * point that it has lost and found again, so pieces of one orbit may follow each other.
   */
  void requireOneTrack(double[] times, double[]... values) {
    for (int column = 0; column < table.top().width(); column++) {
      List<String> words = Headings.words(table.heading(column));
      boolean bare = words.equals(List.of("id"));
      words.removeAll(Set.of("id", "n", "°", "no", "nr", "number", "index", "name"));
      if (!bare && !(words.size() == 1 && IDENTITY.contains(words.get(0)))) {
        continue;
      }
      Map<String, IntStream.Builder> tracks = new LinkedHashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        tracks.computeIfAbsent(rows.get(i).cell(column), name -> IntStream.builder()).add(i);
      }
      List<int[]> pieces = tracks.values().stream().map(piece -> piece.build().toArray()).toList();
      if (pieces.size() > 1
          && !(bare && pieces.size() > MOST_BARE_IDS)
          && (overlap(pieces, times) || Arrays.stream(values).anyMatch(v -> differ(pieces, v)))) {
        Row names = Row.of(0, List.copyOf(tracks.keySet()), false);
        throw table.fault(
            Text.format(
                "the column %1$s names %2$d tracks, %3$s, but a beat has one; choose it with"
                    + " TrackFormat.standard().withRows(%1$s, %4$s), and narrow that with andRows",
                Row.quoted(Headings.name(table.heading(column))),
                pieces.size(),
                names.listed(),
                Row.quoted(names.cell(0))));
      }
    }
  }

  private static boolean overlap(List<int[]> pieces, double[] times) {
    double[] starts =
        pieces.stream().mapToDouble(p -> summary(of(p, times)).getMin()).sorted().toArray();
    double[] ends =
        pieces.stream().mapToDouble(p -> summary(of(p, times)).getMax()).sorted().toArray();
    return IntStream.range(1, starts.length).anyMatch(k -> starts[k] <= ends[k - 1]);
  }

  private static boolean differ(List<int[]> pieces, double[] values) {
    List<double[]> parts =
        pieces.stream().map(p -> of(p, values)).filter(p -> p.length >= FEWEST_ROWS).toList();
    double[] means = parts.stream().mapToDouble(p -> summary(p).getAverage()).toArray();
    double[] spreads = parts.stream().mapToDouble(TrackRows::spread).toArray();
    double allowed = ALIKE * summary(spreads).getMax();
    return range(means) > 2 * allowed || range(spreads) > allowed;
  }

  private static double spread(double[] values) {
    double mean = summary(values).getAverage();
    return Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / values.length);
  }

  private static double[] of(int[] rows, double[] values) {
    return Arrays.stream(rows).mapToDouble(i -> values[i]).filter(Double::isFinite).toArray();
  }
}
