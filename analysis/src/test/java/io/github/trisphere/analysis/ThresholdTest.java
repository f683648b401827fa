package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class ThresholdTest {
  @Test
  void aThresholdBracketsTheChangeOfType() {
    DoubleFunction<Swimmer> family = a -> Paper.swimmer(Fourier.cosine(1, a));
    Threshold<StabilityType> change = Threshold.ofType(family, 0.7, 0.8, 1e-6);
    assertThat(change.upper() - change.lower()).isLessThanOrEqualTo(1e-6);
    assertThat(
            Classifier.standard()
                .withTolerance(1e-11)
                .classifyStartByStart(family.apply(change.lower()))
                .type())
        .isEqualTo(change.below())
        .isEqualTo(StabilityType.I);
    assertThat(
            Classifier.standard()
                .withTolerance(1e-11)
                .classifyStartByStart(family.apply(change.upper()))
                .type())
        .isEqualTo(change.above())
        .isEqualTo(StabilityType.II);
    assertThatThrownBy(() -> Threshold.ofType(family, 0, 0.1, 1e-6))
        .hasMessageContaining("V at both");
    assertThatThrownBy(() -> Threshold.ofType(family, 0, 1.2, 1e-6))
        .hasMessageContainingAll("parameter 1.2", "reaches zero");
  }

  @Test
  void unequalProfilesHaveThresholdsButNoneOfSynchrony() {
    Fourier force = Fourier.sine(1, 0.7);
    DoubleFunction<Swimmer> family = x -> Paper.swimmer(force.scaledBy(1 + x), force);
    assertThatThrownBy(() -> Threshold.ofStability(family, 0.05, 0.15, 1e-3))
        .hasMessageContainingAll("profiles differ", "Threshold.ofStability", "PeriodicState.all");
    assertThatThrownBy(() -> Threshold.ofType(family, 0.05, 0.15, 1e-3))
        .hasMessageContaining("profiles differ");
    Threshold<Boolean> lost =
        Threshold.of(
            x -> PeriodicState.all(family.apply(x)).stream().anyMatch(PeriodicState::isStable),
            0.05,
            0.15,
            1e-3);
    assertThat(Fate.of(family.apply(lost.lower()), State.of(0, 0)).periodicState()).isPresent();
    assertThat(Fate.of(family.apply(lost.upper()), State.of(0, 0)).kind())
        .isEqualTo(Fate.Kind.DRIFTING);
  }
}
