package io.github.trisphere.analysis.internal.returnmap;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.support.Text;

/**
 * A line of equal work, Q<sub>l</sub> dφ<sub>l</sub> + Q<sub>r</sub> dφ<sub>r</sub> = 0, as φ
 * against δ. The variables are φ and δ; {@code direction} is the sign of the change of δ.
 */
public record PoincareSection(Dynamics dynamics, double direction) implements Ode {
  private static final double TOLERANCE = 1e-12;

  /** The most δ in one step, so that its stages see whatever is too wide to be a feature. */
  private static final double LONGEST_STEP = 0.25;

  /** Returns φ where the line through (phase, from) has δ = to. */
  public static double phaseAt(Dynamics dynamics, double phase, double from, double to) {
    double direction = Math.signum(to - from);
    AdaptiveStepper stepper = new AdaptiveStepper(new PoincareSection(dynamics, direction));
    stepper.moveTo(new double[] {phase, from});
    for (double rest = Math.abs(to - from); rest > TOLERANCE; ) {
      rest -= stepper.step(Math.min(rest, LONGEST_STEP)).length();
    }
    return stepper.state()[0];
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public void derivatives(double[] state, double[] rates) {
    dynamics.drives(left(state), right(state), rates);
    rates[0] = direction * (rates[0] - rates[1]) / (2 * (rates[0] + rates[1]));
    rates[1] = direction;
  }

  private static double left(double[] values) {
    return values[0] - values[1] / 2;
  }

  private static double right(double[] values) {
    return values[0] + values[1] / 2;
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    return Math.min(
        dynamics.features(true).longestStep(left(state), left(rates)),
        dynamics.features(false).longestStep(right(state), right(rates)));
  }

  @Override
  public boolean skips(double[] start, double[] end) {
    return dynamics.features(true).skips(left(start), left(end))
        || dynamics.features(false).skips(right(start), right(end));
  }

  @Override
  public double tolerance() {
    return TOLERANCE;
  }

  @Override
  public String describe(double[] state) {
    return "mean phase " + Text.number(state[0]) + " and phase difference " + Text.number(state[1]);
  }
}
