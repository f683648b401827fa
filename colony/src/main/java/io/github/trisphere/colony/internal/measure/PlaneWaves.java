package io.github.trisphere.colony.internal.measure;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.SineCosine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Compares phases at points with the plane waves φ = φ₀ − k·x. */
public final class PlaneWaves {
  /** A point is on a lattice if it is within this share of a spacing of one of its sites. */
  private static final double ON_SITE = 1e-3;

  /** The first grid of wave vectors has this many points across the width of a peak. */
  private static final int OVERSAMPLING = 8;

  /** Each later grid is this much finer, about the best point so far. */
  private static final int ZOOM = 4;

  /** A lattice with more sites than this for each point is taken to be an accident of rounding. */
  private static final int SITES_A_POINT = 100;

  /** The spacing of the last grid, in radians a site; rounding hides the top of a peak below it. */
  private static final double FINEST = 1e-9;

  private final List<Vector3> points;
  private final double[] phases;

  public PlaneWaves(List<Vector3> points, double[] phases) {
    this.points = points.stream().map(point -> point.minus(points.get(0))).toList();
    this.phases = phases;
  }

  /** Returns |⟨exp i(φ + k·x)⟩|. */
  public double order(Vector3 k) {
    double cos = 0;
    double sin = 0;
    for (int i = 0; i < phases.length; i++) {
      double angle = phases[i] + k.dot(points.get(i));
      cos += Math.cos(angle);
      sin += Math.sin(angle);
    }
    return Math.min(1, Math.hypot(cos, sin) / phases.length);
  }

  /** Returns the k of the greatest order in the first Brillouin zone of the points' lattice. */
  public Vector3 dominant() {
    Checks.atLeast("the number of cilia for a wave", phases.length, 2);
    Vector3 first = shortestStep(step -> step.norm() > 0).orElseThrow(() -> offLattice(1));
    Vector3 along = first.scaledBy(1 / first.dot(first));
    Vector3 second = shortestStep(step -> step.cross(along).norm() > ON_SITE).orElse(Vector3.ZERO);
    // The dual basis, whose products with a point count its sites; a chain has only the first.
    Vector3 normal = first.cross(second);
    double area = normal.dot(normal);
    Vector3 u = area == 0 ? along : second.cross(normal).scaledBy(1 / area);
    Vector3 v = area == 0 ? Vector3.ZERO : normal.cross(first).scaledBy(1 / area);
    for (int i = 0; i < phases.length; i++) {
      Vector3 point = points.get(i);
      Vector3 site =
          first.scaledBy(Math.rint(u.dot(point))).plus(second.scaledBy(Math.rint(v.dot(point))));
      if (site.minus(point).norm() > ON_SITE * first.norm()) {
        throw offLattice(i);
      }
    }
    double[] peak = peak(sites(u), sites(v));
    return IntStream.range(0, 9)
        .mapToObj(
            n ->
                u.scaledBy(Angles.centred(peak[0]) + TURN * (n % 3 - 1))
                    .plus(v.scaledBy(Angles.centred(peak[1]) + TURN * (Math.floorDiv(n, 3) - 1))))
        .min(Comparator.comparingDouble(Vector3::norm))
        .orElseThrow();
  }

  private Optional<Vector3> shortestStep(Predicate<Vector3> allowed) {
    Vector3 best = null;
    for (int i = 1; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        Vector3 step = points.get(i).minus(points.get(j));
        if ((best == null || step.dot(step) < best.dot(best)) && allowed.test(step)) {
          best = step;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Numbers the points' sites along one axis, from 0. */
  private int[] sites(Vector3 dual) {
    double least = points.stream().mapToDouble(dual::dot).min().orElseThrow();
    return points.stream().mapToInt(point -> (int) Math.rint(dual.dot(point) - least)).toArray();
  }

  private IllegalArgumentException offLattice(int index) {
    return Checks.invalid(
        "the position of cilium " + index + " from cilium 0",
        points.get(index),
        "on one chain or flat lattice with the others; orderParameter(k) serves any layout");
  }

  /** Returns the best lag from column to column and from row to row, from ever finer grids. */
  private double[] peak(int[] columns, int[] rows) {
    int width = IntStream.of(columns).max().orElseThrow();
    int height = IntStream.of(rows).max().orElseThrow();
    if ((width + 1.0) * (height + 1.0) > SITES_A_POINT * phases.length) {
      throw offLattice(phases.length - 1);
    }
    double[] best = new double[2];
    double[] steps = {TURN / OVERSAMPLING / (width + 1), TURN / OVERSAMPLING / (height + 1)};
    int[] reach = {
      OVERSAMPLING * (width + 1) / 2, height == 0 ? 0 : OVERSAMPLING * (height + 1) / 2
    };
    SineCosine wave = new SineCosine();
    while (Math.max(steps[0], steps[1]) > FINEST) {
      double[] centre = best;
      double greatest = -1;
      for (int a = -reach[0]; a <= reach[0]; a++) {
        // The sums along each row serve every lag between the rows.
        double across = centre[0] + a * steps[0];
        double[][] sums = new double[2][height + 1];
        for (int i = 0; i < phases.length; i++) {
          wave.of(Angles.centred(phases[i] + across * columns[i]));
          sums[0][rows[i]] += wave.cos;
          sums[1][rows[i]] += wave.sin;
        }
        for (int b = -reach[1]; b <= reach[1]; b++) {
          double down = centre[1] + b * steps[1];
          double size = size(sums, down, wave);
          if (size > greatest) {
            greatest = size;
            best = new double[] {across, down};
          }
        }
      }
      Arrays.setAll(steps, k -> steps[k] / ZOOM);
      Arrays.setAll(reach, k -> Math.min(reach[k], ZOOM));
    }
    return best;
  }

  private static double size(double[][] sums, double lag, SineCosine wave) {
    double cos = 0;
    double sin = 0;
    for (int row = 0; row < sums[0].length; row++) {
      wave.of(lag * row);
      cos += sums[0][row] * wave.cos - sums[1][row] * wave.sin;
      sin += sums[0][row] * wave.sin + sums[1][row] * wave.cos;
    }
    return cos * cos + sin * sin;
  }
}
