package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.ThreeSpheres;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.term.Loads;
import io.github.trisphere.core.internal.term.Motors;
import io.github.trisphere.core.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The swimmer's equations of motion, in reduced units: it sums the terms and solves the balance. A
 * workspace for one thread. The phases' rates are left here, and the cell's motion in the {@link
 * #balance}.
 */
public class EquationsOfMotion {
  public final Dynamics dynamics;
  public final ForceBalance balance;

  /**
   * The time per unit of the independent variable, to which all the rates refer. It is 1 in plain
   * time.
   */
  public double pace = 1;

  /** The rates of φ and of δ. */
  public double meanPhase, difference;

  /** The rate of dissipation: the motors' power, less what the coupling stores. */
  public double work;

  protected final Loads loads;
  private final ThreeSpheres spheres;
  private final Motors motors;
  private final Term[] terms;
  private boolean inWall;

  /** Makes a workspace, with what a run adds to the swimmer's own terms. */
  public EquationsOfMotion(Dynamics dynamics, ForceBalance balance, List<Term> added) {
    this.dynamics = dynamics;
    this.balance = balance;
    loads = balance.loads;
    spheres = balance.spheres;
    motors = new Motors(dynamics.units(), dynamics.left(), dynamics.right());
    List<Term> all = new ArrayList<>(dynamics.terms());
    all.addAll(added);
    terms = all.toArray(new Term[0]);
  }

  /** Returns the sharp features that one bead meets. */
  public final Features features(boolean left) {
    Features features = dynamics.features(left);
    for (Term term : terms) {
      features = features.plus(term.features());
    }
    return features;
  }

  List<Term> terms() {
    return Stream.concat(Stream.of(motors), Stream.of(terms)).toList();
  }

  /** Evaluates at a mean phase and a phase difference. */
  public void at(double phase, double delta) {
    load(phase, delta);
    solve();
  }

  /** Returns the part of {@link #work} that internal friction takes. */
  public final double internalWork() {
    double left = meanPhase - difference / 2;
    double right = meanPhase + difference / 2;
    return (loads.friction[0] * left * left + loads.friction[1] * right * right) / pace;
  }

  /** Places the spheres, and sums the terms. */
  protected final void load(double phase, double delta) {
    spheres.place(phase - delta / 2, phase + delta / 2);
    runMotors(phase, delta);
    if (terms.length > 0) {
      addTerms();
    }
    drive();
  }

  /** Sets the motors' forces. */
  protected void runMotors(double phase, double delta) {
    motors.addTo(loads, spheres);
  }

  private void addTerms() {
    loads.clearCilia();
    if (balance.inLab()) {
      loads.clearSpheres();
      inWall = spheres.isInWall();
    }
    for (int i = 0; !inWall && i < terms.length; i++) {
      terms[i].addTo(loads, spheres);
    }
  }

  /** Hands the balance the generalized forces Q. */
  protected final void drive() {
    balance.forceLeft = loads.motors[0] * spheres.speeds[0] + loads.generalized[0];
    balance.forceRight = loads.motors[1] * spheres.speeds[1] + loads.generalized[1];
  }

  /** Solves the balance. Inside a wall there is no solution, and the NaN rejects the trial step. */
  protected void solve() {
    if (inWall) {
      balance.left = Double.NaN;
    } else {
      balance.solve();
    }
    collect();
  }

  /** Takes the phases' rates from the balance, and adds their noise. */
  protected final void collect() {
    double left = balance.left + loads.rateNoise[0] * pace;
    double right = balance.right + loads.rateNoise[1] * pace;
    meanPhase = (left + right) / 2;
    difference = right - left;
    work = balance.forceLeft * left + balance.forceRight * right;
  }
}
