package io.github.trisphere.forcing.internal.film;

import io.github.trisphere.forcing.internal.table.AngleUnit;
import io.github.trisphere.forcing.internal.table.Headings;
import io.github.trisphere.forcing.internal.table.NumberColumns;
import io.github.trisphere.forcing.internal.table.PhaseUnitParser;
import io.github.trisphere.forcing.internal.table.Row;
import io.github.trisphere.forcing.internal.table.Schema;
import io.github.trisphere.forcing.internal.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads a table of times, with one value for the left flagellum and one for the right. */
public final class PairReader {
  private static final List<String> QUANTITIES = List.of("time", "left value", "right value");

  private static final Set<String> LEFT = Set.of("left", "l", "links", "gauche");
  private static final Set<String> RIGHT = Set.of("right", "r", "rechts", "droite");
  private static final String MEND =
      "head the columns \"time\", \"left\" and \"right\", or choose those three with"
          + " TrackFormat.standard().withColumns";
  private static final Schema SCHEMA =
      new Schema(
          2,
          TrackColumns.TIME,
          LEFT,
          cell -> !PhaseUnitParser.units(cell).isEmpty() || TrackColumns.SCHEMA.isUnit().test(cell),
          "write a time and two values on each line");

  private PairReader() {}

  /**
   * Makes something of the three columns, in which NaN marks a lost frame. Phases come in radians.
   * Any complaint starts with the file's name.
   */
  public static <T> T read(
      Path file, TrackOptions format, boolean phases, Function<double[][], T> use) {
    return TrackRows.read(file, SCHEMA, format, film -> use.apply(read(film, phases)));
  }

  private static double[][] read(TrackRows film, boolean phases) {
    Table table = film.table;
    List<Integer> chosen = film.format.columns().stream().map(c -> c.indexIn(table)).toList();
    List<Integer> columns = chosen.isEmpty() ? found(table) : chosen;
    if (columns.size() != 3 || Set.copyOf(columns).size() != 3) {
      throw table.fault(
          "cannot tell the three columns among " + table.top().listed() + "; " + MEND);
    }
    NumberColumns numbers = film.numbers(List.of(columns), QUANTITIES);
    double[][] values = columns.stream().map(numbers::values).toArray(double[][]::new);
    values[0] = film.times(numbers, columns.get(0));
    for (int i = 1; i < values[0].length; i++) {
      if (values[0][i] <= values[0][i - 1]) {
        throw film.rows
            .get(i)
            .fault("the time must be later than the " + values[0][i - 1] + " before");
      }
    }
    for (int i = 1; phases && i < values.length; i++) {
      values[i] = Arrays.stream(values[i]).map(unit(table, columns.get(i))::toRadians).toArray();
    }
    return values;
  }

  /** Takes the columns that are named, and the other numbers in their order. */
  private static List<Integer> found(Table table) {
    List<Integer> others = new ArrayList<>(table.numericColumns());
    List<Integer> time = table.columns(TrackColumns.TIME);
    if (time.isEmpty()) {
      time = TrackColumns.frames(table).stream().toList();
    }
    List<List<Integer>> named = List.of(time, table.columns(LEFT), table.columns(RIGHT));
    named.forEach(others::removeAll);
    // Beside the times, a column that counts the rows is no data. It may have no heading.
    if (!time.isEmpty()) {
      others.removeIf(i -> table.heading(i).isEmpty() || Headings.isClock(table.heading(i)));
    }
    if (others.size() != named.stream().filter(List::isEmpty).count()) {
      others.clear();
    }
    List<Integer> columns = new ArrayList<>();
    for (List<Integer> matches : named) {
      if (matches.size() > 1 || (matches.isEmpty() && others.isEmpty())) {
        return List.of();
      }
      columns.add(matches.isEmpty() ? others.remove(0) : matches.get(0));
    }
    return columns;
  }

  private static AngleUnit unit(Table table, int column) {
    String heading = table.heading(column);
    Set<AngleUnit> units = PhaseUnitParser.units(table, column);
    if (units.size() > 1 || PhaseUnitParser.unknown(heading).isPresent()) {
      throw table.fault(
          Row.quoted(heading)
              + " must give one unit of phase, such as (rad), (deg) or (turns), or none for"
              + " radians; for other signals use readSignals");
    }
    return units.stream().findFirst().orElse(AngleUnit.RADIANS);
  }
}
