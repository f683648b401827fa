package io.github.trisphere.plot.internal.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwimmerViewsTest {
  private static final Swimmer CELL =
      Swimmer.of(Geometry.paper(), Oseen.of(Paper.VISCOSITY), Fourier.cosine(1, 0.6));
  private static final State STATE = State.of(2, 1).withOrientation(0.7).withPosition(3, -1);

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
}
