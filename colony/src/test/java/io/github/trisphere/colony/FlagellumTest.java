package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.BEAT;
import static io.github.trisphere.colony.Cases.WATER;
import static io.github.trisphere.colony.Cases.end;
import static io.github.trisphere.colony.Cases.flagellate;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.pair;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.analysis.TrackFormat;
import io.github.trisphere.analysis.TrackedBeat;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Warnings;
import io.github.trisphere.forcing.Fourier;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flagella of waveforms, given or filmed. */
class FlagellumTest {
  private static final Vector3 BASE = Vector3.of(-1.2, 3.8);
  private static final int FRAMES = 83;
  private static final int POINTS = 21;

  /** The speed of the waveform itself with 16 beads of 0.25 µm at 50 Hz, from flagella.csv. */
  private static final double SPEED = 61.44798702;

  @Test
  void oneBeadOnACircularWaveformIsARotor() {
    Waveform arm = Waveform.ofTangentAngle(3, (s, phase) -> phase);
    ForceProfile force = Fourier.cosine(1, 0.4);
    double[] expected =
        end(
                ColonySimulation.of(
                    pair(fluid(0.5), Cilium.rotor(0.5, 1.5, force).withFriction(1), 5)),
                30)
            .phases();
    assertThat(
            end(
                    ColonySimulation.of(
                        pair(fluid(0.5), Cilium.of(arm, 1, 0.5, force).withFriction(1), 5)),
                    30)
                .phases())
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void aWaveformThatNoShortSeriesGivesIsCalledAsItIs() {
    Orbit.Curve rough =
        p -> Vector3.of(Math.cos(p), Math.sin(p), 0.2 * Math.pow(Math.abs(Math.sin(p)), 3));
    Cilium rotor = Cilium.rotor(0.3, 1, p -> 1).withOrbit(Orbit.of(rough));
    Cilium bead =
        Cilium.of(Waveform.of((share, p) -> rough.at(p).scaledBy(2 * share)), 1, 0.3, p -> 1);
    assertThat(end(ColonySimulation.of(pair(fluid(0.3), bead, 4)), 7).phases())
        .containsExactly(
            end(ColonySimulation.of(pair(fluid(0.3), rotor, 4)), 7).phases(), within(1e-7));
  }

  @Test
  void beadsThatAllStandStillAreRefused() {
    Waveform seesaw =
        Waveform.of((share, p) -> Vector3.of(Math.cos(p), Math.sin(p)).scaledBy(share - 0.5));
    assertThatThrownBy(() -> Cilium.of(seesaw, 1, 0.3, p -> 1)).hasMessageContaining("stand still");
  }

  @Test
  void tooFewBeadsForTheirSizeAreWarnedOf() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream errors = System.err;
    System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    try {
      Warnings.forget();
      Cilium.of(BEAT, 4, 0.5, p -> 1);
      assertThat(log.size()).isZero();
      Cilium.of(BEAT, 4, 0.1, p -> 1);
    } finally {
      System.setErr(errors);
    }
    assertThat(log.toString(StandardCharsets.UTF_8))
        .contains("4 beads of radius 0.1", "Take 28 or more");
  }

  /** Films four beats at 20.6 frames a beat, with 21 points and noise of 0.02 µm. */
  private static TrackedBeat film(long seed, boolean angles, int side) {
    Random random = new Random(seed);
    double[] times = IntStream.range(0, FRAMES).mapToDouble(frame -> frame / (50 * 20.6)).toArray();
    double[][] x = new double[FRAMES][POINTS];
    double[][] y = new double[FRAMES][POINTS];
    double[][] psi = new double[FRAMES][POINTS - 1];
    for (int frame = 0; frame < FRAMES; frame++) {
      for (int i = 0; i < POINTS; i++) {
        Vector3 point = BASE.plus(BEAT.at(i / (POINTS - 1.0), 2 * Math.PI * 50 * times[frame]));
        x[frame][i] = side * point.x() + 0.02 * random.nextGaussian();
        y[frame][i] = point.y() + 0.02 * random.nextGaussian();
        if (i > 0) {
          psi[frame][i - 1] =
              Math.atan2(y[frame][i] - y[frame][i - 1], x[frame][i] - x[frame][i - 1]);
        }
      }
    }
    double[] arcs =
        IntStream.range(0, POINTS - 1).mapToDouble(i -> 11 * (i + 0.5) / (POINTS - 1)).toArray();
    return angles
        ? TrackedBeat.ofTangentAngles(TrackFormat.standard().withBase(BASE), times, arcs, psi)
        : TrackedBeat.ofCentreLines(TrackFormat.standard(), times, x, y);
  }

  private static Cycle inPhase(Colony cell) {
    return Cycle.of(ColonySimulation.of(cell), cell.start(0, 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNoisyFilmGivesBackTheSpeed(boolean angles) {
    for (int seed = 0; seed < Integer.getInteger("colony.films", 1); seed++) {
      TrackedBeat beat = film(seed, angles, 1);
      Colony cell =
          Colony.of(WATER)
              .plus(Body.biflagellate(3.5, Cilium.of(beat.waveform(), 16, 0.25, p -> 1)));
      Cycle cycle = inPhase(ColonySimulation.of(cell).calibratedTo(1 / beat.period()).colony());
      assertThat(cycle.speed()).isCloseTo(SPEED, withinPercentage(3));
    }
  }

  @Test
  void oneCallMakesACalibratedCellFromAFilmOfEitherSide() {
    Colony free = Colony.freeCell(film(1, false, -1), WATER, 3.5);
    assertThat(free.start(0, 0).curve(0, 2).get(0).x()).isCloseTo(-1.2, within(0.05));
    Cycle swimming = inPhase(free);
    Cycle held = inPhase(Colony.heldCell(film(1, false, 1), WATER, 3.5));
    assertThat(List.of(swimming.period(), held.period()))
        .allSatisfy(period -> assertThat(period).isCloseTo(0.02, within(2e-5)));
    Colony truth = Colony.of(WATER).plus(flagellate(24, 11 / 60.0));
    assertThat(swimming.speed())
        .isCloseTo(
            inPhase(ColonySimulation.of(truth).calibratedTo(50).colony()).speed(),
            withinPercentage(3));
    assertThat(swimming.logMultiplier()).isNegative();
    assertThat(held.speed()).isZero();
    assertThat(held.logMultiplier()).isPositive();
  }
}
