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

  /** The bound is that of these paths: another seed may amplify an error ten thousand times. */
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
