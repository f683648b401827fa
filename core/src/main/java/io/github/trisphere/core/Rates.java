package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * The time derivative of a {@link State}, in the user's units. The velocity is in the lab frame,
 * which is the cell frame when θ = 0. In space these are still the derivatives of the state's x, y
 * and heading; a {@link Snapshot} has the whole velocity and spin.
 *
 * @param x the lab x velocity of the scaffold's origin
 * @param y the lab y velocity of the scaffold's origin
 * @param orientation θ', clockwise
 * @param meanPhase φ'
 * @param phaseDifference δ'
 */
public record Rates(
    double x, double y, double orientation, double meanPhase, double phaseDifference)
    implements Serializable {

  /** {@return the rate of the left bead's phase} */
  public double leftPhase() {
    return meanPhase - phaseDifference / 2;
  }

  /** {@return the rate of the right bead's phase} */
  public double rightPhase() {
    return meanPhase + phaseDifference / 2;
  }

  @Override
  public String toString() {
    return Text.format(
        "Rates[x' = %s, y' = %s, theta' = %s, phi_l' = %s, phi_r' = %s]",
        Text.number(x),
        Text.number(y),
        Text.number(orientation),
        Text.number(leftPhase()),
        Text.number(rightPhase()));
  }
}
