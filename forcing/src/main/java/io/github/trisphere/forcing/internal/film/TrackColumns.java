package io.github.trisphere.forcing.internal.film;

import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.table.Headings;
import io.github.trisphere.forcing.internal.table.NumberColumns;
import io.github.trisphere.forcing.internal.table.Row;
import io.github.trisphere.forcing.internal.table.Schema;
import io.github.trisphere.forcing.internal.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which columns of a table, counted from 0, hold a track. */
final class TrackColumns {
  private static final Set<String> X = Set.of("x", "xpos", "posx", "xm", "cx");
  private static final Set<String> Y = Set.of("y", "ypos", "posy", "ym", "cy");
  private static final Set<String> Z = Set.of("z", "zpos", "posz", "zm", "cz");
  static final Set<String> TIME =
      Set.of("t", "time", "times", "timestamp", "seconds", "zeit", "temps", "tiempo", "tempo");

  /** ImageJ has slices, and DeepLabCut's frames stand under the label of its last header row. */
  static final Set<String> FRAME = Set.of("frame", "frames", "slice", "bild", "coords");

  private static final Set<String> ALONG = Set.of("arc", "arclength", "point", "node", "segment");

  private static final Set<String> PHASE = Set.of("phase", "phases", "fase", "phi", "φ");
  private static final Set<String> ANGLE =
      Set.of("psi", "ψ", "theta", "θ", "angle", "tangent", "winkel");
  private static final Set<String> LIKELIHOOD = Set.of("likelihood", "confidence");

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

  private static final String FOR_ANGLES =
      ". Tangent angles need the columns \"frame\", \"s\" and \"psi\", or as a matrix withTangentAngles(length)";

  static final Schema SCHEMA =
      new Schema(
          2,
          X,
          Y,
          cell -> lengthUnit(cell).isPresent() || cell.matches("[(\\[]?(m?s|sec|rad|deg)[)\\]]?"),
          "write a time, x and y on each line, separated by a comma, a semicolon, a tab or spaces");

  private TrackColumns() {}

  /** Returns the columns of time, x, y and perhaps z, for each point in a row. */
  static List<List<Integer>> points(Table table, TrackOptions format) {
    if (format.bodyParts().isEmpty()) {
      List<Integer> chosen = format.columns().stream().map(c -> c.indexIn(table)).toList();
      return List.of(checked(table, chosen.isEmpty() ? found(table, column -> true) : chosen));
    }
    return format.bodyParts().stream().map(part -> checked(table, ofPart(table, part))).toList();
  }

  /** DeepLabCut names a part above its columns, and others write "tip.x" or "tip_x". */
  private static List<Integer> ofPart(Table table, String part) {
    Pattern name = Pattern.compile("(?iu)" + Pattern.quote(part) + "([._ ]\\p{L}+( ?[(\\[].*)?)?");
    List<Integer> own = table.columnsUnder(name.asMatchPredicate());
    if (own.isEmpty()) {
      throw table.fault("no column belongs to the body part " + Row.quoted(part) + partsIn(table));
    }
    return found(table, own::contains);
  }

  private static String partsIn(Table table) {
    return table.above().stream()
        .filter(row -> row.cell(0).equalsIgnoreCase("bodyparts"))
        .map(row -> Row.of(row.line(), row.cells().stream().skip(1).distinct().toList(), false))
        .map(row -> ". The body parts are " + row.listed())
        .findFirst()
        .orElse("");
  }

  /** Returns the column of a point's likelihood: the next after its own, or else the only one. */
  static Optional<Integer> likelihood(Table table, List<Integer> point, boolean askedFor) {
    List<Integer> columns = table.columns(LIKELIHOOD);
    // A score may have any scale, so the default threshold is not for it.
    if (columns.isEmpty() && askedFor) {
      columns = table.columns(Set.of("score", "quality"));
    }
    int next = point.get(point.size() - 1) + 1;
    return columns.contains(next) ? Optional.of(next) : only(columns);
  }

