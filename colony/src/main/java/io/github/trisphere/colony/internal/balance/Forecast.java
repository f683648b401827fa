package io.github.trisphere.colony.internal.balance;

import static io.github.trisphere.colony.internal.balance.Interactions.addScaled;
import static io.github.trisphere.colony.internal.balance.Interactions.dot;

import java.util.Arrays;
import java.util.Collections;

/**
 * Foretells a costly result from the last few, as Anderson's mixing does: it fits the new cause as
 * a blend of the earlier ones by least squares, and blends their results alike. The stages of a
 * step lie near one smooth curve, so this is far nearer than the last result alone.
 */
final class Forecast {
  private static final int MEMORY = 4;

  /** A change is left out if its new part is so small, squared, that it would magnify errors. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The length of a cause. Each vector here is a cause followed by its result. */
  private final int split;

  /** The changes from each vector to the next, with the latest first. */
  private final double[][] changes;

  private final double[][] basis;
  private final double[] squares = new double[MEMORY];
  private final double[] last;
  private final double[] blend;
  private boolean begun;

  Forecast(int causeLength, int resultLength) {
    split = causeLength;
    last = new double[causeLength + resultLength];
    blend = new double[last.length];
    changes = new double[MEMORY][last.length];
    basis = new double[MEMORY][last.length];
  }

  /** Writes the result that is expected; zero at first. */
  void guess(double[] cause, double[] result) {
    System.arraycopy(last, 0, blend, 0, last.length);
    addScaled(split, cause, -1, blend);
    double least = NEGLIGIBLE * dot(split, blend, blend);
    int used = 0;
    for (double[] change : changes) {
      double[] fresh = basis[used];
      System.arraycopy(change, 0, fresh, 0, last.length);
      for (int k = 0; k < used; k++) {
        takeOut(k, fresh);
      }
      squares[used] = dot(split, fresh, fresh);
      if (squares[used] > least) {
        takeOut(used++, blend);
      }
    }
    System.arraycopy(blend, split, result, 0, result.length);
  }

  /** One step of Gram–Schmidt on the causes, which their results follow. */
  private void takeOut(int k, double[] vector) {
    addScaled(last.length, basis[k], -dot(split, vector, basis[k]) / squares[k], vector);
  }

  void learn(double[] cause, double[] result) {
    Collections.rotate(Arrays.asList(changes), 1);
    System.arraycopy(last, 0, changes[0], 0, last.length);
    System.arraycopy(cause, 0, last, 0, split);
    System.arraycopy(result, 0, last, split, result.length);
    addScaled(begun ? last.length : 0, last, -1, changes[0]);
    begun = true;
  }
}
