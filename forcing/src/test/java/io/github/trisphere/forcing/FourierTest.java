package io.github.trisphere.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FourierTest {
  @Property(seed = "1", tries = 300)
  void agreesWithTheSumTermByTerm(
      @ForAll long seed,
      @ForAll @IntRange(max = 12) int harmonics,
      @ForAll @DoubleRange(min = -7, max = 7) double phase,
      @ForAll @DoubleRange(min = -7, max = 7) double shift) {
    Random random = new Random(seed);
    Fourier series = Fourier.constant(1);
    double sum = 1;
    for (int n = 1; n <= harmonics; n++) {
      double a = random.nextBoolean() ? 0 : random.nextGaussian() / n;
      double b = random.nextBoolean() ? 0 : random.nextGaussian() / n;
      series = series.plusCosine(n, a).plusSine(n, b);
      sum += a * Math.cos(n * phase) + b * Math.sin(n * phase);
    }
    assertThat(series.at(phase)).isCloseTo(sum, within(1e-14));
    assertThat(series.scaledBy(-3).at(phase)).isCloseTo(-3 * sum, within(3e-14));
    assertThat(series.shiftedBy(shift).at(phase + shift)).isCloseTo(sum, within(1e-13));
    assertThat(series.plus(Fourier.sine(3, 0.5)).at(phase))
        .isCloseTo(sum + 1 + 0.5 * Math.sin(3 * phase), within(1e-14));
  }

  @Test
  void equalityIsByCoefficients() {
    Fourier built = Fourier.cosine(5, 0.25).plusSine(2, 0.1).plusCosine(5, -0.25);
    Fourier listed = Fourier.of(1, new double[] {-0.0}, new double[] {0, 0.1, 0});
    assertThat(built).isEqualTo(listed).hasSameHashCodeAs(listed).isEqualTo(Fourier.sine(2, 0.1));
    assertThat(built).isNotEqualTo(Fourier.cosine(2, 0.1));
    assertThat(built.highestHarmonic()).isEqualTo(2);
    assertThat(built.sineCoefficient(2)).isEqualTo(0.1);
    assertThat(built.cosineCoefficient(9)).isZero();
  }

  @Test
  void printsItsFormula() {
    assertThat(Fourier.cosine(1, 0.8).plusSine(2, -0.1)).hasToString("1 + 0.8 cos φ - 0.1 sin 2φ");
    assertThat(Fourier.constant(2e-12)).hasToString("2e-12");
  }

  @Test
  void refusesBadTerms() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fourier.cosine(0, 0.5))
        .withMessageContaining("harmonic = 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fourier.sine(Integer.MAX_VALUE, 0.5))
        .withMessageContaining("10000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fourier.sine(1, Double.NaN))
        .withMessageContaining("coefficient = NaN");
  }
}
