package io.github.trisphere.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SineCosineTest {
  @Test
  void agreesWithTheJdk() {
    SineCosine pair = new SineCosine();
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    for (int i = 0; i < 500_000; i++) {
      double angle =
          i < 200 ? (i - 100) * Math.PI / 4 : random.nextDouble(-1, 1) * Math.pow(10, i % 9 - 2);
      pair.of(angle);
      worst = Math.max(worst, Math.abs(pair.sin - StrictMath.sin(angle)));
      worst = Math.max(worst, Math.abs(pair.cos - StrictMath.cos(angle)));
    }
    assertThat(worst).isLessThan(3e-16);
  }
}
