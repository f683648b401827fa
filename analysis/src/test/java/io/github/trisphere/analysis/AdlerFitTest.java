package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.analysis.AdlerFilm.Truth;
import org.junit.jupiter.api.Test;

class AdlerFitTest {
  @Test
  void recoversALockedPairFromRawPhases() {
    AdlerFit fit =
        AdlerFit.of(new AdlerFilm(Truth.LOCKED, 200, 500, 0.05, 1).fromWrappedPhases(0.03));
    assertThat(fit.model().detuning()).isCloseTo(-8, withinPercentage(10));
    assertThat(fit.model().coupling()).isCloseTo(21, withinPercentage(10));
    assertThat(fit.model().diffusion()).isCloseTo(6, withinPercentage(10));
  }
}
