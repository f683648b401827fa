package io.github.trisphere.core.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Logs;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoughProfilesTest {
  private static double lag(ForceProfile profile) {
    return Simulation.of(Cells.of(profile).withFriction(1))
            .run(State.of(0, 1e-9), 3)
            .finalState()
            .phaseLag()
        / 1e-9;
  }

  @Test
  void aProfileInFloatsGivesTheAnswerOfDoublesWithOneWarning() {
    double expected = lag(p -> Math.exp(0.4 * Math.sin(p)));
    String log =
        Logs.of(
            () -> {
              assertThat(lag(p -> (float) Math.exp(0.4 * Math.sin(p))))
                  .isCloseTo(expected, within(1e-6));
              assertThat(lag(p -> Math.exp(0.4 * Math.sin((float) p))))
                  .isCloseTo(expected, within(1e-6));
            });
    assertThat(log).containsOnlyOnce("profile is rough");
  }

  @Test
  void oneThatNoSeriesFitsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cells.of(p -> (float) (1 + Math.abs(Math.sin(p)))))
        .withMessageStartingWith("profile is rough");
  }

  @Test
  void jumpsAndHighHarmonicsAreNotRough() {
    for (ForceProfile profile :
        List.<ForceProfile>of(
            Cells.cosine(400, 0.5), p -> Math.sin(p - 0.41005) > 0 ? 1.5f : 0.5f)) {
      assertThat(RoughProfiles.smoothed("profile", profile, FeatureScan.sample("profile", profile)))
          .isSameAs(profile);
    }
  }
}
