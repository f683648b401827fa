package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void linearValuesAreTheNumbersThatOneWouldType() {
    Axis axis = Axis.linear("a", -0.96, 0.96, 49);
    assertThat(axis.values()).hasSize(49).contains(-0.96, -0.28, 0.0, 0.04, 0.8, 0.96);
    assertThat(Axis.linear("a", 1, 0, 4).values()).containsExactly(1, 2.0 / 3, 1.0 / 3, 0);
    assertThat(Axis.linear("a", -Math.PI, Math.PI, 5).values())
        .containsExactly(-Math.PI, -Math.PI / 2, 0, Math.PI / 2, Math.PI);
    assertThat(Axis.linear("a", -1e308, 1e308, 3).values()).containsExactly(-1e308, 0, 1e308);
  }

  @Property(seed = "1", tries = 300)
  void decimalStepsAreExactAtAnyScale(
      @ForAll @IntRange(min = -9999, max = 9999) int start,
      @ForAll @IntRange(min = 1, max = 999) int step,
      @ForAll @IntRange(min = -20, max = 30) int scale,
      @ForAll @IntRange(min = 2, max = 60) int count) {
    double[] typed = new double[count];
    for (int i = 0; i < count; i++) {
      typed[i] = Double.parseDouble(BigDecimal.valueOf(start + (long) i * step, scale).toString());
    }
    assertThat(Axis.linear("a", typed[0], typed[count - 1], count).values()).isEqualTo(typed);
  }

  @Test
  void logarithmicDecadesAreExact() {
    assertThat(Axis.logarithmic("s", 2e-12, 2e-9, 4).values())
        .containsExactly(2e-12, 2e-11, 2e-10, 2e-9);
  }

  @Test
  void axesWithTheSameValuesAreEqual() {
    assertThat(Axis.of("n", 1, 2, 3))
        .isEqualTo(Axis.integers("n", 1, 3))
        .isEqualTo(Axis.linear("n", 1, 3, 3))
        .hasSameHashCodeAs(Axis.integers("n", 1, 3))
        .isNotEqualTo(Axis.of("n", 3, 2, 1))
        .isNotEqualTo(Axis.of("m", 1, 2, 3))
        .hasToString("n = {1, 2, 3}");
    assertThat(Axis.of("n", 1, 2, 4).isInteger()).isTrue();
    assertThat(Axis.of("n", 1, 2.5).isInteger()).isFalse();
  }

  @Test
  void findsAValueDespiteRounding() {
    Axis axis = Axis.linear("a", 0, 1, 11);
    assertThat(axis.indexOf(0.1 + 0.2)).isEqualTo(3);
    assertThat(Axis.integers("k", -5, 1_000_000_000).indexOf(7)).isEqualTo(12);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> axis.indexOf(0.33))
        .withMessageContaining("the nearest is 0.3");
  }

  @Test
  void aValueBetweenStepsIsRefusedAtAnyScale() {
    Axis decades = Axis.logarithmic("D", 1e-15, 1, 16);
    assertThat(decades.indexOf(1e-6 * 1e-7)).isEqualTo(2);
    refused(() -> decades.indexOf(4e-13), "D = 4.0E-13, but must be a value of the axis");
    refused(() -> decades.indexOf(0), "the nearest is 1.0E-15");
    refused(() -> Axis.of("D", 1e-15, 1).indexOf(2e-15), "the nearest is 1.0E-15");
    refused(() -> Axis.of("D", 0, 1e-15, 1).indexOf(1e-16), "the nearest is 0.0");
    refused(() -> Axis.integers("k", 0, 1_000_000_000).indexOf(7.0005), "the nearest is 7");
    refused(() -> Axis.of("t", 1e6, 1e6 + 1e-6).indexOf(1e6 + 4e-7), "the nearest is 1000000.0");
  }

  @Test
  void findsValuesThatWereAddedUpStepByStep() {
    Axis axis = Axis.linear("a", -1, 1, 2001);
    double value = -1;
    for (int i = 0; i < axis.size(); i++) {
      assertThat(axis.indexOf(value)).isEqualTo(i);
      value += 0.001;
    }
    assertThat(Axis.of("a", 0, 5, 1e-6).indexOf(0.1 + 0.2 - 0.3)).isZero();
  }

  @Test
  void refusesBadValues() {
    refused(() -> Axis.linear("a", Double.NaN, 1, 3), "from = NaN");
    refused(() -> Axis.linear("a", 0, 1, 1), "count = 1, but must be at least 2");
    refused(() -> Axis.linear("a", 1, 1, 2), "count = 2, but must be 1");
    refused(() -> Axis.linear("a", 0, 1, Integer.MAX_VALUE), "between 1 and 10000000");
    refused(() -> Axis.logarithmic("a", 0, 1, 3), "from = 0.0");
    refused(() -> Axis.integers("n", 3, 2), "to = 2");
    refused(() -> Axis.integers("n", Integer.MIN_VALUE, Integer.MAX_VALUE), "4294967296");
    refused(() -> Axis.of("a", 0.0, 1, -0.0), "a = 0.0 twice");
    refused(() -> Axis.of("a"), "the number of values of a = 0");
    refused(() -> Axis.of(" ", 1), "name");
  }

  private static void refused(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
