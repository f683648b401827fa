package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a swimmer is: φ = (φ<sub>l</sub> + φ<sub>r</sub>)/2, δ = φ<sub>r</sub> − φ<sub>l</sub>, the
 * lab position (x, y) of the scaffold's origin, and the orientation θ.
 *
 * <p>Angles are in radians and are not wrapped, so φ/2π counts beats and δ/2π counts slips. At θ =
 * 0 the cell faces the lab's +y, and θ grows <b>clockwise</b>.
 */
public final class State implements Serializable {
  private static final long serialVersionUID = 1;

  /** Beyond this a double no longer holds an angle to a useful number of places. */
  private static final double LARGEST_ANGLE = 1e12;

  private final double meanPhase;
  private final double phaseDifference;
  private final double x;
  private final double y;
  private final double orientation;

  State(double meanPhase, double phaseDifference, double x, double y, double orientation) {
    // Adding zero turns −0 into 0, so that equal states have equal hash codes.
    this.meanPhase = meanPhase + 0.0;
    this.phaseDifference = phaseDifference + 0.0;
    this.x = x + 0.0;
    this.y = y + 0.0;
    this.orientation = orientation + 0.0;
  }

  /**
   * Returns a state at the origin with θ = 0.
   *
   * @param meanPhase φ
   * @param phaseDifference δ; a whole number of turns is synchrony
   * @return the state
   */
  public static State of(double meanPhase, double phaseDifference) {
    return new State(
        angle("meanPhase", meanPhase), angle("phaseDifference", phaseDifference), 0, 0, 0);
  }

  /**
   * Returns a state at the origin with θ = 0.
   *
   * @param leftPhase φ<sub>l</sub>
   * @param rightPhase φ<sub>r</sub>
   * @return the state
   */
  public static State ofPhases(double leftPhase, double rightPhase) {
    double sum = angle("leftPhase", leftPhase) + angle("rightPhase", rightPhase);
    return new State(sum / 2, rightPhase - leftPhase, 0, 0, 0);
  }

  private static double angle(String name, double value) {
    return Checks.between(name, Checks.finite(name, value), -LARGEST_ANGLE, LARGEST_ANGLE);
  }

  /**
   * Moves the swimmer.
   *
   * @param x the origin's lab x, finite
   * @param y the origin's lab y, finite
   * @return the moved state
   */
  public State withPosition(double x, double y) {
    return new State(
        meanPhase, phaseDifference, Checks.finite("x", x), Checks.finite("y", y), orientation);
  }

  /**
   * Turns the swimmer about its origin.
   *
   * @param orientation θ, clockwise from the lab's +y
   * @return the turned state
   */
  public State withOrientation(double orientation) {
    return new State(meanPhase, phaseDifference, x, y, angle("orientation", orientation));
  }

  /** {@return φ, the mean of the two phases} */
  public double meanPhase() {
    return meanPhase;
  }

  /** {@return δ, the right phase less the left} */
  public double phaseDifference() {
    return phaseDifference;
  }

  /** {@return the left bead's phase, φ − δ/2} */
  public double leftPhase() {
    return meanPhase - phaseDifference / 2;
  }

  /** {@return the right bead's phase, φ + δ/2} */
  public double rightPhase() {
    return meanPhase + phaseDifference / 2;
  }

  /** {@return the lab x of the scaffold's origin} */
  public double x() {
    return x;
  }

  /** {@return the lab y of the scaffold's origin} */
  public double y() {
    return y;
  }

  /** {@return θ, clockwise from the lab's +y} */
  public double orientation() {
    return orientation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that
        && meanPhase == that.meanPhase
        && phaseDifference == that.phaseDifference
        && x == that.x
        && y == that.y
        && orientation == that.orientation;
  }

  @Override
  public int hashCode() {
    return Objects.hash(meanPhase, phaseDifference, x, y, orientation);
  }

  @Override
  public String toString() {
    return Text.format(
        "State[phi = %s, delta = %s, x = %s, y = %s, theta = %s]",
        Text.number(meanPhase),
        Text.number(phaseDifference),
        Text.number(x),
        Text.number(y),
        Text.number(orientation));
  }
}
