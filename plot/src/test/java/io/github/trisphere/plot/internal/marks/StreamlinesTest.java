package io.github.trisphere.plot.internal.marks;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.internal.axes.GridAxis;
import io.github.trisphere.plot.internal.layout.Panel;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamlinesTest {
  @Test
  void streamlinesFollowTheFlow() {
    GridAxis axis = new GridAxis("x", false, 0, 1);
    ScalarField one = new ScalarField(axis, axis, new double[] {1, 1, 1, 1});
    Panel panel = Panel.of(axis.span(), axis.span(), List.of(new Streamlines(one, one)));
    BufferedImage image = Pictures.dataArea(panel, 200);
    int along = 0;
    int across = 0;
    for (int x = 20; x < 180; x++) {
      for (int y = 20; y < 180; y++) {
        if (image.getRGB(x, y) != -1) {
          along += image.getRGB(x + 5, y - 5) != -1 ? 1 : 0;
          across += image.getRGB(x + 5, y + 5) != -1 ? 1 : 0;
        }
      }
    }
    assertThat(along).isGreaterThan(500).isGreaterThan(5 * across);
  }
}
