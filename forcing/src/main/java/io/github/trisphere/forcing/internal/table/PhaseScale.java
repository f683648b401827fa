package io.github.trisphere.forcing.internal.table;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.curve.PhaseSamples;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Settles how long a beat is in a table's phases, from its heading, its values and the options. */
final class PhaseScale {
  /** Phases with no unit are radians only if they span about one turn; ±3.2 still does. */
  private static final double WIDEST_WITHOUT_UNIT = 6.5;

  private static final String UNITS =
      "the units are radians, degrees, turns, multiples of pi and percent of cycle";
  private static final String ANY_PERIOD =
      "For samples, frames or times, give the length of a beat with withPeriod";

  private final Table table;
  private final ReadOptions format;
  private final double[] forces;

  PhaseScale(Table table, ReadOptions format, double[] forces) {
    this.table = table;
    this.format = format;
    this.forces = forces;
  }

  /** Returns the phases of a table that has none. */
  double[] even() {
    int count = forces.length;
    if (format.period() == null && mayClose() && Arrays.stream(forces).distinct().count() > 1) {
      throw table
          .body()
          .get(count - 1)
          .fault(
              Text.format(
                  "the last force equals the first. If it begins the next beat, add"
                      + " withPeriod(%d); if the beat has all %d samples, add withPeriod(%d)",
                  count - 1, count, count));
    }
    double period = format.period() == null ? count : format.period();
    return IntStream.range(0, count).mapToDouble(k -> k / period * TURN).toArray();
  }

  double[] inRadians(int column, double[] phases) {
    Set<AngleUnit> stated = statedUnits(column);
    Double period = format.period();
    if (period != null) {
      if (stated.stream().allMatch(unit -> Math.abs(unit.toRadians(period) - TURN) > 0.01)) {
        checkNoneIsStated(stated, "that a beat is " + Text.number(period));
      }
      return Arrays.stream(phases).map(phase -> phase / period * TURN).toArray();
    }
    AngleUnit unit = format.phaseUnit();
    if (unit != null) {
      if (!stated.contains(unit)) {
        checkNoneIsStated(stated, unit.word());
      }
    } else if (stated.size() > 1) {
      throw table.fault("the phases are given more than one unit; name only one");
    } else if (stated.isEmpty()) {
      checkLooksLikeRadians(phases);
      unit = AngleUnit.RADIANS;
    } else {
      unit = stated.iterator().next();
    }
    return Arrays.stream(phases).map(unit::toRadians).toArray();
  }

  private Set<AngleUnit> statedUnits(int column) {

    Optional<String> unknown = PhaseUnitParser.unknown(table.heading(column));
    if (unknown.isPresent() && format.phaseUnit() == null && format.period() == null) {
      throw table.fault(
          Text.format(
              "the unit of phase %s is not recognised; %s. Head the column with one of them,"
                  + " or pass TableFormat.standard().withPhaseUnit. %s",
              Row.quoted(unknown.get()), UNITS, ANY_PERIOD));
    }
    return PhaseUnitParser.units(table, column);
  }

  private void checkNoneIsStated(Set<AngleUnit> stated, String option) {
    if (!stated.isEmpty()) {
      throw table.fault(
          Text.format(
              "the file says that the phases are in %s, but the option says %s; correct one of"
                  + " them",
              stated.iterator().next().word(), option));
    }
  }

  private boolean mayClose() {
    return forces[0] == forces[forces.length - 1];
  }

  private void checkLooksLikeRadians(double[] phases) {
    int low = 0;
    int high = 0;
    for (int i = 0; i < phases.length; i++) {
      low = phases[i] < phases[low] ? i : low;
      high = phases[i] > phases[high] ? i : high;
    }
    double span = phases[high] - phases[low];
    String mend;
    if (PhaseSamples.isCount(phases)) {
      int count = phases.length;
      mend =
          Text.format(
              " in steps of 1. If they count the samples of one beat, pass"
                  + " TableFormat.standard().withPeriod(%d)%s; otherwise give the length of a beat"
                  + " there, or the unit with withPhaseUnit",
              count,
              mayClose() ? ", or withPeriod(" + (count - 1) + ") if the last begins the next" : "");
    } else if (span > WIDEST_WITHOUT_UNIT || span < 1.1) {
      mend =
          ", which is not one beat in radians. "
              + likelyUnit(span)
                  .map(PhaseScale::howToState)
                  .orElse("State their unit with withPhaseUnit")
              + "; "
              + UNITS
              + ". "
              + ANY_PERIOD;
    } else {
      return;
    }
    throw table
        .body()
        .get(high)
        .fault(
            Text.format(
                "the phases have no unit and run from %s to %s%s",
                Text.number(phases[low]), Text.number(phases[high]), mend));
  }

  private static String howToState(AngleUnit unit) {
    return Text.format(
        "If they are %s, head the column \"phase (%s)\" or pass"
            + " TableFormat.standard().withPhaseUnit(PhaseUnit.%s)",
        unit.word(), unit.word(), unit.name());
  }

  private static Optional<AngleUnit> likelyUnit(double span) {
    if (span < 1.1) {
      return Optional.of(AngleUnit.TURNS);
    } else if (span > 50 && span <= 100) {
      return Optional.of(AngleUnit.PERCENT_OF_CYCLE);
    }
    return span > 180 ? Optional.of(AngleUnit.DEGREES) : Optional.empty();
  }
}
