package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.term.Term;
import io.github.trisphere.core.internal.term.Units;
import io.github.trisphere.core.internal.torus.TorusEquations;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.MathArrays;

/** A swimmer's force balance, solved at one state, in the lab frame and the user's units. */
final class Solution {
  /** dt/dτ on a singular point, as closely as a double can hit one. */
  private static final double ON_SINGULAR_POINT = 1e-26;

  /** A torque on a singular point below this is rounding error. */
  private static final double NO_TORQUE = 1e-12;

  /**
   * The squared horizontal part of the forward axis below which the cell points straight up or
   * down.
   */
  private static final double VERTICAL = 1e-28;

  final Swimmer swimmer;
  final State state;
  private final Units units;
  private final ForceBalance balance;
  private final TorusEquations e;
  private final double perTime;

  /** Solves a balance, with the terms that a run adds. Only a general balance gives the forces. */
  Solution(Swimmer swimmer, State state, ForceBalance balance, List<Term> added) {
    this.swimmer = swimmer;
    this.state = Checks.notNull("state", state);
    this.balance = balance;
    units = balance.spheres.units;
    e = new TorusEquations(Dynamics.of(swimmer), balance, added);
    double delta = state.phaseLag();
    double turns = Math.rint(state.phaseDifference() / Angles.TURN);
    double phase = Angles.centred(state.meanPhase() - Math.PI * turns);
    if (e.isMirrored()) {
      e.nearSynchrony(phase, delta);
    } else {
      e.at(phase, delta);
    }
    boolean singular = e.pace < ON_SINGULAR_POINT;
    if (singular && Math.abs(balance.turning) > NO_TORQUE) {
      throw Checks.invalid(
          "state",
          state,
          "off this singular point, where the turning rate is infinite; a Simulation passes"
              + " through it");
    }
    if (e.isMirrored() && (delta == 0 || (singular && Math.abs(delta) < 1))) {
      e.synchronous(phase);
    } else if (singular) {
      e.withoutTurning(phase, delta);
    }
    perTime = 1 / (e.pace * units.time());
  }

  Vector3 velocity() {
    return state.toLab(
        Vector3.of(balance.x, balance.y, balance.z).scaledBy(perTime * units.length()));
  }

  Vector3 spin() {
    return state.toLab(Vector3.of(balance.pitch, balance.roll, -balance.turning).scaledBy(perTime));
  }

  Rates rates() {
    Vector3 velocity = velocity();
    double turning = balance.turning * perTime;
    if (e.dynamics.spatial() || balance.inLab() || !state.isPlanar()) {
      Vector3 spin = spin();
      Vector3 f = state.toLab(Vector3.of(0, 1, 0));
      double level = f.x() * f.x() + f.y() * f.y();
      turning =
          (level < VERTICAL ? 0 : f.z() * (spin.x() * f.x() + spin.y() * f.y()) / level) - spin.z();
    }
    return new Rates(
        velocity.x(), velocity.y(), turning, e.meanPhase * perTime, e.difference * perTime);
  }

  /**
   * Returns what the left bead, the right bead and the body exert on the fluid, and then the body's
   * torque.
   */
  List<Vector3> forces() {
    return inLab(reducedForces());
  }

  /** Returns the outside forces, in the same order. */
  List<Vector3> outsideForces() {
    return inLab(balance.loads.forces);
  }

  private double[] reducedForces() {
    return balance.forcesOnFluid(balance.turning / e.pace);
  }

  private List<Vector3> inLab(double[] rows) {
    List<Vector3> vectors = new ArrayList<>();
    for (int i = 0; i < rows.length; i += 3) {
      double unit = i < balance.spheres.spinRow(0) ? units.force() : units.force() * units.length();
      Vector3 v = Vector3.of(rows[i], rows[i + 1], rows[i + 2]).scaledBy(unit);
      vectors.add(balance.inLab() ? v : state.toLab(v));
    }
    return List.copyOf(vectors);
  }

  double motorPower() {
    double left = balance.loads.motors[0] * balance.spheres.speeds[0];
    double right = balance.loads.motors[1] * balance.spheres.speeds[1];
    return power((left + right) * e.meanPhase + (right - left) * e.difference / 2);
  }

  double internalDissipation() {
    return power(e.internalWork());
  }

  /**
   * Returns Σ f·w, the part of the spheres' work on the fluid that the ambient flow w carries off
   * undissipated.
   */
  double workOnFlow() {
    return power(e.pace * MathArrays.linearCombination(reducedForces(), balance.loads.flow));
  }

  private double power(double reduced) {
    return reduced * perTime * units.force() * units.length();
  }
}
