package io.github.trisphere.plot.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks.Tick;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTickAxisTest {
  @TempDir Path folder;

  @Test
  void labelsNeverTouch() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double from = Math.exp(10 * random.nextGaussian());
      double to = from * (1 + Math.exp(3 * random.nextGaussian()));
      Scale scale = Scale.of("", from, to, i % 2 == 0 ? Scale.Kind.LINEAR : Scale.Kind.LOG);
      double length = 16 + 300 * random.nextDouble();
      assertApart(
          RoundTickAxis.across(scale, length, 13),
          scale,
          length,
          tick -> Typeface.width(tick.label(), 13));
      assertApart(RoundTickAxis.upward(scale, length, 13), scale, length, tick -> 13);
    }
  }

  private static void assertApart(
      List<Tick> ticks, Scale scale, double length, ToDoubleFunction<Tick> size) {
    double taken = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks.stream().filter(tick -> !tick.label().isEmpty()).toList()) {
      double middle = length * scale.share(tick.value());
      assertThat(middle - size.applyAsDouble(tick) / 2).as("%s", ticks).isGreaterThan(taken);
      taken = middle + size.applyAsDouble(tick) / 2;
    }
    assertThat(taken).isFinite();
  }

  @Test
  void aUnitChangesTicksRangesAndInsets() throws Exception {
    Figure figure =
        Plots.curve(new double[] {0, 3e-5, 6e-5}, new double[] {1e-12, 4e-12, 2e-12})
            .withXUnit("µm", 1e-6)
            .withXLabel("x")
            .withYUnit("pN", 1e-12);
    assertThat(Pictures.texts(figure.withInset(29, 31), folder))
        .contains("x (µm)", "pN", "20", "60", "29.5", "4")
        .noneMatch(text -> text.contains("×"));
    assertThat(Pictures.panel(figure.withXRange(0, 2)).x().max()).isEqualTo(2e-6);
  }

  @Test
  void contoursAreRoundInTheColourBarsUnit() throws Exception {
    Figure map =
        Plots.of(
            Sweep.over(Axis.linear("x", 0, 1, 3), Axis.linear("y", 0, 1, 3))
                .map(p -> Math.PI * p.get("x")));
    Figure degrees = map.withColorBarLabel("angle").withColorBarUnit("°", Math.PI / 180);
    assertThat(Pictures.texts(degrees, folder)).contains("angle (°)", "180");
    assertThat(Pictures.texts(Pictures.withoutBar(degrees), folder)).contains("40", "120");
  }
}
