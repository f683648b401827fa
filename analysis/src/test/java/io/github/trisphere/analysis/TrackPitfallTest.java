package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Films that would give a false beat if they were taken at face value. */
class TrackPitfallTest {
  private static final double TURN = 2 * Math.PI;
  private static final double PERIOD = 19.88;
  private static final double RADIUS = 2.159;
  private static final TrackFormat STANDARD = TrackFormat.standard();

  @TempDir Path folder;
  private final Random random = new Random(46);

  private Vector3 point(double beats) {
    return Vector3.of(-5.2 + 1.4 * Math.cos(TURN * beats), 6 + 2.8 * Math.sin(TURN * beats))
        .plus(TrackedBeatTest.noise(random, 0.03));
  }

  private static String cells(Vector3 point) {
    return Text.format("%.4f,%.4f", point.x(), point.y());
  }

  private String at(int frame) {
    return cells(point(frame / PERIOD));
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("track.csv"), text);
  }

  private static double[] frames(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private static void assertIsTheEllipse(TrackedBeat beat) {
    assertThat(beat.geometry(1, 0.1).orbitRadius()).isCloseTo(RADIUS, withinPercentage(1));
  }

  private void assertRefused(String text, String... words) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrackedBeat.read(file))
        .withMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(doubles = {12.46, 7.35, 11.95, 6, 6.999, 18.003})
  void aCameraNearlyInStepWithTheBeatGivesTheTrueOrbit(double period) {
    TrackedBeat beat = TrackedBeatTest.fit(frames(300), frame -> point(frame / period));
    assertIsTheEllipse(beat);
    assertThat(beat.period()).isCloseTo(period, withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvSource({"12, 0", "12, 0.25", "20, 0.25", "25, 0.25", "64, 0.25"})
  void aSmoothBeatFilmedExactlyInStepIsKnownBetweenItsFrames(int period, double bend) {
    DoubleFunction<Vector3> truth =
        frame -> {
          double even = TURN * frame / period + 0.3;
          double angle = even + 0.35 * Math.sin(even + 0.5);
          return Vector3.of(
              -5.9 + 1.3 * Math.cos(angle) + bend * Math.cos(2 * angle + 0.4),
              6.5 + 2.3 * Math.sin(angle) + 0.8 * bend * Math.sin(2 * angle));
        };
    TrackedBeat beat = TrackedBeatTest.fit(frames(4 * period), truth);
    for (int frame = 0; frame < period; frame++) {
      assertThat(beat.positionAt(frame + 0.5).minus(truth.apply(frame + 0.5)).norm())
          .isLessThan(2e-3);
    }
  }

  @Test
  void aShortTrackAtRandomTimesHasItsPeriod() {
    for (int trial = 0; trial < 10; trial++) {
      double[] times = random.doubles(40, 0, 3 * PERIOD).toArray();
      assertThat(TrackedBeatTest.fit(times, time -> point(time / PERIOD)).period())
          .isCloseTo(PERIOD, withinPercentage(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource({"TRACK_ID, 0, 0", "particle, 0.3, 0", "Track n°, 0.5, 200", "id, 0, 0"})
  void severalTracksAreRefusedByName(String heading, double lag, int delay) throws IOException {
    String text =
        heading
            + ",frame,x,y\n"
            + rows(200, i -> "4," + i + "," + at(i))
            + rows(
                200, i -> "7," + (i + delay) + "," + cells(point(i / PERIOD + lag).scaledBy(1.5)));
    assertRefused(text, "\"4\", \"7\"", "withRows(\"" + heading);
    assertIsTheEllipse(TrackedBeat.read(file(text), STANDARD.withRows(heading, "4")));
  }

  @Test
  void aTrackThatWasRenumberedIsOneAndRowsMayBeChosenTwice() throws IOException {
    assertIsTheEllipse(
        TrackedBeat.read(
            file("particle,frame,x,y\n" + rows(200, i -> i / 70 + "," + i + "," + at(i)))));
    Path four =
        file(
            "cell,side,frame,x,y\n"
                + rows(
                    400,
                    i ->
                        i % 2
                            + ","
                            + i / 2 % 2
                            + ","
                            + i / 4
                            + ","
                            + (i % 4 == 1 ? at(i / 4) : "1,2")));
    assertIsTheEllipse(TrackedBeat.read(four, STANDARD.withRows("cell", "1").andRows("side", "0")));
  }

  @ParameterizedTest
  @CsvSource({"200, 0.02, 0", "200, 0.4, 0", "60, 0.3, 0", "200, 0.05, 0.37"})
  void twoClipsAreRefused(int length, double lag, double offset) throws IOException {
    assertRefused(
        "time,x,y\n"
            + rows(200, i -> i + "," + at(i))
            + rows(length, i -> (i + offset) + "," + cells(point(i / PERIOD + lag))),
        "clips",
        "withRows");
  }

  @ParameterizedTest
  @CsvSource({"500, %.2f", "250, %.2f", "1200, %.3f", "2000, %.3f"})
  void timesThatRoundingHasMergedAreRefused(double rate, String digits) throws IOException {
    assertRefused(
        "time,x,y\n"
            + rows(400, i -> Text.format(digits, i / rate) + "," + cells(point(i / rate / 0.0193))),
        "repeated times",
        "rounded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,0", "-1,-1", "NaN,NaN"})
  void marksOfLostFramesAreLostInAnyCellFrameAndYMayRunDown(String mark) throws IOException {
    IntFunction<String> inPicture =
        i -> {
          Vector3 point = point(i / PERIOD);
          return i + "," + (i % 5 == 2 ? mark : cells(Vector3.of(9 + point.x(), 11 - point.y())));
        };
    TrackFormat picture = STANDARD.withCellFrame(Vector3.of(9, 11), Vector3.of(0, -1));
    Path file = file("frame,x,y\n" + rows(200, inPicture));
    TrackedBeat beat = TrackedBeat.read(file, picture.withYDown());
    assertIsTheEllipse(beat);
    assertThat(beat.frames()).isEqualTo(160);
    assertThat(beat.outliers()).isZero();
    assertThat(beat.positionAt(0).minus(Vector3.of(-3.8, 6)).norm()).isLessThan(0.03);
    assertThat(TrackedBeat.read(file, picture).side()).isEqualTo(Side.RIGHT);
  }

  @Test
  void unlikelyPointsAreLostAndBodyPartsHaveNames() throws IOException {
    String text =
        "scorer,m,m,m,m,m,m\nbodyparts,base,base,base,tip,tip,tip\ncoords,x,y,likelihood,x,y,likelihood\n"
            + rows(200, i -> i + ",-1,4,0.99," + (i % 20 < 4 ? "-4.6,6.5,0.3" : at(i) + ",0.95"));
    assertRefused(text, "withBodyParts", "\"base\", \"tip\"");
    TrackFormat tip = STANDARD.withBodyParts("Tip");
    TrackedBeat beat = TrackedBeat.read(file(text), tip);
    assertIsTheEllipse(beat);
    assertThat(beat.frames() + beat.outliers()).isEqualTo(160);
    assertThat(TrackedBeat.read(file(text), STANDARD.withColumns(1, 5, 6))).isEqualTo(beat);
    assertThat(TrackedBeat.read(file(text), STANDARD.withBodyParts("base", "tip")).hasWaveform())
        .isTrue();
    Path scores =
        file(
            "frame,a.x,a.y,a.score,tip.x,tip.y,tip.score\n"
                + rows(200, i -> i + ",1,2,0.1," + at(i) + "," + i % 4));
    assertThat(TrackedBeat.read(scores, tip).frames()).isEqualTo(200);
    assertThat(TrackedBeat.read(scores, tip.withMinLikelihood(0.5)).frames()).isEqualTo(150);
  }

  @Test
  void warnsOnceOfPictureCoordinatesAndOfALikelihoodReadAsZ() throws IOException {
    Path picture =
        file(
            "frame,x,y\n"
                + rows(200, i -> i + "," + cells(point(i / PERIOD).plus(Vector3.of(28, 14)))));
    assertThat(Logs.of(() -> List.of(picture, picture).forEach(TrackedBeat::read)))
        .containsOnlyOnce("withCellFrame");
    Path bare = file(rows(200, i -> i + "," + at(i) + "," + random.nextDouble(0.9, 1)));
    assertThat(Logs.of(() -> TrackedBeat.read(bare))).contains("likelihood");
    assertThat(Logs.of(() -> TrackedBeat.read(bare, STANDARD.withColumns(1, 2, 3)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TRACK_ID", "Track ID"})
  void anyRowOfHeadingsNamesAColumn(String heading) throws IOException {
    Path file =
        file(
            "LABEL,TRACK_ID,POSITION_X,POSITION_Y,FRAME\nLabel,Track ID,X,Y,Frame\nLabel,Track ID,X,Y,Frame\n,,(micron),(micron),\n"
                + rows(200, i -> "ID" + i + "," + i % 2 + "," + at(i / 2) + "," + i / 2));
    assertIsTheEllipse(TrackedBeat.read(file, STANDARD.withRows(heading, "0")));
  }

  @Test
  void readsAFilmPastTheLimitOfAProfile() throws IOException {
    Path file = file("frame,x,y\n" + rows(200, i -> i + "," + at(i)) + "\n".repeat(1_200_000));
    assertIsTheEllipse(TrackedBeat.read(file));
  }

  /** Films 1000 frames at 20 a beat, with some beats gained evenly over a spell from frame 400. */
  private TrackedBeat disturbed(double gain, int spell, int lost) {
    DoubleUnaryOperator beats = t -> t / 20 + gain * Math.max(0, Math.min((t - 400) / spell, 1));
    double[] times = Arrays.stream(frames(1001)).filter(t -> t < 390 || t >= 390 + lost).toArray();
    return TrackedBeatTest.fit(times, time -> point(beats.applyAsDouble(time)));
  }

  @ParameterizedTest
  @CsvSource({"1, 40", "1, 15", "-1, 30", "2, 60", "-5, 100", "-15, 300", "3.75, 250", "-3, 200"})
  void countsTheBeatsThroughSlipsPausesAndSpellsAtAnotherPace(double gain, int spell) {
    TrackedBeat beat = disturbed(gain, spell, 0);
    assertIsTheEllipse(beat);
    assertThat((beat.phaseAt(1000) - beat.phaseAt(0)) / TURN).isCloseTo(50 + gain, within(0.02));
    assertThat(beat.outliers()).isZero();
    assertThat(beat.uncountedGaps()).isEmpty();
    double[] phases = beat.framePhases();
    assertThat((phases[400 + spell] - phases[400]) / TURN)
        .isCloseTo(spell / 20.0 + gain, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"3, 0", "10, 0.03"})
  void followsAPhaseThatDiffusesHoweverCleanTheTrack(double diffusion, double noise) {
    double[] phases = new double[1500];
    for (int i = 1; i < phases.length; i++) {
      phases[i] = phases[i - 1] + TURN / 10 + Math.sqrt(diffusion / 250) * random.nextGaussian();
    }
    TrackedBeat beat =
        TrackedBeatTest.fit(
            frames(phases.length),
            i ->
                Vector3.of(
                        -5.2 + 1.4 * Math.cos(phases[(int) i]), 6 + 2.8 * Math.sin(phases[(int) i]))
                    .plus(TrackedBeatTest.noise(random, noise)));
    assertIsTheEllipse(beat);
    assertThat(beat.outliers()).isLessThan(3);
    assertThat(beat.phaseAt(1499) - beat.phaseAt(0)).isCloseTo(phases[1499], within(0.3));
  }

  @Test
  void marksAGapThatMayHideASlipButNoShortOne() {
    assertThat(disturbed(1, 40, 100).uncountedGaps()).containsExactly(389);
    assertThat(disturbed(1, 40, 5).uncountedGaps()).isEmpty();
  }
}
