package io.github.trisphere.core;

import java.io.Serializable;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * A random signal ζ<sub>i</sub>(t) on each flagellum, which adds ζ<sub>i</sub>(t)·shape(φ<sub>i
 * </sub>) to its force or to its phase rate. The forcing module's {@code Noise} supplies the usual
 * kinds.
 *
 * <p>The signal is held constant over each interval [k·step, (k + 1)·step) of time, and depends on
 * the seed, the side and k alone. The integrator therefore solves an ordinary differential
 * equation, and a tighter tolerance refines the same trajectory.
 */
public interface NoiseSource extends Serializable {

  /** What the noise is added to. */
  enum Target {
    /** The driving force; ζ·shape is in units of force. */
    FORCE,
    /** The phase rate; ζ·shape is in radians per unit of time. */
    PHASE_RATE
  }

  /**
   * Returns what the noise is added to.
   *
   * @return the target
   */
  Target target();

  /**
   * Returns the factor on the signal at a flagellum's phase.
   *
   * @param phase φ in radians
   * @return shape(φ), finite and 2π-periodic
   */
  double shape(double phase);

  /**
   * Returns the shape at a phase whose cosine and sine are known. A shape that can use them is
   * faster for it.
   *
   * @param phase φ in radians
   * @param cos cos φ
   * @param sin sin φ
   * @return {@link #shape}, up to rounding
   */
  default double shapeAtCosSin(double phase, double cos, double sin) {
    return shape(phase);
  }

  /**
   * Returns the shape's features that are too narrow to be found, as a {@link ForceProfile} does.
   *
   * @return the features; by default none
   */
  default List<ForceProfile.NarrowFeature> narrowFeatures() {
    return List.of();
  }

  /**
   * Returns the time for which each value of the signal holds.
   *
   * @return the step, positive, in the user's unit of time
   */
  double step();

  /**
   * Tells whether the signal is always zero, in which case a simulation ignores it.
   *
   * @return true if there is no noise at all
   */
  boolean isSilent();

  /**
   * Returns one flagellum's signal. The function is used by one thread, mostly with rising k, and
   * may keep a cache of bounded size.
   *
   * @param seed selects the path
   * @param side the flagellum; the two signals are independent
   * @return the function from k ≥ 0 to the value of ζ on [k·step, (k + 1)·step)
   */
  LongToDoubleFunction signal(long seed, Side side);
}
