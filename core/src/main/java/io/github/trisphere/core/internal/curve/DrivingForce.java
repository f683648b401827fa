package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.curve.FeatureScan.SAMPLES;
import static io.github.trisphere.core.internal.curve.FeatureScan.SPACING;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.stream.DoubleStream;

/**
 * A force profile that has been checked: finite, 2π-periodic, and of one sign. Its sharp features
 * are known, and each of its jumps has become a ramp.
 *
 * <p>The sign matters because the motors' work must only grow: its level lines are the sections of
 * the return map (docs/method.md).
 */
public final class DrivingForce implements Serializable {
  private static final long serialVersionUID = 2;

  /** The size of a second grid, which shares only phase 0 with the first. */
  private static final int CROSS_SAMPLES = 61;

  /** A force this small beside the largest one is rounding error on zero. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Forces or means that differ by less than this share are the same but for rounding. */
  private static final double ROUNDING = 1e-13;

  /** In units of that, the error of a mean by quadrature: without jumps, and with them. */
  private static final double MEAN_ERROR = 100;

  private static final double MEAN_ERROR_WITH_JUMPS = 1e3;

  /** The golden section of a cell: a grid shifted by it misses the phases where jumps are put. */
  private static final double OFF_GRID = 0.382;

  /** The phases at which the profile is compared with itself a turn away. */
  private static final int PERIODICITY_CHECKS = 15;

  /** The accuracy, in radians, of the zero that a refusal names. */
  private static final double ZERO_ACCURACY = 1e-12;

  private final String name;
  private final ForceProfile profile;
  private final int direction;
  private final Features features;
  private final boolean jumps;
  private final double mean;
  private final double least;

  /** Checks a profile; the name is the parameter's, for messages. */
  public DrivingForce(String name, ForceProfile given) {
    this.name = name;
    double[] samples = FeatureScan.sample(name, given);
    profile = RoughProfiles.smoothed(name, given, samples);
    double[] forces = profile.equals(given) ? samples : FeatureScan.sample(name, profile);
    direction = forces[0] < 0 ? -1 : 1;
    double sum = 0;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (double force : forces) {
      double size = force * direction;
      // Summing departures from the first value makes a constant's mean exact.
      sum += force - forces[0];
      smallest = size < smallest ? size : smallest;
      largest = size > largest ? size : largest;
    }
    requireOneSign(forces, NEGLIGIBLE * largest);
    Checks.periodic(name, profile::at, PERIODICITY_CHECKS);
    features =
        FeatureScan.of(
            phase -> checked(profile.at(phase), phase), forces, largest, profile.narrowFeatures());
    jumps = features.hasJumps();
    least = features.isEmpty() ? smallest : Math.min(smallest, leastAtFeatures());
    mean = refinedMean(forces[0] + sum / SAMPLES);
  }

  /** Returns the force, and refuses a zero or a NaN that fell between the first checks. */
  public double at(double phase) {
    Jump jump = jumps ? features.jumpAt(phase) : null;
    return jump != null ? jump.ramp(jump.offset(phase)) : checked(profile.at(phase), phase);
  }

  /** Returns the force at a phase whose cosine and sine are known. */
  public double at(double phase, double cos, double sin) {
    return jumps ? at(phase) : checked(profile.atCosSin(phase, cos, sin), phase);
  }

  private double checked(double force, double phase) {
    double size = force * direction;
    if (!(size > 0 && size < Double.POSITIVE_INFINITY)) {
      Checks.finiteAt(name, same -> force, phase);
      throw reachesZero(phase);
    }
    return force;
  }

  /** Returns the sign of the force: +1 or −1. */
  public int direction() {
    return direction;
  }

  /** Returns the mean of the force over phase. */
  public double mean() {
    return mean;
  }

  /** Returns the least size of the force that the check has seen. */
  public double least() {
    return least;
  }

  public Features features() {
    return features;
  }

  /** Tells whether two profiles give the same forces, up to rounding, however they were built. */
  public boolean matches(DrivingForce other) {
    double allowed = ROUNDING * Math.abs(mean);
    return Math.abs(mean - other.mean) <= (jumps ? MEAN_ERROR_WITH_JUMPS : MEAN_ERROR) * allowed
        && DoubleStream.concat(
                DoubleStream.iterate(OFF_GRID * SPACING, p -> p < TURN, p -> p + SPACING),
                DoubleStream.concat(features.cuts(), other.features.cuts())
                    .filter(p -> features.jumpAt(p) == null))
            .allMatch(p -> Math.abs(at(p) - other.at(p)) <= allowed + ROUNDING * Math.abs(at(p)));
  }

  private double finiteAt(double phase) {
    return Checks.finiteAt(name, profile::at, phase);
  }

  private void requireOneSign(double[] forces, double negligible) {
    double before = forces[SAMPLES - 1] * direction;
    double here = forces[0] * direction;
    for (int i = 0; i < SAMPLES; i++) {
      double after = forces[(i + 1) % SAMPLES] * direction;
      if (here <= negligible) {
        throw reachesZero(here < -negligible ? zeroBefore(i * SPACING) : i * SPACING);
      }
      // A minimum that is low beside its second difference may touch zero between two samples, so
      // its bottom is searched for.
      if (here < 2 * (before + after - 2 * here) && here <= before && here <= after) {
        double lowest =
            Roots.minimum(p -> finiteAt(p) * direction, (i - 1) * SPACING, (i + 1) * SPACING);
        if (finiteAt(lowest) * direction <= negligible) {
          throw reachesZero(zeroBefore(lowest));
        }
      }
      before = here;
      here = after;
    }
  }

  /** Returns where the force changes sign, in the cell that ends at a phase. */
  private double zeroBefore(double to) {
    double from = to - SPACING;
    return Roots.between(this::finiteAt, from, finiteAt(from), to, finiteAt(to), ZERO_ACCURACY);
  }

  private double leastAtFeatures() {
    return features.cuts().map(phase -> Math.abs(at(phase))).min().orElseThrow();
  }

  /**
   * Returns the mean, from its estimate by the trapezoid rule. For a smooth periodic function that
   * converges geometrically (Trefethen and Weideman, SIAM Review 56, 385, 2014), so it stands if a
   * second grid agrees. Otherwise the mean is integrated adaptively, between the features.
   */
  private double refinedMean(double estimate) {
    double sum = 0;
    for (int i = 0; i < CROSS_SAMPLES; i++) {
      sum += at(TURN * i / CROSS_SAMPLES);
    }
    if (features.isEmpty()
        && Math.abs(sum / CROSS_SAMPLES - estimate) <= ROUNDING * Math.abs(estimate)) {
      return estimate;
    }
    return estimate * Quadrature.mean(phase -> at(phase) / estimate, features.cuts());
  }

  private IllegalArgumentException reachesZero(double phase) {
    return new IllegalArgumentException(
        Text.format(
            "%s reaches zero at phase %s, but must be positive throughout or negative throughout",
            name, Text.number(Angles.wrapped(phase))));
  }
}
