package io.github.trisphere.core;

import io.github.trisphere.core.internal.Checks;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.Equations;
import io.github.trisphere.core.internal.Text;
import java.util.function.LongToDoubleFunction;

/** One path of noise in reduced units, held at its values for one interval of time. */
final class HeldNoise implements Equations.Disturbance {
  private final NoiseSource source;
  private final LongToDoubleFunction leftSignal;
  private final LongToDoubleFunction rightSignal;
  private final boolean onForce;
  private final double scale;
  private final double step;
  private long interval = -1;
  private double leftValue;
  private double rightValue;

  HeldNoise(NoiseSource source, long seed, Dynamics.Units units) {
    this.source = source;
    leftSignal = source.signal(seed, Side.LEFT);
    rightSignal = source.signal(seed, Side.RIGHT);
    onForce = source.target() == NoiseSource.Target.FORCE;
    scale = onForce ? 1 / units.force() : units.time();
    step = source.step() / units.time();
    advance();
  }

  /** Returns the reduced time at which the present values end. */
  double end() {
    return (interval + 1) * step;
  }

  /** Moves on to the next interval. */
  void advance() {
    interval++;
    leftValue = scale * Checks.finite("the noise's signal", leftSignal.applyAsDouble(interval));
    rightValue = scale * Checks.finite("the noise's signal", rightSignal.applyAsDouble(interval));
  }

  @Override
  public double force(boolean left, double phase) {
    return onForce ? value(left, phase) : 0;
  }

  @Override
  public double phaseRate(boolean left, double phase) {
    return onForce ? 0 : value(left, phase);
  }

  private double value(boolean left, double phase) {
    double shape = source.shape(phase);
    if (!Double.isFinite(shape)) {
      throw Checks.invalid("the noise's shape at phase " + Text.number(phase), shape, "finite");
    }
    return (left ? leftValue : rightValue) * shape;
  }
}
