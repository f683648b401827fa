package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.NoiseSource.Target;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Noise, simulation and statistics together. */
class NoisySwimmerTest {
  private static final State START = State.of(0, 0.1);
  private static final Mobility WITH_DRAG = FreeDraining.of(Paper.VISCOSITY).withBodyRotation();

  static Stream<Mobility> mobilities() {
    return Stream.of(
        FreeDraining.of(Paper.VISCOSITY),
        WITH_DRAG,
        Oseen.of(Paper.VISCOSITY),
        Oseen.of(Paper.VISCOSITY).withBodyRotation(),
        RotnePrager.of(Paper.VISCOSITY),
        RotnePrager.of(Paper.VISCOSITY).withBodyRotation());
  }

  private static Simulation mismatched(Mobility mobility) {
    return Simulation.of(
        Swimmer.of(Geometry.paper(), mobility, Fourier.cosine(1, -0.7), Fourier.cosine(1, 0.7)));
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
    assertThat(simulation.withNoise(Noise.ornsteinUhlenbeck(Math::cos, 0, 1), 1).run(START, 3))
        .isEqualTo(quiet);
    Trajectory faint =
        simulation.withNoise(Noise.ornsteinUhlenbeck(Math::cos, 1e-9, 1), 1).run(START, 3);
    assertThat(distance(faint.finalState(), quiet.finalState())).isPositive().isLessThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource("mobilities")
  void aTighterToleranceRefinesThePathEvenWhenAForcePassesThroughZero(Mobility mobility) {
    Noise strong = Noise.ornsteinUhlenbeck(phase -> 1, 1, 0.5);
    Noise white = Noise.white(Math::cos, 0.02, 0.05);
    for (Noise noise : new Noise[] {strong, white, white.withTarget(Target.PHASE_RATE)}) {
      Simulation simulation =
          mismatched(mobility).withSampling(Sampling.inTime(noise.step())).withNoise(noise, 3);
      Trajectory exact = simulation.withTolerance(1e-12).runFor(START, 12);
      State rough = simulation.withTolerance(1e-9).runFor(START, 12).finalState();
      assertThat(distance(rough, exact.finalState())).as("%s", noise).isLessThan(1e-5);
      if (noise.target() == Target.FORCE) {
        assertThat(leftForces(noise, 3, exact)).anyMatch(f -> f < 0).anyMatch(f -> f > 0);
      }
    }
  }

  private static Stream<Double> leftForces(Noise noise, long seed, Trajectory path) {
    LongToDoubleFunction signal = noise.signal(seed, Side.LEFT);
    return LongStream.range(0, path.size() - 1)
        .mapToObj(
            k -> {
              double phase = path.state((int) k).leftPhase();
              return 1 - 0.7 * Math.cos(phase) + signal.applyAsDouble(k) * noise.shape(phase);
            });
  }

  /** The classical Runge–Kutta method in time, on the rates of swimmers without noise. */
  @ParameterizedTest
  @EnumSource(Target.class)
  void agreesWithAPlainIntegrationInTime(Target target) {
    Noise noise = Noise.ornsteinUhlenbeck(Math::cos, 0.1, 1).withTarget(target);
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
              Fourier.cosine(1, -0.7 + onForce * zeta[0]),
              Fourier.cosine(1, 0.7 + onForce * zeta[1]));
      double h = noise.step() / 4000; // The rates peak sharply near the singular points.
      for (int i = 0; i < 4000; i++) {
        double[] slope = {0, 0};
        double[] next = phases.clone();
        for (int stage = 0; stage < 4; stage++) {
          double ahead = stage == 3 ? h : h / 2;
          State at = State.ofPhases(phases[0] + ahead * slope[0], phases[1] + ahead * slope[1]);
          slope[0] =
              frozen.rates(at).leftPhase() + (1 - onForce) * zeta[0] * Math.cos(at.leftPhase());
          slope[1] =
              frozen.rates(at).rightPhase() + (1 - onForce) * zeta[1] * Math.cos(at.rightPhase());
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
    Swimmer idle = Swimmer.of(Geometry.paper(), WITH_DRAG, Fourier.constant(1e-3));
    Noise fast = Noise.white(Math::cos, 50, 0.001).withTarget(Target.PHASE_RATE);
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
        Simulation.of(Swimmer.of(Geometry.paper(), mobility, Fourier.sine(1, 0.7)))
            .withNoise(Noise.ornsteinUhlenbeck(Math::sin, 0.01, 1), 1);
    State exact = simulation.withTolerance(1e-12).run(State.of(0, 0), 3).finalState();
    State rough = simulation.withTolerance(1e-9).run(State.of(0, 0), 3).finalState();
    assertThat(exact.phaseDifference()).isNotZero();
    assertThat(distance(rough, exact)).isLessThan(1e-5);
  }

  private static TumbleStatistics statistics(Simulation simulation, Noise noise, long seed) {
    return TumbleDetector.standard()
        .statistics(
            simulation
                .withSampling(Sampling.inPhase(16))
                .withTolerance(1e-7)
                .withNoise(noise, seed)
                .streamFor(START, 6000));
  }

  /**
   * The guide figures are single runs of 6000 time units from a separate program. Slips are at most
   * as irregular as a Poisson process, so two counts differ by less than 3 √(sum).
   */
  @ParameterizedTest
  @CsvSource({"0.002, 8", "0.05, 38"})
  void oppositeCoefficientsSlipAtTheGuideRateWhateverTheStep(double sigma, double per1000) {
    Noise noise = Noise.ornsteinUhlenbeck(Math::cos, sigma, 1);
    TumbleStatistics coarse = statistics(mismatched(WITH_DRAG), noise, 1);
    TumbleStatistics fine = statistics(mismatched(WITH_DRAG), noise.withStep(noise.step() / 2), 1);
    double expected = 6 * per1000;
    double bound = 3 * Math.sqrt(2 * expected);
    assertThat((double) coarse.slips()).isCloseTo(expected, within(bound));
    assertThat((double) fine.slips()).isCloseTo((double) coarse.slips(), within(bound));
    assertThat(fine.runs().lowerBound(0.95)).isLessThan(coarse.runs().upperBound(0.95));
    assertThat(fine.runs().upperBound(0.95)).isGreaterThan(coarse.runs().lowerBound(0.95));
    assertThat(fine.tumbles().lowerBound(0.95)).isLessThan(coarse.tumbles().upperBound(0.95));
    assertThat(fine.tumbles().upperBound(0.95)).isGreaterThan(coarse.tumbles().lowerBound(0.95));
  }

  private static TumbleStatistics equalProfiles(Fourier profile, double sigma) {
    ForceProfile shape = profile.plus(Fourier.constant(-1)).scaledBy(1 / 0.7);
    return statistics(
        Simulation.of(Swimmer.of(Geometry.paper(), WITH_DRAG, profile)),
        Noise.ornsteinUhlenbeck(shape, sigma, 1),
        1);
  }

  @Test
  void equalProfilesBehaveAsTheGuideSays() {
    assertThat(equalProfiles(Fourier.sine(1, 0.7), 0.05).slips()).isLessThan(6);
    assertThat((double) equalProfiles(Fourier.sine(1, 0.7), 0.1).slips())
        .isCloseTo(42, within(3 * Math.sqrt(2 * 42)));
    TumbleStatistics antiphase = equalProfiles(Fourier.cosine(1, 0.7), 0.1);
    assertThat(antiphase.duration() / (double) antiphase.beats()).isBetween(1.0, 1.1);
    assertThat(antiphase.runs().totalTime()).isGreaterThan(5800);
  }

  @Test
  void aTrajectoryAndAStreamGiveTheSameStatistics() {
    Simulation simulation =
        mismatched(WITH_DRAG).withNoise(Noise.ornsteinUhlenbeck(Math::cos, 0.01, 1), 1);
    TumbleDetector detector = TumbleDetector.standard();
    TumbleStatistics kept = detector.statistics(simulation.run(START, 100));
    assertThat(kept.slips()).isPositive();
    assertThat(detector.statistics(simulation.stream(START, 100))).isEqualTo(kept);
    assertThat(
            detector
                .statistics(simulation.withSampling(Sampling.oncePerBeat()).stream(START, 100))
                .runs())
        .isEqualTo(kept.runs());
  }
}
