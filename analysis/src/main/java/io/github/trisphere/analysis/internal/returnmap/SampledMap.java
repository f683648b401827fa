package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.TIME;
import static io.github.trisphere.core.internal.motion.Pose.ORIENTATION;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A return map that is tabulated as it is used: Pope's in situ adaptive tabulation (Combust. Theory
 * Modelling 1, 41), with Newton's interpolating polynomials. A slip rate can take millions of
 * iterations, far too many to integrate.
 *
 * <p>The map runs the work of some left and some right beats, and takes each bead back by as many
 * turns, which returns to the same section. A point is integrated only if the samples so far cannot
 * be interpolated there closely enough. So samples gather where orbits do, and a jump or a steep
 * part only costs more of them. For one thread.
 */
final class SampledMap {
  /** The entries of a value: the changes of δ, of θ and of the reduced time, and their error. */
  static final int GAIN = 0, TURNING = 1, DURATION = 2, ERROR = 3;

  /** The most samples in one polynomial. Higher degrees oscillate between uneven samples. */
  private static final int STENCIL = 10;

  /**
   * So many interpolations take about the time of one integrated beat, and cost the budget as much.
   */
  private static final int LOOKUPS_PER_BEAT = 2000;

  /** A ratio of works within this of a whole number is that number. */
  private static final double WHOLE = 1e-3;

  /** Newton's form: the abscissae, and each variable's divided differences. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Polynomial(double[] coordinates, double[][] differences) {}

  /**
   * An integrated value, with φ at its point of the section. It keeps a polynomial for the nearer
   * half of the gap under it, and one for that over it, until a new sample outdates them.
   */
  private static final class Sample {
    final double phase;
    final double[] value;
    final @Nullable Polynomial[] polynomials = new Polynomial[2];

    Sample(double phase, double[] value) {
      this.phase = phase;
      this.value = value;
    }
  }

  private final PoincareMap map;

  /** The beats of each flagellum in one application of the map. */
  private final int left, right;

  /** An arc that starts on the section. */
  private final OrbitArc anchor;

  /** The samples' coordinates, in order, and then room for more. */
  private double[] coordinates = new double[64];

  private final List<Sample> samples = new ArrayList<>();
  private int lookups;

  /** Makes the map on the section where an arc starts. */
  SampledMap(PoincareMap map, OrbitArc anchor, int left, int right) {
    this.map = map;
    this.anchor = anchor;
    this.left = left;
    this.right = right;
  }

  int left() {
    return left;
  }

  int right() {
    return right;
  }

  /**
   * Returns the map that applies this one n times and undoes another once, with the least n for
   * which the work is positive. It is a step of Euclid's algorithm on the two works.
   */
  SampledMap undoing(SampledMap other) {
    int times = (int) (other.work() / work() + 1 + WHOLE);
    return new SampledMap(map, anchor, times * left - other.left, times * right - other.right);
  }

  private double work() {
    Dynamics dynamics = map.dynamics();
    return left * dynamics.workPerTurn(dynamics.left())
        + right * dynamics.workPerTurn(dynamics.right());
  }

  /**
   * Fills in the value at a coordinate: interpolated if that errs by less than is allowed, and
   * otherwise integrated and added to the table.
   */
  void evaluate(double coordinate, double allowed, double[] value) {
    if (++lookups % LOOKUPS_PER_BEAT == 0) {
      map.budget().spend(0);
    }
    int index = Arrays.binarySearch(coordinates, 0, samples.size(), coordinate);
    if (index < 0) {
      index = -index - 1;
      if (index > 0 && index < samples.size() && interpolate(index, coordinate, allowed, value)) {
        return;
      }
      integrate(index, coordinate);
    }
    System.arraycopy(samples.get(index).value, 0, value, 0, ERROR + 1);
  }

  /**
   * Sums Newton's series, whose last terms estimate its error, and tells whether that fell below
   * what is allowed. It takes two terms, since one can vanish by chance.
   *
   * @param above the index of the first sample over the coordinate
   */
  private boolean interpolate(int above, double coordinate, double allowed, double[] value) {
    int side = coordinates[above] - coordinate < coordinate - coordinates[above - 1] ? 0 : 1;
    Sample nearest = samples.get(above - side);
    Polynomial polynomial = nearest.polynomials[side];
    if (polynomial == null) {
      polynomial = fit(above - side, above - 1 + side);
      nearest.polynomials[side] = polynomial;
    }
    double[] nodes = polynomial.coordinates;
    Arrays.fill(value, 0);
    double product = 1;
    double last = Double.POSITIVE_INFINITY;
    for (int k = 0; k < nodes.length; k++) {
      double[] difference = polynomial.differences[k];
      double largest = 0;
      for (int i = 0; i < ERROR; i++) {
        double term = product * difference[i];
        value[i] += term;
        largest = Math.max(largest, Math.abs(term));
      }
      if (last + largest < allowed) {
        value[ERROR] = last + largest;
        return true;
      }
      last = largest;
      product *= coordinate - nodes[k];
    }
    return false;
  }

  /**
   * Builds the table of divided differences for one half of a gap. The nodes are the gap's two
   * ends, and then the other samples by their distance from the middle of that half, so that the
   * series converges fastest there.
   */
  private Polynomial fit(int near, int far) {
    int size = Math.min(STENCIL, samples.size());
    double[] nodes = new double[size];
    double[][] differences = new double[size][];
    int below = Math.min(near, far) - 1;
    int above = Math.max(near, far) + 1;
    double centre = (3 * coordinates[near] + coordinates[far]) / 4;
    for (int k = 0; k < size; k++) {
      boolean down =
          above == samples.size()
              || (below >= 0 && centre - coordinates[below] < coordinates[above] - centre);
      int next = k == 0 ? near : k == 1 ? far : down ? below-- : above++;
      nodes[k] = coordinates[next];
      differences[k] = samples.get(next).value.clone();
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < ERROR; i++) {
          differences[k][i] = (differences[k][i] - differences[j][i]) / (nodes[k] - nodes[j]);
        }
      }
    }
    return new Polynomial(nodes, differences);
  }

  /** Integrates the map at a coordinate, and inserts the result at its index in the table. */
  private void integrate(int index, double coordinate) {
    int near = Math.min(index, samples.size() - 1);
    double phase =
        near < 0
            ? map.phaseBeside(anchor.startPhase(), anchor.startCoordinate(), coordinate)
            : map.phaseBeside(samples.get(near).phase, coordinates[near], coordinate);
    OrbitArc arc = map.run(phase, coordinate, work(), 0);
    double gain = arc.gain() + map.heading() * Angles.TURN * (left - right);
    if (samples.size() == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
    }
    System.arraycopy(coordinates, index, coordinates, index + 1, samples.size() - index);
    coordinates[index] = coordinate;
    samples.add(
        index, new Sample(phase, new double[] {gain, arc.end(ORIENTATION), arc.end(TIME), 0}));
    for (int i = Math.max(0, index - STENCIL); i < Math.min(samples.size(), index + STENCIL); i++) {
      Arrays.fill(samples.get(i).polynomials, null);
    }
  }
}
