package io.github.trisphere.core.internal.simulation;

import static io.github.trisphere.core.internal.flow.PhaseFlow.ATTITUDE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.ORIENTATION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;
import static io.github.trisphere.core.internal.flow.PhaseFlow.X;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Y;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Z;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.LogChart;

/**
 * Turns the small, reduced variables of an integration into a {@link Row}, by adding what has been
 * moved out of them. Time and position count from the start.
 */
final class Readout {
  final double[] start;
  final Dynamics.Units units;

  /** What must be added to each variable; to the level, whole turns of δ. */
  final double[] offset = new double[Z + 1];

  boolean logarithmic;

  /** In space, the heading at the last step, which keeps θ from wrapping. */
  double heading;

  Readout(double[] start, Dynamics.Units units) {
    this.start = start;
    this.units = units;
    heading = start[Row.ORIENTATION];
  }

  void write(double[] state, double[] row) {
    double level = state[LEVEL];
    double lag = level;
    double turns = offset[LEVEL];
    if (logarithmic) {
      lag = LogChart.lag(level);
      turns += lag < 0 ? 1 : 0;
    }
    row[Row.TIME] = start[Row.TIME] + (offset[TIME] + state[TIME]) * units.time();
    row[Row.PHASE] = offset[PHASE] + state[PHASE];
    row[Row.DIFFERENCE] = TURN * turns + lag;
    row[Row.REMAINDER] = Row.remainder(row[Row.DIFFERENCE], lag);
    row[Row.X] = start[Row.X] + (offset[X] + state[X]) * units.length();
    row[Row.Y] = start[Row.Y] + (offset[Y] + state[Y]) * units.length();
    if (state.length > Z) {
      row[Row.Z] = start[Row.Z] + (offset[Z] + state[Z]) * units.length();
      row[Row.ORIENTATION] = heading;
      System.arraycopy(state, ATTITUDE, row, Row.ATTITUDE, state.length - ATTITUDE);
    } else {
      row[Row.Z] = start[Row.Z];
      row[Row.ORIENTATION] = offset[ORIENTATION] + state[ORIENTATION];
    }
  }
}
