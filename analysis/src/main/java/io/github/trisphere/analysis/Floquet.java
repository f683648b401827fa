package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.Linearization;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * The linear stability of synchrony: one beat multiplies a small δ by μ, where ln μ = ∮(δ'/δ) dt.
 *
 * <p>It exists only if the body resists turning. The logarithm is what is integrated, since it runs
 * to ±100 and beyond; it is good to about 1e-7.
 */
public final class Floquet implements Serializable {
  private static final long serialVersionUID = 1;

  private final double logMultiplier;
  private final double period;

  private Floquet(double logMultiplier, double period) {
    this.logMultiplier = logMultiplier;
    this.period = period;
  }

  /**
   * Computes the multiplier of a swimmer's synchronized orbit.
   *
   * @param swimmer a symmetric swimmer whose mobility has body rotation
   * @return its linear stability
   * @throws IllegalArgumentException if the swimmer has singular points, or its profiles differ
   */
  public static Floquet of(Swimmer swimmer) {
    Dynamics dynamics = Symmetry.require(swimmer, "Floquet");
    if (dynamics.singular()) {
      throw new IllegalArgumentException(
          "With point beads the synchronized orbit has no Floquet multiplier: it passes two singular"
              + " points a beat, where d(delta)/du = K delta/u^2 cannot be integrated. The signs of K"
              + " decide stability instead; here they are "
              + SingularPoint.all(swimmer)
              + " (see SingularPoint.all and Basin). For a multiplier, give the mobility"
              + " withBodyRotation()");
    }
    Linearization zone = Linearization.of(dynamics, Accuracy.standard().budget()).orElseThrow();
    return new Floquet(zone.logMultiplier(), Stroke.of(swimmer).period());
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

  /** {@return whether a small δ decays: μ &lt; 1} */
  public boolean isStable() {
    return logMultiplier < 0;
  }

  @Override
  public String toString() {
    return Text.format(
        "Floquet: log multiplier %s per beat, so synchrony is %s",
        Text.number(logMultiplier),
        logMultiplier < 0 ? "stable" : logMultiplier > 0 ? "unstable" : "neutral");
  }
}
