package io.github.trisphere.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statistical bounds are four standard errors, worked out from the process. */
class NoiseTest {
  private static final int N = 1 << 20;

  static Stream<Noise> unitVariance() {
    return Stream.of(Noise.ornsteinUhlenbeck(Math::cos, 1, 3), Noise.white(Math::cos, 0.05, 0.1));
  }

  private static double[] path(Noise noise, long seed, Side side, int size) {
    return LongStream.range(0, size).mapToDouble(noise.signal(seed, side)).toArray();
  }

  private static double product(double[] a, double[] b, int lag) {
    double sum = 0;
    for (int i = lag; i < a.length; i++) {
      sum += a[i] * b[i - lag];
    }
    return sum / (a.length - lag);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 16, 32})
  void ornsteinUhlenbeckHasTheVarianceAndCorrelationAskedFor(int stepsPerTau) {
    Noise noise = Noise.ornsteinUhlenbeck(Math::cos, 0.3, 2).withStep(2.0 / stepsPerTau);
    double[] path = path(noise, 1, Side.LEFT, N);
    double error = Math.sqrt(2 / Math.tanh(1.0 / stepsPerTau) / N);
    for (int lag : new int[] {0, 1, stepsPerTau, 3 * stepsPerTau, 64 * stepsPerTau}) {
      assertThat(product(path, path, lag) / 0.09)
          .isCloseTo(Math.exp(-lag / (double) stepsPerTau), within(4 * error));
    }
  }

  @ParameterizedTest
  @MethodSource("unitVariance")
  void innovationsAreIndependentStandardNormals(Noise noise) {
    double rho = Math.exp(-noise.step() / noise.correlationTime());
    double[] path = path(noise, 2, Side.RIGHT, N + 1);
    double[] z = new double[N];
    Arrays.setAll(z, i -> (path[i + 1] - rho * path[i]) / Math.sqrt(1 - rho * rho));
    double error = 1 / Math.sqrt(N);
    assertThat(Arrays.stream(z).sum() / N).isCloseTo(0, within(4 * error));
    assertThat(product(z, z, 0)).isCloseTo(1, within(4 * Math.sqrt(2) * error));
    assertThat(Arrays.stream(z).map(x -> x * x * x * x).sum() / N)
        .isCloseTo(3, within(4 * Math.sqrt(96) * error));
    for (int lag : new int[] {1, 2, 3, 4, 8, 512, 1024}) {
      assertThat(product(z, z, lag)).isCloseTo(0, within(4 * error));
    }
  }

  @ParameterizedTest
  @MethodSource("unitVariance")
  void startsStationaryAndIsIndependentBetweenSidesAndNeighbouringSeeds(Noise noise) {
    int seeds = 20_000;
    double[] left = new double[seeds];
    double[] right = new double[seeds];
    Arrays.setAll(left, seed -> noise.signal(seed, Side.LEFT).applyAsDouble(0));
    Arrays.setAll(right, seed -> noise.signal(seed, Side.RIGHT).applyAsDouble(0));
    double bound = 4 / Math.sqrt(seeds);
    assertThat(product(left, left, 0)).isCloseTo(1, within(Math.sqrt(2) * bound));
    assertThat(product(left, left, 1)).isCloseTo(0, within(bound));
    assertThat(product(left, right, 0)).isCloseTo(0, within(bound));
    assertThat(product(left, right, 1)).isCloseTo(0, within(bound));
    assertThat(product(right, left, 1)).isCloseTo(0, within(bound));
  }

  @ParameterizedTest
  @MethodSource("unitVariance")
  void theOrderOfReadingDoesNotMatter(Noise noise) {
    double[] path = path(noise, 3, Side.LEFT, 5000);
    LongToDoubleFunction signal = noise.signal(3, Side.LEFT);
    assertThat(signal.applyAsDouble(Long.MAX_VALUE)).isBetween(-9.0, 9.0);
    new Random(1)
        .ints(2000, 0, path.length)
        .forEach(k -> assertThat(signal.applyAsDouble(k)).isEqualTo(path[k]));
  }

  @Test
  void halvingTheStepKeepsEveryOrnsteinUhlenbeckValue() {
    Noise noise = Noise.ornsteinUhlenbeck(Math::cos, 1, 0.7);
    double[] coarse = path(noise, 4, Side.LEFT, 3000);
    double[] fine = path(noise.withStep(noise.step() / 2), 4, Side.LEFT, 6000);
    for (int k = 0; k < coarse.length; k++) {
      assertThat(fine[2 * k]).isEqualTo(coarse[k]);
    }
  }

  @Test
  void halvingTheStepKeepsTheIntegralOfWhiteNoise() {
    double[] coarse = path(Noise.white(Math::cos, 0.05, 0.1), 4, Side.LEFT, 3000);
    double[] fine = path(Noise.white(Math::cos, 0.05, 0.05), 4, Side.LEFT, 6000);
    for (int k = 0; k < coarse.length; k++) {
      assertThat((fine[2 * k] + fine[2 * k + 1]) / 2).isCloseTo(coarse[k], within(1e-14));
    }
  }

  @Test
  void describesItself() {
    Noise noise = Noise.ornsteinUhlenbeck(Math::cos, 0.5, 2);
    assertThat(noise)
        .hasToString("Ornstein-Uhlenbeck noise on the forces: σ = 0.5, τ = 2, step 0.125");
    assertThat(noise.intensity()).isEqualTo(0.5);
    assertThat(noise.isSilent()).isFalse();
    Noise white = Noise.white(phase -> 1, 0, 0.1).withTarget(Noise.Target.PHASE_RATE);
    assertThat(white).hasToString("White noise on the phase rates: D = 0, step 0.1");
    assertThat(white.isSilent()).isTrue();
  }

  @Test
  void refusesBadParameters() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Noise.ornsteinUhlenbeck(Math::cos, -1, 1))
        .withMessageContaining("sigma = -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Noise.ornsteinUhlenbeck(Math::cos, 1, 0))
        .withMessageContaining("tau = 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Noise.ornsteinUhlenbeck(Math::cos, 1, 1).withStep(2))
        .withMessageContaining("Noise.white");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Noise.white(phase -> Math.cos(phase / 2), 1, 1))
        .withMessageContaining("periodic");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Noise.white(phase -> Math.sqrt(Math.cos(phase)), 1, 1))
        .withMessageContaining("NaN");
  }

  @Test
  void sideFactorsScaleEachSidesOwnSignal() {
    for (Noise noise :
        List.of(Noise.white(p -> 1, 0.01, 0.25), Noise.ornsteinUhlenbeck(p -> 1, 0.1, 7))) {
      Noise lopsided = noise.withSideFactors(3, 0);
      for (long k = 0; k < 80; k++) {
        assertThat(lopsided.signal(3, Side.LEFT).applyAsDouble(k))
            .isCloseTo(3 * noise.signal(3, Side.LEFT).applyAsDouble(k), within(1e-12));
        assertThat(lopsided.signal(3, Side.RIGHT).applyAsDouble(k)).isCloseTo(0, within(0.0));
      }
      assertThat(lopsided.isSilent()).isFalse();
      assertThat(noise.withSideFactors(0, 0).isSilent()).isTrue();
    }
    assertThat(Noise.ornsteinUhlenbeck(Math::cos, 0, 1).isSilent()).isTrue();
  }
}
