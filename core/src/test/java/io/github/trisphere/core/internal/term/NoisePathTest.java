package io.github.trisphere.core.internal.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Fluid;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Jitter;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.NoiseSource.Target;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Noise as a run applies it. */
class NoisePathTest {
  private static final State START = State.of(0, 0.1);
  private static final Mobility WITH_DRAG = Fluid.freeDraining(Cells.VISCOSITY).withBodyRotation();

  /** Each of its phases grows at the rate of its own force. */
  private static final Simulation CLOCKS = Simulation.of(Cells.of(p -> 1).held());

  static Stream<Mobility> mobilities() {
    return Stream.of(
        Fluid.freeDraining(Cells.VISCOSITY),
        WITH_DRAG,
        Fluid.oseen(Cells.VISCOSITY),
        Fluid.oseen(Cells.VISCOSITY).withBodyRotation(),
        Fluid.rotnePrager(Cells.VISCOSITY),
        Fluid.rotnePrager(Cells.VISCOSITY).withBodyRotation());
  }

  private static Simulation mismatched(Mobility mobility) {
    return Simulation.of(
        Swimmer.of(Geometry.paper(), mobility, Cells.cosine(1, -0.7), Cells.cosine(1, 0.7)));
  }

  private static double distance(State a, State b) {
    return Math.abs(a.leftPhase() - b.leftPhase())
        + Math.abs(a.rightPhase() - b.rightPhase())
        + Math.abs(a.orientation() - b.orientation())
        + Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  @ParameterizedTest
  @MethodSource("mobilities")
  void zeroNoiseGivesTheNoiselessTrajectoryAndFaintNoiseNearlySo(Mobility mobility) {
    Simulation simulation = mismatched(mobility);
    Trajectory quiet = simulation.run(START, 3);
    assertThat(simulation.withNoise(Jitter.slow(Math::cos, 0, 1), 1).run(START, 3))
        .isEqualTo(quiet);
    Trajectory faint = simulation.withNoise(Jitter.slow(Math::cos, 1e-9, 1), 1).run(START, 3);
    assertThat(distance(faint.finalState(), quiet.finalState())).isPositive().isLessThan(1e-6);
  }

  /** The classical Runge–Kutta method in time, on the rates of swimmers without noise. */
  @ParameterizedTest
  @EnumSource(Target.class)
  void agreesWithAPlainIntegrationInTime(Target target) {
    Jitter noise = Jitter.slow(Math::cos, 0.1, 1).withTarget(target);
    LongToDoubleFunction leftSignal = noise.signal(5, Side.LEFT);
    LongToDoubleFunction rightSignal = noise.signal(5, Side.RIGHT);
    double[] phases = {0, 2};
    for (int k = 0; k < 32; k++) {
      double[] zeta = {leftSignal.applyAsDouble(k), rightSignal.applyAsDouble(k)};
      double onForce = target == Target.FORCE ? 1 : 0;
      Swimmer frozen =
          Swimmer.of(
              Geometry.paper(),
              WITH_DRAG,
              Cells.cosine(1, -0.7 + onForce * zeta[0]),
              Cells.cosine(1, 0.7 + onForce * zeta[1]));
      double h = noise.step() / 4000; // The rates peak sharply near the singular points.
      for (int i = 0; i < 4000; i++) {
        double[] slope = {0, 0};
        double[] next = phases.clone();
        for (int stage = 0; stage < 4; stage++) {
          double ahead = stage == 3 ? h : h / 2;
          State at = State.ofPhases(phases[0] + ahead * slope[0], phases[1] + ahead * slope[1]);
          Rates rates = frozen.rates(at);
          slope[0] = rates.leftPhase() + (1 - onForce) * zeta[0] * Math.cos(at.leftPhase());
          slope[1] = rates.rightPhase() + (1 - onForce) * zeta[1] * Math.cos(at.rightPhase());
          next[0] += h * slope[0] / (stage % 3 == 0 ? 6 : 3);
          next[1] += h * slope[1] / (stage % 3 == 0 ? 6 : 3);
        }
        phases = next;
      }
    }
    State end =
        mismatched(WITH_DRAG).withNoise(noise, 5).runFor(State.ofPhases(0, 2), 2).finalState();
    assertThat(end.leftPhase()).isCloseTo(phases[0], within(1e-7));
    assertThat(end.rightPhase()).isCloseTo(phases[1], within(1e-7));
  }

  /**
   * With almost no force, φ′ = ζ cos φ, which the ordinary chain rule solves: asinh tan φ = ∫ζ dt.
   * Itô's calculus would add a drift.
   */
  @Test
  void whiteNoiseObeysStratonovichsCalculus() {
    Swimmer idle = Swimmer.of(Geometry.paper(), WITH_DRAG, p -> 1e-3);
    Jitter fast = Jitter.white(Math::cos, 50, 0.001).withTarget(Target.PHASE_RATE);
    double integral =
        fast.step() * LongStream.range(0, 10).mapToDouble(fast.signal(1, Side.LEFT)).sum();
    State end = Simulation.of(idle).withNoise(fast, 1).runFor(State.of(0, 0), 0.01).finalState();
    assertThat(Math.abs(integral)).isGreaterThan(0.1);
    // The force itself moves a phase by at most some 3e-5 in this time.
    assertThat(end.leftPhase()).isCloseTo(Math.atan(Math.sinh(integral)), within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("mobilities")
  void noiseLiftsASynchronizedSwimmerOffItsSingularOrbit(Mobility mobility) {
    Simulation simulation =
        Simulation.of(Swimmer.of(Geometry.paper(), mobility, Cells.sine(0.7)))
            .withNoise(Jitter.slow(Math::sin, 0.01, 1), 1);
    State exact = simulation.withTolerance(1e-12).run(State.of(0, 0), 3).finalState();
    State rough = simulation.withTolerance(1e-9).run(State.of(0, 0), 3).finalState();
    assertThat(exact.phaseDifference()).isNotZero();
    assertThat(distance(rough, exact)).isLessThan(1e-5);
  }

  @Test
  void severalNoisesAddUpEachOnItsOwnPath() {
    Jitter noise = Jitter.white(p -> 1, 0.01, 0.25);
    Jitter slower = Jitter.slow(p -> 1, 0.1, 7).withTarget(Target.PHASE_RATE);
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
}
