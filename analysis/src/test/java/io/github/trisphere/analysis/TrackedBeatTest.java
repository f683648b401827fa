package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Tracks of known curves. */
class TrackedBeatTest {
  private static final double TURN = 2 * Math.PI;
  private static final double PERIOD = 19.3;

  /**
   * A left flagellum on an ellipse, nearly six times as fast at its innermost point as opposite.
   */
  static Vector3 ellipse(double beats) {
    double angle = 2 * Math.atan(2.4 * Math.tan(Math.PI * beats));
    return Vector3.of(-2.6 + 0.7 * Math.cos(angle), 3 + 1.3 * Math.sin(angle));
  }

  static Vector3 noise(Random random, double size) {
    return Vector3.of(random.nextGaussian(), random.nextGaussian()).scaledBy(size);
  }

  static TrackedBeat fit(double[] times, DoubleFunction<Vector3> path) {
    Vector3[] points = Arrays.stream(times).mapToObj(path).toArray(Vector3[]::new);
    return TrackedBeat.of(
        times,
        Arrays.stream(points).mapToDouble(Vector3::x).toArray(),
        Arrays.stream(points).mapToDouble(Vector3::y).toArray(),
        Arrays.stream(points).mapToDouble(Vector3::z).toArray());
  }

  private static double[] frames(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private static double worstMiss(TrackedBeat beat, int frames, DoubleFunction<Vector3> path) {
    return IntStream.range(0, 7 * (frames - 1))
        .mapToDouble(k -> beat.positionAt(k / 7.0).minus(path.apply(k / 7.0)).norm())
        .max()
        .orElseThrow();
  }

  @Test
  void aCleanTrackIsRetracedBetweenItsFramesAndPhaseZeroIsInnermost() {
    DoubleFunction<Vector3> path = time -> ellipse(time / PERIOD - 0.3);
    TrackedBeat beat = fit(frames(120), path);
    assertThat(beat.period()).isCloseTo(PERIOD, withinPercentage(1e-5));
    assertThat(worstMiss(beat, 120, path)).isLessThan(1e-5);
    assertThat(Math.sin(beat.phaseAt(0.3 * PERIOD) / 2)).isCloseTo(0, within(1e-5));
    assertThat(beat.phaseAt(-PERIOD)).isCloseTo(beat.phaseAt(0) - TURN, within(1e-6));
    assertThat(beat.side()).isEqualTo(Side.LEFT);
    assertThat(beat.variability()).isZero();
  }

  @Property(seed = "1", tries = 60)
  void findsThePeriodOfANoisyTrackWithLostFrames(
      @ForAll long seed, @ForAll @DoubleRange(min = 7, max = 60) double period) {
    Random random = new Random(seed);
    double start = random.nextDouble();
    double[] times =
        Arrays.stream(frames((int) (8 * period))).filter(time -> random.nextInt(5) > 0).toArray();
    TrackedBeat beat = fit(times, time -> ellipse(start + time / period).plus(noise(random, 0.01)));
    assertThat(beat.period()).isCloseTo(period, withinPercentage(0.1));
  }

  @Test
  void theResidualIsTheNoiseAndAnyUnitsGiveTheSameBeat() {
    Random random = new Random(1);
    Vector3[] points = new Vector3[2000];
    Arrays.setAll(points, i -> ellipse(i / PERIOD).plus(noise(random, 0.01)));
    TrackedBeat beat = fit(frames(2000), time -> points[(int) time]);
    assertThat(beat.rmsResidual()).isCloseTo(0.01 * Math.sqrt(2), withinPercentage(4));

    double[] seconds = Arrays.stream(frames(2000)).map(frame -> frame / 965).toArray();
    TrackedBeat inSi = fit(seconds, time -> points[(int) Math.round(965 * time)].scaledBy(2e-6));
    TrackedBeat scaled = beat.scaledBy(2e-6, 1 / 965.0);
    assertThat(inSi.period()).isCloseTo(scaled.period(), withinPercentage(1e-8));
    assertThat(inSi.positionAt(1).minus(scaled.positionAt(1)).norm()).isLessThan(1e-14);
    assertThat(inSi).hasToString(scaled.toString());
  }

  @Test
  void followsALivingCellWhoseBeatsDifferInLength() {
    Random random = new Random(2);
    double[] beats = new double[3000];
    double rate = 0;
    for (int i = 1; i < beats.length; i++) {
      rate = i % 19 == 1 ? (1 + 0.04 * random.nextGaussian()) / PERIOD : rate;
      beats[i] = beats[i - 1] + rate;
    }
    TrackedBeat beat = fit(frames(3000), i -> ellipse(beats[(int) i]).plus(noise(random, 0.01)));
    assertThat(beat.period()).isCloseTo(2999 / beats[2999], withinPercentage(0.02));
    assertThat(beat.variability()).isBetween(0.03, 0.05);
    assertThat(beat.rmsResidual()).isLessThan(0.04);
  }

  @Test
  void leavesOutFramesWhereTheTrackerJumped() {
    Random random = new Random(3);
    Vector3[] wrong = {
      Vector3.of(9999, 9999), Vector3.of(-1, -1), Vector3.of(-2.6, 3), Vector3.ZERO
    };
    TrackedBeat beat =
        fit(
            frames(200),
            i -> i % 25 == 7 ? wrong[(int) i / 50] : ellipse(i / PERIOD).plus(noise(random, 0.01)));
    assertThat(beat.outliers()).isEqualTo(6);
    assertThat(beat.frames()).isEqualTo(192);
    assertThat(worstMiss(beat, 200, time -> ellipse(time / PERIOD))).isLessThan(0.02);
  }

  @Test
  void aStrongSecondHarmonicIsNotTakenForTheBeat() {
    TrackedBeat beat =
        fit(
            frames(150),
            i ->
                Vector3.of(
                    3 + 0.4 * Math.cos(TURN * i / PERIOD), 3 + Math.sin(2 * TURN * i / PERIOD)));
    assertThat(beat.period()).isCloseTo(PERIOD, withinPercentage(1e-4));
    assertThat(beat.side()).isEqualTo(Side.RIGHT);
  }

  @Test
  void pointsAlongTheFlagellumCountByArcLength() {
    // An L of two equal arms, crowded with points near its start; its centroid is at (3/4, 1/4).
    double[][] shape = {{0, 0}, {0.05, 0}, {0.1, 0}, {1, 0}, {1, 1}};
    double[][] track = new double[3][5 * 100];
    for (int i = 0; i < 500; i++) {
      int frame = i % 100;
      track[0][i] = frame;
      track[1][i] = ellipse(frame / PERIOD).x() + shape[i / 100][0] - 0.75;
      track[2][i] = ellipse(frame / PERIOD).y() + shape[i / 100][1] - 0.25;
    }
    track[1][450] = Double.NaN;
    TrackedBeat beat = TrackedBeat.of(track[0], track[1], track[2]);
    assertThat(beat.frames()).isEqualTo(99);
    assertThat(worstMiss(beat, 100, time -> ellipse(time / PERIOD))).isLessThan(1e-5);
  }

  @Test
  void refusesWhatIsNoBeatWithTheCause() {
    Random random = new Random(4);
    Vector3 centre = Vector3.of(-3, 3);
    for (int count : new int[] {13, 25, 37}) {
      assertRefused(() -> fit(frames(count), i -> ellipse(i / PERIOD)), "under two beats");
    }
    assertThat(fit(frames(39), i -> ellipse(i / PERIOD)).frames()).isEqualTo(39);
    assertRefused(() -> fit(frames(300), i -> centre.plus(noise(random, 1))), "no clear period");
    assertRefused(() -> fit(frames(300), i -> ellipse(i / 30 + i * i / 9000)), "no clear period");
    assertRefused(() -> fit(frames(300), i -> centre), "stays at (-3, 3, 0)");
    assertRefused(() -> fit(frames(60), i -> ellipse(i / 3)), "no frame shows 33%");
    assertRefused(
        () ->
            fit(frames(99), i -> Vector3.of(-3, ellipse(i / PERIOD).y()).plus(noise(random, 0.01))),
        "back and forth");
    assertRefused(() -> fit(frames(99), i -> ellipse(i / PERIOD).minus(centre)), "midline");
    assertRefused(
        () -> fit(frames(99), i -> ellipse(i / PERIOD).plus(Vector3.of(0, 0.2 * i))), "drifts");
  }

  @Test
  void refusesBadArrays() {
    double[] some = frames(20);
    double[] infinite = frames(20);
    infinite[3] = Double.POSITIVE_INFINITY;
    double[] stray = frames(20);
    stray[19] = 1e9;
    assertRefused(() -> TrackedBeat.of(some, some, frames(19)), "y.length = 19");
    assertRefused(() -> TrackedBeat.of(infinite, some, some), "times[3] = Infinity");
    assertRefused(() -> TrackedBeat.of(some, infinite, some), "x[3] = Infinity");
    assertRefused(() -> fit(frames(0), i -> ellipse(i)), "position = 0, but must be at least 12");
    assertRefused(() -> fit(frames(20), i -> Vector3.of(Double.NaN, 1)), "position = 0");
    assertRefused(() -> fit(stray, i -> ellipse(i / 7)), "stray time");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
