package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class FateTest {
  @Test
  void driftMatchesALongSimulationWhenTheMeanForcesDiffer() {
    Swimmer cell = Paper.swimmer(p -> 1, p -> 1.5);
    Fate fate = Fate.of(cell, State.of(0, 0));
    Trajectory path =
        Simulation.of(cell).withSampling(Sampling.oncePerBeat()).run(State.of(0, 0), 3000);
    assertThat(fate.kind()).isEqualTo(Fate.Kind.DRIFTING);
    assertThat(fate.slipsPerBeat())
        .isCloseTo(path.finalState().phaseDifference() / (2 * PI * 3000), within(1.0 / 3000));
    assertThat(fate.period()).isCloseTo(path.duration() / 3000, withinPercentage(0.2));
  }

  @Test
  void aSpentBudgetIsNeverAGuess() {
    Swimmer cell = Paper.swimmer(Fourier.cosine(1, 0.8));
    Accuracy oneBeat = Accuracy.standard().withMaxBeats(1);
    Fate fate = Fate.of(Paper.swimmer(p -> 1), State.of(0, 0.1), oneBeat);
    assertThat(fate.kind()).isEqualTo(Fate.Kind.UNDECIDED);
    assertThatThrownBy(fate::period)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("maxBeats = 1");
    assertThatThrownBy(() -> Basin.of(cell, oneBeat)).isInstanceOf(UndecidedException.class);
    assertThatThrownBy(() -> Classifier.standard().withAccuracy(oneBeat).classify(cell))
        .isInstanceOf(UndecidedException.class);
  }

  @Test
  void theBudgetBoundsTheWorkOfASlowDrift() {
    AtomicLong calls = new AtomicLong();
    ForceProfile counted =
        phase -> {
          calls.incrementAndGet();
          return 1.0001;
        };
    Swimmer cell = Paper.swimmer(counted, p -> 1).held();
    calls.set(0);
    Fate fate = Fate.of(cell, State.of(0, 0), Accuracy.standard().withMaxBeats(10));
    assertThat(fate.kind()).isEqualTo(Fate.Kind.UNDECIDED);
    assertThat(calls.get()).isLessThan(10 * 500 * 12);
    assertThat(Fate.of(cell, State.of(0, 0)).slipsPerBeat()).isCloseTo(-1e-4, within(1e-6));
  }
}