  /** Returns the columns of time, arc length and tangent angle, if the table has those and no x. */
  static Optional<List<Integer>> angles(Table table) {
    return only(table.columns(ANGLE))
        .or(() -> only(table.columns(Set.of("phi", "φ"))).filter(phi -> phi > 1))
        .filter(angle -> table.columns(X).isEmpty())
        .flatMap(angle -> along(table).map(arc -> List.of(time(table), arc, angle)));
  }

  static boolean isPhase(Table table, int column) {
    return table.columns(PHASE).contains(column);
  }

  private static List<Integer> checked(Table table, List<Integer> columns) {
    if (Set.copyOf(columns).size() < columns.size()) {
      throw table.fault("one column stands for two of the time, x, y and z" + MEND);
    }
    List<String> headings = columns.stream().skip(1).map(table::heading).toList();
    if (headings.stream().flatMap(h -> lengthUnit(h).stream()).distinct().count() > 1) {
      throw table.fault("the coordinates " + headings + " differ in unit; convert them to one");
    }
    return columns;
  }

  /** Returns the one column that numbers the frames, if there is one. */
  static Optional<Integer> frames(Table table) {
    return only(table.columns(FRAME));
  }

  /** Returns the one column that orders the points along the flagellum, if there is one. */
  static Optional<Integer> along(Table table) {
    List<Integer> arcLengths = table.columnsHeaded(heading -> heading.matches("(?i)s(\\P{L}.*)?"));
    return only(arcLengths).or(() -> only(table.columns(ALONG)));
  }

  private static Optional<Integer> only(List<Integer> columns) {
    return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
  }

  private static List<Integer> found(Table table, Predicate<Integer> among) {
    if (table.header() == null) {
      return withoutHeadings(table);
    }
    List<Integer> columns = new ArrayList<>(List.of(time(table)));
    columns.add(one(table, table.columns(X).stream().filter(among).toList(), "x"));
    columns.add(one(table, table.columns(Y).stream().filter(among).toList(), "y"));
    List<Integer> z = table.columns(Z).stream().filter(among).toList();
    if (!z.isEmpty()) {
      columns.add(one(table, z, "z"));
    }
    return columns;
  }

  private static int time(Table table) {
    Stream<List<Integer>> kinds = Stream.of(TIME, FRAME, PHASE).map(table::columns);
    return one(
        table, kinds.filter(k -> !k.isEmpty()).findFirst().orElse(List.of()), "time or the frame");
  }

  private static int one(Table table, List<Integer> columns, String quantity) {
    if (columns.size() != 1) {
      throw table.fault(
          (columns.isEmpty() ? "none of " : "more than one of ")
              + table.top().listed()
              + " names the "
              + quantity
              + MEND
              + (columns.isEmpty()
                  ? FOR_ANGLES
                  : ", or name points with withBodyParts" + partsIn(table)));
    }
    return columns.get(0);
  }

  /** Four columns are no time, x, y and z if the second is a count or a time as well. */
  private static List<Integer> withoutHeadings(Table table) {
    List<Integer> numeric = table.numericColumns();
    if ((numeric.size() == 3 && !isArcLength(table.body(), numeric))
        || (numeric.size() == 4 && isCoordinate(table, numeric.get(1)))) {
      return numeric;
    }
    throw table.fault(
        Text.format(
            "there is no header to say what the %d columns of numbers are%s%s",
            numeric.size(), MEND, FOR_ANGLES));
  }

  /** Tells whether the second column has the same different values in the first two frames. */
  private static boolean isArcLength(List<Row> rows, List<Integer> columns) {
    String start = rows.get(0).cell(columns.get(0));
    int count =
        (int) rows.stream().takeWhile(row -> row.cell(columns.get(0)).equals(start)).count();
    List<String> cells =
        rows.stream().limit(2L * count).map(row -> row.cell(columns.get(1))).toList();
    return Set.copyOf(cells).size() > 2
        && cells.subList(0, count).equals(cells.subList(count, cells.size()));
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
