package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.term.Units;
import io.github.trisphere.core.internal.torus.TorusEquations;
import java.util.List;

/** Solves a swimmer's force balance at one state, in the lab frame and the user's units. */
final class Snapshots {
  /** dt/dτ on a singular point, as closely as a double can hit one. */
  private static final double ON_SINGULAR_POINT = 1e-26;

  private final Swimmer swimmer;
  private final Dynamics dynamics;
  private final State state;
  private final ForceBalance balance;
  private final TorusEquations e;
  private final double perTime;

  /** Solves it with the fastest balance, which gives only the rates. */
  static Snapshots of(Swimmer swimmer, State state) {
    return new Snapshots(swimmer, state, Dynamics.of(swimmer).balance());
  }

  private Snapshots(Swimmer swimmer, State state, ForceBalance balance) {
    this.swimmer = swimmer;
    this.state = Checks.notNull("state", state);
    this.balance = balance;
    dynamics = Dynamics.of(swimmer);
    e = new TorusEquations(dynamics, balance, List.of());
    double delta = state.phaseLag();
    double turns = Math.rint(state.phaseDifference() / Angles.TURN);
    double phase = Angles.centred(state.meanPhase() - Math.PI * turns);
    if (dynamics.symmetric()) {
      e.nearSynchrony(phase, delta);
    } else {
      e.at(phase, delta);
    }
    boolean singular = e.pace < ON_SINGULAR_POINT;
    if (singular && Math.abs(balance.turning) > 1e-12) {
      throw Checks.invalid(
          "state",
          state,
          "off this singular point, where the turning rate is infinite; a Simulation passes"
              + " through it");
    }
    if (dynamics.symmetric() && (delta == 0 || (singular && Math.abs(delta) < 1))) {
      e.synchronous(phase);
    } else if (singular) {
      e.withoutTurning(phase, delta);
    }
    perTime = 1 / (e.pace * dynamics.units().time());
  }

  private Vector3 velocity() {
    return state.toLab(
        Vector3.of(balance.x, balance.y, balance.z).scaledBy(perTime * dynamics.units().length()));
  }

  private Vector3 spin() {
    return state.toLab(Vector3.of(balance.pitch, balance.roll, -balance.turning).scaledBy(perTime));
  }

  Rates rates() {
    Vector3 velocity = velocity();
    double turning = balance.turning * perTime;
    if (dynamics.spatial() || !state.isPlanar()) {
      Vector3 spin = spin();
      Vector3 f = state.toLab(Vector3.of(0, 1, 0));
      double level = f.x() * f.x() + f.y() * f.y();
      turning =
          (level < 1e-28 ? 0 : f.z() * (spin.x() * f.x() + spin.y() * f.y()) / level) - spin.z();
    }
    return new Rates(
        velocity.x(), velocity.y(), turning, e.meanPhase * perTime, e.difference * perTime);
  }

  Snapshot snapshot() {
    Rates rates = rates();
    Units units = dynamics.units();
    // A closed form gives no forces.
    double[] f =
        new Snapshots(swimmer, state, dynamics.generalBalance(Surroundings.none()))
            .balance.forcesOnFluid(balance.turning / e.pace);
    double leftPower = motor(dynamics.left().at(state.leftPhase()), state.leftPhase());
    double rightPower = motor(dynamics.right().at(state.rightPhase()), state.rightPhase());
    return new Snapshot(
        swimmer,
        state,
        rates,
        velocity(),
        spin(),
        List.of(inLab(f, 0, units.force()), inLab(f, 3, units.force()), inLab(f, 6, units.force())),
        inLab(f, 9, units.force() * units.length()),
        leftPower * rates.leftPhase() + rightPower * rates.rightPhase(),
        e.internalWork() * perTime * units.force() * units.length());
  }

  private double motor(double force, double phase) {
    return force * dynamics.units().length() * dynamics.scaffold().orbit().speed(phase);
  }

  private Vector3 inLab(double[] values, int at, double unit) {
    return state.toLab(Vector3.of(values[at], values[at + 1], values[at + 2]).scaledBy(unit));
  }
}
