package io.github.trisphere.analysis.internal.reduction;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.motion.EquationsOfMotion;
import io.github.trisphere.core.internal.support.Quaternions;
import io.github.trisphere.core.internal.term.Term;
import io.github.trisphere.core.internal.term.Terms;
import io.github.trisphere.core.internal.term.Units;
import java.util.List;

/**
 * How far a short kick moves the phases. The rates are linear in every load, so that is the
 * difference of the equations of motion with the load and without it. For one thread.
 */
public final class Kick {
  /** The changes of φ and of δ for a unit kick, in the user's units. */
  double meanPhase, difference;

  private final EquationsOfMotion loaded;
  private final EquationsOfMotion calm;

  /** The load's integral over one reduced unit of time. */
  private final double size;

  private Kick(Dynamics dynamics, ForceBalance balance, List<Term> load, double size) {
    loaded = new EquationsOfMotion(dynamics, balance, load);
    calm = new EquationsOfMotion(dynamics, dynamics.balance(), List.of());
    this.size = size;
  }

  /** Returns an impulse that is added to one driving force. */
  public static Kick onForce(Dynamics dynamics, Side side) {
    Term load = (loads, at) -> loads.motors[side == Side.LEFT ? 0 : 1] += 1;
    Units units = dynamics.units();
    return new Kick(dynamics, dynamics.balance(), List.of(load), units.force() * units.time());
  }

  /** Returns an angle that is added to one phase. */
  static Kick onPhase(Dynamics dynamics, Side side) {
    Term load = (loads, at) -> loads.rateNoise[side == Side.LEFT ? 0 : 1] += 1;
    return new Kick(dynamics, dynamics.balance(), List.of(load), 1);
  }

  /** Returns a uniform displacement of the fluid, along a unit vector of the cell frame. */
  public static Kick ofFluid(Dynamics dynamics, Vector3 direction) {
    Units units = dynamics.units();
    Vector3 velocity = direction.scaledBy(units.length() / units.time());
    Surroundings around = Surroundings.none().withFlow((position, time) -> velocity);
    ForceBalance balance = dynamics.generalBalance(around);
    Quaternions.toMatrix(new double[] {1, 0, 0, 0}, 0, balance.spheres.attitude);
    List<Term> load = Terms.of(around, dynamics.scaffold().beadRadius());
    return new Kick(dynamics, balance, load, units.length());
  }

  /** Evaluates at a mean phase and a phase difference. */
  void at(double phase, double delta) {
    loaded.at(phase, delta);
    calm.at(phase, delta);
    meanPhase = (loaded.meanPhase - calm.meanPhase) / size;
    difference = (loaded.difference - calm.difference) / size;
  }
}
