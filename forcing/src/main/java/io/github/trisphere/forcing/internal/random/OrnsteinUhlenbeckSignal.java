package io.github.trisphere.forcing.internal.random;

import io.github.trisphere.core.internal.support.Checks;
import java.util.function.LongToDoubleFunction;

/**
 * A stationary Ornstein–Uhlenbeck process at the times k·step, in any order of k.
 *
 * <p>Time is cut into blocks of 2<sup>depth</sup> steps, so long that the values at their ends are
 * independent to double precision. Within a block, each midpoint is drawn from its exact
 * distribution given the two ends. Halving the step adds one level and changes no other. The
 * intervals that hold the last k are kept, so rising k costs about one normal number each.
 */
public final class OrnsteinUhlenbeckSignal implements LongToDoubleFunction {
  /** In correlation times; exp(−45) is 3e-20. Irrational, so that no round step is borderline. */
  private static final double SHORTEST_BLOCK = 32 * Math.sqrt(2);

  private final CounterBasedNormals normals;
  private final double sigma;
  private final int depth;

  // Index h describes the interval of 2^h steps: how to draw its midpoint, and its two ends.
  private final double[] pull;
  private final double[] spread;
  private final double[] start;
  private final double[] end;
  private long last = -1;

  public OrnsteinUhlenbeckSignal(CounterBasedNormals normals, double sigma, double stepOverTau) {
    this.normals = normals;
    this.sigma = sigma;
    depth = Math.getExponent(SHORTEST_BLOCK / stepOverTau) + 1;
    pull = new double[depth + 1];
    spread = new double[depth + 1];
    start = new double[depth + 1];
    end = new double[depth + 1];
    for (int h = 1; h <= depth; h++) {
      double halfWidth = Math.scalb(stepOverTau, h - 1);
      pull[h] = 0.5 / StrictMath.cosh(halfWidth);
      spread[h] = Math.sqrt(StrictMath.tanh(halfWidth));
    }
  }

  @Override
  public double applyAsDouble(long k) {
    if (k < 0) {
      throw Checks.invalid("k", k, "at least 0");
    }
    int shared = Long.SIZE - Long.numberOfLeadingZeros(k ^ last);
    int known = shared;
    if (shared > depth) {
      shared = depth;
      start[depth] = normals.at(0, k >> depth);
      end[depth] = normals.at(0, (k >> depth) + 1);
    }
    for (int h = shared; h > 0; h--) {
      boolean secondHalf = ((k >> (h - 1)) & 1) == 1;
      double middle;
      if (h == known) {
        // The last k lay in the other half, which ends on the same midpoint.
        middle = secondHalf ? end[h - 1] : start[h - 1];
      } else {
        middle = pull[h] * (start[h] + end[h]) + spread[h] * normals.at(depth - h + 1, k >> h);
      }
      start[h - 1] = secondHalf ? middle : start[h];
      end[h - 1] = secondHalf ? end[h] : middle;
    }
    last = k;
    return sigma * start[0];
  }
}
