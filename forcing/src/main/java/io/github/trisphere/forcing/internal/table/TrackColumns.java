package io.github.trisphere.forcing.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which columns of a table, counted from 0, hold a track. */
final class TrackColumns {
  private static final Set<String> X = Set.of("x", "xpos", "posx", "xm", "cx");
  private static final Set<String> Y = Set.of("y", "ypos", "posy", "ym", "cy");
  private static final Set<String> Z = Set.of("z", "zpos", "posz", "zm", "cz");
  private static final Set<String> TIME =
      Set.of("t", "time", "times", "timestamp", "seconds", "zeit", "temps", "tiempo", "tempo");

  /** ImageJ has slices, and DeepLabCut's frames stand under the label of its last header row. */
  private static final Set<String> FRAME = Set.of("frame", "frames", "slice", "bild", "coords");

  private static final Set<String> ALONG = Set.of("arc", "arclength", "point", "node", "segment");

  /** The spellings of each unit of length. */
  private static final List<Set<String>> LENGTHS =
      List.of(
          Set.of("m"),
          Set.of("mm"),
          Set.of("μm", "um", "micron", "microns"),
          Set.of("nm"),
          Set.of("px", "pixel", "pixels"));

  private static final String MEND =
      "; head the columns \"time\" or \"frame\", \"x\", \"y\" and perhaps \"z\", or choose them with"
          + " TrackFormat.standard().withColumns(time, x, y)";

  static final Schema SCHEMA =
      new Schema(
          2,
          X,
          Y,
          cell -> lengthUnit(cell).isPresent() || cell.matches("[(\\[]?(m?s|sec)[)\\]]?"),
          "write a time, x and y on each line, separated by a comma, a semicolon, a tab or spaces");

  private TrackColumns() {}

  /** Returns the columns of time, x, y and perhaps z. */
  static List<Integer> of(Table table, List<Column> chosen) {
    List<Integer> columns =
        chosen.isEmpty() ? found(table) : chosen.stream().map(c -> c.indexIn(table)).toList();
    if (Set.copyOf(columns).size() < columns.size()) {
      throw table.top().fault("one column stands for two of the time, x, y and z" + MEND);
    }
    List<String> headings = columns.stream().skip(1).map(table::heading).toList();
    if (headings.stream().flatMap(h -> lengthUnit(h).stream()).distinct().count() > 1) {
      throw table
          .top()
          .fault("the coordinates " + headings + " differ in unit; convert them to one");
    }
    return columns;
  }

  /** Returns the one column that numbers the frames, if there is one. */
  static Optional<Integer> frames(Table table) {
    return only(table.columns(FRAME));
  }

  /** Returns the one column that orders the points along the flagellum, if there is one. */
  static Optional<Integer> along(Table table) {
    List<Integer> arcLengths =
        IntStream.range(0, table.top().width())
            .filter(i -> table.heading(i).matches("(?i)s(\\P{L}.*)?"))
            .boxed()
            .toList();
    return only(arcLengths).or(() -> only(table.columns(ALONG)));
  }

  private static Optional<Integer> only(List<Integer> columns) {
    return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
  }

  private static List<Integer> found(Table table) {
    if (table.header() == null) {
      return withoutHeadings(table);
    }
    List<Integer> times = table.columns(TIME);
    if (times.isEmpty()) {
      times = table.columns(FRAME);
    }
    List<Integer> columns = new ArrayList<>();
    columns.add(one(table, times, "time or the frame"));
    columns.add(one(table, table.columns(X), "x"));
    columns.add(one(table, table.columns(Y), "y"));
    if (!table.columns(Z).isEmpty()) {
      columns.add(one(table, table.columns(Z), "z"));
    }
    return columns;
  }

  private static int one(Table table, List<Integer> columns, String quantity) {
    if (columns.size() != 1) {
      throw table
          .top()
          .fault(
              (columns.isEmpty() ? "none of " : "more than one of ")
                  + table.top().listed()
                  + " names the "
                  + quantity
                  + MEND);
    }
    return columns.get(0);
  }

  /** Four columns are no time, x, y and z if the second is a count or a time as well. */
  private static List<Integer> withoutHeadings(Table table) {
    List<Integer> numeric = table.numericColumns();
    if (numeric.size() == 3 || (numeric.size() == 4 && isCoordinate(table, numeric.get(1)))) {
      return numeric;
    }
    throw table
        .top()
        .fault(
            "there is no header to say what the "
                + numeric.size()
                + " columns of numbers are"
                + MEND);
  }

  /** A count or an arc length starts from 0 or 1, and a time never falls. */
  private static boolean isCoordinate(Table table, int column) {
    double[] values =
        new NumberColumns(table.body(), List.of(column), null, "TrackFormat").values(column);
    return values[0] != 0
        && values[0] != 1
        && IntStream.range(1, values.length).anyMatch(i -> values[i] < values[i - 1]);
  }

  private static Optional<Set<String>> lengthUnit(String text) {
    List<String> words = Headings.words(text);
    return LENGTHS.stream().filter(unit -> !Collections.disjoint(unit, words)).findFirst();
  }
}
