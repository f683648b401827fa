package io.github.trisphere.forcing.internal.film;

import static io.github.trisphere.forcing.internal.table.NumberColumns.range;
import static io.github.trisphere.forcing.internal.table.NumberColumns.summary;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.table.AngleUnit;
import io.github.trisphere.forcing.internal.table.Headings;
import io.github.trisphere.forcing.internal.table.NumberColumns;
import io.github.trisphere.forcing.internal.table.NumberParser;
import io.github.trisphere.forcing.internal.table.PhaseUnitParser;
import io.github.trisphere.forcing.internal.table.Row;
import io.github.trisphere.forcing.internal.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads tracked points, or tangent angles, from a table. */
public final class TrackReader {
  /** DeepLabCut's own cutoff. */
  private static final double MIN_LIKELIHOOD = 0.6;

  /** No flagellum coils three times, so a larger angle is in degrees. */
  private static final double MAX_RADIANS = 3 * Angles.TURN;

  /** The phases of one beat cover at least this share of a turn. */
  private static final double WHOLE_TURN = 0.85;

  private final Table table;
  private final TrackOptions format;
  private final Consumer<String> warn;
  private final TrackRows film;

  private TrackReader(TrackRows film, Consumer<String> warn) {
    this.film = film;
    this.warn = warn;
    table = film.table;
    format = film.format;
  }

  /** Makes something of a file's numbers. Any complaint starts with the file's name. */
  public static <T> T read(
      Path file, TrackOptions format, Consumer<String> warn, Function<TrackTable, T> use) {
    return TrackRows.read(
        file, TrackColumns.SCHEMA, format, film -> use.apply(new TrackReader(film, warn).read()));
  }

  private TrackTable read() {
    if (!format.columns().isEmpty() || !format.bodyParts().isEmpty()) {
      return points();
    }
    return TrackColumns.angles(table)
        .map(this::angles)
        .orElseGet(() -> format.length() != null || hasArcLengths() ? matrix() : points());
  }

  private TrackTable points() {
    List<List<Integer>> parts = TrackColumns.points(table, format);
    int time = parts.get(0).get(0);
    NumberColumns numbers = film.numbers(parts, List.of("time", "x", "y", "z"));
    double[] times = film.times(numbers, time);
    double[][] points = new double[3][parts.size() * times.length];
    for (int part = 0; part < parts.size(); part++) {
      List<Integer> columns = parts.get(part);
      for (int axis = 0; axis + 1 < columns.size(); axis++) {
        double[] values = numbers.values(columns.get(axis + 1));
        // Trackers keep a column for z even if they leave it empty.
        if (axis < 2 || Arrays.stream(values).anyMatch(Double::isFinite)) {
          double[] kept = axis == 0 ? likely(values, numbers, columns) : values;
          System.arraycopy(kept, 0, points[axis], part * times.length, times.length);
        }
      }
    }
    film.requireOneTrack(times, points[0], points[1]);
    DoubleSummaryStatistics z = summary(points[2]);
    boolean isShare = z.getMin() >= 0 && z.getMax() > 0 && z.getMax() <= 1;
    if (table.header() == null && format.columns().isEmpty() && isShare) {
      warn.accept(
          "the fourth column was read as z, but lies between 0 and 1 as a likelihood does; head the"
              + " columns, or choose them with TrackFormat.standard().withColumns(1, 2, 3)");
    }
    return new TrackTable(
        IntStream.range(0, points[0].length).mapToDouble(i -> times[i % times.length]).toArray(),
        parts.size() > 1
            ? null
            : TrackColumns.along(table).map(numbers::values).filter(s -> range(s) > 0).orElse(null),
        points,
        period(time, times));
  }

  /** Returns a coordinate with NaN wherever the tracker had little faith in its point. */
  private double[] likely(double[] values, NumberColumns numbers, List<Integer> point) {
    Double stated = format.minLikelihood();
    Optional<Integer> column = TrackColumns.likelihood(table, point, stated != null);
    if (column.isEmpty()) {
      if (stated != null) {
        throw table.fault(
            "withMinLikelihood needs one column headed \"likelihood\" or \"score\" for each point");
      }
      return values;
    }
    double least = stated == null ? MIN_LIKELIHOOD : stated;
    double[] likelihoods = numbers.values(column.get());
    if (2 * Arrays.stream(likelihoods).filter(each -> each < least).count() > values.length) {
      warn.accept(
          "most points were left out for a likelihood below "
              + Text.number(least)
              + "; TrackFormat.standard().withMinLikelihood sets that threshold");
    }
    Arrays.setAll(values, i -> likelihoods[i] < least ? Double.NaN : values[i]);
    return values;
  }

