package io.github.trisphere.plot.internal.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HistogramTest {
  @Test
  void chosenBinsLoseNoValueAtAnyScale() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double scale = Math.pow(10, random.nextInt(40) - 20);
      double shift = i % 2 * 100 * random.nextGaussian();
      double[] values =
          random
              .doubles(1 + random.nextInt(200))
              .map(u -> scale * (shift + Math.rint(10 / u) / 10))
              .toArray();
      for (Histogram bins : new Histogram[] {Histogram.of(values), Histogram.of(values, 7)}) {
        assertThat(Arrays.stream(bins.counts()).sum()).isEqualTo(values.length);
        assertThat(bins.counts()).hasSizeLessThanOrEqualTo(102);
      }
    }
  }

  @Test
  void edgesAreRoundAndAValueOnOneCountsAboveIt() {
    Histogram bins = Histogram.of(new double[] {0.1, 0.2, 0.3, 0.3, 0.3, 0.4, 0.4, 0.6});
    assertThat(bins.edges()).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(bins.counts()).containsExactly(1, 1, 3, 2, 0, 1);
  }

  @Test
  void smallWholeNumbersGetABinEach() {
    Histogram bins = Histogram.of(new Random(1).ints(5000, 1, 4).asDoubleStream().toArray());
    assertThat(bins.edges()).containsExactly(0.5, 1.5, 2.5, 3.5);
  }
}
