package io.github.trisphere.plot.internal.axes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TicksTest {
  @Test
  void ticksAreRound() {
    assertThat(labels(Scale.of("", -0.31, 0.47), 5)).containsExactly("−0.2", "0", "0.2", "0.4");
    assertThat(labels(Scale.of("", 0, 3.1e-12), 4))
        .containsExactly("0", "1×10⁻¹²", "2×10⁻¹²", "3×10⁻¹²");
    assertThat(labels(Scale.of("", 0.5, 3.5, Scale.Kind.INTEGER), 9))
        .containsExactly("1", "2", "3");
    assertThat(labels(Scale.of("", 1e-8, 1e-6, Scale.Kind.LOG), 3))
        .containsExactly("10⁻⁸", "10⁻⁷", "10⁻⁶");
  }

  @Test
  void everyRangeGetsAtLeastTwoTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double from = Math.exp(10 * random.nextGaussian());
      double to = from * (1 + Math.exp(3 * random.nextGaussian()));
      Scale scale = Scale.of("", from, to, i % 2 == 0 ? Scale.Kind.LINEAR : Scale.Kind.LOG);
      assertThat(labels(scale, 1 + 9 * random.nextDouble()))
          .as("%s", scale)
          .hasSizeBetween(2, 12)
          .doesNotHaveDuplicates();
    }
  }

  private static List<String> labels(Scale scale, double parts) {
    return Ticks.along(scale, parts).stream().map(Ticks.Tick::label).toList();
  }
}
