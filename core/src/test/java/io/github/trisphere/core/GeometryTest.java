package io.github.trisphere.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesLengthsThatAreNotPositive(double bad) {
    Geometry.Builder builder = Geometry.builder();
    assertThatThrownBy(() -> builder.beadRadius(bad))
        .hasMessageContainingAll("beadRadius = " + bad, "positive");
    assertThatThrownBy(() -> builder.bodyRadius(bad)).hasMessageContaining("bodyRadius = " + bad);
    assertThatThrownBy(() -> builder.orbitRadius(bad)).hasMessageContaining("orbitRadius = " + bad);
    assertThatThrownBy(() -> builder.halfSpacing(bad)).hasMessageContaining("halfSpacing = " + bad);
  }

  @Test
  void refusesBeadsThatTouch() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Geometry.paper().toBuilder().halfSpacing(1.06).bodyOffset(3).build())
        .withMessageContaining("two flagellar beads touch");
    // The orbits come within 1.00998 of the body's centre, at phase −0.0997 and not at 0.
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Geometry.paper().toBuilder().bodyRadius(0.95).build())
        .withMessageContaining("touch the body");
    assertThat(Geometry.paper().toBuilder().bodyRadius(0.949).build().radius(Bead.BODY))
        .isEqualTo(0.949);
  }

  @Test
  void namesAMissingLength() {
    assertThatThrownBy(
            () -> Geometry.builder().beadRadius(0.1).orbitRadius(1).halfSpacing(2).build())
        .hasMessageContaining("bodyOffset is not set");
  }

  @Test
  void bodyFollowsTheBeadsUnlessItHasItsOwnRadius() {
    assertThat(Geometry.paper().toBuilder().build()).isEqualTo(Geometry.paper());
    assertThat(Geometry.paper().toBuilder().beadRadius(0.1).build().bodyRadius()).isEqualTo(0.1);
  }

  @Test
  void orientationGrowsClockwise() {
    State facingRight = State.of(0, 0).withOrientation(PI / 2).withPosition(10, 20);
    assertThat(Geometry.paper().position(Bead.BODY, facingRight).minus(Vector3.of(9.8, 20)).norm())
        .isLessThan(1e-14);
    assertThat(Geometry.paper().position(Bead.LEFT, facingRight).minus(Vector3.of(10, 21)).norm())
        .isLessThan(1e-14);
  }

  @Test
  void stateKeepsATinyDifferenceAndRefusesNaN() {
    assertThat(State.of(3, 1e-200).phaseDifference()).isEqualTo(1e-200);
    assertThatThrownBy(() -> State.of(0, Double.NaN)).hasMessageContaining("phaseDifference = NaN");
    assertThatThrownBy(() -> State.of(0, 0).withPosition(0, Double.NaN))
        .hasMessageContaining("y = NaN");
  }
}
