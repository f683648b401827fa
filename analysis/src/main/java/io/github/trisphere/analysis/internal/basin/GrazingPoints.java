package io.github.trisphere.analysis.internal.basin;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.torus.TorusEquations;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;

/** The places where orbits touch a line of small, constant δ from above. */
final class GrazingPoints {
  private static final int SAMPLES = 512;

  private GrazingPoints() {}

  /** Returns their phases; if the flow crosses the whole line downward, any one of its phases. */
  static double[] of(Dynamics dynamics, double gap) {
    TorusEquations e = new TorusEquations(dynamics, false);
    // Along the direction of the beat, δ stops falling and begins to rise.
    UnivariateFunction rise =
        phase -> {
          e.nearSynchrony(phase, gap);
          return e.growth;
        };
    double[] phases =
        DoubleStream.concat(
                IntStream.range(0, SAMPLES).mapToDouble(i -> Angles.TURN * i / SAMPLES),
                dynamics.cuts(gap).map(Angles::wrapped))
            .sorted()
            .toArray();
    double[] rates = DoubleStream.of(phases).map(rise::value).toArray();
    if (DoubleStream.of(rates).allMatch(rate -> rate < 0)) {
      return new double[] {dynamics.singularPhase() + Math.PI / 2};
    }
    DoubleStream.Builder found = DoubleStream.builder();
    for (int i = 0; i < phases.length; i++) {
      int next = (i + 1) % phases.length;
      if (rates[i] < 0 != rates[next] < 0 && rates[i] < 0 == dynamics.direction() > 0) {
        double end = next == 0 ? Angles.TURN : phases[next];
        found.add(Roots.between(rise, phases[i], rates[i], end, rates[next], 1e-12));
      }
    }
    return found.build().toArray();
  }
}
