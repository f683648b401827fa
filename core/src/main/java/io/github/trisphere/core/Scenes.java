package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.MobilityCheck;
import io.github.trisphere.core.internal.balance.SpatialBalance;
import io.github.trisphere.core.internal.simulation.Row;
import io.github.trisphere.core.internal.simulation.Scene;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checks a simulation's surroundings and steering, and hands them to the numerics. */
final class Scenes {
  private Scenes() {}

  /** Refuses surroundings that a swimmer's mobility cannot serve. */
  static void requireSuited(Swimmer swimmer, Surroundings around) {
    if (around.isEmpty()) {
      return;
    }
    var source = new MobilityMatrix.Source(swimmer.mobility());
    mobilityIn(swimmer, around);
    if (new MobilityCheck(source, Dynamics.of(swimmer).scaffold(), true).rotationalDrag == 0) {
      throw Dynamics.needsBodyRotation(source, "any surroundings");
    }
  }

  private static Mobility mobilityIn(Swimmer swimmer, Surroundings around) {
    Mobility mobility = swimmer.mobility();
    if (!around.wall) {
      return mobility;
    }
    return mobility
        .nearWall()
        .orElseThrow(
            () ->
                Checks.invalid(
                    "mobility",
                    Text.describe(mobility),
                    "one that can have a wall: RotnePrager with body rotation, or your own with"
                        + " nearWall()"));
  }

  /** Returns the first row of a run, with the steering's variables and no others. */
  static double[] firstRow(
      Swimmer swimmer, Sample start, Surroundings around, @Nullable Steering steering) {
    State state = start.state();
    for (Bead bead : Bead.values()) {
      double radius = around.wall ? swimmer.geometry().radius(bead, state) : 0;
      double height = around.wall ? swimmer.geometry().position(bead, state).z() : 1;
      if (!(height > radius)) {
        throw new IllegalArgumentException(
            Text.format(
                "The start puts the sphere %s, of radius %s, at z = %s, but every sphere must be"
                    + " clear above the wall at z = 0: raise it with withPosition",
                bead, Text.number(radius), Text.number(height)));
      }
    }
    double[] values = steering == null ? new double[0] : steering.initialVariables();
    double[] carried = state.variables();
    if (values.length > 0 && carried.length > 0) {
      if (carried.length != values.length) {
        throw Checks.invalid(
            "the number of the start's variables",
            carried.length,
            "the steering's, " + values.length + ", or 0: see State.withVariables");
      }
      values = carried;
    }
    return Arrays.copyOf(
        state.withVariables(values).toRow(start.time()), Row.VARIABLES + values.length);
  }

  /** Returns the scene for one run, or none if the swimmer is left to itself. */
  static @Nullable Scene of(Swimmer swimmer, Surroundings around, @Nullable Steering steering) {
    if (around.isEmpty() && steering == null) {
      return null;
    }
    Dynamics dynamics = Dynamics.of(swimmer);
    return new Scene(
        around.isEmpty()
            ? null
            : new SpatialBalance.Factory(
                new MobilityMatrix.Source(mobilityIn(swimmer, around)),
                dynamics.scaffold(),
                dynamics.units().mobility(),
                dynamics.held(),
                true),
        field("flow", around.flow),
        field("force", around.force),
        around.wall,
        around.weight,
        around.torque,
        steering == null ? null : (row, factors, rates) -> steer(steering, row, factors, rates));
  }

  private static Scene.@Nullable Field field(String name, @Nullable VectorField field) {
    if (field == null) {
      return null;
    }
    return (x, y, z, time, out) -> {
      Vector3 value = field.at(Vector3.of(x, y, z), time);
      if (value == null || !Double.isFinite(value.x() + value.y() + value.z())) {
        throw notFinite(
            "the " + name + " at " + Vector3.of(x, y, z) + " and", time, String.valueOf(value));
      }
      out[0] = value.x();
      out[1] = value.y();
      out[2] = value.z();
    };
  }

  private static void steer(Steering steering, double[] row, double[] factors, double[] rates) {
    double time = row[Row.TIME];
    State state = State.ofRow(row, 0, row.length);
    factors[0] = steering.factor(Side.LEFT, time, state);
    factors[1] = steering.factor(Side.RIGHT, time, state);
    if (!Double.isFinite(factors[0] + factors[1])) {
      throw notFinite("the steering's factors at", time, Arrays.toString(factors));
    }
    if (rates.length > 0) {
      Arrays.fill(rates, 0);
      steering.variableRates(time, state, rates);
    }
    for (double rate : rates) {
      if (!Double.isFinite(rate)) {
        throw notFinite("the rates of the steering's variables at", time, Arrays.toString(rates));
      }
    }
  }

  private static IllegalArgumentException notFinite(String what, double time, String value) {
    return Checks.invalid(what + " time " + Text.number(time), value, "finite");
  }
}
