package io.github.trisphere.core.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseTableTest {
  private static final PhaseTable.Source SMOOTH =
      (a, b, values) -> {
        values[0] = 1 / (3 + Math.cos(a) + 0.5 * Math.sin(b - 2 * a));
        values[1] = Math.sin(3 * b);
      };

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-8, 1e-10})
  void isAboutAsGoodEverywhereAsWhereItWasChecked(double tolerance) {
    PhaseTable table = PhaseTable.of(SMOOTH, 2, tolerance, 1e6);
    SplittableRandom random = new SplittableRandom(1);
    double[] exact = new double[2];
    double[] found = new double[2];
    for (int i = 0; i < 2000; i++) {
      double a = i == 0 ? -1e-300 : random.nextDouble(-20, 20);
      double b = i == 0 ? -1e-300 : random.nextDouble(-20, 20);
      SMOOTH.at(a, b, exact);
      table.at(a, b, found);
      assertThat(found).containsExactly(exact, within(5 * tolerance));
    }
  }

  @Test
  void givesUpOnACornerAndBeyondItsBudget() {
    assertThat(PhaseTable.of((a, b, values) -> values[0] = Math.abs(Math.sin(a - b)), 1, 1e-6, 1e4))
        .isNull();
    assertThat(PhaseTable.of(SMOOTH, 2, 1e-10, 500)).isNull();
  }
}
