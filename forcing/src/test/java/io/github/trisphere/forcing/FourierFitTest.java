package io.github.trisphere.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FourierFitTest {
  private static final Fourier TRUTH = Fourier.cosine(1, 0.4).plusSine(2, 0.1).plusCosine(3, -0.2);

  @Test
  void recoversASeriesFromTheFewestUnevenSamplesInAnyUnit() {
    double[] phases = {-3, -2.2, -0.9, 0.1, 0.7, 1.9, 2.5};
    Fourier truth = TRUTH.scaledBy(2e-12);
    FourierFit fit = FourierFit.of(phases, Arrays.stream(phases).map(truth::at).toArray(), 3);
    assertThat(fit.profile().at(1.234)).isCloseTo(truth.at(1.234), within(1e-25));
    assertThat(fit.rmsResidual()).isLessThan(1e-25);
  }

  @Test
  void residualsOfNoisySamplesAreTheNoiseAndAreOrthogonalToTheSeries() {
    Random random = new Random(1);
    double[] phases = random.doubles(5000, 0, 100).toArray();
    double[] forces =
        Arrays.stream(phases).map(x -> TRUTH.at(x) + 0.05 * random.nextGaussian()).toArray();
    FourierFit fit = FourierFit.of(phases, forces, 3);
    assertThat(fit.rmsResidual()).isCloseTo(0.05, within(4 * 0.05 / Math.sqrt(2 * 5000)));
    assertThat(fit.profile().sineCoefficient(2))
        .isCloseTo(0.1, within(4 * 0.05 * Math.sqrt(2.0 / 5000)));
    double[] residuals = fit.residuals();
    for (int n = 0; n <= 3; n++) {
      int harmonic = n;
      assertThat(
              IntStream.range(0, 5000)
                  .mapToDouble(k -> residuals[k] * Math.cos(harmonic * phases[k] + 1))
                  .sum())
          .isCloseTo(0, within(1e-10));
    }
  }

  @Test
  void averagesRepeatedMeasurementsButNotAClosingRow() {
    FourierFit fit =
        FourierFit.of(new double[] {0, 2, 2, 4, 6.283}, new double[] {5, 1, 3, 3, 5}, 0);
    assertThat(fit).hasToString("3 (fit to 4 samples, rms residual 1.41)");
  }

  @Test
  void refusesHarmonicsThatTheSamplesCannotDetermine() {
    double[] twice = IntStream.range(0, 12).mapToDouble(k -> Math.PI * k / 3).toArray();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FourierFit.of(twice, new double[12], 3))
        .withMessageContainingAll("harmonics = 3", "7 different phases");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FourierFit.of(twice, new double[12], 20))
        .withMessageContaining("harmonics = 20");
  }

  @Test
  void refusesACountOfSamplesButNotWholeRadians() {
    double[] steps = IntStream.range(0, 20).asDoubleStream().toArray();
    double[] oneBeat = Arrays.stream(steps).map(k -> TRUTH.at(Math.PI * k / 10)).toArray();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FourierFit.of(steps, oneBeat, 3))
        .withMessageContaining("2 pi / 20");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.of(steps, oneBeat))
        .withMessageContaining("2 pi / 20");
    assertThat(FourierFit.of(steps, Arrays.stream(steps).map(TRUTH::at).toArray(), 3).rmsResidual())
        .isLessThan(1e-14);
  }

  @Test
  void refusesDegreesButNotARecordAsLongInRadians() {
    Random random = new Random(2);
    double[] dense = random.doubles(2000, 0, 360).toArray();
    double[] steps = IntStream.range(0, 12).mapToDouble(k -> 30 * k).toArray();
    double[] halves = IntStream.range(0, 16).mapToDouble(k -> 22.5 * k - 180).toArray();
    for (double[] degrees : new double[][] {steps, halves, dense}) {
      double[] forces =
          Arrays.stream(degrees)
              .map(x -> TRUTH.at(Math.toRadians(x)) + 0.2 * random.nextGaussian())
              .toArray();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> FourierFit.of(degrees, forces, 2))
          .withMessageContainingAll("look like degrees", "Math.toRadians");
    }
    for (Fourier truth : new Fourier[] {TRUTH, Fourier.constant(1)}) {
      double[] forces =
          Arrays.stream(dense).map(x -> truth.at(x) + 0.2 * random.nextGaussian()).toArray();
      assertThat(FourierFit.of(dense, forces, 3).profile().at(1))
          .isCloseTo(truth.at(1), within(0.05));
    }
  }
}
