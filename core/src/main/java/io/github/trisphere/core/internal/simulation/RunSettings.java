package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Noises;
import java.io.Serializable;

/** What any model's simulation can be told. */
public record RunSettings(
    Sampling sampling, double tolerance, Noises noises, Surroundings surroundings)
    implements Serializable {
  /** 64 samples a beat and a tolerance of 1e-10, in a quiet fluid. */
  public static final RunSettings STANDARD =
      new RunSettings(Sampling.inPhase(64), 1e-10, Noises.NONE, Surroundings.none());

  public RunSettings withSampling(Sampling other) {
    return new RunSettings(Checks.notNull("sampling", other), tolerance, noises, surroundings);
  }

  public RunSettings withTolerance(double other) {
    return new RunSettings(sampling, Checks.tolerance(other), noises, surroundings);
  }

  public RunSettings withNoises(Noises other) {
    return new RunSettings(sampling, tolerance, other, surroundings);
  }

  public RunSettings withSurroundings(Surroundings other) {
    return new RunSettings(sampling, tolerance, noises, Checks.notNull("surroundings", other));
  }

  @Override
  public String toString() {
    return sampling
        + ", tolerance "
        + Text.number(tolerance)
        + noises
        + (surroundings.isEmpty() ? "" : ", " + surroundings);
  }
}
