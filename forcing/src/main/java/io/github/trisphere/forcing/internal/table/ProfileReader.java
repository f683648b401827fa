package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.forcing.internal.curve.PhaseSamples;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Reads the samples of a force profile from a table, with the phases in radians. */
public final class ProfileReader {
  static final String FORCES_ALONE =
      "If the file holds only forces, evenly spaced over one beat, pass"
          + " TableFormat.standard().withEvenPhases()";

  private ProfileReader() {}

  /** Reads the samples and makes something of them; any complaint starts with the file's name. */
  public static <T> T read(Path file, ReadOptions format, Function<PhaseSamples, T> use) {
    return TextFile.read(
        file,
        lines -> {
          try {
            Table table = table(lines, format);
            if (format.evenPhases()) {
              SingleColumn.checkHasNoHole(table, lines);
            }
            return use.apply(samples(table, format));
          } catch (IllegalArgumentException e) {
            // One column of decimal commas passes for two columns, until they make no sense.
            if (format.evenPhases()
                || String.valueOf(e.getMessage()).contains(FORCES_ALONE)
                || !SingleColumn.isPossible(lines)) {
              throw e;
            }
            throw new IllegalArgumentException(e.getMessage() + ". " + FORCES_ALONE, e);
          }
        });
  }

  private static Table table(List<String> lines, ReadOptions format) {
    boolean even = format.evenPhases();
    Schema schema =
        new Schema(
            even ? 1 : 2,
            Headings.PHASE,
            Headings.FORCE,
            cell -> !PhaseUnitParser.units(cell).isEmpty() || (even && Headings.isForceUnit(cell)),
            even
                ? "write the forces in one column or in one row"
                : "write a phase and a force on each line, separated by a comma, a semicolon, a tab"
                    + " or spaces. "
                    + FORCES_ALONE);
    Tokenizer cells =
        even && SingleColumn.isCertain(lines, format.decimalMark())
            ? Tokenizer.ofOneColumn(lines)
            : Tokenizer.of(lines, schema.fewestNumbers());
    return Table.inRows(cells, schema).orElseGet(() -> Table.of(cells, schema));
  }

  private static PhaseSamples samples(Table table, ReadOptions format) {
    List<Row> body = table.body();
    List<Integer> columns = ProfileColumns.of(table, format);
    int force = columns.get(columns.size() - 1);
    for (Row row : body) {
      for (int column : columns) {
        NumberColumns.checkIsNumber(row, column, column == force ? "force" : "phase");
      }
    }
    NumberColumns numbers = new NumberColumns(body, columns, format.decimalMark(), "TableFormat");
    double[] forces = numbers.values(force);
    PhaseSamples.checkCount(forces.length);
    PhaseScale scale = new PhaseScale(table, format, forces);
    double[] phases =
        format.evenPhases()
            ? scale.even()
            : scale.inRadians(columns.get(0), numbers.values(columns.get(0)));
    PhaseSamples samples = new PhaseSamples(phases, forces, i -> "line " + body.get(i).line());
    samples.checkCoverage();
    return samples;
  }
}
