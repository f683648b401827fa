package io.github.trisphere.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user chooses of a figure's look. */
class StyleTest {
  private static final double[] X = {0, 1};

  @TempDir Path folder;

  private static Figure level(double y) {
    return Plots.curve(X, new double[] {y, y}).withLabel("at " + y).withYRange(0, 4);
  }

  private static List<MarkStyle> lines(Figure figure) {
    List<MarkStyle> drawn =
        Pictures.panel(figure).lines().map(Line::style).map(MarkStyle::bare).toList();
    assertThat(Pictures.panel(figure).shownLegend())
        .extracting(LegendEntry::style)
        .isEqualTo(drawn);
    return drawn;
  }

  @Test
  void aStyleIsForTheLastSeriesAndAChosenColourIsKept() {
    Figure figure =
        level(1)
            .withColor("#123456")
            .overlay(level(2).withColor("#123456"))
            .withDash("dotted")
            .withLineWidth(3)
            .overlay(level(3))
            .withColor("Red");
    assertThat(lines(figure))
        .containsExactly(
            MarkStyle.solid(0x123456, 1.8),
            new MarkStyle(MarkStyle.Form.DOTTED, 0x123456, 3),
            MarkStyle.solid(Palette.RED, 1.8));
  }

  @Test
  void errorBarsTakeTheColourButNotTheDashesInEitherOrder() {
    double[] errors = {1, 1};
    Figure before = level(2).withColor("green").withDash("dashed").withErrorBars(errors);
    Figure after = level(2).withErrorBars(errors).withColor("green").withDash("dashed");
    BufferedImage image = Pictures.dataArea(before, 200);
    assertThat(Pictures.pixels(image)).isEqualTo(Pictures.pixels(Pictures.dataArea(after, 200)));
    assertThat(Pictures.count(image, Palette.GREEN)).isPositive();
    assertThat(Pictures.count(image, Palette.BLUE)).isZero();
  }

  @Test
  void widthAndDashesReachThePixels() {
    Figure wide = level(2).withXRange(0, 1).withLineWidth(8);
    assertThat(Pictures.count(Pictures.dataArea(wide, 400), Palette.BLUE)).isEqualTo(8 * 400);
    assertThat(Pictures.count(Pictures.dataArea(wide.withDash("dashed"), 400), Palette.BLUE))
        .isEqualTo(8 * 400 * 6 / 10);
  }

  @Test
  void aStyleThatCannotApplyIsRefused() {
    assertThatThrownBy(() -> level(1).withColor("#12345")).hasMessageContaining("color = #12345");
    assertThatThrownBy(() -> level(1).withDash("--")).hasMessageContaining("solid, dashed");
    assertThatThrownBy(() -> level(1).withLineWidth(0)).hasMessageContaining("width = 0");
    assertThatThrownBy(() -> level(1).withFontSize(Double.NaN)).hasMessageContaining("size = NaN");
    assertThatThrownBy(() -> level(1).overlay(Plots.scatter(X, X)).withDash("dashed"))
        .hasMessageStartingWith("withDash needs a curve");
    Figure map = Plots.of(Sweep.over(Axis.of("x", 0, 1), Axis.of("y", 0, 1)).map(p -> true));
    assertThatThrownBy(() -> map.withColor("red")).hasMessageStartingWith("withColor needs");
  }

  @Test
  void aLargerFontGivesTheSmallerFigureEnlarged() throws Exception {
    Figure figure = level(1).withTitle("title").withXLabel("x");
    Figure large = figure.withSize(800, 600).withFontSize(30);
    assertThat(Pictures.pixels(large.toImage()))
        .isEqualTo(Pictures.pixels(figure.withSize(400, 300).withScale(2).toImage()));
    var svg = Pictures.svg(large, folder).getDocumentElement();
    assertThat(List.of(svg.getAttribute("width"), svg.getAttribute("viewBox")))
        .containsExactly("800", "0 0 400 300");
    assertThat(Plots.row(figure, large).panel(0).overlay(figure).fontSize()).isEqualTo(30);
  }

  @Test
  void aRegionIsFilledInItsSeriesColour() {
    Figure wedge = Plots.region(new double[] {0, 0.5, 1}, new double[] {4, 0, 4});
    Figure figure = level(1).overlay(wedge);
    BufferedImage image = Pictures.dataArea(figure, 200);
    assertThat(Pictures.colourAt(image, figure, 0.5, 3))
        .isEqualTo(Palette.mix(Palette.WHITE, Palette.RED, 1.0 / 3));
    assertThat(Pictures.colourAt(image, figure, 0.05, 2)).isEqualTo(Palette.WHITE);
  }

  @Test
  void seriesKeepTheirOrderInALegendOfSeveralRows() throws Exception {
    Trajectory path = Pictures.trajectory(3, i -> State.of(i, 0).withPosition(Vector3.of(i, i)));
    List<String> names = List.of("zebra crossing", "a", "middle of the road", "b");
    Figure figure =
        names.stream()
            .map(name -> Plots.paths(List.of(path)).withLabel(name))
            .reduce(Figure::overlay)
            .orElseThrow();
    assertThat(Pictures.texts(figure.withSize(250, 400), folder))
        .containsSequence("zebra crossing", "a", "middle of the road", "b", "start", "end");
  }

  @Test
  void aSketchHasAScaleBarInTheUsersUnit() throws Exception {
    Geometry cell =
        Geometry.builder()
            .beadRadius(0.4e-6)
            .bodyRadius(2e-6)
            .orbitRadius(1e-6)
            .halfSpacing(2.6e-6)
            .bodyOffset(3e-6)
            .build();
    assertThat(Pictures.texts(Plots.of(cell), folder)).contains("2×10⁻⁶");
    Figure sketch = Plots.of(cell).withXUnit("µm", 1e-6);
    assertThat(Pictures.texts(sketch, folder)).contains("2 µm").doesNotContain("µm");

    Panel panel = Pictures.panel(sketch);
    BufferedImage image = Pictures.dataArea(panel.withX(panel.x().withSpan(20e-6)), 400);
    long bar = IntStream.range(330, 400).filter(x -> image.getRGB(x, 399) != -1).count();
    assertThat(bar).as("2 µm of 20").isEqualTo(40);
  }

  @Test
  void thePhaseDifferenceRunsAgainstTime() {
    Trajectory path =
        Trajectory.of(
            IntStream.rangeClosed(0, 200)
                .mapToObj(i -> new Sample(5 + 0.002 * i, State.of(0.2 * Math.PI * i, 0.01 * i)))
                .toList());
    Panel panel = Pictures.panel(Plots.phaseDifferenceInTime(path));
    assertThat(panel.x().label()).isEqualTo("time");
    assertThat(List.of(panel.x().min(), panel.x().max())).containsExactly(5.0, 5.4);
    Line line = panel.lines().findFirst().orElseThrow();
    assertThat(line.xs()).isEqualTo(path.times());
    assertThat(line.ys()[200]).isCloseTo(1 / Math.PI, within(1e-12));
    assertThat(panel.inset().span()).as("three beats").isCloseTo(0.06, within(1e-12));
  }
}
