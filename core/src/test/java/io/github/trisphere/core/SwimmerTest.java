package io.github.trisphere.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwimmerTest {
  private static final double SINGULAR = -Math.atan(0.1);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2})
  void onASingularPointTheRatesAreTheSymmetricLimit(double halfTurns) {
    double phase = SINGULAR + PI * halfTurns;
    ForceProfile force = Cells.cosine(1, 0.4);
    for (State state : List.of(State.of(phase, 0), State.ofPhases(phase, phase + 2 * PI))) {
      Rates rates = Cells.of(force).rates(state);
      assertThat(rates.orientation()).isZero();
      assertThat(rates.phaseDifference()).isZero();
      assertThat(rates.leftPhase())
          .isCloseTo(3 * force.at(phase) / (2 - Math.cos(2 * phase)), within(1e-12));
    }
  }

  @Test
  void anInfiniteTurningRateIsRefused() {
    assertThatThrownBy(() -> Cells.of(p -> 1).rates(State.ofPhases(SINGULAR, SINGULAR + PI)))
        .hasMessageContaining("infinite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cells.of(p -> 1, p -> 2).rates(State.of(SINGULAR, 0)))
        .withMessageContaining("infinite");
  }

  @Test
  void tinyDifferencesKeepTheirRelativePrecision() {
    Swimmer cell = Cells.of(Cells.cosine(3, 0.5));
    double growth = cell.rates(State.of(1, 1e-4)).phaseDifference() / 1e-4;
    assertThat(cell.rates(State.of(1, 1e-100)).phaseDifference() / 1e-100)
        .isCloseTo(growth, withinPercentage(1e-5));
  }

  @Test
  void saysWhereAProfileReachesZero() {
    assertThatThrownBy(() -> Cells.of(Cells.cosine(1, 2)))
        .hasMessageContaining("reaches zero at phase 2.0944");
    assertThatThrownBy(() -> Cells.of(Cells.cosine(1, 1)))
        .hasMessageContaining("reaches zero at phase 3.14159");
    assertThatThrownBy(() -> Cells.of(p -> 1 - Math.cos(p - 1)))
        .hasMessageContaining("reaches zero at phase 1,");
    assertThatThrownBy(() -> Cells.of(p -> Math.abs(Math.sin((p - 1) / 2))))
        .hasMessageContaining("reaches zero at phase 1,");
    assertThatThrownBy(() -> Cells.of(p -> 1, p -> 0))
        .hasMessageContaining("right profile reaches zero");
    assertThat(Cells.of(p -> 1 - 0.999999 * Math.cos(p - 1)).isSymmetric()).isTrue();
  }

  @Test
  void refusesProfilesThatAreNotFiniteOrPeriodic() {
    assertThatThrownBy(() -> Cells.of(p -> 1 + Math.sqrt(Math.cos(p))))
        .hasMessageContainingAll("NaN at phase 1.58", "finite");
    assertThatThrownBy(() -> Cells.of(p -> Double.POSITIVE_INFINITY))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> Cells.of(p -> 2 + Math.cos(1.5 * p)))
        .hasMessageContaining("2π-periodic");
    assertThatThrownBy(() -> Cells.of(p -> 2 + p % (2 * PI) / 10))
        .hasMessageContaining("2π-periodic");
  }

  @Test
  void refusesMobilitiesThatAreNotPositiveDefinite() {
    Mobility overCoupled =
        matrix -> {
          Cells.UNIT_DRAG.fill(matrix);
          matrix.setPair(Bead.LEFT, Bead.RIGHT, 1.1, 0);
        };
    assertThatThrownBy(() -> Swimmer.of(Geometry.paper(), overCoupled, p -> 1))
        .hasMessageContaining("not positive definite at phases");
    assertThatThrownBy(() -> Swimmer.of(Geometry.paper(), matrix -> {}, p -> 1))
        .hasMessageContainingAll("not positive definite", "bead LEFT");
    assertThatThrownBy(
            () ->
                Swimmer.of(
                    Geometry.paper(), matrix -> matrix.setSelf(Bead.BODY, Double.NaN), p -> 1))
        .hasMessageContaining("NaN");
  }

  @Test
  void equalProfilesAreEqualHoweverTheyWereBuilt() {
    assertThat(Cells.of(Cells.cosine(1, 0.7), Cells.sine(0.7).shiftedBy(-PI / 2)).isSymmetric())
        .isTrue();
    assertThat(Cells.of(Cells.cosine(1, 0.7), Cells.cosine(1, 0.7 + 1e-10)).isSymmetric())
        .isFalse();
  }

  @Test
  void aLopsidedMobilityIsNotSymmetric() {
    Mobility lopsided =
        matrix -> {
          Cells.UNIT_DRAG.fill(matrix);
          matrix.setSelf(Bead.RIGHT, 1.1);
        };
    Swimmer cell = Swimmer.of(Geometry.paper(), lopsided, p -> 1);
    assertThat(cell.isSymmetric()).isFalse();
    assertThat(Math.abs(cell.rates(State.of(1, 0)).phaseDifference())).isGreaterThan(0.01);
  }

  @Test
  void profilesCombine() {
    ForceProfile combined = Cells.sine(0.5).shiftedBy(1).scaledBy(2).plus(Math::cos);
    assertThat(combined.at(0.3)).isCloseTo(2 + Math.sin(-0.7) + Math.cos(0.3), within(1e-15));
  }

  @Test
  void aLargeBodyThatTurnsWithoutDragIsWarnedOfOnce() {
    Geometry large =
        Geometry.builder()
            .beadRadius(0.35)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .build();
    assertThat(
            Logs.of(
                () ->
                    List.of(1.0, 2.0)
                        .forEach(force -> Swimmer.of(large, Cells.UNIT_DRAG, p -> force))))
        .containsOnlyOnce("withBodyRotation");
    assertThat(Logs.of(() -> Swimmer.of(large, Cells.TURNING, p -> 1))).isEmpty();
    assertThat(Logs.of(() -> Cells.of(p -> 1))).isEmpty();
  }
}
