package io.github.trisphere.hydrodynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class PairMobilityTest {
  private static final Mobility WATER = RotnePrager.of(0.7).withBodyRotation();
  private static final Mobility WALL = WATER.nearWall().orElseThrow();
  private static final Mobility POINTS = Oseen.of(0.7).withBodyRotation();
  private static final double STRENGTH = 1 / (8 * Math.PI * 0.7);
  private static final Mobility MEDIUM =
      Medium.of(a -> 4 * STRENGTH / (3 * a), r -> 2 * STRENGTH / r, r -> STRENGTH / r)
          .withBodyRotation(a -> STRENGTH / (a * a * a), r -> STRENGTH / (r * r));

  private record Sphere(Vector3 centre, double radius) {}

  private static Sphere sphere(double x, double y, double z, double radius) {
    return new Sphere(Vector3.of(x, y, z), radius);
  }

  /** Returns the matrix of spheres that all spin: the translations, and then the spins. */
  private static RealMatrix matrix(Mobility mobility, List<Sphere> spheres) {
    PairMobility pairs = mobility.pairwise().orElseThrow();
    int n = spheres.size();
    RealMatrix m = MatrixUtils.createRealMatrix(6 * n, 6 * n);
    double[] c = new double[9];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        SpherePair pair = new SpherePair();
        pair.x = spheres.get(i).centre.x() - spheres.get(j).centre.x();
        pair.y = spheres.get(i).centre.y() - spheres.get(j).centre.y();
        pair.firstZ = spheres.get(i).centre.z();
        pair.secondZ = spheres.get(j).centre.z();
        pair.firstRadius = spheres.get(i).radius;
        pair.secondRadius = spheres.get(j).radius;
        pair.same = i == j;
        pairs.translation(pair, c);
        m.setSubMatrix(block(c, pair.x, pair.y), 3 * i, 3 * j);
        pairs.spin(pair, c);
        m.setSubMatrix(block(c, pair.x, pair.y), 3 * (n + i), 3 * (n + j));
        pairs.swirl(pair, c);
        for (int k = 0; k < 9; k++) {
          m.setEntry(3 * i + k / 3, 3 * (n + j) + k % 3, c[k]);
          m.setEntry(3 * (n + j) + k % 3, 3 * i + k / 3, c[k]);
        }
      }
    }
    return m;
  }

  private static double[][] block(double[] c, double x, double y) {
    return new double[][] {
      {c[0] + c[1] * x * x, c[1] * x * y, c[2] * x},
      {c[1] * x * y, c[0] + c[1] * y * y, c[2] * y},
      {c[3] * x, c[3] * y, c[4]}
    };
  }

  @Test
  void threeSpheresHaveTheSwimmersMatrix() {
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .build();
    State state =
        State.of(0.4, 1.3).withPosition(Vector3.of(1, 2, 7)).rotatedBy(Vector3.of(1, 2, 3), 0.8);
    List<Sphere> spheres =
        Arrays.stream(Bead.values())
            .map(bead -> new Sphere(geometry.position(bead, state), geometry.radius(bead)))
            .toList();
    int[] rows = {0, 1, 2, 3, 4, 5, 6, 7, 8, 15, 16, 17};
    for (Mobility each :
        List.of(WATER, WALL, POINTS, MEDIUM, FreeDraining.of(0.7).withBodyRotation())) {
      RealMatrix expected =
          MatrixUtils.createRealMatrix(MobilityMatrix.of(each, geometry, state).toArray());
      assertThat(matrix(each, spheres).getSubMatrix(rows, rows).subtract(expected).getNorm1())
          .as("%s", each)
          .isLessThan(1e-15);
    }
  }

  @Test
  void aBodySpinsWithHalfTheCurlOfAnothersSwirl() {
    Sphere source = sphere(0.3, -0.2, 1.5, 0.9);
    double h = 1e-4;
    Vector3[] steps = {Vector3.of(h, 0, 0), Vector3.of(0, h, 0), Vector3.of(0, 0, h)};
    Vector3 at = Vector3.of(1.9, 1.1, 2.4);
    for (Mobility each : List.of(WATER, WALL, POINTS, MEDIUM)) {
      RealMatrix[] slopes = new RealMatrix[3];
      for (int k = 0; k < 3; k++) {
        slopes[k] =
            matrix(each, List.of(new Sphere(at.plus(steps[k]), 0.6), source))
                .subtract(matrix(each, List.of(new Sphere(at.minus(steps[k]), 0.6), source)))
                .scalarMultiply(0.5 / h);
      }
      RealMatrix m = matrix(each, List.of(new Sphere(at, 0.6), source));
      for (int k = 0; k < 3; k++) {
        int p = (k + 1) % 3;
        int q = (k + 2) % 3;
        for (int torque = 9; torque < 12; torque++) {
          double curl = slopes[p].getEntry(q, torque) - slopes[q].getEntry(p, torque);
          assertThat(m.getEntry(6 + k, torque)).as("%s", each).isCloseTo(curl / 2, within(1e-10));
        }
      }
    }
  }

  @Test
  void theFormsForOverlapJoinTheirNeighbours() {
    for (double r : new double[] {1.7, 0.7}) {
      RealMatrix[] sides = new RealMatrix[2];
      for (int k = 0; k < 2; k++) {
        double d = r + (k - 0.5) * 1e-9;
        sides[k] = matrix(WATER, List.of(sphere(0, 0, 0, 1.2), sphere(0.6 * d, 0, 0.8 * d, 0.5)));
      }
      assertThat(sides[0].subtract(sides[1]).getNorm1()).isLessThan(1e-9);
    }
  }

  @Property(tries = 60, seed = "5")
  void overlappingSpheresHaveASymmetricPositiveDefiniteMatrix(
      @ForAll long seed, @ForAll boolean wall) {
    Random random = new Random(seed);
    List<Sphere> spheres = new ArrayList<>();
    while (spheres.size() < 7) {
      double radius = random.nextDouble(0.4, 1);
      Sphere next =
          sphere(random.nextDouble(2), random.nextDouble(2), radius + random.nextDouble(2), radius);
      spheres.add(next);
    }
    RealMatrix m = matrix(wall ? WALL : WATER, spheres);
    assertThat(m.subtract(m.transpose()).getNorm1()).isLessThan(1e-14);
    RealMatrix even = m.add(m.transpose());
    assertThat(
            Arrays.stream(new EigenDecompositionSymmetric(even).getEigenvalues()).min().orElse(0))
        .isPositive();
  }

  @Property(tries = 20, seed = "6")
  void aRowHasTheCoefficientsOfItsPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 40;
    double[][] spheres = new double[4][];
    Arrays.setAll(
        spheres, k -> random.doubles(count + 1, k == 2 ? 1 : 0.05, k == 3 ? 1 : 4).toArray());
    Mobility wall = RotnePrager.of(0.7).nearWall().orElseThrow();
    for (Mobility mobility :
        List.of(FreeDraining.of(0.7), Oseen.of(0.7), RotnePrager.of(0.7), wall)) {
      PairMobility pairs = mobility.pairwise().orElseThrow();
      double[][] row = new double[5][count];
      double[][] oneByOne = new double[5][count];
      pairs.translations(spheres, count, row, new double[4][count]);
      IntStream.range(0, count).forEach(j -> pairs.writeTranslation(spheres, count, j, oneByOne));
      for (int k = 0; k < row.length; k++) {
        assertThat(row[k]).containsExactly(oneByOne[k], within(1e-13));
      }
    }
  }
}
