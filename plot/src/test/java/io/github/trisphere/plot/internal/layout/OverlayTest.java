package io.github.trisphere.plot.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.core.State;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static final Axis X = Axis.linear("x", 0, 1, 3);
  private static final Figure MODEL = Plots.of(phase -> 2);

  private final Figure map = Plots.of(Sweep.over(X, Axis.linear("y", 0, 1, 3)).map(p -> true));

  private static Figure point(double x, double y) {
    return Plots.scatter(new double[] {x}, new double[] {y});
  }

  private static int colourAt(Figure figure, double x, double y) {
    return Pictures.colourAt(Pictures.dataArea(figure, 300), figure, x, y);
  }

  @Test
  void eachSeriesHasItsOwnColourAndTheLegendAgrees() {
    Figure pair = point(0.3, 1).withLabel("b").overlay(point(0.6, 1)).withLabel("c");
    Figure figure = MODEL.withLabel("a").overlay(pair);
    assertThat(Pictures.legend(figure)).containsExactly("a", "b", "c");
    BufferedImage image = Pictures.dataArea(figure, 300);
    assertThat(Pictures.panel(figure).shownLegend())
        .extracting(key -> key.style().rgb())
        .doesNotHaveDuplicates()
        .containsExactly(
            Pictures.colourAt(image, figure, 0.1, 2),
            Pictures.colourAt(image, figure, 0.3, 1),
            Pictures.colourAt(image, figure, 0.6, 1));
    assertThat(colourAt(MODEL.withoutLegend().overlay(point(0.5, 1)), 0.5, 1))
        .isEqualTo(Palette.RED);
  }

  @Test
  void aLabelGoesBeforeEachOfSeveralNames() {
    assertThat(Pictures.legend(Plots.of(phase -> 1, phase -> 2).withLabel("cell")))
        .containsExactly("cell: left", "cell: right");
    assertThat(Pictures.legend(map.withLabel("stable")))
        .containsExactly("stable: true", "stable: false");
    assertThat(Pictures.legend(MODEL.withLabel("one").withLabel("two"))).containsExactly("two");
  }

  @Test
  void axesGrowOnlyAsFarAsTheyMust() {
    Scale same = Pictures.panel(point(0.99, 1).overlay(MODEL)).x();
    assertThat(List.of(same.min(), same.max(), same.label()))
        .isEqualTo(List.of(0.0, 1.0, "phase φ / 2π"));
    assertThat(colourAt(MODEL.overlay(point(3, -5)), 3, -5)).isEqualTo(Palette.RED);
    assertThat(Pictures.panel(MODEL.withXRange(0, 2).overlay(point(3, 1))).x().max()).isEqualTo(2);
    assertThat(Pictures.panel(MODEL.overlay(point(0.5, 9).withLogY())).y().kind())
        .isEqualTo(Scale.Kind.LOG);
    assertThatThrownBy(() -> MODEL.withLogY().overlay(point(0.5, -1)))
        .hasMessageStartingWith("the least y = -1.0");
  }

  @Test
  void aMapHidesNothingWhicheverComesFirst() {
    Figure line = Plots.curve(new double[] {0, 1}, new double[] {0.7, 0.7});
    Figure strip = Plots.of(Sweep.over(X).map(p -> true));
    for (Figure figure : List.of(map.overlay(line), line.overlay(map), strip.overlay(line))) {
      assertThat(colourAt(figure, 0.5, 0.7) & 255).as("the blue in a black line").isLessThan(64);
      assertThat(colourAt(figure, 0.5, 0.75)).isEqualTo(Palette.BLUE);
    }
    assertThatThrownBy(() -> map.overlay(strip)).hasMessageContaining("would hide the map");
  }

  @Test
  void panelsAreOverlaidInTurn() {
    Figure both = Plots.of(Pictures.trajectory(9, i -> State.of(i, 0)));
    Figure figure = both.overlay(Plots.row(point(1, 7), point(1, -9)));
    assertThat(colourAt(figure.panel(0), 1, 7)).isEqualTo(Palette.RED);
    assertThat(colourAt(figure.panel(1), 1, -9)).isEqualTo(Palette.BLUE);
    assertThat(colourAt(both.overlay(point(1, 7)).panel(1), 1, 7)).isEqualTo(Palette.BLUE);
    assertThatThrownBy(() -> MODEL.overlay(both))
        .hasMessageStartingWith("the number of panels in other = 2, but must be 1;");
    assertThatThrownBy(() -> both.panel(2)).hasMessage("index = 2, but must be from 0 to 1");
  }
}
