package io.github.trisphere.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curves, points and histograms of arrays. */
class OwnDataTest {
  private static final double[] X = {1, 2, 3};

  @TempDir Path folder;

  private static double[] of(double... values) {
    return values;
  }

  private static boolean isInked(Figure figure, double x, double y) {
    return Pictures.colourAt(Pictures.dataArea(figure, 401), figure, x, y) != Palette.WHITE;
  }

  @Test
  void aCurveKeepsItsOrderItsGapsAndItsLonePoints() {
    double[] y = {0, 0, 4, NaN, 2, NaN, 1, 1};
    Figure figure = Plots.curve(of(4, 0, 0, 1, 2, 3, 3, 4), y);
    y[0] = 99;
    assertThat(isInked(figure, 2, 0)).isTrue();
    assertThat(isInked(figure, 0, 2)).isTrue();
    assertThat(isInked(figure, 1, 3)).isFalse();
    assertThat(isInked(figure, 2, 2)).isTrue();
    assertThat(isInked(figure, 2.5, 1.5)).isFalse();
  }

  @Test
  void errorBarsReachAsFarAsTheyAreToldAndTheAxesHoldThem() {
    Figure figure =
        Plots.scatter(X, of(5, 5, 5))
            .withErrorBars(of(1, NaN, 0), of(3, NaN, 1))
            .withXErrorBars(of(0, 0, 0.5));
    assertThat(isInked(figure, 1, 7.9)).isTrue();
    assertThat(isInked(figure, 1, 8.1)).isFalse();
    assertThat(isInked(figure, 1, 4.1)).isTrue();
    assertThat(isInked(figure, 1, 3.9)).isFalse();
    assertThat(isInked(figure, 2, 5)).isTrue();
    assertThat(isInked(figure, 2, 5.3)).isFalse();
    assertThat(isInked(figure, 3.45, 5)).isTrue();
    assertThat(isInked(figure.withYRange(7, 7.5), 1, 7.25)).as("its point is outside").isTrue();
  }

  @Test
  void optionsCommute() {
    Figure points = Plots.scatter(X, X);
    double[] errors = {2, 1, 1};
    Figure one = points.withLogY().withLabel("a").withYUnit("ms", 1e-3).withErrorBars(errors);
    Figure other = points.withErrorBars(errors).withYUnit("ms", 1e-3).withLabel("a").withLogY();
    assertThat(Pictures.panel(one).y()).isEqualTo(Pictures.panel(other).y());
    assertThat(Pictures.legend(one)).isEqualTo(Pictures.legend(other)).containsExactly("a");
    Figure bars = Plots.histogram(of(1, 1, 1, 1, 2.5), of(0, 2, 3));
    assertThat(Pictures.panel(bars.withDensity().withErrorBars()).y().max())
        .isCloseTo(Pictures.panel(bars.withErrorBars().withDensity()).y().max(), within(1e-12));
    assertThat(Pictures.panel(bars.withDensity().withErrorBars()).y().data().most())
        .isCloseTo((4 + 2) / (5 * 2.0), within(1e-12));
  }

  @Test
  void barsAreAsHighAsTheirCounts() {
    Figure figure = Plots.histogram(of(0, 0.5, 1, 1, 1, 4, NaN, 9, -1), of(0, 1, 2, 3, 4));
    double[] counts = {2, 3, 0, 1};
    for (int i = 0; i < counts.length; i++) {
      assertThat(isInked(figure, i + 0.5, counts[i] + 0.1)).isFalse();
      assertThat(isInked(figure, i + 0.5, Math.abs(counts[i] - 0.1))).isEqualTo(counts[i] > 0);
    }
    assertThat(isInked(figure.withLogY(), 3.5, 0.9)).isTrue();
    assertThat(isInked(figure.withXRange(1.9, 1.95), 1.92, 2)).isTrue();
    assertThat(Pictures.panel(figure.withDensity()).y().title()).isEqualTo("probability density");
    assertThat(Pictures.panel(figure.withDensity()).y().data().most()).isEqualTo(3 / 8.0);
  }

