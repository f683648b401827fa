package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** An immutable curve in the plane of φ and δ. */
@SuppressWarnings("ArrayRecordComponent")
public record Polyline(double[] phases, double[] differences) implements Serializable {
  private static final int POINTS_PER_STEP = 6;

  /** Samples an arc, given how its levels become δ. */
  public static Polyline of(OrbitArc arc, DoubleUnaryOperator difference) {
    int size = arc.steps().size() * POINTS_PER_STEP + 1;
    double[] phases = new double[size];
    double[] differences = new double[size];
    for (int n = 0; n < size; n++) {
      int i = Math.min(n / POINTS_PER_STEP, arc.steps().size() - 1);
      double place = arc.upTo(i) * (n - i * POINTS_PER_STEP) / POINTS_PER_STEP;
      double[] state = arc.steps().get(i).state(place);
      phases[n] = state[PHASE];
      differences[n] = difference.applyAsDouble(state[LEVEL]);
    }
    return new Polyline(phases, differences);
  }

  public Polyline backward() {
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
  public Polyline mirrored() {
    return mapped(phase -> phase + Math.PI, delta -> TURN - delta);
  }

  private Polyline mapped(DoubleUnaryOperator phase, DoubleUnaryOperator difference) {
    return new Polyline(
        Arrays.stream(phases).map(phase).toArray(),
        Arrays.stream(differences).map(difference).toArray());
  }
}
