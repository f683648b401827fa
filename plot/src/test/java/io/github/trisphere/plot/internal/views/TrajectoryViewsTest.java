package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.LagCurve;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrajectoryViewsTest {
  @TempDir Path folder;

  @Test
  void aMillionSamplesGiveSmallFilesAndKeepALoneSpike() throws Exception {
    Random random = new Random(1);
    double[] place = new double[2];
    Trajectory path =
        Pictures.trajectory(
            1_000_000,
            i -> {
              place[0] += random.nextGaussian();
              place[1] += random.nextGaussian();
              return State.of(TURN * i / 8, i == 654_321 ? 10 * TURN : random.nextGaussian())
                  .withOrientation(random.nextGaussian())
                  .withPosition(place[0], place[1]);
            });
    assertThat(Files.size(Plots.of(path).save(folder.resolve("a.svg")))).isLessThan(250_000);
    assertThat(Files.size(Plots.path(path).save(folder.resolve("b.svg")))).isLessThan(400_000);
    BufferedImage top =
        Pictures.dataArea(Plots.phaseDifference(path), 500).getSubimage(0, 40, 500, 1);
    assertThat(Pictures.count(top, Palette.BLUE)).isPositive();
    assertThat(Pictures.count(top.getSubimage(325, 0, 5, 1), Palette.BLUE))
        .isEqualTo(Pictures.count(top, Palette.BLUE));
  }

  @Test
  void constantAndSingleSampleRecordsPlot() throws Exception {
    for (int samples : new int[] {1, 2, 500}) {
      Trajectory path = Pictures.trajectory(samples, i -> State.of(-0.3 * i, 0));
      Figure figure = Plots.of(path);
      assertThat(Pictures.texts(figure, folder)).contains("δ / 2π", "θ / 2π", "beats", "0.2");
      assertThat(Pictures.panel(figure).inset()).isNull();
      assertThat(Pictures.panel(figure).x().min()).isCloseTo(0, within(1e-12));
      assertThat(Pictures.texts(Plots.path(path), folder)).contains("start");
    }
  }

  @Test
  void tumblesAreMarkedWhereTheyHappen() {
    // The cell gains a unit of x and of y in each beat, and slips a turn from beat 20 to beat 26.
    Trajectory path =
        Pictures.trajectory(
            641,
            i -> {
              double beat = i / 16.0;
              double slip = Math.max(0, Math.min(1, (beat - 20) / 6));
              return State.of(TURN * beat, TURN * slip).withPosition(beat, beat);
            });
    Figure figure = Plots.path(path, TumbleDetector.standard());
    BufferedImage image = Pictures.dataArea(figure, 400);
    assertThat(Pictures.colourAt(image, figure, 10.1, 10.1)).isEqualTo(Palette.BLUE);
    assertThat(Pictures.colourAt(image, figure, 23.1, 23.1)).isEqualTo(Palette.RED);
    assertThat(Pictures.colourAt(image, figure, 33.1, 33.1)).isEqualTo(Palette.BLUE);
    LagCurve spread = TumbleDetector.standard().statistics(path).meanSquaredDisplacement();
    Figure curve = Plots.of(spread);
    assertThat(
            Pictures.colourAt(
                Pictures.dataArea(curve, 300), curve, spread.lags()[2], spread.values()[2]))
        .isEqualTo(Palette.BLUE);
  }

  @Test
  void theStartOfALongPathIsItsFirstSample() {
    // Each beat swings about a middle that is 10 away from the start in x.
    Trajectory path =
        Pictures.trajectory(
            641,
            i ->
                State.of(TURN * i / 16, 0)
                    .withPosition(10 - 10 * Math.cos(TURN * i / 16), i / 64.0));
    for (Figure figure : List.of(Plots.path(path), Plots.path(path, TumbleDetector.standard()))) {
      assertThat(Pictures.panel(figure).x().min()).isNegative();
      BufferedImage image = Pictures.dataArea(figure, 400);
      assertThat(Pictures.count(image.getSubimage(0, 300, 100, 100), Palette.INK))
          .isPositive()
          .isEqualTo(Pictures.count(image, Palette.INK));
    }
  }

  @Test
  void tumblesHideNoRunThatCrossesThem() {
    // The cell goes to and fro along x, and slips a turn in every twenty beats.
    Trajectory path =
        Pictures.trajectory(
            3201,
            i -> {
              double beat = i / 16.0;
              double slips = Math.floor(beat / 20) + Math.max(0, beat % 20 - 14) / 6;
              return State.of(TURN * beat, TURN * slips).withPosition(Math.abs(beat % 26 - 13), 0);
            });
    Figure figure = Plots.path(path, TumbleDetector.standard());
    BufferedImage image = Pictures.dataArea(figure, 401);
    assertThat(Pictures.count(image, Palette.RED)).isPositive();
    for (double x = 1; x < 12; x += 0.05) {
      assertThat(Pictures.colourAt(image, figure, x, 0)).isEqualTo(Palette.BLUE);
    }
  }

  private static Trajectory straight(Vector3 step) {
    return Pictures.trajectory(
        161, i -> State.of(TURN * i / 4, 0).withPosition(step.scaledBy(i / 160.0)));
  }

  private static int colourAt(Figure figure, double x, double y) {
    return Pictures.colourAt(Pictures.dataArea(figure, 401), figure, x, y);
  }

  @Test
  void aPathInSpaceIsSeenAlongEachAxis() throws Exception {
    Figure figure = Plots.path(straight(Vector3.of(2, 4, -6)));
    assertThat(colourAt(figure.panel(1), 1, 2)).isEqualTo(Palette.BLUE);
    assertThat(colourAt(figure.panel(2), 2, -3)).isEqualTo(Palette.BLUE);
    assertThat(colourAt(figure.panel(3), 1, -3)).isEqualTo(Palette.BLUE);
    assertThat(Pictures.texts(figure.panel(2), folder)).containsSubsequence("y", "z");
    assertThat(Pictures.texts(figure.panel(0).withXUnit("µm", 1e-6), folder))
        .containsExactlyInAnyOrder(
            "x", "y", "z", "mean of each beat", "start", "shadow on the floor");
  }

  @Test
  void roundingErrorsAreNotEnlargedIntoAPath() {
    Figure endOn = Plots.path(straight(Vector3.of(1e-15, 10, 1e-16))).panel(3);
    assertThat(Pictures.panel(endOn).x().span()).isGreaterThan(0.009);
    Trajectory held =
        Pictures.trajectory(99, i -> State.of(0.7 * i, 0).withPosition(Vector3.of(0, 0, 0.3)));
    assertThat(Pictures.panel(Plots.path(held).panel(1)).x().span()).isEqualTo(2);
  }

  @Test
  void groupsOfPathsShareAFigure() {
    Figure one = Plots.paths(List.of(straight(Vector3.of(2, 2)), straight(Vector3.of(2, -2))));
    Figure other = Plots.paths(List.of(straight(Vector3.of(-2, 2))));
    Figure both = one.withLabel("lit").overlay(other.withLabel("dark"));
    assertThat(colourAt(both, 1, 1)).isEqualTo(colourAt(both, 1, -1)).isEqualTo(Palette.BLUE);
    assertThat(colourAt(both, -1, 1)).isEqualTo(Palette.RED);
    assertThat(Pictures.legend(both)).containsExactly("lit", "dark", "start", "end");
    assertThatThrownBy(() -> Plots.paths(List.of())).hasMessageContaining("trajectories = 0");
  }

  @Test
  void aLagCurveIsNamedAndHasErrorBars() {
    Random random = new Random(1);
    double[] heading = new double[1];
    Trajectory path =
        Pictures.trajectory(
            4001,
            i ->
                State.of(TURN * i / 4, 0)
                    .withOrientation(heading[0] += 0.1 * random.nextGaussian()));
    LagCurve curve = TumbleDetector.standard().statistics(path).orientationCorrelation();
    Figure figure = Plots.of(curve);
    assertThat(Pictures.panel(figure).y().title()).isEqualTo("orientation correlation");
    assertThat(Pictures.legend(figure)).containsExactly("too few pairs for an error");
    double lag = curve.lags()[20];
    double value = curve.values()[20];
    double error = curve.standardErrors()[20];
    Figure near = figure.withXRange(0.99 * lag, 1.01 * lag).withYRange(value, value + 2 * error);
    BufferedImage image = Pictures.dataArea(near, 401);
    assertThat(Pictures.count(image.getSubimage(0, 205, 401, 1), Palette.BLUE)).isPositive();
    assertThat(Pictures.count(image.getSubimage(0, 195, 401, 1), Palette.BLUE)).isZero();
  }
}
