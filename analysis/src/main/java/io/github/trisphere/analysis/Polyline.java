package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.State;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** An immutable curve in the plane of φ and δ. */
final class Polyline extends AbstractList<State> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private static final int POINTS_PER_STEP = 6;

  private final double[] phases;
  private final double[] differences;

  Polyline(double[] phases, double[] differences) {
    this.phases = phases;
    this.differences = differences;
  }

  /** Samples a lap, given how its levels become δ. */
  static Polyline of(Lap lap, DoubleUnaryOperator difference) {
    int size = lap.steps().size() * POINTS_PER_STEP + 1;
    double[] phases = new double[size];
    double[] differences = new double[size];
    for (int n = 0; n < size; n++) {
      int i = Math.min(n / POINTS_PER_STEP, lap.steps().size() - 1);
      double place = lap.upTo(i) * (n - i * POINTS_PER_STEP) / POINTS_PER_STEP;
      double[] state = lap.steps().get(i).state(place);
      phases[n] = state[PHASE];
      differences[n] = difference.applyAsDouble(state[LEVEL]);
    }
    return new Polyline(phases, differences);
  }

  Polyline backward() {
    return new Polyline(reversed(phases), reversed(differences));
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  /** Returns the same bead positions, with δ a whole number of turns further on. */
  Polyline slipped(double turns) {
    return mapped(phase -> phase + Math.PI * (turns % 2), delta -> delta + TURN * turns);
  }

  /** Returns the curve with left and right swapped. */
  Polyline mirrored() {
    return mapped(phase -> phase + Math.PI, delta -> TURN - delta);
  }

  private Polyline mapped(DoubleUnaryOperator phase, DoubleUnaryOperator difference) {
    return new Polyline(
        Arrays.stream(phases).map(phase).toArray(),
        Arrays.stream(differences).map(difference).toArray());
  }

  @Override
  public State get(int index) {
    return State.of(phases[index], differences[index]);
  }

  @Override
  public int size() {
    return phases.length;
  }

  @Override
  public String toString() {
    return Text.count(size(), "point") + " from " + get(0) + " to " + get(size() - 1);
  }
}
