package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.ClosedArc;
import io.github.trisphere.analysis.internal.returnmap.Linearization;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * The linear stability of a periodic beat: each beat multiplies a small departure from it by the
 * Floquet multiplier μ. For synchrony, ln μ = ∮(δ'/δ) dt.
 *
 * <p>Synchrony has a multiplier only if it meets no singular points: if the body resists turning,
 * the cell is held, or the flagella have internal friction. The logarithm is what is integrated,
 * since it runs to ±100 and beyond. At the standard accuracy it is good to about 1e-7, and to 1e-4
 * if a force has jumps.
 */
public final class Floquet implements Serializable {
  private static final long serialVersionUID = 2;

  private final double logMultiplier;
  private final double period;
  private final boolean synchronous;

  private Floquet(double logMultiplier, double period, boolean synchronous) {
    this.logMultiplier = logMultiplier;
    this.period = period;
    this.synchronous = synchronous;
  }

  /**
   * Computes the multiplier of synchrony with {@link Accuracy#standard()}.
   *
   * @param swimmer a symmetric swimmer without singular points
   * @return its linear stability
   * @throws IllegalArgumentException if the swimmer has singular points; or if its profiles differ,
   *     for which there is {@link #of(Swimmer, PeriodicState)}
   */
  public static Floquet of(Swimmer swimmer) {
    return of(swimmer, Accuracy.standard());
  }

  /**
   * Computes the multiplier of synchrony.
   *
   * @param swimmer a symmetric swimmer without singular points
   * @param accuracy the tolerance and the budget
   * @return its linear stability
   * @throws IllegalArgumentException if the swimmer has singular points, or its profiles differ
   * @throws UndecidedException if the budget runs out
   * @since 0.3.0
   */
  public static Floquet of(Swimmer swimmer, Accuracy accuracy) {
    Budget budget = Checks.notNull("accuracy", accuracy).budget();
    Dynamics dynamics = Symmetry.require(swimmer, "Floquet");
    if (dynamics.singular()) {
      throw new IllegalArgumentException(
          "With point beads the synchronized orbit has no Floquet multiplier: it passes two singular"
              + " points a beat, where d(delta)/du = K delta/u^2 cannot be integrated. The signs of K"
              + " decide stability instead; here they are "
              + SingularPoint.all(swimmer)
              + " (see SingularPoint.all and Basin). For a multiplier, give the mobility"
              + " withBodyRotation(), or the swimmer withFriction");
    }
    Linearization band = Linearization.of(dynamics, budget).orElseThrow();
    return new Floquet(band.logMultiplier(), Stroke.of(swimmer).period(), true);
  }

  /**
   * Computes the multiplier of any periodic state.
   *
   * @param swimmer the swimmer; the two profiles may differ
   * @param state one of its states, from {@link Fate} or {@link PeriodicState#all}
   * @return that state's linear stability
   * @throws IllegalArgumentException if the state is not this swimmer's, or is synchrony through
   *     singular points
   * @since 0.3.0
   */
  public static Floquet of(Swimmer swimmer, PeriodicState state) {
    return Checks.notNull("state", state)
        .retrace(swimmer, Accuracy.standard().budget())
        .map(ClosedArc::measure)
        .map(orbit -> new Floquet(orbit.logMultiplier(), orbit.period(), false))
        .orElseGet(() -> of(swimmer));
  }

  /** {@return ln μ; exactly 0 if it is too small, under about 1e-8, to have a sign} */
  public double logMultiplier() {
    return logMultiplier;
  }

  /** {@return μ, which overflows to infinity or underflows to 0 for very small bodies} */
  public double multiplier() {
    return Math.exp(logMultiplier);
  }

  /** {@return the Floquet exponent, ln μ over the period, per unit of the user's time} */
  public double exponent() {
    return logMultiplier / period;
  }

  /** {@return whether a small departure decays: μ &lt; 1} */
  public boolean isStable() {
    return logMultiplier < 0;
  }

  @Override
  public String toString() {
    return Text.format(
        "Floquet: log multiplier %s per beat, so %s is %s",
        Text.number(logMultiplier),
        synchronous ? "synchrony" : "the state",
        logMultiplier < 0 ? "stable" : logMultiplier > 0 ? "unstable" : "neutral");
  }
}
