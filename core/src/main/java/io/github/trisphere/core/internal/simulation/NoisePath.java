package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.EquationsOfMotion;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;

/** One path of noise in reduced units, held at its values for one interval of time. */
public final class NoisePath implements EquationsOfMotion.Disturbance {
  private static final int PROBES = 32;

  /** The greatest size of noise, in reduced units. */
  private static final double LOUDEST = 1e3;

  private final DoubleUnaryOperator shapes;
  private final LongToDoubleFunction leftSignal;
  private final LongToDoubleFunction rightSignal;
  private final boolean onForce;
  private final double scale;
  private final double step;
  private long interval = -1;
  private double leftValue;
  private double rightValue;

  /** Starts two signals, which act on the forces or on the phase rates, in the user's units. */
  public NoisePath(
      LongToDoubleFunction left,
      LongToDoubleFunction right,
      DoubleUnaryOperator shape,
      boolean onForce,
      double step,
      Dynamics.Units units) {
    shapes = shape;
    leftSignal = left;
    rightSignal = right;
    this.onForce = onForce;
    scale = onForce ? 1 / units.force() : units.time();
    this.step = step / units.time();
    advance();
  }

  /**
   * Refuses noise that drowns the beat. That is nearly always a slip of units, and its integration
   * would not end.
   */
  public void requireModerate(String name) {
    double squares = 0;
    for (int i = 0; i < PROBES; i++, advance()) {
      double value = value(true, Angles.TURN * i / PROBES);
      squares += value * value;
    }
    // Noise that changes much faster than the beat averages itself out.
    double size = Math.sqrt(squares / PROBES) * Math.min(1, Math.sqrt(step));
    if (!(size <= LOUDEST)) {
      throw new IllegalArgumentException(
          Text.format(
              "The noise (%s) has a size of about %s, but must be comparable with the swimmer's %s,"
                  + " %s: its strength times its shape is in the same units",
              name,
              Text.number(Math.sqrt(squares / PROBES) / scale, 2),
              onForce ? "mean force" : "phase rate",
              Text.number(1 / scale, 3)));
    }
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
    double shape = shapes.applyAsDouble(phase);
    if (!Double.isFinite(shape)) {
      throw Checks.invalid("the noise's shape at phase " + Text.number(phase), shape, "finite");
    }
    return (left ? leftValue : rightValue) * shape;
  }
}
