package io.github.trisphere.forcing.internal.table;

import java.util.List;

/** Finds which columns of a table, counted from 0, hold the phases and the forces. */
final class ProfileColumns {
  private static final String MEND =
      "; head the columns \"phase\" and \"force\", or choose them with"
          + " TableFormat.standard().withColumns(phase, force)";

  private ProfileColumns() {}

  /** Returns the column of phases, unless they are even, and then that of forces. */
  static List<Integer> of(Table table, ReadOptions format) {
    Column phase = format.phaseColumn();
    Column force = format.forceColumn();
    if (force == null) {
      return format.evenPhases() ? forceAlone(table) : both(table, format.period() != null);
    } else if (phase == null) {
      return List.of(force.indexIn(table));
    }
    int column = phase.indexIn(table);
    if (column == force.indexIn(table)) {
      throw table.fault("the phase and the force are both column " + (column + 1) + MEND);
    }
    return List.of(column, force.indexIn(table));
  }

  private static List<Integer> forces(Table table) {
    List<Integer> forces = table.columns(Headings.FORCE);
    return forces.isEmpty() ? table.columns(Headings.SPEED) : forces;
  }

  /** Returns the columns of numbers whose headings do not rule them out. */
  private static List<Integer> candidates(Table table, boolean clocksToo) {
    return table.numericColumns().stream()
        .filter(i -> table.header() == null || !table.heading(i).isEmpty())
        .filter(i -> clocksToo || !Headings.isClock(table.heading(i)))
        .filter(i -> !Headings.isUncertainty(table.heading(i)))
        .toList();
  }

  private static List<Integer> forceAlone(Table table) {
    List<Integer> forces = forces(table);
    if (forces.isEmpty()) {
      List<Integer> phases = table.columns(Headings.PHASE);
      forces = candidates(table, false).stream().filter(i -> !phases.contains(i)).toList();
    }
    if (forces.size() != 1) {
      throw table.fault(
          "cannot tell which of "
              + table.top().listed()
              + " is the force; head its column \"force\", or choose it with"
              + " TableFormat.standard().withEvenPhases(column)");
    }
    return forces;
  }

  /** With a period, a time or a count may stand for the phase. */
  private static List<Integer> both(Table table, boolean hasPeriod) {
    List<Integer> phases = table.columns(Headings.PHASE);
    List<Integer> clocks = table.columns(Headings.CLOCK);
    if (phases.isEmpty() && hasPeriod) {
      phases = clocks;
    }
    List<Integer> forces = forces(table);
    if (phases.size() == 1 && forces.size() == 1 && !phases.equals(forces)) {
      return List.of(phases.get(0), forces.get(0));
    }
    List<Integer> numeric = table.numericColumns();
    List<Integer> unnamed = candidates(table, hasPeriod);
    // Two columns are phase then force, unless a heading says otherwise. A column with a heading
    // and few numbers might be the force, with its values missing.
    // Among more columns, being left over does not make one the phase or the force.
    if (unnamed.size() == 2
        && (numeric.size() == 2 || (!forces.isEmpty() && namesPhase(table, phases, unnamed.get(0))))
        && (phases.isEmpty() || phases.contains(unnamed.get(0)))
        && !clocks.contains(unnamed.get(1))
        && (forces.isEmpty() || forces.equals(List.of(unnamed.get(1))))) {
      return unnamed;
    }
    String hint = "";
    if (phases.isEmpty() && !clocks.isEmpty()) {
      hint =
          ". If a time or a count stands for the phase, give the length of a beat with withPeriod";
    } else if (phases.isEmpty() && (numeric.size() == 1 || !forces.isEmpty())) {
      hint = ". " + ProfileReader.FORCES_ALONE;
    } else if (table.header() == null && table.separator() == ',') {
      hint = ". If the commas are decimal commas, separate the columns with semicolons";
    }
    String cause =
        table.header() == null
            ? "there is no header that matches the columns of numbers, of which there are "
                + numeric.size()
            : "cannot tell which of " + table.top().listed() + " are the phase and the force";
    throw table.fault(cause + MEND + hint);
  }

  private static boolean namesPhase(Table table, List<Integer> phases, int column) {
    return phases.contains(column) || !PhaseUnitParser.units(table.heading(column)).isEmpty();
  }
}
