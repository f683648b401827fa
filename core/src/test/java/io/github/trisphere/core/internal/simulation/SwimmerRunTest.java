package io.github.trisphere.core.internal.simulation;

import static io.github.trisphere.core.Poses.RIGHT;
import static io.github.trisphere.core.Poses.UP;
import static io.github.trisphere.core.Poses.assertSamePlace;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Alga;
import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Eye;
import io.github.trisphere.core.Jitter;
import io.github.trisphere.core.NoiseSource.Target;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run that is taken up again from one of its samples. */
class SwimmerRunTest {
  private static final State START = State.of(0, 0.3);

  private static final State DIVING =
      State.of(0, 0.3).withPosition(UP.scaledBy(2.5)).rotatedBy(RIGHT, -PI / 2);

  /** Returns a run with everything at once. */
  private static Simulation crowded() {
    return Simulation.of(Alga.CELL)
        .withSurroundings(
            Surroundings.none()
                .withWall()
                .withGravity(3, 0.2)
                .withFlow((r, t) -> RIGHT.scaledBy(0.05 * r.z() * Math.cos(t)))
                .withForce((r, t) -> r.scaledBy(-0.02)))
        .withSteering(new Eye(0.1, 5))
        .withNoise(Jitter.slow(p -> 1, 0.1, 3), 5)
        .plusNoise(
            Jitter.slow(Math::cos, 0.1, 5).withTarget(Target.PHASE_RATE).withSideFactors(0, 2));
  }

  @Test
  void aRunInPiecesIsTheUnbrokenRun() {
    Simulation simulation = crowded();
    Sample sample = new Sample(0, DIVING);
    // One piece ends on a change of the noise, and the others between two.
    sample = simulation.runFor(sample, 3).finalSample();
    sample = simulation.run(sample, 0.7).finalSample();
    sample = simulation.streamFor(sample, 1.234).reduce((first, last) -> last).orElseThrow();
    sample = simulation.stream(sample, 0.5).reduce((first, last) -> last).orElseThrow();
    State whole = simulation.runFor(DIVING, sample.time()).finalState();
    assertSamePlace(sample.state(), whole, 1e-7);
    assertThat(sample.state().orientation()).isCloseTo(whole.orientation(), within(1e-6));
    assertThat(sample.state().variables())
        .hasSize(2)
        .containsExactly(whole.variables(), within(1e-7));
  }

  @Test
  void aNoisyRunInManyPiecesIsTheUnbrokenRun() {
    for (Swimmer cell :
        List.of(
            Cells.of(Cells.cosine(1, 0.7)).withCoupling(Coupling.spring(0.1)), Alga.CELL.held())) {
      Simulation noisy = Simulation.of(cell).withNoise(Jitter.white(p -> 1, 1e-3, 0.1), 9);
      Sample sample = new Sample(0, START);
      for (int piece = 0; piece < 30; piece++) {
        sample = noisy.runFor(sample, 0.35).finalSample();
      }
      assertThat(sample.time()).isCloseTo(10.5, within(1e-12));
      assertSamePlace(sample.state(), noisy.runFor(START, 10.5).finalState(), 1e-6);
    }
  }
}
