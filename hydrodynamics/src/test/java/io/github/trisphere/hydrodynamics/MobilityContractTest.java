package io.github.trisphere.hydrodynamics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.ClosedForm;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MobilityContractTest {
  private static final Geometry LARGE_BODY =
      Geometry.builder()
          .beadRadius(0.5e-6)
          .bodyRadius(4e-6)
          .orbitRadius(3e-6)
          .halfSpacing(7e-6)
          .bodyOffset(6e-6)
          .build();
  private static final double ETA = 1e-3;
  private static final Medium WATER =
      Medium.of(
          a -> 1 / (6 * PI * ETA * a), r -> 2 / (8 * PI * ETA * r), r -> 1 / (8 * PI * ETA * r));
  private static final Medium SPINNING =
      WATER.withBodyRotation(a -> 1 / (8 * PI * ETA * a * a * a), r -> 1 / (8 * PI * ETA * r * r));

  static Stream<Mobility> all() {
    return Stream.of(
        FreeDraining.of(ETA),
        FreeDraining.of(ETA).withBodyRotation(),
        Oseen.of(ETA),
        Oseen.of(ETA).withBodyRotation(),
        RotnePrager.of(ETA),
        RotnePrager.of(ETA).withBodyRotation(),
        WATER,
        SPINNING);
  }

  @ParameterizedTest
  @MethodSource("all")
  void everyMobilityKeepsTheContract(Mobility mobility) {
    for (Geometry geometry : List.of(Geometry.paper(), LARGE_BODY)) {
      MobilityContract.verify(mobility, geometry);
      assertThat(Swimmer.of(geometry, mobility, p -> 1).isSymmetric()).isTrue();
    }
  }

  @Test
  void theContractCatchesEachKindOfFault() {
    Mobility anisotropic =
        matrix -> {
          WATER.fill(matrix);
          matrix.set(0, 0, 2 / (6 * PI * ETA * matrix.radius(Bead.LEFT)));
        };
    assertThatThrownBy(() -> MobilityContract.verify(anisotropic, Geometry.paper()))
        .hasMessageContaining("invariant under rotation");
    assertThatThrownBy(
            () -> MobilityContract.verify(Medium.of(a -> 1, r -> 2, r -> 1), Geometry.paper()))
        .hasMessageContaining("positive definite");
    Mobility wrongShortCut =
        new Mobility() {
          @Override
          public void fill(MobilityMatrix matrix) {
            WATER.fill(matrix);
          }

          @Override
          public Optional<ClosedForm> closedForm(Geometry geometry) {
            return FreeDraining.of(ETA).closedForm(geometry);
          }
        };
    assertThatThrownBy(() -> MobilityContract.verify(wrongShortCut, Geometry.paper()))
        .hasMessageContaining("force-free");
  }

  @Test
  void aMediumOfWaterIsOseen() {
    State state = State.ofPhases(0.3, 2);
    double[][] expected =
        MobilityMatrix.of(Oseen.of(ETA).withBodyRotation(), LARGE_BODY, state).toArray();
    double[][] found = MobilityMatrix.of(SPINNING, LARGE_BODY, state).toArray();
    for (int i = 0; i < 7; i++) {
      for (int j = 0; j < 7; j++) {
        assertThat(found[i][j]).isCloseTo(expected[i][j], within(1e-13 * Math.abs(expected[i][j])));
      }
    }
  }

  @Test
  void aSpinningBodyCarriesTheBeadsAsARotlet() {
    // A sphere of radius a that spins at Ω moves the fluid at Ω × r (a/r)³.
    State state = State.ofPhases(0.3, 2).withOrientation(1);
    for (Mobility mobility :
        List.of(Oseen.of(ETA).withBodyRotation(), RotnePrager.of(ETA).withBodyRotation())) {
      double[][] m = MobilityMatrix.of(mobility, LARGE_BODY, state).toArray();
      assertThat(1 / m[6][6]).isCloseTo(8 * PI * ETA * Math.pow(4e-6, 3), withinPercentage(1e-11));
      List<Bead> beads = List.of(Bead.LEFT, Bead.RIGHT);
      for (int i = 0; i < 2; i++) {
        Vector3 r =
            LARGE_BODY.position(beads.get(i), state).minus(LARGE_BODY.position(Bead.BODY, state));
        Vector3 expected =
            Vector3.of(0, 0, m[6][6]).cross(r).scaledBy(Math.pow(4e-6 / r.norm(), 3));
        assertThat(Vector3.of(m[2 * i][6], m[2 * i + 1][6]).minus(expected).norm())
            .isLessThan(1e-13 * expected.norm());
      }
    }
    assertThat(
            MobilityMatrix.of(FreeDraining.of(ETA).withBodyRotation(), LARGE_BODY, state)
                .toArray()[6])
        .startsWith(0, 0, 0, 0, 0, 0);
  }

  @Test
  void unequalSpheresFollowFaxensLaw() {
    // A bead moves at (1 + a²∇²/6) of the flow round the body, which does not slip on the body.
    RotnePrager mobility = RotnePrager.of(ETA);
    BeadFlow flow = mobility.beadFlow().orElseThrow();
    Vector3 force = Vector3.of(1, 0);
    Vector3 onSurface =
        flow.velocity(Vector3.of(0.6, 0.48, 0.64).scaledBy(4e-6), 4e-6, force, Vector3.ZERO);
    assertThat(onSurface.scaledBy(6 * PI * ETA * 4e-6).minus(force).norm()).isLessThan(1e-14);

    State state = State.ofPhases(0.3, 2);
    Vector3 r = LARGE_BODY.position(Bead.LEFT, state).minus(LARGE_BODY.position(Bead.BODY, state));
    Vector3 centre = flow.velocity(r, 4e-6, force, Vector3.ZERO);
    double h = 1e-8;
    Vector3 carried = centre;
    for (Vector3 axis : List.of(Vector3.of(h, 0), Vector3.of(0, h), Vector3.of(0, 0, h))) {
      Vector3 second =
          flow.velocity(r.plus(axis), 4e-6, force, Vector3.ZERO)
              .plus(flow.velocity(r.minus(axis), 4e-6, force, Vector3.ZERO))
              .minus(centre.scaledBy(2));
      carried = carried.plus(second.scaledBy(0.5e-6 * 0.5e-6 / 6 / (h * h)));
    }
    double[][] m = MobilityMatrix.of(mobility, LARGE_BODY, state).toArray();
    assertThat(Vector3.of(m[0][4], m[1][4]).minus(carried).norm())
        .isLessThan(1e-7 * carried.norm());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesABadViscosity(double bad) {
    assertThatThrownBy(() -> FreeDraining.of(bad)).hasMessageContaining("viscosity = " + bad);
    assertThatThrownBy(() -> Oseen.of(bad)).hasMessageContaining("viscosity = " + bad);
    assertThatThrownBy(() -> RotnePrager.of(bad)).hasMessageContaining("viscosity = " + bad);
  }
}
