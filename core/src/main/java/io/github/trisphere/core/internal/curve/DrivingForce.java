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
 */
public final class DrivingForce implements Serializable {
  private static final long serialVersionUID = 2;

  /** The size of a second grid, which shares only phase 0 with the first. */
  private static final int CROSS_SAMPLES = 61;

  /** A force this small beside the largest one is rounding error on zero. */
  private static final double NEGLIGIBLE = 1e-12;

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
      sum += force - forces[0];
      smallest = size < smallest ? size : smallest;
      largest = size > largest ? size : largest;
    }
    requireOneSign(forces, NEGLIGIBLE * largest);
    Checks.periodic(name, profile::at, 15);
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
    double allowed = 1e-13 * Math.abs(mean);
    return Math.abs(mean - other.mean) <= (jumps ? 1e3 : 100) * allowed
        && DoubleStream.concat(
                DoubleStream.iterate(0.382 * SPACING, p -> p < TURN, p -> p + SPACING),
                DoubleStream.concat(features.cuts(), other.features.cuts())
                    .filter(p -> features.jumpAt(p) == null))
            .allMatch(p -> Math.abs(at(p) - other.at(p)) <= allowed + 1e-13 * Math.abs(at(p)));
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
      // A dip that is sharp beside its height may touch zero between two samples.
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

  private double zeroBefore(double to) {
    double from = to - SPACING;
    return Roots.between(this::finiteAt, from, finiteAt(from), to, finiteAt(to), 1e-12);
  }

  private double leastAtFeatures() {
    return features.cuts().map(phase -> Math.abs(at(phase))).min().orElseThrow();
  }

  /** The trapezoid rule is exact for a smooth profile; a second grid shows whether this one is. */
  private double refinedMean(double estimate) {
    double sum = 0;
    for (int i = 0; i < CROSS_SAMPLES; i++) {
      sum += at(TURN * i / CROSS_SAMPLES);
    }
    if (features.isEmpty()
        && Math.abs(sum / CROSS_SAMPLES - estimate) <= 1e-13 * Math.abs(estimate)) {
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
