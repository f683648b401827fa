package io.github.trisphere.core.internal;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/** A force profile that has been checked: finite, 2π-periodic, and of one sign. */
public final class DrivingForce implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int SAMPLES = 512;

  /** The size of a second grid, which shares only phase 0 with the first. */
  private static final int CROSS_SAMPLES = 61;

  /** A force this small beside the largest one is rounding error on zero. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A function of phase. */
  public interface Function extends Serializable {
    /** Returns the value at a phase. */
    double at(double phase);
  }

  private final String name;
  private final Function profile;
  private final int direction;
  private final double mean;

  /** Checks a profile; the name is the parameter's, for messages. */
  public DrivingForce(String name, Function profile) {
    this.name = name;
    this.profile = profile;
    double[] forces = new double[SAMPLES];
    double sum = 0;
    double largest = 0;
    for (int i = 0; i < SAMPLES; i++) {
      forces[i] = finiteAt(TURN * i / SAMPLES);
      sum += forces[i];
      largest = Math.max(largest, Math.abs(forces[i]));
    }
    direction = forces[0] < 0 ? -1 : 1;
    requireOneSign(forces, NEGLIGIBLE * largest);
    Checks.periodic(name, profile::at, 15);
    mean = refinedMean(sum / SAMPLES);
  }

  /** Returns the force, and refuses a zero or a NaN that fell between the first checks. */
  public double at(double phase) {
    double force = profile.at(phase);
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

  /** Tells whether two profiles give the same forces, up to rounding, however they were built. */
  public boolean matches(DrivingForce other) {
    double allowed = 1e-13 * Math.abs(mean);
    boolean same = Math.abs(mean - other.mean) <= 100 * allowed;
    for (int i = 0; same && i < SAMPLES; i++) {
      double phase = TURN * (i + 0.382) / SAMPLES;
      double force = at(phase);
      same = Math.abs(force - other.at(phase)) <= Math.max(allowed, 1e-13 * Math.abs(force));
    }
    return same;
  }

  private double finiteAt(double phase) {
    return Checks.finiteAt(name, profile::at, phase);
  }

  private void requireOneSign(double[] forces, double negligible) {
    double spacing = TURN / SAMPLES;
    for (int i = 0; i < SAMPLES; i++) {
      double phase = i * spacing;
      double here = forces[i] * direction;
      if (Math.abs(here) <= negligible) {
        throw reachesZero(phase);
      }
      if (here < 0) {
        throw reachesZero(zeroBetween(phase - spacing, phase));
      }
      double before = forces[(i + SAMPLES - 1) % SAMPLES] * direction;
      double after = forces[(i + 1) % SAMPLES] * direction;
      // A dip that is sharp beside its height may touch zero between two samples.
      if (here <= before && here <= after && here < 2 * (before + after - 2 * here)) {
        double lowest =
            Roots.minimum(p -> finiteAt(p) * direction, phase - spacing, phase + spacing);
        if (finiteAt(lowest) * direction <= negligible) {
          throw reachesZero(zeroBetween(phase - spacing, lowest));
        }
      }
    }
  }

  private double zeroBetween(double from, double to) {
    return Roots.between(this::finiteAt, from, finiteAt(from), to, finiteAt(to), 1e-12);
  }

  /** The trapezoid rule is exact for a smooth profile; a second grid shows whether this one is. */
  private double refinedMean(double estimate) {
    double sum = 0;
    for (int i = 0; i < CROSS_SAMPLES; i++) {
      sum += at(TURN * i / CROSS_SAMPLES);
    }
    if (Math.abs(sum / CROSS_SAMPLES - estimate) <= 1e-13 * Math.abs(estimate)) {
      return estimate;
    }
    return estimate * Quadrature.mean(phase -> at(phase) / estimate);
  }

  private IllegalArgumentException reachesZero(double phase) {
    return new IllegalArgumentException(
        Text.format(
            "%s reaches zero at phase %s, but must be positive throughout or negative throughout",
            name, Text.number(Angles.wrapped(phase))));
  }
}
