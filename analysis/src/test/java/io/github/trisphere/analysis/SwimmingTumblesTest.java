package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs and tumbles of a cell that makes headway, in the plane and in space. */
class SwimmingTumblesTest {
  private static final TumbleDetector DETECTOR = TumbleDetector.standard();
  private static final Vector3 AXIS = Vector3.of(1, 2, 0.5);

  static Swimmer alga(double tilt) {
    Orbit orbit =
        Orbit.ellipse(0.7, 1.4).tiltedBy(tilt).withBeadSize(phase -> 1 - 0.6 * Math.cos(phase));
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .orbit(orbit)
            .build();
    return Swimmer.of(
            geometry,
            RotnePrager.of(1 / (6 * Math.PI * 0.4)).withBodyRotation(),
            Fourier.constant(1))
        .withCoupling(Coupling.spring(0.05));
  }

  private static Simulation noisy(double tilt) {
    return Simulation.of(alga(tilt))
        .withSampling(Sampling.inPhase(16))
        .withTolerance(1e-8)
        .withNoise(Noise.ornsteinUhlenbeck(phase -> 1, 0.1, 3), 1);
  }

  @Test
  void slowStrongNoiseGivesStraightRunsInStepBetweenSharpTurns() {
    Trajectory path =
        Simulation.of(alga(0).withCoupling(Coupling.spring(0.3)))
            .withSampling(Sampling.inPhase(16))
            .withTolerance(1e-7)
            .withNoise(Noise.ornsteinUhlenbeck(phase -> 1, 0.2, 300), 42)
            .run(State.of(Math.PI / 2, 0), 1500);
    List<Segment> segments = DETECTOR.withBand(2).withShortestRun(10).segments(path);
    assertThat(segments)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            each -> {
              double turnPerBeat = Math.abs(each.turningAngle()) / (double) each.beats();
              if (each.kind() == Segment.Kind.RUN) {
                assertThat(Math.abs(each.phaseDifferenceChange())).isLessThan(2 * Math.PI);
                assertThat(turnPerBeat).isLessThan(0.015);
              } else {
                assertThat(turnPerBeat).isGreaterThan(0.025);
              }
            });
  }

  @Test
  void turningTheStartLeavesTheStatisticsOfARollingCellAlone() {
    State start = State.of(0, 0);
    TumbleStatistics level = DETECTOR.statistics(noisy(-0.45).stream(start, 300));
    TumbleStatistics turned =
        DETECTOR.statistics(noisy(-0.45).stream(start.rotatedBy(AXIS, 2), 300));
    assertThat(level.turningAngles().count()).isGreaterThan(3);
    assertThat(turned.turningAngles().mean()).isCloseTo(level.turningAngles().mean(), within(1e-5));
    assertThat(turned.orientationCorrelation().values())
        .containsExactly(level.orientationCorrelation().values(), within(1e-5));
    assertThat(turned.meanSquaredDisplacement().at(300))
        .isCloseTo(level.meanSquaredDisplacement().at(300), withinPercentage(1e-3));
  }

  @Test
  void aFlatCellInATiltedPlaneTurnsByTheSameAnglesWithoutTheirSigns() {
    Trajectory flat = noisy(0).run(State.of(0, 0), 300);
    Trajectory tilted = noisy(0).run(State.of(0, 0).rotatedBy(AXIS, 2), 300);
    double[] signed = DETECTOR.segments(flat).stream().mapToDouble(Segment::turningAngle).toArray();
    assertThat(Arrays.stream(signed).min().orElseThrow()).isLessThan(-0.02);
    // The mean of the forward axis and that of θ differ at third order in the swing of a beat.
    assertThat(DETECTOR.segments(tilted).stream().mapToDouble(Segment::turningAngle).toArray())
        .containsExactly(Arrays.stream(signed).map(Math::abs).toArray(), within(2e-3));
    assertThat(DETECTOR.statistics(tilted).meanSquaredDisplacement().at(300))
        .isCloseTo(
            DETECTOR.statistics(flat).meanSquaredDisplacement().at(300), withinPercentage(1e-3));
  }

  @Test
  void rollingIsNoTurnAndPitchingOverThePoleIs() {
    List<Sample> samples =
        IntStream.rangeClosed(0, 40)
            .mapToObj(
                i -> {
                  double slip = Math.max(0, Math.min(1, (i - 20) / 2.0));
                  return new Sample(
                      i,
                      State.of(2 * Math.PI * i, 2 * Math.PI * slip)
                          .rotatedBy(Vector3.of(0, 1, 0), 0.3 * i)
                          .rotatedBy(Vector3.of(1, 0, 0), 1.2 + 0.8 * slip));
                })
            .toList();
    assertThat(
            DETECTOR.segments(Trajectory.of(samples)).stream()
                .mapToDouble(Segment::turningAngle)
                .toArray())
        .containsExactly(new double[] {0, 0.8, 0}, within(1e-12));
  }
}
