package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.ORIENTATION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;

import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The long-run means of an orbit whose δ drifts. They are weighted Birkhoff averages, which
 * converge faster than any power of the number of beats on a quasi-periodic orbit.
 *
 * @param slip turns of δ per beat
 * @param turning radians of θ per beat
 * @param period the user's time per beat
 */
public record BirkhoffAverage(double slip, double turning, double period) implements Serializable {
  private static final double AGREEMENT = 1e-6;

  /** Near a locking the means converge slowly, and this much is accepted from a long record. */
  private static final double LONG_RUN_AGREEMENT = 1e-4;

  private static final int LONG_RUN = 4096;

  /** A record must hold this many slips, or it may have seen only the crawl between two. */
  private static final int SLIPS = 6;

  /** Doubles the record until the means settle. */
  public static BirkhoffAverage measure(PoincareMap search, OrbitArc from) {
    PoincareMap map = search.with(Detail.MOTION, search.budget());
    List<double[]> changes = new ArrayList<>();
    OrbitArc arc = from;
    BirkhoffAverage last = new BirkhoffAverage(Double.POSITIVE_INFINITY, 0, 0);
    for (int size = 32; ; size *= 2) {
      while (changes.size() < size) {
        arc = map.fromPhases(arc.end(PHASE), arc.end(LEVEL));
        changes.add(
            new double[] {
              Math.abs(arc.end(PHASE) - arc.startPhase()) / Angles.TURN,
              arc.gain() / Angles.TURN,
              arc.end(ORIENTATION),
              arc.end(TIME) * map.dynamics().units().time()
            });
      }
      BirkhoffAverage now = average(changes);
      if (changes.size() == size
          && Math.abs(now.slip) * size >= SLIPS
          && now.agrees(last, size < LONG_RUN ? AGREEMENT : LONG_RUN_AGREEMENT)) {
        return now;
      }
      last = now;
    }
  }

  private static BirkhoffAverage average(List<double[]> changes) {
    double[] sums = new double[4];
    for (int i = 0; i < changes.size(); i++) {
      double s = (i + 0.5) / changes.size();
      double weight = Math.exp(-1 / (s * (1 - s)));
      for (int k = 0; k < sums.length; k++) {
        sums[k] += weight * changes.get(i)[k];
      }
    }
    return new BirkhoffAverage(sums[1] / sums[0], sums[2] / sums[0], sums[3] / sums[0]);
  }

  private boolean agrees(BirkhoffAverage other, double allowed) {
    return Math.abs(slip - other.slip) <= allowed
        && Math.abs(turning - other.turning) <= allowed
        && Math.abs(period - other.period) <= 10 * allowed * period;
  }
}