  @Test
  void aLogarithmicAxisSpacesDecadesEvenly() throws Exception {
    Figure figure = Plots.curve(of(1e-6, 1e2), of(1, 1e4)).withLogX().withLogY();
    assertThat(isInked(figure, 1e-2, 1e2)).isTrue();
    assertThat(Pictures.texts(figure, folder)).contains("10⁻⁴", "100");
    assertThat(Pictures.panel(figure.withLinearX().withLinearY()).y())
        .isEqualTo(Pictures.panel(Plots.curve(of(1e-6, 1e2), of(1, 1e4))).y());
    assertThat(Pictures.texts(Plots.curve(X, X).withInset(0, 2).withLogX().withLogY(), folder))
        .hasSizeGreaterThan(Pictures.texts(Plots.curve(X, X).withLogX().withLogY(), folder).size());
    Figure cropped = Plots.curve(X, of(0, 2, 2)).withYRange(1, 10).withLogY();
    assertThat(isInked(cropped, 2.5, 2)).isTrue();
    assertThat(Pictures.panel(Plots.scatter(of(0, 1), of(NaN, 1)).withLogX()).x().kind())
        .isEqualTo(Scale.Kind.LOG);
  }

  @Test
  void oddButValidNumbersPlot() throws Exception {
    for (double[] values :
        new double[][] {
          {0}, {7, 7}, {1e-320, 2e-320}, {-1e300, 1e300}, {1, 1 + 1e-15}, {1e18, 0}
        }) {
      for (Figure figure :
          new Figure[] {
            Plots.curve(values, values), Plots.histogram(values), Plots.histogram(values, 7)
          }) {
        assertThat(Pictures.texts(figure, folder)).hasSizeGreaterThanOrEqualTo(4);
      }
    }
    assertThat(Pictures.count(Plots.curve(of(NaN), of(1)).withLogY().toImage(), Palette.BLUE))
        .isZero();
  }

  @Test
  void manyPointsGiveASmallFile() throws Exception {
    Random random = new Random(1);
    double[] x = random.doubles(100_000).toArray();
    Figure figure = Plots.scatter(x, random.doubles(100_000).toArray());
    assertThat(Files.size(figure.save(folder.resolve("a.svg")))).isLessThan(1_500_000);
    BufferedImage image = Pictures.dataArea(figure, 100);
    assertThat(Pictures.colourAt(image, figure, 0.5, 0.5)).isEqualTo(Palette.BLUE);
  }

  @Test
  void badArraysNameTheirFault() {
    Figure points = Plots.scatter(X, of(1, 0, -2));
    refused(() -> Plots.curve(X, of(1, 2)), "the length of y = 2, but must be that of x, 3");
    refused(() -> Plots.scatter(of(), of()), "the length of x = 0, but must be at least 1");
    refused(() -> Plots.curve(X, of(1, Double.NEGATIVE_INFINITY, 3)), "y[1] = -Infinity");
    refused(() -> Plots.histogram(of()), "the length of values = 0");
    refused(() -> Plots.histogram(of(NaN)), "the number of values that are not NaN = 0");
    refused(() -> Plots.histogram(X, 0), "bins = 0, but must be between 1 and 1000");
    refused(() -> Plots.histogram(X, of(1)), "the length of edges = 1");
    refused(() -> Plots.histogram(X, of(1, NaN)), "edges[1] = NaN");
    refused(() -> Plots.histogram(X, of(1, 3, 3)), "edges[2] = 3.0, but must be greater");
    refused(() -> points.withErrorBars(of(1)), "the length of errors = 1");
    refused(() -> points.withErrorBars(X, of(1, -1, 1)), "above[1] = -1.0");
    refused(points::withLogY, "the least y = -2.0, but must be positive on a logarithmic axis");
    refused(() -> points.withXRange(0, 4).withLogX(), "the start of the range of x = 0.0");
    refused(() -> points.withXUnit("m", 0), "size = 0.0");
    assertThatIllegalStateException()
        .isThrownBy(() -> points.overlay(points).withErrorBars(X))
        .withMessageContaining("before it is overlaid");
    assertThatIllegalStateException()
        .isThrownBy(points::withDensity)
        .withMessageContaining("Plots.histogram");
  }

  private static void refused(Runnable call, String start) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageStartingWith(start);
  }
}
