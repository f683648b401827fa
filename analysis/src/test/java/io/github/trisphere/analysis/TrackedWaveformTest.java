package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Films of a known waveform, in each form that labs have. */
class TrackedWaveformTest {
  private static final double TURN = 2 * Math.PI;
  private static final double PERIOD = 20.6;
  private static final int FRAMES = 83;
  private static final double LENGTH = 11;
  private static final double NOISE = 0.02;
  private static final Vector3 BASE = Vector3.of(-1.2, 3.8);
  private static final TrackFormat STANDARD = TrackFormat.standard();
  private static final TrackFormat FROM_BASE = STANDARD.withBase(BASE);
  private static final Waveform FLAT = Waveform.ofTangentAngle(LENGTH, TrackedWaveformTest::angle);
  private static final Waveform.Shape TRUTH = (share, phase) -> FLAT.at(share, phase).plus(BASE);

  @TempDir Path folder;
  private final Random random = new Random(1);

  private static double angle(double s, double phase) {
    return 2.2 + 0.2 * s + Math.sin(phase - TURN * s / 15);
  }

  private static double phase(int frame) {
    return TURN * frame / PERIOD;
  }

  private static double[] times() {
    return IntStream.range(0, FRAMES).asDoubleStream().toArray();
  }

  /** Returns evenly spaced noisy points from the base to a share of the length. */
  private List<Vector3> line(Waveform.Shape shape, int frame, int points, double reach) {
    return IntStream.range(0, points)
        .mapToObj(i -> shape.at(reach * i / (points - 1), phase(frame)))
        .map(point -> point.plus(TrackedBeatTest.noise(random, NOISE)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static TrackedBeat filmed(IntFunction<List<Vector3>> frames) {
    double[][][] xyz = new double[3][FRAMES][];
    for (int frame = 0; frame < FRAMES; frame++) {
      List<Vector3> line = frames.apply(frame);
      xyz[0][frame] = line.stream().mapToDouble(Vector3::x).toArray();
      xyz[1][frame] = line.stream().mapToDouble(Vector3::y).toArray();
      xyz[2][frame] = line.stream().mapToDouble(Vector3::z).toArray();
    }
    return TrackedBeat.ofCentreLines(STANDARD, times(), xyz);
  }

  private Path file(String header, int rows, IntFunction<String> row) throws IOException {
    return Files.writeString(
        folder.resolve("film.csv"),
        IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header, "\n")));
  }

  /** Requires the root mean square miss to be within a bound, and the base and length kept. */
  private static void assertIs(Waveform found, Waveform.Shape truth, double bound) {
    double squares = 0;
    for (int k = 0; k < 23; k++) {
      double length = 0;
      for (int i = 1; i <= 100; i++) {
        Vector3 point = found.at(i / 100.0, TURN * k / 23);
        length += point.minus(found.at((i - 1) / 100.0, TURN * k / 23)).norm();
        squares +=
            i % 10 > 0 ? 0 : Math.pow(point.minus(truth.at(i / 100.0, TURN * k / 23)).norm(), 2);
      }
      assertThat(length).isCloseTo(found.length(), withinPercentage(0.1));
      assertThat(found.at(0, TURN * k / 23)).isEqualTo(found.at(0, 0));
    }
    double miss = Math.sqrt(squares / 230);
    assertThat(miss).isLessThan(bound);
    assertThat(found.at(0, 0).minus(truth.at(0, 0)).norm()).isLessThan(bound);
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 21, 200})
  void noisyPointsGiveBackTheShapeWithinTheNoiseOfOne(int points) {
    TrackedBeat beat = filmed(frame -> line(TRUTH, frame, points, 1));
    assertThat(Logs.of(beat::waveform)).isEmpty();
    Waveform wave = beat.waveform();
    assertIs(wave, TRUTH, NOISE * Math.sqrt(2));
    assertThat(wave.length()).isCloseTo(LENGTH, withinPercentage(0.5));
    assertThat(beat.evenPhaseAt(PERIOD)).isCloseTo(TURN, within(0.005));
    assertThat(EnsembleTest.copy(beat)).isEqualTo(beat);
    assertThat(beat.scaledBy(1e-6, 1e-3).waveform().at(0.7, 2).x())
        .isCloseTo(1e-6 * wave.at(0.7, 2).x(), withinPercentage(1e-9));
  }

