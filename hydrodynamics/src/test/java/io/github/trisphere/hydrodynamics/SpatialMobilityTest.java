package io.github.trisphere.hydrodynamics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpatialMobilityTest {
  private static final Mobility WALL =
      RotnePrager.of(1).withBodyRotation().nearWall().orElseThrow();
  private static final Geometry TILTED =
      Geometry.builder()
          .beadRadius(0.4)
          .bodyRadius(2)
          .orbitRadius(1)
          .halfSpacing(2.6)
          .bodyOffset(3)
          .orbit(Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(p -> 1 - 0.6 * Math.cos(p)))
          .build();

  private static final Mobility OWN =
      matrix -> {
        matrix.setSelf(Bead.LEFT, 1);
        matrix.setSelf(Bead.RIGHT, 1);
        matrix.setSelf(Bead.BODY, 0.3);
        matrix.setBodySpin(0.1);
        double r = matrix.distance(Bead.LEFT, Bead.RIGHT);
        matrix.setPair(Bead.LEFT, Bead.RIGHT, 0.2 / r, 0.1 / r);
      };

  private static final Mobility WATER =
      Medium.of(a -> 1 / (6 * PI * a), r -> 1 / (4 * PI * r), r -> 1 / (8 * PI * r))
          .withBodyRotation(a -> 1 / (8 * PI * a * a * a), r -> 1 / (8 * PI * r * r));

  static List<Mobility> mobilities() {
    return List.of(
        FreeDraining.of(1).withBodyRotation(),
        Oseen.of(1).withBodyRotation(),
        RotnePrager.of(1).withBodyRotation(),
        WATER,
        OWN);
  }

  private static Mobility ownAnd(Mobility more) {
    return matrix -> {
      OWN.fill(matrix);
      more.fill(matrix);
    };
  }

  @ParameterizedTest
  @MethodSource("mobilities")
  void theContractHoldsInSpace(Mobility mobility) {
    MobilityContract.verify(mobility, TILTED);
  }

  @Test
  void theContractFindsAMobilityThatForgetsZ() {
    Mobility flat =
        ownAnd(
            m ->
                m.setPair(
                    Bead.LEFT,
                    Bead.BODY,
                    0.01
                        * Math.hypot(
                            m.x(Bead.LEFT) - m.x(Bead.BODY), m.y(Bead.LEFT) - m.y(Bead.BODY)),
                    0));
    MobilityContract.verify(flat, Geometry.paper());
    assertThatThrownBy(() -> MobilityContract.verify(flat, TILTED))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("invariant under rotation");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Swimmer.of(TILTED, flat, p -> 1))
        .withMessageContaining("all three coordinates");
  }

  @Test
  void aPlanarSetterInSpaceNamesTheOneToUse() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Swimmer.of(TILTED, ownAnd(m -> m.set(0, 0, 1)), p -> 1))
        .withMessageContainingAll("MobilityMatrix.set,", "use setSelf");
    Swimmer planar =
        Swimmer.of(Geometry.paper(), ownAnd(m -> m.setSpinCoupling(Bead.LEFT, 0, 0)), p -> 1);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Simulation.of(planar).withSurroundings(Surroundings.none().withGravity(1, 0)))
        .withMessageContainingAll("setSpinCoupling", "use setSwirl");
  }

  @Test
  void aMobilityThatIsTiedToTheLabIsRefused() {
    Mobility byAWall = ownAnd(m -> m.setSelf(Bead.BODY, 1 - 0.5 / Math.abs(m.y(Bead.BODY) + 10)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Swimmer.of(Geometry.paper(), byAWall, p -> 1))
        .withMessageContainingAll("depends on where the swimmer is", "withWall()");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Swimmer.of(
                    Geometry.paper(), ownAnd(m -> m.add(Bead.BODY, 0, Bead.BODY, 0, 0.1)), p -> 1))
        .withMessageContaining("depends on which way the swimmer faces");
  }

  @Test
  void theWallHasTheReferenceEntries() {
    // The body is at (0, 0, 2), and the right bead at (1.5, 0.7, 3.1).
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.3)
            .bodyRadius(1)
            .orbitRadius(1)
            .halfSpacing(1.7)
            .bodyOffset(0)
            .orbit(Orbit.of(p -> Vector3.of(0.2 * Math.cos(p), 0.7 + 0.2 * Math.sin(p), -1.1)))
            .build();
    State state = State.of(0, 0).withPosition(Vector3.of(0, 0, 2));
    double[][] m = MobilityMatrix.of(WALL, geometry, state).toArray();
    assertThat(new double[] {m[6][3], m[6][4], m[6][5], m[8][3]})
        .containsExactly(
            new double[] {0.019778045876, 0.003888816736, 0.007812665194, 0.003320668135},
            within(1e-12));
    assertThat(
            MobilityMatrix.of(WALL, geometry.toBuilder().bodyRadius(0.6).build(), state)
                .toArray()[6][10])
        .isCloseTo(1.119058e-4, within(1e-10));
  }

  @Test
  void theWallIsSymmetricAndPositiveDefiniteDownToContact() {
    Random random = new Random(16);
    for (int i = 0; i < 500; i++) {
      State turned =
          State.ofPhases(random.nextDouble(7), random.nextDouble(7))
              .rotatedBy(
                  Vector3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()),
                  random.nextDouble(7));
      double contact =
          Stream.of(Bead.values())
              .mapToDouble(bead -> TILTED.radius(bead, turned) - TILTED.position(bead, turned).z())
              .max()
              .orElseThrow();
      State state =
          turned.withPosition(Vector3.of(0, 0, contact + Math.pow(10, random.nextDouble(-6, 1))));
      RealMatrix matrix =
          MatrixUtils.createRealMatrix(MobilityMatrix.of(WALL, TILTED, state).toArray());
      assertThat(matrix).isEqualTo(matrix.transpose());
      assertThat(
              Arrays.stream(new EigenDecompositionSymmetric(matrix).getEigenvalues())
                  .min()
                  .orElseThrow())
          .isPositive();
    }
  }
}
