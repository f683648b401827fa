package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The phase of each frame on a known curve, through slips, pauses and changes of pace, and the
 * clocks that follow it.
 *
 * <p>Viterbi's algorithm finds the path that keeps nearest to the points while straying least from
 * the usual pace. It thus takes the right branch where a curve meets itself, and passes outliers.
 */
final class PhaseTrace {
  /** The phases in a turn that the path may take; a power of two. */
  private static final int STATES = 64;

  /** What a frame far off the path costs, where a radian gained or lost costs 1. */
  private static final double OUTLIER_COST = 3;

  /** The distance at which a frame is that far off, over the spread. */
  private static final double FAR = 0.4;

  /** A clock follows the frames to within this share of the distance of an outlier. */
  private static final double CLOSELY = 0.7;

  private static final int FEWEST_FRAMES_A_KNOT = 8;

  /** The frames that lie on the curve. */
  final Track track;

  private final double period;
  private final double[] phases;
  private final double[] speeds;
  private final double tolerance;

  PhaseTrace(Track all, ClosedCurve curve, double period) {
    this.period = period;
    double[] found = curve.nearest(all, likeliestPath(all, curve, period));
    double[] misses = curve.misses(all, found);
    double limit = BeatFit.outlierLimit(misses, all);
    tolerance = CLOSELY * limit;
    track = all.keeping(i -> misses[i] <= limit);
    int[] kept = IntStream.range(0, all.size()).filter(i -> misses[i] <= limit).toArray();
    phases = withoutSpikes(Arrays.stream(kept).mapToDouble(i -> found[i]).toArray());
    speeds =
        Arrays.stream(phases).mapToObj(curve.derivative()::at).mapToDouble(Vector3::norm).toArray();
  }

  /** A state is a lead over the usual pace, so that keeping that pace costs nothing. */
  private static double[] likeliestPath(Track track, ClosedCurve curve, double period) {
    Vector3[] points = new Vector3[STATES];
    Arrays.setAll(points, state -> curve.at(TURN * state / STATES));
    long[] usual =
        Arrays.stream(track.times)
            .mapToLong(time -> Math.round(STATES * (time - track.times[0]) / period))
            .toArray();
    double far = Math.pow(FAR * track.spread(), 2);
    double interval = track.interval();
    double[] costs = new double[STATES];
    byte[][] gains = new byte[track.size()][STATES];
    for (int i = 0; i < track.size(); i++) {
      // The lead diffuses, so it changes more easily across lost frames.
      double frames = i == 0 ? 1 : (track.times[i] - track.times[i - 1]) / interval;
      spread(costs, gains[i], TURN / STATES / Math.sqrt(Math.max(1, frames)));
      for (int lead = 0; lead < STATES; lead++) {
        Vector3 miss = track.points.get(i).minus(points[state(usual[i] + lead)]);
        double share = miss.dot(miss) / far;
        costs[lead] += OUTLIER_COST * (share < 1 ? share : 1);
      }
    }
    long lead = 0;
    for (int other = 1; other < STATES; other++) {
      lead = costs[other] < costs[state(lead)] ? other : lead;
    }
    double[] path = new double[track.size()];
    for (int i = path.length - 1; i >= 0; i--) {
      path[i] = TURN * (usual[i] + lead) / STATES;
      lead -= gains[i][state(lead)];
    }
    return path;
  }

  /** Lets each state be reached from any other at a price per state, and notes the best gain. */
  private static void spread(double[] costs, byte[] gains, double price) {
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int k = 0; k < 3 * STATES / 2; k++) {
        int from = state((long) k * direction);
        int to = state(from + direction);
        if (costs[from] + price < costs[to]) {
          costs[to] = costs[from] + price;
          gains[to] = (byte) (gains[from] + direction);
        }
      }
    }
  }

  private static int state(long count) {
    return (int) count & (STATES - 1);
  }

  /** Takes the median of three leads, which keeps steps and corners but no lone jump. */
  private double[] withoutSpikes(double[] measured) {
    double[] filtered = measured.clone();
    double[] times = track.times;
    for (int i = 1; i + 1 < measured.length; i++) {
      if (times[i + 1] - times[i - 1] <= period) {
        double before = measured[i - 1] + TURN * (times[i] - times[i - 1]) / period;
        double after = measured[i + 1] - TURN * (times[i + 1] - times[i]) / period;
        filtered[i] =
            Math.max(Math.min(before, after), Math.min(Math.max(before, after), measured[i]));
      }
    }
    return filtered;
  }

  /** Returns the first frame, the last, and frames about a beat apart between them. */
  static IntStream knotsByBeat(Track track, double period) {
    double[] times = track.times;
    int last = times.length - 1;
    IntStream.Builder knots = IntStream.builder().add(0);
    for (int i = 0, knot = 0; i <= last - FEWEST_FRAMES_A_KNOT; i++) {
      if (i - knot >= FEWEST_FRAMES_A_KNOT
          && Math.min(times[i] - times[knot], times[last] - times[i]) >= period) {
        knots.add(i);
        knot = i;
      }
    }
    return knots.add(last).build();
  }

  BeatClock clockByBeat() {
    return through(knotsByBeat(track, period).toArray());
  }

  /**
   * Returns a clock with a knot wherever it takes one to follow the frames, by the method of
   * Douglas and Peucker, and perhaps with one in each beat besides.
   */
  BeatClock clock(boolean everyBeat) {
    BitSet knots = new BitSet();
    (everyBeat ? knotsByBeat(track, period) : IntStream.of(0, track.size() - 1))
        .forEach(knots::set);
    for (int from = 0; from < track.size() - 1; ) {
      int to = knots.nextSetBit(from + 1);
      int corner = corner(from, to);
      if (corner == from) {
        from = to;
      } else {
        knots.set(corner);
      }
    }
    return through(knots.stream().toArray());
  }

  /** Returns the frame farthest from a straight piece of clock, or the first if all are near it. */
  private int corner(int from, int to) {
    double[] times = track.times;
    double rate = (phases[to] - phases[from]) / (times[to] - times[from]);
    int farthest = from;
    double greatest = 0;
    for (int i = from + 1; i < to; i++) {
      double lead = Math.abs(phases[i] - phases[from] - rate * (times[i] - times[from]));
      if (lead > greatest && lead * speeds[i] > tolerance) {
        farthest = i;
        greatest = lead;
      }
    }
    return farthest;
  }

  private BeatClock through(int[] knots) {
    return new BeatClock(
        Arrays.stream(knots).mapToDouble(i -> track.times[i]).toArray(),
        Arrays.stream(knots).mapToDouble(i -> phases[i]).toArray());
  }
}
