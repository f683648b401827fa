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
 * The map of a section to itself that runs the work of some left and some right beats, and takes
 * each bead back by as many turns. It is integrated only where it is asked for, and only if the
 * samples so far cannot be interpolated closely enough (in situ adaptive tabulation). So they
 * gather where orbits do, and a jump or a steep part merely costs more of them. For one thread.
 */
final class SampledMap {
  /** The places in a value of the changes of δ, θ and reduced time, and of the error in them. */
  static final int GAIN = 0;

  static final int TURNING = 1;
  static final int DURATION = 2;
  static final int ERROR = 3;

  /** The most samples in one interpolation. */
  private static final int STENCIL = 10;

  /** So many interpolations take about the time of one integrated beat. */
  private static final int LOOKUPS_PER_BEAT = 2000;

  /** Newton's form: the abscissae, and each variable's divided differences. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Polynomial(double[] levels, double[][] differences) {}

  /** An integrated value, and the polynomials for the half gaps under and over it, once needed. */
  private static final class Sample {
    final double phase;
    final double[] value;
    final @Nullable Polynomial[] beside = new Polynomial[2];

    Sample(double phase, double[] value) {
      this.phase = phase;
      this.value = value;
    }
  }

  private final PoincareMap map;
  private final int left;
  private final int right;
  private final OrbitArc anchor;

  /** The samples' levels, in order, and then room for more. */
  private double[] levels = new double[64];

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

  /** Returns the map that is this one, as often as it takes to do work, less another. */
  SampledMap less(SampledMap other) {
    int times = (int) (other.work() / work() + 1.001);
    return new SampledMap(map, anchor, times * left - other.left, times * right - other.right);
  }

  private double work() {
    Dynamics dynamics = map.dynamics();
    return left * dynamics.workPerTurn(dynamics.left())
        + right * dynamics.workPerTurn(dynamics.right());
  }

  /** Fills in the value at a level; with no error allowed, it is always an integrated one. */
  void evaluate(double level, double allowed, double[] value) {
    if (++lookups % LOOKUPS_PER_BEAT == 0) {
      map.budget().spend(0);
    }
    int index = Arrays.binarySearch(levels, 0, samples.size(), level);
    if (index < 0) {
      index = -index - 1;
      if (index > 0 && index < samples.size() && interpolate(index, level, allowed, value)) {
        return;
      }
      sample(index, level);
    }
    System.arraycopy(samples.get(index).value, 0, value, 0, ERROR + 1);
  }

  /** Sums Newton's series until two terms in a row are small enough. */
  private boolean interpolate(int above, double level, double allowed, double[] value) {
    int side = levels[above] - level < level - levels[above - 1] ? 0 : 1;
    Sample nearest = samples.get(above - side);
    Polynomial polynomial = nearest.beside[side];
    if (polynomial == null) {
      polynomial = fit(above - side, above - 1 + side);
      nearest.beside[side] = polynomial;
    }
    double[] nodes = polynomial.levels;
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
      product *= level - nodes[k];
    }
    return false;
  }

  /** Takes both ends of a gap, and then the samples that lie nearest to the first. */
  private Polynomial fit(int near, int far) {
    int size = Math.min(STENCIL, samples.size());
    double[] nodes = new double[size];
    double[][] differences = new double[size][];
    int below = Math.min(near, far) - 1;
    int above = Math.max(near, far) + 1;
    double centre = (3 * levels[near] + levels[far]) / 4;
    for (int k = 0; k < size; k++) {
      boolean down =
          above == samples.size()
              || (below >= 0 && centre - levels[below] < levels[above] - centre);
      int next = k == 0 ? near : k == 1 ? far : down ? below-- : above++;
      nodes[k] = levels[next];
      differences[k] = samples.get(next).value.clone();
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < ERROR; i++) {
          differences[k][i] = (differences[k][i] - differences[j][i]) / (nodes[k] - nodes[j]);
        }
      }
    }
    return new Polynomial(nodes, differences);
  }

  private void sample(int index, double level) {
    int near = Math.min(index, samples.size() - 1);
    double phase =
        near < 0
            ? map.phaseBeside(anchor.startPhase(), anchor.startLevel(), level)
            : map.phaseBeside(samples.get(near).phase, levels[near], level);
    OrbitArc arc = map.run(phase, level, work(), 0);
    double gain = arc.gain() + map.heading() * Angles.TURN * (left - right);
    if (samples.size() == levels.length) {
      levels = Arrays.copyOf(levels, 2 * levels.length);
    }
    System.arraycopy(levels, index, levels, index + 1, samples.size() - index);
    levels[index] = level;
    samples.add(
        index, new Sample(phase, new double[] {gain, arc.end(ORIENTATION), arc.end(TIME), 0}));
    for (int i = Math.max(0, index - STENCIL); i < Math.min(samples.size(), index + STENCIL); i++) {
      Arrays.fill(samples.get(i).beside, null);
    }
  }
}
