package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class LockingTest {
  private static final State START = State.of(0, 0.1);

  private static Swimmer detuned(Fourier force, double detuning) {
    return Paper.swimmer(force.scaledBy(1 + detuning), force);
  }

  private static State after(Swimmer cell, State start, double time) {
    return Simulation.of(cell).withSampling(Sampling.inTime(time)).runFor(start, time).finalState();
  }

  /** Returns how far a settled simulation is from repeating a locking's beats in a time. */
  private static double misfit(Swimmer cell, Locking locking, double time, int cycles) {
    State from = after(cell, START, cycles * time);
    State to = after(cell, from, time);
    double turn = Math.copySign(2 * PI, to.meanPhase() - from.meanPhase());
    return Math.abs(to.leftPhase() - from.leftPhase() - turn * locking.leftBeats())
        + Math.abs(to.rightPhase() - from.rightPhase() - turn * locking.rightBeats());
  }

  private static double cycleTime(Fate fate) {
    Locking locking = fate.locking().orElseThrow();
    return fate.period() * (locking.leftBeats() + locking.rightBeats()) / 2;
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/lockings.csv", numLinesToSkip = 1)
  void referenceTable(String cos, String sin, double detuning, double slip, String ratio) {
    Fate fate = Fate.of(detuned(Models.profile(cos, sin), detuning), START);
    assertThat(fate.slipsPerBeat()).isCloseTo(slip, within(2e-4));
    assertThat(fate.locking().map(Locking::toString)).isEqualTo(Optional.ofNullable(ratio));
    assertThat(fate.kind() == Fate.Kind.DRIFTING).isEqualTo(slip != 0);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 2, 1", "1, -0.5, 1, 2", "-1, 1, 2, 1"})
  void theSlipRateOfALockingIsExact(double sign, double detuning, int left, int right) {
    Swimmer cell = detuned(Fourier.cosine(1, 0.7).scaledBy(sign), detuning);
    Fate fate = Fate.of(cell, START);
    assertThat(fate.locking()).contains(Locking.of(left, right));
    assertThat(fate.slipsPerBeat()).isEqualTo(sign * 2 * (right - left) / (right + left));
    assertThat(fate.toString()).startsWith("DRIFTING, locked " + left + ":" + right);
    assertThat(misfit(cell, Locking.of(left, right), cycleTime(fate), 50)).isLessThan(1e-6);
  }

  @Test
  void periodicStatesAreOneToOneAndAnUndecidedFateHasNoLocking() {
    assertThat(Fate.of(Paper.swimmer(Fourier.sine(1, 0.7)), START).locking())
        .contains(Locking.of(1, 1));
    assertThat(Fate.of(Paper.swimmer(p -> 1), START).locking()).contains(Locking.of(1, 1));
    Fate cutShort =
        Fate.of(detuned(Fourier.sine(1, 0.7), 0.15), START, Accuracy.standard().withMaxBeats(30));
    assertThat(cutShort.kind()).isEqualTo(Fate.Kind.UNDECIDED);
    assertThat(cutShort.locking()).isEmpty();
  }

  @Test
  void aLockingOfHighOrderTakesAFewOfItsCycles() {
    Swimmer cell = detuned(Fourier.sine(1, 0.8), 0.12);
    Fate fate = Fate.of(cell, START, Accuracy.standard().withMaxBeats(500));
    assertThat(fate.locking()).contains(Locking.of(16, 15));
    assertThat(misfit(cell, Locking.of(16, 15), cycleTime(fate), 10)).isLessThan(1e-5);
  }

  @Test
  void aLooseToleranceFindsTheSameLocking() {
    Swimmer cell = detuned(Fourier.sine(1, 0.8), 0.12);
    assertThat(Fate.of(cell, START, Accuracy.standard().withTolerance(1e-5)).locking())
        .contains(Locking.of(16, 15));
  }

  @Test
  void thresholdFindsATonguesEdges() {
    Fourier force = Fourier.cosine(1, 0.7);
    Optional<Locking> twoToOne = Optional.of(Locking.of(2, 1));
    List<Threshold<Boolean>> edges =
        Threshold.all(
            x -> Fate.of(detuned(force, x), START).locking().equals(twoToOne),
            Axis.of("detuning", 0.42, 1, 3),
            1e-7);
    assertThat(edges).extracting(Threshold::above).containsExactly(true, false);
    for (Threshold<Boolean> edge : edges) {
      double inward = edge.above() ? 1e-4 : -1e-4;
      Swimmer inside = detuned(force, edge.value() + inward);
      Swimmer outside = detuned(force, edge.value() - inward);
      double time = cycleTime(Fate.of(inside, START));
      assertThat(misfit(inside, Locking.of(2, 1), time, 1000)).isLessThan(1e-5);
      State far =
          Simulation.of(outside).withSampling(Sampling.oncePerBeat()).run(START, 3000).finalState();
      assertThat(Math.abs(far.leftPhase() - 2 * far.rightPhase())).isGreaterThan(4 * PI);
    }
  }

  @Provide
  Arbitrary<Models.Model> models() {
    return Models.random();
  }

  @Property(tries = 30, seed = "14")
  void driftAgreesWithAPlainSimulation(
      @ForAll("models") Models.Model model, @ForAll @DoubleRange(min = -3, max = 3) double log) {
    Swimmer cell =
        Swimmer.of(
            model.geometry(),
            model.mobility(1),
            model.left().scaledBy(Math.exp(log)),
            model.right());
    Fate fate = Fate.of(cell, START);
    int beats = 400;
    Trajectory path = Simulation.of(cell).withSampling(Sampling.oncePerBeat()).run(START, beats);
    State end = path.finalState();
    // An orbit stays within about a slip of its mean line, however long it runs.
    assertThat(end.phaseDifference() / (2 * PI))
        .isCloseTo(beats * fate.slipsPerBeat(), within(2.0));
    if (Math.abs(fate.slipsPerBeat()) > 0.2) {
      assertThat(path.duration() / fate.period()).isCloseTo(beats, within(2.0));
      assertThat(end.orientation()).isCloseTo(beats * fate.turningPerBeat(), within(PI));
    }
  }

  @Test
  void aLockingIsAValueInLowestTerms() {
    assertThat(Locking.of(6, 4)).isEqualTo(Locking.of(3, 2)).hasSameHashCodeAs(Locking.of(3, 2));
    assertThat(Locking.of(6, 4)).hasToString("3:2").isNotEqualTo(Locking.of(2, 3));
    assertThatThrownBy(() -> Locking.of(0, 0)).hasMessageContainingAll("leftBeats", "positive");
  }
}
