package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.AdlerFit;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.PhaseModel;
import io.github.trisphere.analysis.PhaseRecord;
import io.github.trisphere.analysis.PhaseResponse;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Intervals;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PhaseViewsTest {
  private static final PhaseModel MODEL = PhaseModel.adler(-8, 21, 6);
  private static final PhaseRecord RECORD = adlerRecord();

  private static PhaseRecord adlerRecord() {
    Random random = new Random(1);
    double step = 0.002;
    double[] times = IntStream.range(0, 10_000).mapToDouble(i -> i * step).toArray();
    double[] left = Arrays.stream(times).map(t -> 318 * t).toArray();
    double[] right = new double[times.length];
    double delta = 0;
    for (int i = 0; i < times.length; i++) {
      right[i] = left[i] + delta;
      delta += MODEL.drift(delta) * step + Math.sqrt(12 * step) * random.nextGaussian();
    }
    return PhaseRecord.of(times, left, right);
  }

  @Test
  void slipsAreMarkedHalfWayAndAGapBreaksTheLine() {
    double[] times =
        IntStream.range(0, 3000).filter(i -> i / 50 != 50).mapToDouble(i -> i / 10.3).toArray();
    DoubleUnaryOperator delta = t -> Math.PI * (Math.tanh(t - 80) - Math.tanh(t - 160));
    double[] left = Arrays.stream(times).map(t -> TURN * t % TURN).toArray();
    double[] right =
        Arrays.stream(times).map(t -> (TURN * t + delta.applyAsDouble(t)) % TURN).toArray();
    Figure figure = Plots.of(PhaseRecord.of(times, left, right));

    assertThat(Pictures.legend(figure))
        .containsExactly(
            "1 slip up: the right gains",
            "1 slip down: the left gains",
            "1 gap that may hide a slip");
    assertThat(mark(figure, Markers.class, 0).xs()).containsExactly(new double[] {80}, within(0.2));
    assertThat(mark(figure, Markers.class, 1).xs())
        .containsExactly(new double[] {160}, within(0.2));
    assertThat(mark(figure, Markers.class, 1).ys())
        .containsExactly(new double[] {0.5}, within(0.1));
    assertThat(Arrays.stream(mark(figure, Line.class, 0).xs()).filter(Double::isNaN)).hasSize(1);
  }

  @Test
  void theMeasuredDriftAndTheFitShareTheirUnits() {
    AdlerFit fit = AdlerFit.of(RECORD);
    Figure figure = Plots.of(fit);
    BufferedImage image = Pictures.dataArea(figure, 400);

    assertThat(Pictures.legend(figure)).containsExactly("measured ± standard error", "fit");
    assertThat(Pictures.colourAt(image, figure, 0.4, fit.model().drift(0.4 * TURN)))
        .isEqualTo(Palette.RED);
    assertThat(
            Pictures.colourAt(
                image, figure, fit.binnedDifferences()[3] / TURN, fit.binnedDrifts()[3]))
        .isEqualTo(Palette.BLUE);
  }

  @Test
  void theHistogramAndTheDensityBothHaveAnAreaOfOne() {
    Figure figure = Plots.density(RECORD, MODEL);
    Intervals bars = mark(figure, Intervals.class, 0);
    double[] heights = bars.y().values();
    double[] density = mark(figure, Line.class, 0).ys();

    assertThat(Arrays.stream(heights).sum() * (bars.x().highs()[0] - bars.x().lows()[0]))
        .isCloseTo(1, within(1e-9));
    assertThat(Arrays.stream(density).average().orElseThrow()).isCloseTo(1, within(1e-3));
    for (int i = 0; i < heights.length; i++) {
      assertThat(heights[i])
          .isCloseTo(TURN * MODEL.density(TURN * bars.x().values()[i]), within(0.5));
    }
    assertThatThrownBy(() -> Plots.density(RECORD, PhaseModel.adler(0, 1, 0)))
        .hasMessageContaining("no density");
  }

  @Test
  void aDriftShowsItsLockAndAdlersPartOnlyWhereTheyExist() {
    Figure locked = Plots.of(MODEL);
    assertThat(Pictures.legend(locked)).containsExactly("H(Δ)", "locked");
    assertThat(mark(locked, Markers.class, 0).xs()[0])
        .isCloseTo(Math.asin(-8.0 / 21) / TURN, within(1e-6));
    assertThat(Pictures.legend(Plots.of(PhaseModel.adler(30, 15, 0)))).containsExactly("H(Δ)");
    assertThat(Pictures.legend(Plots.of(PhaseModel.of(cell().held())))).contains("ν − K sin Δ");
  }

  @Test
  void onlyAHeldCellHasAPanelForFlow() {
    PhaseResponse response = PhaseResponse.of(cell().held());
    Figure force = Plots.of(response).panel(0);
    Figure flow = Plots.of(response).panel(1);

    assertThat(
            Pictures.colourAt(
                Pictures.dataArea(force, 300), force, 0.5, response.toForce(Side.LEFT, Math.PI)))
        .isIn(Palette.BLUE, Palette.RED);
    assertThat(
            Pictures.colourAt(
                Pictures.dataArea(flow, 300), flow, 0.5, response.toFlow(Projection.Y, Math.PI)))
        .isEqualTo(Palette.GREEN);
    Figure free = Plots.of(PhaseResponse.of(cell()));
    assertThatThrownBy(() -> free.panel(1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static Swimmer cell() {
    Mobility turning = FreeDraining.of(Paper.VISCOSITY).withBodyRotation();
    return Swimmer.of(Geometry.paper(), turning, Fourier.cosine(2, 0.5))
        .withCoupling(Coupling.spring(0.2));
  }

  private static <T extends Mark> T mark(Figure figure, Class<T> kind, int index) {
    return Pictures.panel(figure).marks().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList()
        .get(index);
  }
}
