package io.github.trisphere.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.plot.internal.marks.Palette;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class AnimationTest {
  private static final Swimmer CELL =
      Swimmer.of(Geometry.paper(), Oseen.of(Paper.VISCOSITY), Fourier.cosine(1, 0.6));
  private static final State STATE = State.of(2, 1).withOrientation(0.7).withPosition(3, -1);

  @TempDir Path folder;

  @Test
  void anAnimationHasItsFramesItsPaceAndItsColours() throws Exception {
    Animation film = Plots.animation(CELL).withFrames(4).withFrameRate(10).withSize(300, 200);
    Path file = film.save(folder.resolve("new/beat.gif"));
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(4);
      assertThat(reader.getWidth(3)).isEqualTo(300);
      assertThat(Pictures.pixels(reader.read(1))).isNotEqualTo(Pictures.pixels(reader.read(0)));
      assertThat(Pictures.count(reader.read(2), Palette.RED)).isPositive();
      Element tree = (Element) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
      Element control = (Element) tree.getElementsByTagName("GraphicControlExtension").item(0);
      assertThat(control.getAttribute("delayTime")).isEqualTo("10");
      assertThat(tree.getElementsByTagName("ApplicationExtension").getLength()).isEqualTo(1);
    }
    assertThatThrownBy(() -> film.save(folder.resolve("beat.png"))).hasMessageEndingWith(".gif");
  }

  @Test
  void framesAreEvenInTime() {
    Trajectory path = Pictures.trajectory(3, i -> State.of((double) i * i, 0));
    assertThat(Animation.state(path, 3, 4).meanPhase()).isEqualTo(2.5);
    Animation still = Plots.animation(CELL, Pictures.trajectory(1, i -> STATE));
    assertThat(still.frames()).isEqualTo(1);
    assertThat(Animation.state(Pictures.trajectory(1, i -> STATE), 0, 1)).isEqualTo(STATE);
  }

  @Test
  void aFrameBetweenTwoAttitudesIsHalfWayFromOneToTheOther() {
    Vector3 axis = Vector3.of(0, 1, 0);
    for (double pitch : new double[] {0.4, Math.PI / 2, 3}) {
      State start = STATE.withOrientation(0).rotatedBy(Vector3.of(1, 0, 0), pitch);
      Vector3 forward = start.toLab(axis);
      Trajectory path =
          Pictures.trajectory(
              2, i -> start.rotatedBy(forward, 2.9 + i).withPosition(Vector3.of(0, 0, 2 * i)));
      State middle = Animation.state(path, 1, 2);
      assertThat(middle.z()).isEqualTo(1);
      for (Vector3 each : List.of(axis, Vector3.of(1, 0, 0))) {
        assertThat(middle.toLab(each).minus(start.rotatedBy(forward, 3.4).toLab(each)).norm())
            .isLessThan(1e-12);
      }
    }
  }

  @Test
  void aFilmInSpaceHasASideViewInTheUnitAskedFor() throws Exception {
    Trajectory path = Pictures.trajectory(2, i -> STATE.withPosition(Vector3.of(0, 0, i)));
    assertThat(Pictures.texts(Plots.animation(CELL, path).withUnit("µm", 0.5).frame(0), folder))
        .contains("x (µm)", "y (µm)", "z (µm)");
  }
}
