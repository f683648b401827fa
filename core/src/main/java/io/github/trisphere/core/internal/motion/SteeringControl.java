package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Loads;
import io.github.trisphere.core.internal.term.Mechanism;
import io.github.trisphere.core.internal.term.Term;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;

/**
 * A user's {@link Steering}: a term that scales the motors' forces, and the last block, which holds
 * its variables.
 */
public final class SteeringControl extends StateBlock implements Term {
  private final Steering steering;
  private final Mechanism mechanism;
  private final Function<double[], State> reader;
  private final double[] factors = new double[2];
  private final double[] variableRates;

  /**
   * Makes the block that follows a {@link SpatialPose}.
   *
   * @param reader makes what the user sees of an integrated state
   */
  public SteeringControl(
      Steering steering, int variables, Mechanism mechanism, Function<double[], State> reader) {
    super(SpatialPose.ATTITUDE + 4, variables);
    this.steering = steering;
    this.mechanism = mechanism;
    this.reader = reader;
    variableRates = new double[variables];
  }

  @Override
  public void start(double[] row, double[] state) {
    System.arraycopy(row, Row.VARIABLES, state, first, size);
  }

  @Override
  public void write(double[] state, double[] row) {
    System.arraycopy(state, first, row, Row.VARIABLES, size);
  }

  @Override
  public void place(double[] state) {
    State seen = reader.apply(state);
    factors[0] = steering.factor(Side.LEFT, mechanism.time, seen);
    factors[1] = steering.factor(Side.RIGHT, mechanism.time, seen);
    requireFinite("the steering's factors", factors);
    if (size > 0) {
      Arrays.fill(variableRates, 0);
      steering.variableRates(mechanism.time, seen, variableRates);
      requireFinite("the rates of the steering's variables", variableRates);
    }
  }

  private void requireFinite(String what, double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw Checks.invalid(
            what + " at time " + Text.number(mechanism.time), Arrays.toString(values), "finite");
      }
    }
  }

  @Override
  public Map<String, double[]> sources(double[] rates) {
    return Map.of(
        "the rate of a steering's variable", Arrays.copyOfRange(rates, first, first + size));
  }

  @Override
  public String name() {
    return "the steering";
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    loads.motors[0] *= factors[0];
    loads.motors[1] *= factors[1];
  }

  @Override
  public void rates(double[] state, double[] rates) {
    for (int i = 0; i < size; i++) {
      rates[first + i] = variableRates[i] * mechanism.units.time() * rates[Phases.TIME];
    }
  }

  /** The variables have the user's scale, so above 1 their error is relative. */
  @Override
  public void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {
    for (int i = first; i < first + size; i++) {
      allowed[i] *= 1 + Math.abs(state[i]);
    }
  }
}
