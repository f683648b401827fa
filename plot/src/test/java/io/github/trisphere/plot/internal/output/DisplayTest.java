package io.github.trisphere.plot.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Palette;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisplayTest {
  /** Saves a figure in a JVM of its own. */
  public static void main(String[] args) {
    Plots.row(Plots.of(Geometry.paper()), Plots.of(phase -> 1)).save(Path.of(args[0]));
  }

  @Test
  void aDisplayCountsOnlyWhileItsServerListens() throws Exception {
    String name;
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      name = server.getInetAddress().getHostAddress() + ":" + (server.getLocalPort() - 6000) + ".0";
      assertThat(Display.answers(name)).isTrue();
    }
    assertThat(Display.answers(name)).isFalse();
    assertThat(Display.answers("")).isFalse();
  }

  @Test
  void figuresSaveSilentlyWhenTheDisplayIsNotReal(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("figure.png");
    String log = OtherJvm.run(DisplayTest.class, Map.of("DISPLAY", ":99999"), folder, file);
    assertThat(log).isEmpty();
    assertThat(Pictures.count(ImageIO.read(file.toFile()), Palette.GREEN)).isPositive();
  }
}