  @Test
  void framesMayDifferInTheirPointsTheirDirectionAndHowMuchOfTheTipTheyShow() {
    TrackedBeat beat =
        filmed(
            frame -> {
              List<Vector3> line =
                  line(TRUTH, frame, 15 + random.nextInt(15), frame % 7 == 3 ? 0.85 : 1);
              if (random.nextBoolean()) {
                Collections.reverse(line);
              }
              return line;
            });
    assertIs(beat.waveform(), TRUTH, NOISE * Math.sqrt(2));
  }

  @Test
  void aRightFlagellumInSpaceStaysWhereItWasFilmed() {
    Waveform.Shape lifted =
        (share, phase) -> {
          Vector3 u = FLAT.at(share, phase);
          double roll = 0.3 * Math.sin(phase + 1);
          return Vector3.of(1.2 - u.x() * Math.cos(roll), 3.8 + u.y(), u.x() * Math.sin(roll));
        };
    TrackedBeat beat = filmed(frame -> line(lifted, frame, 21, 1));
    assertThat(beat.side()).isEqualTo(Side.RIGHT);
    assertIs(beat.waveform(), lifted, NOISE * Math.sqrt(2));
  }

  @Test
  void theAnglesOfNoisySegmentsGiveBackTheShape() {
    double[][] angles = new double[FRAMES][20];
    for (int frame = 0; frame < FRAMES; frame++) {
      List<Vector3> line = line(TRUTH, frame, 21, 1);
      Arrays.setAll(
          angles[frame],
          i ->
              Math.atan2(
                  line.get(i + 1).y() - line.get(i).y(), line.get(i + 1).x() - line.get(i).x()));
    }
    double[] middles = IntStream.range(0, 20).mapToDouble(i -> LENGTH * (i + 0.5) / 20).toArray();
    assertIs(
        TrackedBeat.ofTangentAngles(FROM_BASE, times(), middles, angles).waveform(),
        TRUTH,
        NOISE * Math.sqrt(2));
  }

  private static String angles(int frame, double unit) {
    return IntStream.range(0, 21)
        .mapToObj(i -> Text.format("%.5f", unit * angle(0.55 * i, phase(frame))))
        .collect(Collectors.joining(","));
  }

  private static String angleRow(int row, double spacing, double unit) {
    return Text.format(
        "%d,%.2f,%.5f",
        row / 21, spacing * (row % 21), unit * angle(0.55 * (row % 21), phase(row / 21)));
  }

  private static void assertReads(Path file, TrackFormat format) {
    assertIs(TrackedBeat.read(file, format).waveform(), TRUTH, 0.002);
  }

  @Test
  void readsAnglesInLongForm() throws IOException {
    double degrees = 360 / TURN;
    assertReads(file("frame,s,psi\n", 21 * FRAMES, row -> angleRow(row, 0.55, 1)), FROM_BASE);
    assertReads(
        file("t,arc length,angle (deg)\n", 21 * FRAMES, row -> angleRow(row, 0.55, degrees)),
        FROM_BASE);
    Path numbered = file("frame,point,theta\n", 21 * FRAMES, row -> angleRow(row, 1, degrees));
    assertThat(Logs.of(() -> TrackedBeat.read(numbered, STANDARD.withTangentAngles(LENGTH))))
        .contains("read as degrees", "withBase");
    assertReads(numbered, FROM_BASE.withTangentAngles(LENGTH));
    assertRefused(() -> TrackedBeat.read(numbered), "withTangentAngles");
    Path bare = file("", 21 * FRAMES, row -> angleRow(row, 0.55, 1));
    assertRefused(() -> TrackedBeat.read(bare), "no header");
  }

  @Test
  void readsAMatrixOfAngles() throws IOException {
    String arcs =
        IntStream.range(0, 21)
            .mapToObj(i -> Text.format(",%.2f", 0.55 * i))
            .collect(Collectors.joining());
    String counts = IntStream.range(0, 21).mapToObj(i -> "," + i).collect(Collectors.joining());
    TrackFormat matrix = FROM_BASE.withTangentAngles(LENGTH);
    assertReads(
        file("frame" + arcs + "\n", FRAMES, frame -> frame + "," + angles(frame, 1)), FROM_BASE);
    assertReads(file("", FRAMES, frame -> angles(frame, 1)), matrix);
    assertReads(
        file(
            "t" + counts.replace(",", ",psi") + "\n",
            FRAMES,
            frame -> frame + "," + angles(frame, 1)),
        matrix);
    Path pandas = file(counts + "\n", FRAMES, frame -> frame + "," + angles(frame, 1));
    assertReads(pandas, matrix);
    assertRefused(() -> TrackedBeat.read(pandas), "withTangentAngles");
    Path broken =
        file("t" + arcs.replace("1.10", "?") + "\n", 3, frame -> frame + "," + angles(frame, 1));
    assertRefused(() -> TrackedBeat.read(broken), "arc length in column 4");
    Path turned = file("s" + counts + "\n", 3, frame -> frame + "," + angles(frame, 1));
    assertRefused(() -> TrackedBeat.read(turned), "one for each frame");
    Path empty = file("t" + arcs + "\n", 1, frame -> ",".repeat(21));
    assertThatIllegalArgumentException().isThrownBy(() -> TrackedBeat.read(empty));
  }

