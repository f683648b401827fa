package io.github.trisphere.plot.internal.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SwimmerViewsTest {
  private static final Swimmer CELL =
      Swimmer.of(Geometry.paper(), Oseen.of(Paper.VISCOSITY), Fourier.cosine(1, 0.6));
  private static final State STATE = State.of(2, 1).withOrientation(0.7).withPosition(3, -1);
  private static final Geometry ALGA =
      Geometry.builder()
          .beadRadius(0.4)
          .bodyRadius(2)
          .orbitRadius(1)
          .halfSpacing(2.6)
          .bodyOffset(3)
          .orbit(Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(p -> 1 - 0.6 * Math.cos(p)))
          .build();

  @TempDir Path folder;

  @Test
  void beadsAreDrawnWhereTheGeometryPutsThem() {
    Figure figure = Plots.of(FlowField.of(CELL, STATE));
    BufferedImage image = Pictures.dataArea(figure, 400);
    Map.of(Bead.LEFT, Palette.BLUE, Bead.RIGHT, Palette.RED, Bead.BODY, Palette.GREEN)
        .forEach(
            (bead, rgb) -> {
              Vector3 at = CELL.geometry().position(bead, STATE);
              assertThat(Pictures.colourAt(image, figure, at.x(), at.y())).isEqualTo(rgb);
            });
  }

  @Test
  void theSchematicNamesItsPartsInAnyUnits() throws Exception {
    Geometry real =
        Geometry.builder()
            .beadRadius(0.3e-6)
            .orbitRadius(5e-6)
            .halfSpacing(10e-6)
            .bodyOffset(-1e-6)
            .build();
    assertThat(Pictures.texts(Plots.of(real, State.of(2, 1).withOrientation(0.4)), folder))
        .contains("L", "H", "b", "θ", "φ", "R");
  }

  @Test
  void noNameIsCutOffAndNoBodyLooksLargerThanItIs() throws Exception {
    for (double[] shape : new double[][] {{1.5, 1.7, 2.5}, {5, 3, 7}, {0.5, 2, 0}, {3, 5, -2}}) {
      Geometry geometry =
          Geometry.builder()
              .beadRadius(0.2)
              .bodyRadius(shape[0])
              .orbitRadius(1)
              .halfSpacing(shape[1])
              .bodyOffset(shape[2])
              .build();
      Figure figure = Plots.of(geometry);
      NodeList texts = Pictures.svg(figure, folder).getElementsByTagName("text");
      for (int i = 0; i < texts.getLength(); i++) {
        Element text = (Element) texts.item(i);
        assertThat(Double.parseDouble(text.getAttribute("x")))
            .isBetween(0.0, figure.width() - 15.0);
        assertThat(Double.parseDouble(text.getAttribute("y")))
            .isBetween(15.0, figure.height() - 4.0);
        assertThat(text.getAttribute("clip-path")).isEmpty();
      }
      assertThat(Pictures.texts(figure, folder)).contains("L", "H", "b");
      Figure square = figure.withXRange(-12, 12).withYRange(-12 - shape[2], 12 - shape[2]);
      BufferedImage image = Pictures.dataArea(square, 1200);
      Vector3 down = Vector3.of(0.6, -0.8).scaledBy(shape[0]);
      assertThat(Pictures.colourAt(image, square, 0.9 * down.x(), 0.9 * down.y() - shape[2]))
          .isEqualTo(Palette.GREEN);
      assertThat(Pictures.colourAt(image, square, 1.1 * down.x(), 1.1 * down.y() - shape[2]))
          .isEqualTo(Palette.WHITE);
    }
  }

  @Test
  void aTiltedCellIsSeenFromTwoSidesWithItsBeadsAtTheirSize() {
    State state =
        State.of(2.6, 0.5).rotatedBy(Vector3.of(1, 1, 0), 0.6).withPosition(Vector3.of(1, 2, 4));
    Figure figure = Plots.of(ALGA, state);
    for (int view = 0; view < 2; view++) {
      Figure panel = figure.panel(view);
      double span = Pictures.panel(panel).x().span();
      double bottom = Pictures.panel(panel).y().valueAt(0.5) - span / 2;
      panel = panel.withYRange(bottom, bottom + span);
      BufferedImage image = Pictures.dataArea(panel, 800);
      for (Bead bead : List.of(Bead.LEFT, Bead.RIGHT)) {
        int rgb = bead == Bead.LEFT ? Palette.BLUE : Palette.RED;
        Vector3 at = ALGA.position(bead, state);
        assertThat(Pictures.colourAt(image, panel, view == 0 ? at.x() : at.z(), at.y()))
            .isEqualTo(rgb);
        assertThat(Math.sqrt((double) Pictures.count(image, rgb) / Math.PI) * span / 800)
            .isCloseTo(ALGA.radius(bead, state), within(0.02));
      }
    }
  }

  @Test
  void anOrbitThatIsNoCircleHasNoAngleMarked() throws Exception {
    assertThat(Pictures.texts(Plots.of(ALGA), folder))
        .contains("from above", "from the left", "z", "b")
        .doesNotContain("φ");
  }

  @Test
  void theFlowIsShownInThePlaneThroughTheCell() {
    Swimmer cell = Swimmer.of(ALGA, RotnePrager.of(1).withBodyRotation(), Fourier.constant(1));
    State lifted = STATE.withPosition(Vector3.of(3, -1, 64));
    int[] here = Pictures.pixels(Pictures.dataArea(Plots.of(FlowField.of(cell, STATE)), 100));
    int[] there = Pictures.pixels(Pictures.dataArea(Plots.of(FlowField.of(cell, lifted)), 100));
    assertThat(IntStream.range(0, here.length).filter(i -> here[i] != there[i]).count())
        .isLessThan(20);
  }
}
