package io.github.trisphere.core.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.Dynamics;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TabulatedBalanceTest {
  private static Swimmer swimmer(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Orbit orbit =
        Orbit.ellipse(random.nextDouble(0.5, 1), random.nextDouble(0.5, 1))
            .tiltedBy(random.nextBoolean() ? 0 : random.nextDouble(-1, 1));
    Mobility fluid =
        matrix -> {
          Cells.TURNING.fill(matrix);
          double apart = matrix.distance(Bead.LEFT, Bead.RIGHT);
          matrix.setPair(Bead.LEFT, Bead.RIGHT, 0.2 / apart, 0.1 / apart);
        };
    Swimmer cell =
        Swimmer.of(
                Geometry.paper().toBuilder().orbit(orbit).build(),
                fluid,
                Cells.sine(0.3),
                Cells.cosine(2, 0.2))
            .withFriction(random.nextInt(3));
    return random.nextInt(4) == 0 ? cell.held() : cell;
  }

  @Property(tries = 12, seed = "5")
  void aLongRunBeginsAsAShortOneDoes(@ForAll long seed) {
    Swimmer cell = swimmer(seed);
    assertThat(Dynamics.of(cell).balance(1e4, 1e-8)).isInstanceOf(TabulatedBalance.class);
    assertThat(Dynamics.of(cell).balance(3, 1e-8)).isInstanceOf(SpatialBalance.class);
    Simulation run = Simulation.of(cell).withSampling(Sampling.oncePerBeat());
    State exact = run.withTolerance(1e-12).run(State.of(0.2, 1), 3).finalState();
    State found =
        run.withTolerance(1e-8).stream(State.of(0.2, 1), 1e4)
            .skip(3)
            .findFirst()
            .orElseThrow()
            .state();
    assertThat(found.phaseDifference()).isCloseTo(exact.phaseDifference(), within(1e-7));
    assertThat(found.position().minus(exact.position()).norm()).isLessThan(1e-7);
    assertThat(found.toLab(Vector3.of(1, 1, 1)).minus(exact.toLab(Vector3.of(1, 1, 1))).norm())
        .isLessThan(1e-7);
  }

  @Test
  void aToleranceThatNoTableMeetsGetsTheBalanceItself() {
    assertThat(Dynamics.of(swimmer(1)).balance(1e4, 1e-13)).isInstanceOf(SpatialBalance.class);
  }
}
