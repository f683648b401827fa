package io.github.trisphere.hydrodynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class FreeDrainingFormTest {
  private static double[] values(Rates r) {
    return new double[] {r.x(), r.y(), r.orientation(), r.leftPhase(), r.rightPhase()};
  }

  private static ForceProfile profile(Random random, double sign) {
    double depth = 0.95 * Math.sqrt(random.nextDouble());
    int harmonic = random.nextInt(1, 6);
    double shift = random.nextDouble(7);
    return phase -> sign * (1 + depth * Math.cos(harmonic * phase - shift));
  }

  @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
  void theClosedFormEqualsTheGeneralSolver(@ForAll Random random) {
    double a = random.nextDouble(0.02, 0.14);
    Geometry geometry =
        Geometry.builder()
            .beadRadius(a)
            .bodyRadius(random.nextBoolean() ? a : random.nextDouble(0.02, 0.3))
            .orbitRadius(1)
            .halfSpacing(random.nextDouble(1.5, 4))
            .bodyOffset(random.nextGaussian() * (random.nextBoolean() ? 1 : 0.3))
            .build();
    double sign = random.nextInt(4) == 0 ? -1 : 1;
    ForceProfile left = profile(random, sign);
    ForceProfile right = profile(random, sign);
    State state =
        State.ofPhases(random.nextDouble(-7, 7), random.nextDouble(-7, 7))
            .withOrientation(random.nextDouble(-4, 4))
            .withPosition(random.nextGaussian(), random.nextGaussian());
    FreeDraining fluid = FreeDraining.of(1.75);
    for (FreeDraining free : List.of(fluid, fluid.withBodyRotation())) {
      Mobility general = matrix -> free.fill(matrix);
      double[] expected = values(Swimmer.of(geometry, general, left, right).rates(state));
      double scale = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
      assertThat(values(Swimmer.of(geometry, free, left, right).rates(state)))
          .containsExactly(expected, within(1e-10 * scale));
    }
  }
}
