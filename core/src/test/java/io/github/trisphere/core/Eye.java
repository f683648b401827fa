package io.github.trisphere.core;

import static io.github.trisphere.core.Poses.RIGHT;

/**
 * A steering with two variables: a response, 0, which unbalances the flagella, and an adaptation,
 * 1. It sees more light the more its right side faces +x.
 *
 * @param time that of the response; the adaptation takes ten times as long
 */
public record Eye(double gain, double time) implements Steering {
  @Override
  public double factor(Side side, double now, State state) {
    return 1 + (side == Side.LEFT ? gain : -gain) * state.variable(0);
  }

  @Override
  public double[] initialVariables() {
    return new double[2];
  }

  @Override
  public void variableRates(double now, State state, double[] rates) {
    double excess = 1 + state.toLab(RIGHT).x() - state.variable(1);
    rates[0] = (excess - state.variable(0)) / time;
    rates[1] = excess / (10 * time);
  }
}
