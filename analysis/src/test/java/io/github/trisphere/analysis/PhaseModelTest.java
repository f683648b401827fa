package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.forcing.Fourier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseModelTest {
  @ParameterizedTest
  @CsvSource({"1, 0.211177", "1.5, 0.542298", "2, 0.724554"})
  void slipRatesOfTwoFlagellaAtADistance(double distance, double share) {
    PhaseModel model =
        PhaseModel.adler(TURN * 0.058, TURN * TURN * 0.016 / distance, TURN * TURN * 0.005);
    assertThat(model.slipRate() / model.detuningInTurns()).isCloseTo(share, within(5e-7));
    assertThat(model.couplingInTurns()).isCloseTo(0.016 / distance, within(1e-15));
    assertThat(model.diffusionInTurns()).isCloseTo(0.005, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-12, 1e-8, 1e-4})
  void weakNoiseTendsToNone(double diffusion) {
    assertThat(PhaseModel.adler(5, 3, diffusion).slipRate()).isCloseTo(4 / TURN, within(1e-8));
    assertThat(PhaseModel.adler(-5, 3, diffusion).slipRate()).isCloseTo(-4 / TURN, within(1e-8));
    assertThat(PhaseModel.adler(-5, 3, diffusion).density(1))
        .isCloseTo(4 / TURN / (5 + 3 * Math.sin(1)), withinPercentage(0.01));
    assertThat(PhaseModel.adler(2, 3, diffusion).slipRate()).isZero();
    assertThat(PhaseModel.adler(0, 0, diffusion).slipRate()).isZero();
  }

  @Test
  void theEdgeOfLocking() {
    assertThat(PhaseModel.adler(1, 1, 0).slipRate()).isZero();
    assertThat(PhaseModel.adler(1 + 1e-9, 1, 0).slipRate())
        .isCloseTo(Math.sqrt(2e-9) / TURN, withinPercentage(0.001));
    assertThat(PhaseModel.adler(1 + 1e-15, 1, 0).slipRate()).isBetween(0.0, 1e-8);
    assertThat(PhaseModel.adler(1 - 1e-9, 1, 0).lockedLag()).isPresent();
  }

  @Test
  void rareSlipsFollowKramers() {
    double lag = Math.asin(0.5);
    double barrier = 2 * Math.cos(lag) - 0.5 * (Math.PI - 2 * lag);
    assertThat(PhaseModel.adler(0.5, 1, 0.002).slipRate())
        .isCloseTo(Math.cos(lag) / TURN * Math.exp(-barrier / 0.002), withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3", "0.4, 0.3", "-2, 0.05", "0.1, 50"})
  void theDensityOfAnyDriftCarriesOneCurrent(double detuning, double diffusion) {
    Fourier drift = Fourier.constant(detuning).plusSine(1, -1).plusCosine(2, 0.4).plusSine(3, 0.2);
    PhaseModel model = PhaseModel.ofSeries(drift, diffusion);
    double total = 0;
    for (int i = 0; i < 400; i++) {
      double delta = TURN * i / 400 - 7;
      double slope = (model.density(delta + 1e-3) - model.density(delta - 1e-3)) / 2e-3;
      assertThat(model.drift(delta) * model.density(delta) - diffusion * slope)
          .isCloseTo(model.slipRate(), within(2e-5));
      total += model.density(delta) * TURN / 400;
    }
    assertThat(total).isCloseTo(1, within(1e-7));
  }

  @Test
  void lockedLagAndRestoringRate() {
    assertThat(PhaseModel.adler(-3, 5, 1).lockedLag().orElseThrow())
        .isCloseTo(-Math.asin(0.6), within(1e-14));
    assertThat(PhaseModel.adler(-3, 5, 1).restoringRate()).isCloseTo(4, within(1e-13));
    assertThat(PhaseModel.adler(0, 5, 1).lockedLag()).hasValue(0);
    assertThat(PhaseModel.adler(0, -5, 1).restoringRate()).isCloseTo(5, within(1e-13));
    assertThat(PhaseModel.adler(0, -5, 1).restoringRate(0)).isEqualTo(-5);
    assertThat(PhaseModel.adler(6, 5, 1).lockedLag()).isEmpty();
  }

  @Test
  void isAValueAndRefusesNonsense() {
    assertThat(PhaseModel.adler(1, 2, 3))
        .isEqualTo(PhaseModel.adler(1, 2, 3))
        .hasToString("PhaseModel: detuning 1, coupling 2, diffusion 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhaseModel.adler(1, 2, -1))
        .withMessageContaining("diffusion = -1");
    assertThatIllegalStateException()
        .isThrownBy(() -> PhaseModel.adler(1, 2, 0).density(0))
        .withMessageContaining("no density");
  }
}
