package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Bifurcation;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.PeriodicState;
import io.github.trisphere.analysis.ReturnMap;
import io.github.trisphere.analysis.SingularPoint;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BasinViewTest {
  private static final int SIDE = 240;

  @Test
  void theShadedRegionIsTheBasin() {
    Mobility turning = FreeDraining.of(Paper.VISCOSITY).withBodyRotation();
    List<Swimmer> swimmers =
        List.of(
            Paper.swimmer(Fourier.cosine(1, 0.8)),
            Paper.swimmer(Fourier.cosine(1, 0.4)),
            Paper.swimmer(Fourier.sine(1, 0.7)),
            Paper.swimmer(Fourier.cosine(3, 0.3)),
            Paper.swimmer(Fourier.cosine(5, 0.8)),
            Paper.swimmer(Fourier.cosine(8, -0.24)),
            Paper.swimmer(Fourier.cosine(1, -0.96)),
            Paper.swimmer(Fourier.sine(1, 0.7).plusCosine(2, 0.2).scaledBy(-1)),
            Paper.swimmer(Fourier.constant(-1)),
            Swimmer.of(Geometry.paper(), turning, Fourier.cosine(1, 0.8)));
    for (Swimmer swimmer : swimmers) {
      Basin basin = Basin.of(swimmer);
      assertShades(Plots.of(basin), List.of(basin));
    }
  }

  @Test
  void eachStableStateHasItsOwnShade() {
    Fourier force = Fourier.cosine(1, 0.7);
    // The first has lenses, and the last two have a band that lies across δ = 0.
    for (Swimmer swimmer :
        List.of(
            Paper.swimmer(Fourier.cosine(5, 0.8)),
            Paper.swimmer(force.scaledBy(1.0005), force),
            Paper.swimmer(force.scaledBy(-1), force.scaledBy(-1.0005)))) {
      List<Basin> basins =
          PeriodicState.all(swimmer).stream()
              .filter(PeriodicState::isStable)
              .map(state -> Basin.of(swimmer, state))
              .toList();
      assertThat(basins).hasSizeGreaterThan(1);
      assertShades(Plots.of(basins), basins);
      assertShades(Plots.of(basins.get(1)), basins.subList(1, 2));
    }
  }

  @Test
  void basinsOfTwoSwimmersAreRefused() {
    List<Basin> basins =
        List.of(
            Basin.of(Paper.swimmer(Fourier.cosine(1, 0.4))),
            Basin.of(Paper.swimmer(Fourier.cosine(1, 0.8))));
    assertThatThrownBy(() -> Plots.of(basins)).hasMessageContaining("Plots.row");
    assertThatThrownBy(() -> Plots.of(List.of())).hasMessageContaining("the number of basins");
  }

  /** Away from the lines, a start has a basin's colour just if it is in that basin. */
  private static void assertShades(Figure figure, List<Basin> basins) {
    BufferedImage image = Pictures.dataArea(figure, SIDE);
    int checked = 0;
    for (int row = 1; row < SIDE; row += 6) {
      for (int column = 1; column < SIDE; column += 6) {
        int rgb = image.getRGB(column, SIDE - 1 - row) & 0xffffff;
        boolean onMarker = row < 5 || row > SIDE - 6;
        // Between the dashes of an orbit lie pixels that the boundary itself cuts.
        boolean onEdge =
            Arrays.stream(Pictures.pixels(image.getSubimage(column - 1, SIDE - 2 - row, 3, 3)))
                .anyMatch(near -> near != rgb);
        if (!onMarker && !onEdge && rgb != Palette.INK) {
          State start = State.of(TURN * (column + 0.5) / SIDE, TURN * (row + 0.5) / SIDE);
          for (int i = 0; i < basins.size(); i++) {
            assertThat(rgb == Pictures.panel(figure).legend().get(i).style().rgb())
                .as("%s from %s", basins.get(i), start)
                .isEqualTo(basins.get(i).contains(start));
          }
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(1200);
  }

  @Test
  void singularPointsAndOrbitsAreWhereTheyBelong() {
    Basin basin = Basin.of(Paper.swimmer(Fourier.cosine(1, 0.6)));
    Figure figure = Plots.of(basin);
    BufferedImage image = Pictures.dataArea(figure, 600);
    for (SingularPoint point : basin.singularPoints()) {
      int rgb = point.captures() ? Palette.INK : Palette.WHITE;
      double phase = point.phase() / TURN + 1;
      assertThat(Pictures.colourAt(image, figure, phase % 1, 0.002)).isEqualTo(rgb);
      assertThat(Pictures.colourAt(image, figure, (phase + 0.5) % 1, 0.998)).isEqualTo(rgb);
    }
    State antiphase =
        Fate.of(basin.swimmer(), State.of(0, 3)).periodicState().orElseThrow().start();
    double phase = antiphase.meanPhase() / TURN;
    assertThat(
            Pictures.colourAt(
                image, figure, phase - Math.floor(phase), antiphase.phaseDifference() / TURN))
        .isEqualTo(Palette.INK);
  }

  @Test
  void aBoundaryThatIsAnUnstableOrbitIsDrawnOnce() {
    for (Fourier force : List.of(Fourier.cosine(2, -0.44), Fourier.cosine(1, 0.8))) {
      Figure figure = Plots.of(Basin.of(Paper.swimmer(force)));
      assertThat(Pictures.legend(figure)).contains("unstable orbit").doesNotContain("boundary");
      assertThat(Pictures.count(Pictures.dataArea(figure, 400), Palette.BLUE)).isZero();
    }
    assertThat(Pictures.legend(Plots.of(Basin.of(Paper.swimmer(Fourier.cosine(6, -0.04))))))
        .contains("boundary");
  }

  @Test
  void aSwimmerWhoseOrbitsAreAllPeriodicStillPlots() {
    Geometry flat = Geometry.paper().toBuilder().bodyOffset(0).build();
    Figure figure = Plots.of(Basin.of(Swimmer.of(flat, FreeDraining.of(1), Fourier.constant(1))));
    assertThat(Pictures.legend(figure))
        .contains("periodic orbits could not be listed", "neutral point");
    assertThat(Pictures.count(figure.toImage(), Palette.GREY)).isPositive();
  }

  @Test
  void aBifurcationDiagramShowsSynchronyGainingStability() {
    Figure figure =
        Plots.of(
            Bifurcation.of(
                Axis.of("a", 0.2, 0.3, 0.7, 0.8, 1.1), a -> Paper.swimmer(Fourier.cosine(1, a))));
    BufferedImage image = Pictures.dataArea(figure, 400);
    // An unstable branch comes down to synchrony here, and must not show in its line.
    for (double a = 0.71; a < 0.8; a += 0.005) {
      assertThat(Pictures.colourAt(image, figure, a, 0)).isEqualTo(Palette.BLUE);
    }
    assertThat(Pictures.colourAt(image, figure, 0.25, 0)).isNotEqualTo(Palette.BLUE);
    assertThat(Pictures.colourAt(image, figure, 0.5, 0.5)).isEqualTo(BasinView.INSIDE);
    assertThat(Pictures.legend(figure)).contains("invalid or failed");
  }

  @Test
  void aReturnMapIsDrawnInTurns() {
    ReturnMap map = ReturnMap.of(Paper.swimmer(Fourier.cosine(1, 0.4)));
    Figure figure = Plots.of(map);
    assertThat(
            Pictures.colourAt(
                Pictures.dataArea(figure, 300), figure, 0.3, map.next(0.3 * TURN) / TURN))
        .isEqualTo(Palette.BLUE);
  }
}
