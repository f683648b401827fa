package io.github.trisphere.core;

import io.github.trisphere.core.NoiseSource.Target;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;

/**
 * A seeded noise: a fresh normal number every {@code memory} steps, joined by straight lines.
 *
 * @param left the standard deviation of those numbers on the left
 * @param right the same on the right
 */
public record Jitter(
    ForceProfile profile, double left, double right, double step, int memory, Target target)
    implements NoiseSource {
  private static final int STEPS_PER_CORRELATION_TIME = 16;

  /** Returns noise whose integral over a time t has the variance 2 · intensity · t. */
  public static Jitter white(ForceProfile shape, double intensity, double step) {
    double sigma = Math.sqrt(2 * intensity / step);
    return new Jitter(shape, sigma, sigma, step, 1, Target.FORCE);
  }

  /** Returns noise of about the size sigma, which forgets its value in the time tau. */
  public static Jitter slow(ForceProfile shape, double sigma, double tau) {
    int steps = STEPS_PER_CORRELATION_TIME;
    return new Jitter(shape, sigma, sigma, tau / steps, steps, Target.FORCE);
  }

  public Jitter withTarget(Target other) {
    return new Jitter(profile, left, right, step, memory, other);
  }

  public Jitter withSideFactors(double onLeft, double onRight) {
    return new Jitter(profile, onLeft * left, onRight * right, step, memory, target);
  }

  @Override
  public double shape(double phase) {
    return profile.at(phase);
  }

  @Override
  public List<ForceProfile.NarrowFeature> narrowFeatures() {
    return profile.narrowFeatures();
  }

  @Override
  public boolean isSilent() {
    return left == 0 && right == 0;
  }

  @Override
  public LongToDoubleFunction signal(long seed, Side side) {
    long key = new SplittableRandom(2 * seed + (side == Side.LEFT ? 0 : 1)).nextLong();
    LongToDoubleFunction normal = knot -> new SplittableRandom(key + knot).nextGaussian();
    double sigma = side == Side.LEFT ? left : right;
    return k -> {
      long knot = k / memory;
      double share = (double) (k % memory) / memory;
      return sigma
          * ((1 - share) * normal.applyAsDouble(knot) + share * normal.applyAsDouble(knot + 1));
    };
  }
}