  /** Reads a row for each angle. */
  private TrackTable angles(List<Integer> columns) {
    NumberColumns numbers = film.numbers(List.of(columns), List.of("time", "arc length", "angle"));
    double[] times = film.times(numbers, columns.get(0));
    double[] angles = inRadians(numbers.values(columns.get(2)), table.heading(columns.get(2)));
    film.requireOneTrack(times, angles);
    double[] arcs =
        arcLengths(
            numbers.values(columns.get(1)),
            !table.heading(columns.get(1)).matches("(?i)(s|.*arc.*)(\\P{L}.*)?"));
    return new TrackTable(times, arcs, new double[][] {angles}, period(columns.get(0), times));
  }

  /** Tells whether the first row has a label, and then numbers, as the top of a matrix has. */
  private boolean hasArcLengths() {
    Row top = film.rows.get(0);
    return table.header() == null
        && top.numbers() > 3
        && 2 * top.numbers() > top.width()
        && !NumberParser.isNumber(top.cell(0))
        && film.rows.stream().skip(1).limit(1).allMatch(row -> NumberParser.isNumber(row.cell(0)));
  }

  /** Reads a row of angles for each frame, after its time if the first column never falls. */
  private TrackTable matrix() {
    List<Row> top = hasArcLengths() ? List.of(film.rows.remove(0)) : List.of();
    if (!top.isEmpty()
        && Headings.words(top.get(0).cell(0)).stream()
            .limit(1)
            .anyMatch(Set.of("s", "arc", "arclength")::contains)) {
      throw top.get(0)
          .fault("the matrix has a row for each arc length, but needs one for each frame");
    }
    int width = Math.max(table.usualWidth(), table.top().width());
    List<Integer> columns = IntStream.range(0, width).boxed().toList();
    NumberColumns numbers = film.numbers(List.of(columns), List.of("time", "angle"));
    double[] first = numbers.values(0);
    boolean timed =
        !top.isEmpty()
            || !table.columns(TrackColumns.TIME).isEmpty()
            || !table.columns(TrackColumns.FRAME).isEmpty()
            || IntStream.range(1, first.length).allMatch(i -> first[i] >= first[i - 1]);
    List<Integer> points = columns.subList(timed ? 1 : 0, width);
    top.forEach(row -> points.forEach(i -> NumberColumns.checkIsNumber(row, i, "arc length")));
    NumberColumns heads = new NumberColumns(top, points, numbers.mark(), "TrackFormat");
    double[] arcs =
        points.stream().mapToDouble(i -> top.isEmpty() ? i : heads.values(i)[0]).toArray();
    // pandas numbers the columns that have no names.
    double[] along = arcLengths(arcs, arcs[arcs.length - 1] - arcs[0] == arcs.length - 1);
    int frames = first.length;
    double[] angles =
        points.stream().flatMapToDouble(i -> Arrays.stream(numbers.values(i))).toArray();
    return new TrackTable(
        IntStream.range(0, angles.length)
            .mapToDouble(i -> timed ? first[i % frames] : i % frames)
            .toArray(),
        IntStream.range(0, angles.length).mapToDouble(i -> along[i / frames]).toArray(),
        new double[][] {inRadians(angles, "")},
        null);
  }

  private double[] arcLengths(double[] written, boolean mayBeCount) {
    Double length = format.length();
    if (length == null && mayBeCount) {
      throw table.fault(
          "the angles are numbered, which does not say how far apart they are; give the flagellum's"
              + " length with TrackFormat.standard().withTangentAngles(length)");
    }
    double least = summary(written).getMin();
    double range = range(written);
    return length == null
        ? written
        : Arrays.stream(written).map(s -> length * (s - least) / range).toArray();
  }

  private double[] inRadians(double[] angles, String heading) {
    Set<AngleUnit> units = PhaseUnitParser.units(heading);
    if (units.isEmpty() && Arrays.stream(angles).anyMatch(angle -> Math.abs(angle) > MAX_RADIANS)) {
      warn.accept("the angles are too large for radians, and were read as degrees");
      units = Set.of(AngleUnit.DEGREES);
    }
    return Arrays.stream(angles)
        .map(units.stream().findFirst().orElse(AngleUnit.RADIANS)::toRadians)
        .toArray();
  }

  /** Returns a turn in the unit of a column of phases, unless a period was stated. */
  private @Nullable Double period(int column, double[] phases) {
    if (format.period() != null || !TrackColumns.isPhase(table, column)) {
      return null;
    }
    Set<AngleUnit> named = PhaseUnitParser.units(table.heading(column));
    double range = range(phases);
    for (AngleUnit unit :
        named.isEmpty() ? List.of(AngleUnit.RADIANS, AngleUnit.DEGREES, AngleUnit.TURNS) : named) {
      double turns = unit.toRadians(range) / Angles.TURN;
      if (named.size() == 1 || (turns > WHOLE_TURN && turns < 1.001)) {
        return Angles.TURN / unit.toRadians(1);
      }
    }
    throw table.fault(
        Text.format(
            "the phases span %s, which is not one turn in a known unit; name it, as in \"phase (rad)\","
                + " or give a turn's size with TrackFormat.standard().withPeriod",
            Text.number(range)));
  }
}
