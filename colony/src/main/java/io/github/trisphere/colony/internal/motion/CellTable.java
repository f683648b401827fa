package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.colony.internal.model.Harmonics;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.curve.PhaseTable;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.term.Loads;
import io.github.trisphere.core.internal.term.Units;
import io.github.trisphere.core.internal.term.WallRepulsion;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The balance of two rigid cilia, on one body that is alone or fixed in the lab, as a table against
 * their two phases. It holds the rates per generalized force on each, in the body's frame and in
 * reduced units. A step then costs the same for any number of beads. For one thread.
 */
final class CellTable {
  /** The table's error as a share of the run's tolerance. */
  private static final double ACCURACY = 0.1;

  /** The most samples of a cilium's squared speed, and the finest error that is asked of them. */
  private static final int MAX_SAMPLES = 512;

  private static final double ROUNDING = 1e-13;

  private final ColonyEquations equations;
  private final PhaseTable table;
  private final Fourier[] squaredSpeeds;
  private final double[] values;

  private CellTable(ColonyEquations equations, PhaseTable table, List<Fourier> squaredSpeeds) {
    this.equations = equations;
    this.table = table;
    this.squaredSpeeds = squaredSpeeds.toArray(Fourier[]::new);
    values = new double[2 * equations.rates.length];
  }

  /** Returns a table, if the colony is such a pair and so many solutions are enough to make one. */
  static @Nullable CellTable of(ColonyEquations equations, double budget) {
    ColonyModel model = equations.model;
    if (model.cilia().size() != 2
        || model.softCilia().length > 0
        || !(equations.setup.isLoneBody() || isFixedPair(equations, budget))) {
      return null;
    }
    double tolerance = ACCURACY * equations.setup.tolerance();
    PhaseTable table =
        PhaseTable.of(
            (first, second, values) -> respond(equations, first, second, values),
            2 * equations.rates.length,
            tolerance,
            budget);
    if (table == null) {
      return null;
    }
    Harmonics squares =
        Harmonics.of(
            phase ->
                model.cilia().stream()
                    .mapToDouble(c -> Math.pow(c.beads().speed(phase), 2))
                    .toArray(),
            Math.max(ROUNDING, tolerance),
            MAX_SAMPLES);
    return squares.resolved() ? new CellTable(equations, table, squares.series()) : null;
  }

  /**
   * Tells whether the cilia stand in a still fluid, and never come near enough to a wall to be
   * repelled.
   */
  private static boolean isFixedPair(ColonyEquations equations, double budget) {
    ColonyMechanism at = equations.mechanism;
    boolean fixed =
        equations.model.bodies().isEmpty()
            && equations.setup.settings().surroundings().flow().isEmpty()
            && budget > MAX_SAMPLES;
    for (int k = 0; fixed && at.walled && k < MAX_SAMPLES; k++) {
      double phase = Angles.TURN * k / MAX_SAMPLES;
      double[] row = equations.model.start(new double[] {phase, phase});
      at.placePhases(row);
      at.placeSpheres(row);
      for (int i = 0; i < at.radii.length; i++) {
        fixed &= at.positions[3 * i + 2] > (1 + 2 * WallRepulsion.RANGE) * at.radii[i];
      }
    }
    return fixed;
  }

  private static void respond(
      ColonyEquations equations, double first, double second, double[] values) {
    double[] row = equations.model.start(new double[] {first, second});
    if (!equations.model.bodies().isEmpty()) {
      Frame.HOME.write(row, equations.model.poseAt(0));
    }
    Units units = equations.setup.units();
    double[] rates = equations.rates;
    boolean solved = equations.solve(row) == null;
    for (int cilium = 0; cilium < 2; cilium++) {
      double[] forces = new double[rates.length];
      forces[cilium] = units.force() * units.length();
      solved = solved && equations.balance.solve(equations.flow, forces);
      for (int k = 0; k < rates.length; k++) {
        values[cilium * rates.length + k] = solved ? rates[k] / unit(units, k) : Double.NaN;
      }
    }
  }

  /** Returns the unit of a rate: two phases come first, and then a velocity and a spin. */
  private static double unit(Units units, int coordinate) {
    return (coordinate >= 2 && coordinate < 5 ? units.length() : 1) / units.time();
  }

  /** Does what {@link ColonyEquations#solve} does for the rates. */
  void solve(double[] row) {
    ColonyMechanism at = equations.mechanism;
    at.placePhases(row);
    for (int i = 0; i < 2; i++) {
      double squared = squaredSpeeds[i].atCosSin(at.phases[i], at.cosines[i], at.sines[i]);
      at.speeds[i] = Math.sqrt(squared) / at.units.length();
    }
    equations.loadCilia();
    Loads loads = equations.loads;
    double first = loads.motors[0] * at.speeds[0] + loads.generalized[0];
    double second = loads.motors[1] * at.speeds[1] + loads.generalized[1];
    table.at(at.phases[0], at.phases[1], values);
    double[] rates = equations.rates;
    for (int k = 0; k < rates.length; k++) {
      rates[k] = (first * values[k] + second * values[rates.length + k]) * unit(at.units, k);
    }
    if (rates.length > 2) {
      at.poses[0] = Frame.read(row, equations.model.poseAt(0));
    }
    for (int k = 2; k < rates.length; k += 3) {
      Vector3 inLab = at.poses[0].direction(Vector3.of(rates[k], rates[k + 1], rates[k + 2]));
      rates[k] = inLab.x();
      rates[k + 1] = inLab.y();
      rates[k + 2] = inLab.z();
    }
  }
}
