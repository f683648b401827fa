package io.github.trisphere.forcing;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;

/**
 * Steering by light, through an eyespot ê whose response p adapts:
 *
 * <pre>
 * s = Σ max(0, ê · lamp)      τ_r p' = s − h − p      τ_a h' = s − h
 * F_l → F_l (1 + gain · p)    F_r → F_r (1 − gain · p)
 * </pre>
 *
 * <p>A cell that rolls scans its surroundings, and this turns it towards the light or away. The
 * response is in the manner of Leptos and others (arXiv:2207.10405). It and the adaptation h are
 * the state's variables {@link #RESPONSE} and {@link #ADAPTATION}, and both begin at 0. They are in
 * the lamps' unit, which should make an intensity of order one or more.
 */
public final class Phototaxis implements Steering {
  private static final long serialVersionUID = 1;

  /** The index of p among a state's variables. */
  public static final int RESPONSE = 0;

  /** The index of h among a state's variables. */
  public static final int ADAPTATION = 1;

  private final Vector3 eyespot;
  private final double gain;
  private final double responseTime;
  private final double adaptationTime;
  private final VectorField[] lamps;

  private Phototaxis(
      Vector3 eyespot,
      double gain,
      double responseTime,
      double adaptationTime,
      VectorField... lamps) {
    this.eyespot = eyespot;
    this.gain = gain;
    this.responseTime = responseTime;
    this.adaptationTime = adaptationTime;
    this.lamps = lamps;
  }

  /**
   * Returns an eye in the dark.
   *
   * @param eyespot the way that it looks, in the cell frame; of any length but zero
   * @param gain per unit of intensity, finite; its sign decides between towards and away
   * @param responseTime τ<sub>r</sub>, positive, in the user's unit of time
   * @param adaptationTime τ<sub>a</sub>, positive, in the same unit
   * @return the steering
   */
  public static Phototaxis of(
      Vector3 eyespot, double gain, double responseTime, double adaptationTime) {
    double length = Checks.notNull("eyespot", eyespot).norm();
    if (!(length > 0 && Double.isFinite(length))) {
      throw Checks.invalid("eyespot", eyespot, "a direction: finite, and not zero");
    }
    return new Phototaxis(
        eyespot.scaledBy(1 / length),
        Checks.finite("gain", gain),
        Checks.positive("responseTime", responseTime),
        Checks.positive("adaptationTime", adaptationTime));
  }

  /**
   * Adds a steady, distant lamp. Unlike other {@code with…} methods, it <b>adds</b> to the lamps
   * set before and does not replace them.
   *
   * @param lamp a lab vector towards the light, whose length is its intensity
   * @return the changed steering
   */
  public Phototaxis withLamp(Vector3 lamp) {
    if (!Double.isFinite(Checks.notNull("lamp", lamp).norm())) {
      throw Checks.invalid("lamp", lamp, "finite");
    }
    return withLamp((position, time) -> lamp);
  }

  /**
   * <b>Adds</b> a lamp that changes in time, or from place to place, to those set before. The
   * integration may pass over a flash much shorter than a tenth of a beat, unless {@link
   * io.github.trisphere.core.Simulation#withBreakpoints} names its ends.
   *
   * @param lamp the vector towards the light, from the position of the scaffold's origin and the
   *     time
   * @return the changed steering
   */
  public Phototaxis withLamp(VectorField lamp) {
    VectorField[] more = Arrays.copyOf(lamps, lamps.length + 1);
    more[lamps.length] = Checks.notNull("lamp", lamp);
    return new Phototaxis(eyespot, gain, responseTime, adaptationTime, more);
  }

  /**
   * Returns the light that reaches the eyespot.
   *
   * @param time the time
   * @param state the swimmer's state
   * @return s, the sum over the lamps
   */
  public double stimulus(double time, State state) {
    Vector3 gaze = Checks.notNull("state", state).toLab(eyespot);
    double sum = 0;
    for (VectorField lamp : lamps) {
      Vector3 light = lamp.at(state.position(), time);
      if (light == null || !Double.isFinite(light.dot(gaze))) {
        throw Checks.invalid(
            "the lamp at time " + Text.number(time), String.valueOf(light), "finite");
      }
      sum += Math.max(0, light.dot(gaze));
    }
    return sum;
  }

  @Override
  public double factor(Side side, double time, State state) {
    return 1 + (side == Side.LEFT ? gain : -gain) * state.variable(RESPONSE);
  }

  @Override
  public double[] initialVariables() {
    return new double[2];
  }

  @Override
  public void variableRates(double time, State state, double[] rates) {
    double excess = stimulus(time, state) - state.variable(ADAPTATION);
    rates[RESPONSE] = (excess - state.variable(RESPONSE)) / responseTime;
    rates[ADAPTATION] = excess / adaptationTime;
  }

  @Override
  public String toString() {
    return Text.format(
        "Phototaxis[eyespot %s, gain %s, response time %s, adaptation time %s, %s]",
        eyespot,
        Text.number(gain),
        Text.number(responseTime),
        Text.number(adaptationTime),
        Text.count(lamps.length, "lamp"));
  }
}