  @ParameterizedTest
  @CsvSource({"phase, 6.283185307, 10", "phase, 360, 40", "phase (%), 100, 25"})
  void readsOneAveragedBeatByItsPhase(String heading, double turn, int phases) throws IOException {
    IntFunction<String> row =
        i -> {
          int frame = i / 21;
          Vector3 point = TRUTH.at(i % 21 / 20.0, TURN * (frame + 0.5) / phases);
          return Text.format("%.5f,%.5f,%.5f", turn * (frame + 0.5) / phases, point.x(), point.y());
        };
    double bound = phases < 20 ? NOISE : 0.002;
    assertIs(TrackedBeat.read(file(heading + ",x,y\n", 21 * phases, row)).waveform(), TRUTH, bound);
    Path timed = file("time,x,y\n", 21 * phases, row);
    assertIs(TrackedBeat.read(timed, STANDARD.withPeriod(turn)).waveform(), TRUTH, bound);
    assertRefused(() -> TrackedBeat.read(timed), phases < 12 ? "at least 12" : "withPeriod");
  }

  @Test
  void refusesOrWarnsOfWhatIsNoWaveform() {
    TrackedBeat tip = filmed(frame -> List.of(TRUTH.at(0.6, phase(frame))));
    assertThat(tip.hasWaveform()).isFalse();
    assertRefused(tip::waveform, "one point a frame");
    Waveform.Shape standing = (share, phase) -> TRUTH.at(share, Math.sin(phase));
    assertRefused(filmed(frame -> line(standing, frame, 21, 1))::waveform, "stands still");
    assertRefused(
        () -> filmed(frame -> line(TRUTH, random.nextInt(1000), 21, 1)), "no clear period");
    assertThat(Logs.of(filmed(frame -> line(TRUTH, frame, 4, 1))::waveform))
        .contains("five points");
    assertThat(Logs.of(filmed(frame -> line(TRUTH, frame, 21, 1).subList(5, 21))::waveform))
        .contains("first point moves");
    double[][] rows = new double[FRAMES][21];
    assertRefused(
        () -> TrackedBeat.ofCentreLines(STANDARD, times(), rows, new double[21][FRAMES]),
        "y.length = 21");
    assertRefused(
        () -> TrackedBeat.ofTangentAngles(STANDARD, times(), new double[20], rows),
        "angles[0].length = 21");
  }

  @ParameterizedTest
  @CsvSource({"3, -1, both sides", "21, -1, both sides", "21, 1, repeated times"})
  void twoLinesInAFrameAreRefused(int points, double side, String cause) {
    Waveform.Shape other =
        (share, phase) -> {
          Vector3 point = TRUTH.at(share, phase + 0.4);
          return Vector3.of(side * point.x(), point.y());
        };
    IntFunction<List<Vector3>> both =
        frame ->
            Stream.of(TRUTH, other).flatMap(each -> line(each, frame, points, 1).stream()).toList();
    assertRefused(() -> filmed(both), cause);
  }

  @Test
  void aRefusedBeadIsToldTheOneThatFits() {
    TrackedBeat beat = filmed(frame -> line(TRUTH, frame, 21, 1));
    String message = catchThrowable(() -> beat.geometry(3.5, 2)).getMessage();
    assertThat(message).contains("waveform()");
    double fits =
        Double.parseDouble(message.replaceAll(".*A bead of radius (\\S+) would fit.*", "$1"));
    assertThat(beat.geometry(3.5, fits).beadRadius()).isEqualTo(fits);
    assertRefused(() -> beat.geometry(3.5, 1.03 * fits), "would fit");
    assertRefused(() -> beat.geometry(6, 0.1), "No bead fits");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
