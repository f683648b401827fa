package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.curve.PhaseSamples;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns the two chosen columns of a table into numbers, with the phases in radians. */
public final class ProfileReader {
  /** Phases with no unit are radians only if they span about one turn; ±3.2 still does. */
  private static final double WIDEST_WITHOUT_UNIT = 6.5;

  private static final String UNITS =
      "the units are radians, degrees, turns, multiples of pi and percent of cycle";

  private final Table table;
  private final ReadOptions format;
  private final ProfileColumns columns;

  private ProfileReader(Table table, ReadOptions format) {
    this.table = table;
    this.format = format;
    this.columns = ProfileColumns.of(table, format);
  }

  /** Reads the samples and makes something of them; any complaint starts with the file's name. */
  public static <T> T read(Path file, ReadOptions format, Function<PhaseSamples, T> use) {
    Checks.notNull("file", file);
    try {
      return use.apply(new ProfileReader(Table.of(TextFile.lines(file)), format).samples());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private PhaseSamples samples() {
    List<Row> body = table.body();
    for (Row row : body) {
      checkIsNumber(row, columns.phase(), "phase");
      checkIsNumber(row, columns.force(), "force");
    }
    char mark = format.decimalMark() == null ? decimalMark() : format.decimalMark();
    double[] phases = body.stream().mapToDouble(r -> value(r, columns.phase(), mark)).toArray();
    double[] forces = body.stream().mapToDouble(r -> value(r, columns.force(), mark)).toArray();
    PhaseSamples.checkCount(phases.length);
    AngleUnit unit = unit(phases);
    for (int i = 0; i < phases.length; i++) {
      phases[i] = unit.toRadians(phases[i]);
    }
    PhaseSamples samples = new PhaseSamples(phases, forces, i -> "line " + body.get(i).line());
    samples.checkCoverage();
    return samples;
  }

  private static void checkIsNumber(Row row, int column, String quantity) {
    String cell = row.cell(column);
    if (!NumberParser.isNumber(cell)) {
      throw row.fault(
          "the "
              + quantity
              + " in column "
              + (column + 1)
              + (cell.isEmpty() ? " is missing" : " is " + Row.quoted(cell) + ", not a number")
              + "; write a plain number there, or start the line with # to leave it out");
    }
  }

  private static double value(Row row, int column, char mark) {
    String cell = row.cell(column);
    if (!NumberParser.isNumber(cell, mark)) {
      throw row.fault(
          Row.quoted(cell)
              + " does not fit the decimal mark '"
              + mark
              + "' of the other numbers; use one mark throughout");
    }
    double value = NumberParser.parse(cell, mark);
    if (!Double.isFinite(value)) {
      throw row.fault(Row.quoted(cell) + " is too large a number; correct it");
    }
    return value;
  }

  /** Returns the mark that most numbers show; 1,234 and 1.234 could have either, and show none. */
  private char decimalMark() {
    int points = 0;
    int commas = 0;
    Row doubtful = null;
    String doubtfulCell = "";
    boolean wholeHundreds =
        table.body().stream().anyMatch(row -> row.cell(columns.force()).matches("-?\\d{3}"));
    for (Row row : table.body()) {
      for (String cell : List.of(row.cell(columns.phase()), row.cell(columns.force()))) {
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
          "the mark in "
              + Row.quoted(doubtfulCell)
              + " could be a decimal mark or could group thousands; say which with"
              + " TableFormat.standard().withDecimalMark(',') or ('.')");
    }
    char mark = commas > points ? ',' : '.';
    if (points + commas > 0) {
      checkGroupingIsConsistent(columns.phase(), mark);
      checkGroupingIsConsistent(columns.force(), mark);
    }
    return mark;
  }

  /** Among 0.875 and 1.25, a lone 1,125 is a slip of the hand, and not a thousand. */
  private void checkGroupingIsConsistent(int column, char mark) {
    char other = mark == '.' ? ',' : '.';
    boolean reachesHundreds =
        table.body().stream()
            .map(row -> row.cell(column))
            .filter(cell -> cell.indexOf(other) < 0 && NumberParser.isNumber(cell, mark))
            .anyMatch(cell -> Math.abs(NumberParser.parse(cell, mark)) >= 100);
    for (Row row : table.body()) {
      String cell = row.cell(column);
      if (!reachesHundreds && cell.indexOf(other) >= 0 && cell.indexOf(mark) < 0) {
        throw row.fault(
            Row.quoted(cell)
                + " does not fit the decimal mark '"
                + mark
                + "' of the other numbers; use one mark throughout, or, if it groups thousands,"
                + " pass TableFormat.standard().withDecimalMark('"
                + mark
                + "')");
      }
    }
  }

  private AngleUnit unit(double[] phases) {
    Set<AngleUnit> stated = EnumSet.noneOf(AngleUnit.class);
    Row header = table.header();
    if (header != null) {
      String heading = header.cell(columns.phase());
      Optional<String> unknown = PhaseUnitParser.unknown(heading);
      if (unknown.isEmpty()) {
        stated.addAll(PhaseUnitParser.units(heading));
      } else if (format.phaseUnit() == null) {
        throw header.fault(
            "the unit of phase "
                + Row.quoted(unknown.get())
                + " is not recognised; "
                + UNITS
                + ". Head the column with one of them, converting the phases if need be, or pass"
                + " TableFormat.standard().withPhaseUnit");
      }
    }
    if (table.body().stream().anyMatch(row -> row.cell(columns.phase()).endsWith("°"))) {
      stated.add(AngleUnit.DEGREES);
    }
    Row top = header == null ? table.body().get(0) : header;
    if (format.phaseUnit() != null) {
      if (!stated.isEmpty() && !stated.contains(format.phaseUnit())) {
        throw top.fault(
            "the file says that the phases are in "
                + stated.iterator().next().word()
                + ", but the option says "
                + format.phaseUnit().word()
                + "; correct one of them");
      }
      return format.phaseUnit();
    }
    if (stated.size() > 1) {
      throw top.fault("the phases are given more than one unit; name only one");
    }
    if (stated.isEmpty()) {
      checkLooksLikeRadians(phases);
      return AngleUnit.RADIANS;
    }
    return stated.iterator().next();
  }

  private void checkLooksLikeRadians(double[] phases) {
    int low = 0;
    int high = 0;
    for (int i = 0; i < phases.length; i++) {
      low = phases[i] < phases[low] ? i : low;
      high = phases[i] > phases[high] ? i : high;
    }
    double span = phases[high] - phases[low];
    if (span > WIDEST_WITHOUT_UNIT || span < 1.1) {
      AngleUnit likely = likelyUnit(span);
      throw table
          .body()
          .get(high)
          .fault(
              Text.format(
                  "the phases have no unit and run from %s to %s, which is not one beat in radians."
                      + " If they are %s, head the column \"phase (%s)\" or pass"
                      + " TableFormat.standard().withPhaseUnit(PhaseUnit.%s); %s",
                  Text.number(phases[low]),
                  Text.number(phases[high]),
                  likely.word(),
                  likely.word(),
                  likely.name(),
                  UNITS));
    }
  }

  private static AngleUnit likelyUnit(double span) {
    if (span < 1.1) {
      return AngleUnit.TURNS;
    } else if (span > 50 && span <= 100) {
      return AngleUnit.PERCENT_OF_CYCLE;
    }
    return span > 180 ? AngleUnit.DEGREES : AngleUnit.RADIANS;
  }
}
