package io.github.trisphere.forcing.internal.film;

import static io.github.trisphere.forcing.internal.table.NumberColumns.range;
import static io.github.trisphere.forcing.internal.table.NumberColumns.summary;

import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.table.Headings;
import io.github.trisphere.forcing.internal.table.Row;
import io.github.trisphere.forcing.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Picks the rows of one track from a table. */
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

  private TrackRows() {}

  /** Returns the rows that the user chose. */
  static List<Row> selected(Table table, TrackOptions format) {
    List<Row> rows = new ArrayList<>(table.body());
    for (TrackOptions.Selection selection : format.selections()) {
      int column = selection.column().indexIn(table);
      Row first = rows.get(0);
      rows.removeIf(row -> !row.cell(column).equalsIgnoreCase(selection.value()));
      if (rows.isEmpty()) {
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
   * Refuses rows that a column divides into several tracks. A tracker also gives a new number to a
   * point that it has lost and found again, so pieces of one orbit may follow each other.
   */
  static void requireOneTrack(Table table, List<Row> rows, double[] times, double[]... values) {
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
        throw table
            .top()
            .fault(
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
