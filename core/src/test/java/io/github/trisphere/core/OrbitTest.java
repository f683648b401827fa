package io.github.trisphere.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitTest {
  private static Geometry with(Orbit orbit) {
    return Geometry.builder()
        .beadRadius(0.4)
        .bodyRadius(2)
        .orbitRadius(1)
        .halfSpacing(2.6)
        .bodyOffset(3)
        .orbit(orbit)
        .build();
  }

  @Test
  void aTiltTurnsTheOrbitAboutXAndTheRightOneIsHalfATurnAboutY() {
    Orbit orbit = Orbit.ellipse(0.7, 1.4).tiltedBy(0.3).withBeadSize(p -> 1 - 0.6 * Math.cos(p));
    Vector3 u =
        Vector3.of(
            0.7 * Math.cos(2),
            1.4 * Math.sin(2) * Math.cos(0.3),
            1.4 * Math.sin(2) * Math.sin(0.3));
    State state = State.of(2, 0);
    assertThat(with(orbit).position(Bead.LEFT, state).minus(u.plus(Vector3.of(-2.6, 0))).norm())
        .isLessThan(1e-14);
    assertThat(
            with(orbit)
                .position(Bead.RIGHT, state)
                .minus(Vector3.of(2.6 - u.x(), u.y(), -u.z()))
                .norm())
        .isLessThan(1e-14);
    assertThat(with(orbit).radius(Bead.RIGHT, state))
        .isCloseTo(0.4 * (1 - 0.6 * Math.cos(2)), within(1e-14));
    assertThat(orbit.isFlat()).isFalse();
    assertThat(orbit.tiltedBy(-0.3).isFlat()).isTrue();
  }

  @Test
  void thePapersOrbitIsKnownHoweverItIsWritten() {
    assertThat(
            List.of(
                Orbit.ellipse(1, 1),
                Orbit.of(p -> Vector3.of(Math.cos(p), Math.sin(p))),
                Orbit.circle().tiltedBy(0.4).tiltedBy(-0.4),
                Orbit.circle().withBeadSize(p -> 1)))
        .containsOnly(Orbit.circle());
    assertThat(Geometry.paper().toBuilder().orbit(Orbit.ellipse(1, 1)).build())
        .isEqualTo(Geometry.paper());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.311, 0.93, 1.556, 2.9, 4.148})
  void aCurveWithNoShortSeriesHasItsTangent(double shift) {
    Orbit orbit =
        Orbit.of(
            p ->
                Vector3.of(
                    Math.cos(p),
                    Math.sin(p) + 0.1 * Math.exp(200 * (Math.cos(p - shift) - 1)),
                    Math.pow(Math.abs(Math.sin(p - shift)), 3)));
    for (double u : new double[] {-0.07, 0.002, 0.03, 1}) {
      double bump = -20 * Math.sin(u) * Math.exp(200 * (Math.cos(u) - 1));
      Vector3 exact =
          Vector3.of(
              -Math.sin(u + shift),
              Math.cos(u + shift) + bump,
              3 * Math.sin(u) * Math.abs(Math.sin(u)) * Math.cos(u));
      assertThat(orbit.tangent(u + shift).minus(exact).norm()).isLessThan(1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.311, 0.93, 1.556, 2.9, 4.148})
  void aCornerIsRefusedInTheCurveButNotInTheBeadsSize(double phase) {
    ForceProfile kink = p -> 1 + 0.3 * Math.abs(Math.sin((p - phase) / 2));
    assertThat(Orbit.circle().withBeadSize(kink).beadSize(phase)).isEqualTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orbit.of(p -> Vector3.of(Math.cos(p), Math.sin(p), kink.at(p))))
        .withMessageContaining("corner")
        .withMessageContaining("its z jumps at phase " + phase);
  }

  @Test
  void aCurveThatIsNoOrbitIsRefusedWithThePhase() {
    assertRefused(
        p -> Vector3.of(Math.cos(p), Math.sin(p), 0.1 * p), "at phase 0.37", "must be closed");
    assertRefused(
        p -> Vector3.of(Math.cos(p), Math.sin(p), Math.IEEEremainder(p, 2 * PI)),
        "jumps at phase 3.142",
        "not closed");
    assertRefused(p -> Vector3.of(Math.cos(p - 1), 0), "stands still at phase", "must move on");
    assertRefused(
        p -> Vector3.of(Math.cos(p - Math.sin(p - 1)), Math.sin(p - Math.sin(p - 1))),
        "stands still at phase 1,",
        "must move on");
    assertRefused(p -> Vector3.ZERO, "stands still at phase 0", "must move on");
    assertRefused(p -> Vector3.of(Math.cos(p), Math.sqrt(Math.sin(p))), "at phase 3.14", "finite");
    assertRefused(p -> Vector3.of((float) Math.cos(p), (float) Math.sin(p)), "at phase", "corner");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orbit.circle().withBeadSize(p -> 1 - 1.2 * Math.cos(p - 2)))
        .withMessage("size at phase 2 = -0.2, but must be positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orbit.ellipse(0, 1))
        .withMessageStartingWith("width = 0");
  }

  private static void assertRefused(Orbit.Curve curve, String where, String rule) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orbit.of(curve))
        .withMessageContainingAll(where, rule);
  }

  @Test
  void spheresThatTouchAreRefusedWithThePhase() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with(Orbit.ellipse(1, 2.5)))
        .withMessageContaining("touches the body at phase 5.372");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with(Orbit.ellipse(2.4, 0.2)))
        .withMessageContaining("the other at left phase 0 and right phase 0, with a gap of -0.4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with(Orbit.circle().withBeadSize(p -> 2.5)))
        .withMessageContaining("touches the body at phase 5.426");
  }

  @Test
  void anyOtherOrbitNeedsBodyRotation() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Swimmer.of(with(Orbit.ellipse(0.7, 1.4)), Cells.UNIT_DRAG, p -> 1))
        .withMessageContaining("withBodyRotation()");
  }
}
