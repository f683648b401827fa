package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.RIGHT;
import static io.github.trisphere.analysis.Poses.assertSamePlace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Phototaxis;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringAndNoisesTest {
  private static final State START = State.of(0, 0.3);

  /** Each of its phases grows at the rate of its own force. */
  private static final Simulation CLOCKS = Simulation.of(Paper.swimmer(Fourier.constant(1)).held());

  @Test
  void aGainOfZeroChangesNothing() {
    for (Swimmer cell :
        List.of(Alga.CELL, Alga.CELL.held(), Models.withDrag(Fourier.cosine(1, 0.7)))) {
      Simulation plain = Simulation.of(cell).withTolerance(1e-12);
      State blind =
          plain
              .withSteering(Phototaxis.of(RIGHT, 0, 5, 50).withLamp(RIGHT))
              .runFor(START, 30)
              .finalState();
      assertSamePlace(blind, plain.runFor(START, 30).finalState(), 1e-7);
      assertThat(blind.variable(Phototaxis.ADAPTATION)).isPositive();
    }
  }

  @Test
  void aSteadyFactorIsAStrongerForce() {
    assertSamePlace(
        Simulation.of(Alga.CELL)
            .withSteering((side, t, state) -> side == Side.LEFT ? 1.2 : 1)
            .runFor(START, 20)
            .finalState(),
        Simulation.of(Alga.of(-0.45, 1.2)).runFor(START, 20).finalState(),
        1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.1, 17.77, 50, 88.3})
  void aPulseOfATenthOfABeatIsNotPassedOver(double onset) {
    Steering pulse =
        (side, t, state) -> side == Side.LEFT && t > onset && t < onset + 0.6 ? 1.5 : 1;
    assertThat(CLOCKS.withSteering(pulse).runFor(START, 100).finalState().phaseDifference())
        .isCloseTo(0, within(1e-7));
  }

  /** Its variable is the time, and so is the factor on both forces. */
  private record Stopwatch(double rate) implements Steering {
    @Override
    public double factor(Side side, double time, State state) {
      return state.variable(0);
    }

    @Override
    public double[] initialVariables() {
      return new double[1];
    }

    @Override
    public void variableRates(double time, State state, double[] rates) {
      rates[0] = rate;
    }
  }

  @Test
  void variablesRunInPlainTimeAndCanBeSetInTheStart() {
    State end =
        CLOCKS.withSteering(new Stopwatch(1)).runFor(START.withVariables(2), 4).finalState();
    assertThat(end.meanPhase()).isCloseTo(16, within(1e-9));
    Simulation singular =
        Simulation.of(Paper.swimmer(Fourier.cosine(1, 0.7))).withSteering(new Stopwatch(1));
    assertThat(singular.runFor(START, 4).finalState().variable(0)).isCloseTo(4, within(1e-9));
    assertThat(CLOCKS.runFor(end, 1).finalState().variables()).isEmpty();
  }

  @Test
  void aFaultySteeringIsRefusedWithTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> CLOCKS.withSteering((side, t, state) -> Math.sqrt(1 - t)).runFor(START, 2))
        .withMessageContainingAll("the steering's factors at time 1", "NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CLOCKS.withSteering(new Stopwatch(Double.NaN)).runFor(START, 2))
        .withMessageContaining("the rates of the steering's variables at time 0 = [NaN]");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> CLOCKS.withSteering(new Stopwatch(1)).runFor(START.withVariables(1, 2), 2))
        .withMessageContaining("the number of the start's variables = 2");
    assertThatIllegalStateException()
        .isThrownBy(() -> CLOCKS.withSteering((side, t, state) -> 0).run(START, 1))
        .withMessageContaining("stopped the beat");
  }

  @Test
  void severalNoisesAddUpEachOnItsOwnPath() {
    Noise noise = Noise.white(p -> 1, 0.01, 0.25);
    Noise slower = Noise.ornsteinUhlenbeck(p -> 1, 0.1, 7).withTarget(Noise.Target.PHASE_RATE);
    Function<Simulation, Double> gain =
        s -> s.runFor(State.of(0, 0), 20).finalState().leftPhase() - 20;
    LongToDoubleFunction signal = noise.signal(3, Side.LEFT);
    double first = IntStream.range(0, 80).mapToDouble(signal::applyAsDouble).sum() * 0.25;
    Simulation one = CLOCKS.withNoise(noise, 3);
    assertThat(gain.apply(one)).isCloseTo(first, within(1e-10));
    assertThat(gain.apply(CLOCKS.plusNoise(noise.withSideFactors(3, 0)).withSeed(3)))
        .isCloseTo(3 * first, within(1e-10));
    assertThat(gain.apply(one.plusNoise(slower.withSideFactors(0, 1))))
        .isCloseTo(first, within(1e-10));
    double second = gain.apply(CLOCKS.withNoise(noise.withSideFactors(0, 0), 3).plusNoise(slower));
    assertThat(gain.apply(one.plusNoise(slower))).isCloseTo(first + second, within(1e-10));

    // Two copies of a noise double the variance 2Dt; the same path twice would quadruple it.
    double variance =
        IntStream.range(0, 400)
            .mapToDouble(seed -> Math.pow(gain.apply(one.plusNoise(noise).withSeed(seed)), 2))
            .average()
            .orElseThrow();
    assertThat(variance).isCloseTo(2 * 2 * 0.01 * 20, withinPercentage(25));
  }

  @Test
  void aNoisyRunInManyPiecesIsTheUnbrokenRun() {
    for (Swimmer cell :
        List.of(
            Paper.swimmer(Fourier.cosine(1, 0.7)).withCoupling(Coupling.spring(0.1)),
            Alga.CELL.held())) {
      Simulation noisy = Simulation.of(cell).withNoise(Noise.white(p -> 1, 1e-3, 0.1), 9);
      Sample sample = new Sample(0, START);
      for (int piece = 0; piece < 30; piece++) {
        sample = noisy.runFor(sample, 0.35).finalSample();
      }
      assertThat(sample.time()).isCloseTo(10.5, within(1e-12));
      assertSamePlace(sample.state(), noisy.runFor(START, 10.5).finalState(), 1e-6);
    }
  }
}
