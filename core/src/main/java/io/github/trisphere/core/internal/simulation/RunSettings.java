package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Noises;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** What any model's simulation can be told. */
public record RunSettings(
    Sampling sampling,
    double tolerance,
    Noises noises,
    Surroundings surroundings,
    List<Double> breakpoints)
    implements Serializable {
  /** 64 samples a beat and a tolerance of 1e-10, in a quiet fluid. */
  public static final RunSettings STANDARD =
      new RunSettings(Sampling.inPhase(64), 1e-10, Noises.NONE, Surroundings.none(), List.of());

  public RunSettings withSampling(Sampling other) {
    return new RunSettings(
        Checks.notNull("sampling", other), tolerance, noises, surroundings, breakpoints);
  }

  public RunSettings withTolerance(double other) {
    return new RunSettings(sampling, Checks.tolerance(other), noises, surroundings, breakpoints);
  }

  public RunSettings withNoises(Noises other) {
    return new RunSettings(sampling, tolerance, other, surroundings, breakpoints);
  }

  public RunSettings withSurroundings(Surroundings other) {
    return new RunSettings(
        sampling, tolerance, noises, Checks.notNull("surroundings", other), breakpoints);
  }

  public RunSettings withBreakpoints(double[] times) {
    List<Double> sorted =
        Arrays.stream(Checks.notNull("times", times))
            .map(time -> Checks.finite("a breakpoint", time) + 0.0)
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return new RunSettings(sampling, tolerance, noises, surroundings, sorted);
  }

  @Override
  public String toString() {
    return sampling
        + ", tolerance "
        + Text.number(tolerance)
        + noises
        + (surroundings.isEmpty() ? "" : ", " + surroundings)
        + (breakpoints.isEmpty() ? "" : ", " + Text.count(breakpoints.size(), "breakpoint"));
  }
}
