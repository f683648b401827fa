package io.github.trisphere.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhototaxisTest {
  private static final Vector3 X = Vector3.of(1, 0, 0);
  private static final Phototaxis EYE = Phototaxis.of(X.scaledBy(3), 0.1, 5, 50);

  private static final Simulation HELD =
      Simulation.of(
          Swimmer.of(
                  Geometry.paper(),
                  matrix -> Stream.of(Bead.values()).forEach(bead -> matrix.setSelf(bead, 1)),
                  phase -> 1)
              .held());

  @Test
  void lampsAddUpAndThoseBehindTheEyespotAreDark() {
    Phototaxis lit =
        EYE.withLamp(Vector3.of(2, 5, 0))
            .withLamp(Vector3.of(-7, 0, 0))
            .withLamp((position, time) -> X.scaledBy(time * position.y()));
    assertThat(lit.stimulus(3, State.of(0, 0).withPosition(0, 4))).isEqualTo(14);
    assertThat(EYE.stimulus(3, State.of(0, 0))).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e5, 1e18})
  void theResponseToALampSwitchedOnIsTwoExponentials(double intensity) {
    Phototaxis eye =
        Phototaxis.of(X, 0.1 / intensity, 5, 50)
            .withLamp((position, time) -> X.scaledBy(time > 10 ? intensity : 0));
    State end = HELD.withSteering(eye).runFor(State.of(0, 0), 30).finalState();
    double slow = Math.exp(-20 / 50.0);
    double fast = Math.exp(-20 / 5.0);
    assertThat(end.variable(Phototaxis.ADAPTATION) / intensity).isCloseTo(1 - slow, within(1e-7));
    assertThat(end.variable(Phototaxis.RESPONSE) / intensity)
        .isCloseTo((slow - fast) / 0.9, within(1e-7));
    assertThat(end.phaseDifference())
        .isCloseTo(-0.2 * (50 * (1 - slow) - 5 * (1 - fast)) / 0.9, within(1e-7));
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Phototaxis.of(Vector3.ZERO, 0.1, 5, 50))
        .withMessageStartingWith("eyespot = (0, 0, 0)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Phototaxis.of(X, 0.1, 0, 50))
        .withMessageStartingWith("responseTime = 0");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                EYE.withLamp((position, time) -> X.scaledBy(Double.NaN))
                    .stimulus(2, State.of(0, 0)))
        .withMessageStartingWith("the lamp at time 2 = (NaN");
  }
}
