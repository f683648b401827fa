package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.TrackFormat;
import io.github.trisphere.analysis.TrackedBeat;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackViewTest {
  private static final double[] TIMES =
      IntStream.range(0, 200).mapToDouble(i -> i / 19.3).toArray();

  @Test
  void theFitLiesOverThePointsAndOutliersAreCrossedOrCounted() {
    Random noise = new Random(1);
    double[] x = each(t -> -5 + Math.cos(TURN * t) + 0.01 * noise.nextGaussian());
    double[] y = each(t -> 4 + 2 * Math.sin(TURN * t) + 0.01 * noise.nextGaussian());
    x[50] = -5;
    y[50] = 4;
    x[120] = 900;
    Figure figure = Plots.of(TrackedBeat.of(TIMES, x, y));

    assertThat(Pictures.legend(figure))
        .containsExactly("198 frames", "fit", "2 outliers, 1 off the axes");
    assertThat(Pictures.panel(figure).x().max()).isLessThan(-3);
    BufferedImage orbit = Pictures.dataArea(figure, 200);
    assertThat(Pictures.colourAt(orbit, figure, -5, 4)).isEqualTo(Palette.RED);
    Line fit = Pictures.panel(figure).lines().findFirst().orElseThrow();
    Line height = Pictures.panel(figure.panel(2)).lines().findFirst().orElseThrow();
    assertThat(height.ys()).isEqualTo(fit.ys());
    for (int i = 0; i < fit.xs().length; i++) {
      assertThat(Math.hypot(fit.xs()[i] + 5, (fit.ys()[i] - 4) / 2)).isCloseTo(1, within(0.01));
    }
    Markers frames = (Markers) Pictures.panel(figure.panel(2)).marks().get(0);
    for (int i = 0; i < frames.xs().length; i++) {
      int nearest = (int) Math.round(frames.xs()[i] * (height.xs().length - 1));
      assertThat(frames.ys()[i]).isCloseTo(height.ys()[nearest], within(0.1));
    }
  }

  @Test
  void aTrackInSpaceHasAPanelForZ() {
    double[] x = each(t -> -5 + Math.cos(TURN * t));
    double[] y = each(t -> Math.sin(TURN * t));
    Figure figure = Plots.of(TrackedBeat.of(TIMES, x, y, y));

    assertThat(Pictures.panel(figure.panel(3)).y().label()).isEqualTo("z");
    assertThat(Pictures.legend(figure)).containsExactly("200 frames", "fit");
  }

  @Test
  void aWaveformIsDrawnBehindItsOrbit() {
    double[] arcs = IntStream.rangeClosed(0, 11).asDoubleStream().toArray();
    double[][] angles = new double[60][];
    Arrays.setAll(
        angles,
        i -> Arrays.stream(arcs).map(s -> 2.2 + Math.sin(TURN * TIMES[i] - 0.3 * s)).toArray());
    TrackFormat format = TrackFormat.standard().withBase(Vector3.of(-1, 4));
    Figure figure =
        Plots.of(TrackedBeat.ofTangentAngles(format, Arrays.copyOf(TIMES, 60), arcs, angles));

    assertThat(Pictures.legend(figure)).startsWith("waveform");
    Line shapes = Pictures.panel(figure).lines().findFirst().orElseThrow();
    assertThat(Math.hypot(shapes.xs()[0] + 1, shapes.ys()[0] - 4)).isLessThan(1e-6);
  }

  private static double[] each(DoubleUnaryOperator ofTime) {
    return Arrays.stream(TIMES).map(ofTime).toArray();
  }
}
