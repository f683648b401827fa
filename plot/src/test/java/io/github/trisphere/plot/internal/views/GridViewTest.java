package io.github.trisphere.plot.internal.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridViewTest {
  private static final Axis X = Axis.linear("x", -1, 1, 11);
  private static final Axis Y = Axis.linear("y", -1, 1, 11);

  @TempDir Path folder;

  @Test
  void eachTypeIsDrawnInItsCellWhateverTheOrderOfValues() {
    Axis a = Axis.of("a", 0.8, 0.4, 1.2, 0.6);
    Grid<Classification> grid =
        Sweep.over(Axis.integers("n", 1, 2), a)
            .map(
                p ->
                    Classifier.standard()
                        .classify(Paper.swimmer(Fourier.cosine(p.getInt("n"), p.get("a")))));
    Figure figure = Plots.of(grid);
    BufferedImage image = Pictures.dataArea(figure, 200);
    assertThat(Pictures.panel(figure).x().label()).isEqualTo("a");
    assertThat(Pictures.panel(Plots.of(grid, "n")).x().label()).isEqualTo("n");
    assertThat(Pictures.colourAt(image, figure, 0.4, 1))
        .isEqualTo(GridView.colour(StabilityType.V));
    assertThat(Pictures.colourAt(image, figure, 0.6, 1))
        .isEqualTo(GridView.colour(StabilityType.I));
    assertThat(Pictures.colourAt(image, figure, 0.8, 1))
        .isEqualTo(GridView.colour(StabilityType.II));
    assertThat(Pictures.colourAt(image, figure, 0.8, 2))
        .isEqualTo(GridView.colour(grid.at(2, 0.8).type()));
    int[] hatched = Pictures.pixels(image.getSubimage(130, 0, 70, 200));
    assertThat(Arrays.stream(hatched).distinct())
        .contains(Palette.WHITE)
        .hasSizeGreaterThan(1)
        .allMatch(rgb -> rgb == (rgb & 255) * 0x010101);
    assertThat(Pictures.legend(figure)).hasSize(6).endsWith("invalid or failed");
  }

  @Test
  void typesGrowLighterInTurn() {
    double last = -1;
    for (StabilityType type : StabilityType.values()) {
      Color colour = new Color(GridView.colour(type));
      double luma = 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
      assertThat(luma).isGreaterThan(last + 35);
      last = luma;
    }
  }

  @Test
  void cellsHaveNoSeamsAtAnyScale() {
    Figure figure = Plots.of(Sweep.over(X, Y).map(p -> (p.index("x") + p.index("y")) % 2 == 0));
    for (double scale : new double[] {1, 1.5, 1.37}) {
      BufferedImage image = figure.withScale(scale).toImage();
      int width = image.getWidth();
      int height = image.getHeight();
      int[] middle =
          Pictures.pixels(image.getSubimage(width / 5, height / 5, width / 2, height / 2));
      assertThat(Arrays.stream(middle).distinct()).containsOnly(Palette.BLUE, Palette.PALE);
    }
  }

  @Test
  void aLargeRaggedGridGivesASmallFileAndKeepsItsWayUp() throws Exception {
    Figure figure =
        Plots.of(
            Sweep.over(Axis.integers("x", 1, 300), Axis.integers("y", 1, 300))
                .map(p -> p.get("y") > 200 || (p.getInt("x") + p.getInt("y")) % 2 == 0));
    assertThat(Files.size(figure.save(folder.resolve("a.svg")))).isLessThan(200_000);
    BufferedImage image = Pictures.dataArea(figure, 300);
    assertThat(Pictures.colourAt(image, figure, 1, 250)).isEqualTo(Palette.BLUE);
    assertThat(Pictures.colourAt(image, figure, 1, 50)).isEqualTo(Palette.PALE);
  }

  @Test
  void contoursAreLabelledAndBandsHoldTheirValues() throws Exception {
    Figure figure = Plots.of(Sweep.over(X, Y).map(p -> 100 + 10 * p.get("x") + p.get("y")));
    Figure unbarred = Pictures.withoutBar(figure);
    assertThat(Pictures.texts(unbarred, folder)).contains("94", "96", "100", "106");
    ContourLevels levels = Pictures.panel(figure).bar();
    assertThat(Pictures.colourAt(Pictures.dataArea(figure, 300), figure, 0.6, -0.9))
        .isEqualTo(levels.colour(105.1))
        .isNotEqualTo(levels.colour(106.1));
  }

  @Test
  void aPlateauBelongsToNeitherBandAndHasBothItsEdges() {
    for (double level : new double[] {0, 0.3}) {
      for (int sign : new int[] {-1, 1}) {
        // Like a slip rate: locked in the middle, and rising or falling to either side.
        Figure figure =
            Plots.of(
                Sweep.over(X, Y)
                    .map(
                        p ->
                            level
                                + (p.get("x") < 0 ? sign : 1)
                                    * Math.max(0, Math.abs(p.get("x")) - 0.5)));
        BufferedImage image = Pictures.dataArea(figure, 400);
        assertThat(Pictures.legend(figure)).singleElement().asString().matches("exactly 0(.30?)?");
        assertThat(Pictures.colourAt(image, figure, 0.1, 0.9))
            .isEqualTo(Pictures.panel(figure).legend().get(0).style().rgb())
            .isNotIn(Pictures.panel(figure).bar().colours());
        for (int edge : new int[] {120, 280}) {
          assertThat(Arrays.stream(Pictures.pixels(image.getSubimage(edge - 4, 20, 8, 1))))
              .as("the edge at %d of the plateau at %s", edge, level)
              .anyMatch(rgb -> (rgb >> 8 & 255) < 0.8 * (image.getRGB(200, 20) >> 8 & 255));
        }
      }
    }
  }

  @Test
  void degenerateGridsStillPlot() throws Exception {
    assertThat(Pictures.texts(Plots.of(Sweep.over(X, Y).map(p -> 7)), folder))
        .contains("7 throughout");
    assertThat(Pictures.texts(Plots.of(Sweep.over(X).map(p -> 0.0)), folder)).contains("x");
    assertThat(
            Pictures.texts(
                Plots.of(Sweep.over(Axis.of("one", 0.25), Y).map(p -> p.get("y"))), folder))
        .contains("one", "y", "0.4")
        .anyMatch(text -> text.matches("0\\.250*"));
    for (Sweep sweep : List.of(Sweep.over(X), Sweep.over(X, Y))) {
      assertThat(Pictures.texts(Plots.of(sweep.map(p -> Double.NaN)), folder))
          .contains("invalid or failed");
      assertThat(Pictures.texts(Plots.of(sweep.map(p -> Fourier.cosine(-1, 0))), folder))
          .contains("invalid or failed");
    }
  }

  @Test
  void enumsNameTheValuesThatOccur() {
    Figure figure =
        Plots.of(
            Sweep.over(X).map(p -> p.get("x") < 0 ? Fate.Kind.DRIFTING : Fate.Kind.NEAR_IN_PHASE));
    assertThat(Pictures.legend(figure)).containsExactly("near in phase", "drifting");
    assertThat(Pictures.colourAt(Pictures.dataArea(figure, 100), figure, -0.6, 0))
        .isEqualTo(Pictures.panel(figure).legend().get(1).style().rgb());
  }

  @Test
  void aGeometricAxisIsLogarithmic() {
    Figure figure = Plots.of(Sweep.over(Axis.logarithmic("s", 1e-3, 10, 9)).map(p -> p.get("s")));
    assertThat(Pictures.panel(figure).x().share(0.1)).isCloseTo(0.5, within(1e-12));
    assertThatThrownBy(() -> figure.withXRange(0, 1)).hasMessageContaining("logarithmic");
    assertThat(GridView.laidOut(Axis.integers("n", 1, 100)).cells().kind())
        .isEqualTo(Scale.Kind.INTEGER);
  }

  @Test
  void otherGridsAreRefusedWithTheMend() {
    assertThatThrownBy(() -> Plots.of(Sweep.over(X).map(p -> "text")))
        .hasMessageContainingAll("String", "grid.map");
    assertThatThrownBy(() -> Plots.of(Sweep.over(X).<Object>map(p -> p.get("x") < 0 ? true : 1)))
        .hasMessageContaining("Boolean and Number");
    assertThatThrownBy(() -> Plots.of(Sweep.over(X, Y, Axis.of("z", 1, 2)).map(p -> 1)))
        .hasMessageContainingAll("[x, y, z]", "grid.slice");
  }

  @Test
  void aClassificationShowsEachStart() {
    Classification result = Classifier.standard().classify(Paper.swimmer(Fourier.cosine(1, 0.8)));
    Figure figure = Plots.of(result);
    BufferedImage image = Pictures.dataArea(figure, 630);
    for (int k = 0; k < 63; k++) {
      assertThat(Pictures.colourAt(image, figure, k / 63.0, 0))
          .isEqualTo(k >= 31 && k <= 36 ? Palette.PALE : Palette.BLUE);
    }
  }
}
