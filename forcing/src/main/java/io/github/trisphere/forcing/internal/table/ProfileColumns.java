package io.github.trisphere.forcing.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which columns of a table, counted from 0, hold the phases and the forces. */
record ProfileColumns(int phase, int force) {
  private static final String MEND =
      "; head the columns \"phase\" and \"force\", or choose them with"
          + " TableFormat.standard().withColumns(phase, force)";

  static ProfileColumns of(Table table, ReadOptions format) {
    if (format.phaseColumn() == null || format.forceColumn() == null) {
      return found(table);
    }
    ProfileColumns chosen =
        new ProfileColumns(
            chosen(table, format.phaseColumn()), chosen(table, format.forceColumn()));
    if (chosen.phase == chosen.force) {
      throw top(table)
          .fault("the phase and the force are both column " + (chosen.phase + 1) + MEND);
    }
    return chosen;
  }

  private static ProfileColumns found(Table table) {
    Row header = table.header();
    List<Integer> phases = header == null ? List.of() : Headings.columns(header, Headings.PHASE);
    List<Integer> forces = header == null ? List.of() : Headings.columns(header, Headings.FORCE);
    if (header != null && forces.isEmpty()) {
      forces = Headings.columns(header, Headings.SPEED);
    }
    if (phases.size() == 1 && forces.size() == 1 && !phases.equals(forces)) {
      return new ProfileColumns(phases.get(0), forces.get(0));
    }
    List<Integer> numeric = table.numericColumns();
    List<Integer> unnamed = new ArrayList<>(numeric);
    if (header != null) {
      unnamed.removeIf(
          i ->
              header.cell(i).isEmpty()
                  || Headings.isClock(header.cell(i))
                  || Headings.isUncertainty(header.cell(i)));
    }
    // Two columns are phase then force, unless a heading says otherwise. A column with a heading
    // and few numbers might be the force, with its values missing.
    // Among more columns, being left over does not make one the phase or the force.
    if (unnamed.size() == 2
        && (numeric.size() == 2
            || (header != null && !forces.isEmpty() && namesPhase(header, phases, unnamed.get(0))))
        && (phases.isEmpty() || phases.contains(unnamed.get(0)))
        && (forces.isEmpty() || forces.equals(List.of(unnamed.get(1))))) {
      return new ProfileColumns(unnamed.get(0), unnamed.get(1));
    }
    if (header == null) {
      throw top(table)
          .fault(
              "there are "
                  + numeric.size()
                  + " columns of numbers and no header that matches them"
                  + MEND
                  + (table.separator() == ','
                      ? ". If the commas are decimal commas, separate the columns with semicolons"
                      : ""));
    }
    throw header.fault(
        "cannot tell which of " + list(header) + " are the phase and the force" + MEND);
  }

  private static boolean namesPhase(Row header, List<Integer> phases, int column) {
    return phases.contains(column) || !PhaseUnitParser.units(header.cell(column)).isEmpty();
  }

  private static int chosen(Table table, ReadOptions.Column column) {
    Row header = table.header();
    if (column.heading().isEmpty()) {
      int width = Math.max(table.usualWidth(), header == null ? 0 : header.width());
      if (column.number() > width) {
        throw top(table).fault("there is no column " + column + "; choose from 1 to " + width);
      }
      return column.number() - 1;
    }
    List<Integer> matches = matches(header, column.heading(), false);
    if (matches.isEmpty()) {
      matches = matches(header, column.heading(), true);
    }
    if (matches.size() != 1) {
      throw top(table)
          .fault(
              (matches.isEmpty() ? "no column is headed " : "several columns are headed ")
                  + column
                  + (header == null ? "" : " among " + list(header))
                  + "; give another heading, or the columns' numbers");
    }
    return matches.get(0);
  }

  private static List<Integer> matches(@Nullable Row header, String heading, boolean withoutUnit) {
    if (header == null) {
      return List.of();
    }
    return IntStream.range(0, header.width())
        .filter(
            i ->
                heading.equalsIgnoreCase(
                    withoutUnit ? Headings.name(header.cell(i)) : header.cell(i)))
        .boxed()
        .toList();
  }

  private static Row top(Table table) {
    Row header = table.header();
    return header == null ? table.body().get(0) : header;
  }

  private static String list(Row header) {
    return header.cells().stream()
        .limit(Math.min(header.width(), 12))
        .map(Row::quoted)
        .collect(Collectors.joining(", ", "", header.width() > 12 ? ", ..." : ""));
  }
}
