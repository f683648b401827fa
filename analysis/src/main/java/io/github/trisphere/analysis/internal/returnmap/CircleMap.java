package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.analysis.internal.returnmap.SampledMap.DURATION;
import static io.github.trisphere.analysis.internal.returnmap.SampledMap.ERROR;
import static io.github.trisphere.analysis.internal.returnmap.SampledMap.GAIN;
import static io.github.trisphere.analysis.internal.returnmap.SampledMap.TURNING;

import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import java.util.Optional;

/**
 * The return map of a drifting swimmer as a map of a circle, with its rotation number and lockings.
 *
 * <p>One flagellum's beat of work, with that bead then taken back a turn, moves δ up the section,
 * and the other's moves it down. Taking the first below a cut and the second above it keeps an
 * orbit in one interval, whose ends join. Orbits keep their order (Poincaré), so whenever a stretch
 * of an orbit ends above its start, it had too large a share of upward moves, and likewise below.
 * Those shares close in on the true one from both sides: they are the orbit's closest returns, the
 * convergents of the rotation number.
 *
 * <p>The moves are interpolated. So the orbit is run twice, pushed up and then down by the error of
 * each interpolation, and the error is cut until the two agree.
 */
public final class CircleMap {
  /** The most beats of either flagellum in a locking that is looked for. */
  public static final int MAX_ORDER = 16;

  /** A run ends when it has bracketed the slip rate this closely. */
  private static final double BRACKET = 0.4 * Drift.SLIP_ERROR;

  /** The most moves in a stretch. */
  private static final int LONGEST = 1 << 28;

  /** A looser tolerance would blur narrow lockings, and save little. */
  private static final double LOOSEST = 1e-9;

  /** The error first allowed in an interpolation. */
  private static final double FIRST_ERROR = 1e-7;

  /** The least error asked of an interpolation, in tolerances; below it the samples are noise. */
  private static final double LEAST_ERROR = 10;

  /** The first distance from a cycle at which a neighbour is tried, in units of its error. */
  private static final double FIRST_REACH = 300;

  /** The distance of the neighbour that shows how orbits spread, in units of their error. */
  private static final double NEIGHBOUR = 100;

  /** A stretch of an orbit, and its sums. */
  private final class Stretch {
    final double start;
    final double[] sums = new double[ERROR + 1];
    int ups;
    int downs;

    Stretch(double start) {
      this.start = start;
    }

    double end() {
      return start + sums[GAIN];
    }

    /** Makes one move, and adds its error to the gain with the sign of a push. */
    void advance(boolean upward, double allowed, int push) {
      (upward ? up : down).evaluate(end(), allowed, value);
      for (int i = 0; i <= ERROR; i++) {
        sums[i] += value[i];
      }
      sums[GAIN] += push * value[ERROR];
      ups += upward ? 1 : 0;
      downs += upward ? 0 : 1;
    }

    /** Chooses the next move towards another stretch's counts; their order does not matter. */
    boolean goesUp(Stretch goal) {
      return downs == goal.downs || (ups < goal.ups && end() < cut);
    }

    int left() {
      return ups * up.left() + downs * down.left();
    }

    int right() {
      return ups * up.right() + downs * down.right();
    }

    double share() {
      return (double) ups / (ups + downs);
    }

    boolean lowOrder() {
      return Math.max(left(), right()) <= MAX_ORDER;
    }

    /** Returns the means, as if the stretch were a locking's cycle. */
    Drift drift() {
      double beats = (left() + right()) / 2.0;
      return new Drift(
          heading * (right() - left()) / beats,
          sums[TURNING] / beats,
          sums[DURATION] * timeUnit / beats,
          left(),
          right());
    }
  }

  private final SampledMap up;
  private final SampledMap down;
  private final double cut;
  private final int heading;
  private final double tolerance;
  private final double timeUnit;
  private final double[] value = new double[ERROR + 1];

  private CircleMap(PoincareMap map, OrbitArc arc) {
    cut = arc.startCoordinate();
    heading = map.heading();
    tolerance = map.budget().tolerance();
    timeUnit = map.dynamics().units().time();
    SampledMap left = new SampledMap(map, arc, 1, 0);
    SampledMap right = new SampledMap(map, arc, 0, 1);
    SampledMap[] pair =
        heading > 0 ? new SampledMap[] {left, right} : new SampledMap[] {right, left};
    // If one flagellum is dragged backward, both moves go one way, until Euclid's steps mend that.
    for (int i = 0; i < 2; i++) {
      while (gainAtCut(pair[i]) * (1 - 2 * i) < 0) {
        SampledMap wrong = pair[i];
        pair[i] = wrong.undoing(pair[1 - i]);
        pair[1 - i] = wrong;
      }
    }
    up = pair[0];
    down = pair[1];
  }

  private double gainAtCut(SampledMap move) {
    move.evaluate(cut, 0, value);
    return value[GAIN];
  }

  /** Finds the long-run means of the orbit through an arc, which must drift. */
  public static Drift drift(PoincareMap search, OrbitArc arc) {
    Budget budget = search.budget().noLooserThan(LOOSEST);
    Drift drift = new CircleMap(search.with(Detail.MOTION, budget), arc).drift();
    if (drift.slip() == 0) {
      // The orbit was seen to slip, and now seems not to: it is within error of a fold.
      throw budget.undecided("since δ drifts by no more than its error; try a finer Accuracy");
    }
    return drift;
  }

  private Drift drift() {
    double least = LEAST_ERROR * tolerance;
    for (double error = FIRST_ERROR; ; error = Math.max(error / 10, least)) {
      Stretch low = run(error, -1);
      Optional<Drift> locking = locking(low);
      if (locking.isPresent()) {
        return locking.get();
      }
      Stretch high = run(error, 1);
      locking = locking(high);
      if (locking.isPresent()) {
        return locking.get();
      }
      // A short stretch may have closed only within its error, and so proves nothing.
      if (error == least
          || (low.drift().agrees(high.drift()) && !low.lowOrder() && !high.lowOrder())) {
        return low.drift().midway(high.drift());
      }
    }
  }

  /** Returns how far apart the slip rates are for two shares of upward moves. */
  private double slipBetween(double share, double other) {
    return Math.abs(slip(share) - slip(other));
  }

  private double slip(double share) {
    double left = share * up.left() + (1 - share) * down.left();
    double right = share * up.right() + (1 - share) * down.right();
    return 2 * (right - left) / (right + left);
  }

  /** Returns the first stretch that closes, or that completes the bracket. */
  private Stretch run(double allowed, int push) {
    double lower = 0;
    double upper = 1;
    Stretch stretch = new Stretch(cut);
    // Each new start leaves more of the transient behind.
    for (int length = 8; ; length += Math.min(length / 2, LONGEST - length)) {
      for (int n = 0; n < length; n++) {
        stretch.advance(stretch.end() < cut, allowed, push);
        double gain = stretch.sums[GAIN];
        if (Math.abs(gain) <= tolerance + (stretch.lowOrder() ? stretch.sums[ERROR] : 0)) {
          return stretch;
        }
        double share = stretch.share();
        if (gain > 0 ? share < upper : share > lower) {
          upper = gain > 0 ? share : upper;
          lower = gain > 0 ? lower : share;
          if (upper <= lower || slipBetween(upper, lower) <= BRACKET) {
            return stretch;
          }
        }
      }
      stretch = new Stretch(stretch.end());
    }
  }

  /** Returns the locking that a stretch is close to, if integrated orbits confirm it. */
  private Optional<Drift> locking(Stretch near) {
    for (int moves = 1; moves <= 2 * MAX_ORDER; moves++) {
      Stretch ratio = new Stretch(near.end());
      ratio.ups = (int) Math.round(moves * near.share());
      ratio.downs = moves - ratio.ups;
      if (ratio.lowOrder() && slipBetween(ratio.share(), near.share()) <= Drift.SLIP_ERROR) {
        return stableCycle(ratio);
      }
    }
    return Optional.empty();
  }

  /** Looks ever further to each side for a cycle that ends higher below, and lower above. */
  private Optional<Drift> stableCycle(Stretch ratio) {
    double clear = FixedPointSearch.CLOSURE * tolerance * (ratio.ups + ratio.downs);
    double centre = widestPoint(ratio);
    Stretch[] ends = new Stretch[2];
    for (int i = 0; i < 2; i++) {
      int side = 2 * i - 1;
      for (double reach = FIRST_REACH * clear; ends[i] == null; reach *= 4) {
        Stretch cycle = cycle(ratio, centre + side * Math.min(reach, 1), 0);
        if (side * cycle.sums[GAIN] < -clear) {
          ends[i] = cycle;
        } else if (reach >= 1) {
          return Optional.empty();
        }
      }
    }
    double allowed = Math.max(FIRST_ERROR / 10, LEAST_ERROR * tolerance);
    double coordinate =
        Roots.between(
            start -> cycle(ratio, start, allowed).sums[GAIN],
            ends[0].start,
            ends[0].sums[GAIN],
            ends[1].start,
            ends[1].sums[GAIN],
            allowed);
    return Optional.of(cycle(ratio, coordinate, allowed).drift());
  }

  /** Returns the point of a cycle where orbits lie furthest apart. */
  private double widestPoint(Stretch ratio) {
    double allowed = LEAST_ERROR * tolerance;
    Stretch cycle = new Stretch(ratio.start);
    Stretch beside = new Stretch(ratio.start + NEIGHBOUR * allowed);
    double widest = 0;
    double point = ratio.start;
    for (int n = ratio.ups + ratio.downs; n > 0; n--) {
      if (beside.end() - cycle.end() > widest) {
        widest = beside.end() - cycle.end();
        point = cycle.end();
      }
      boolean upward = cycle.goesUp(ratio);
      cycle.advance(upward, allowed, 0);
      beside.advance(upward, allowed, 0);
    }
    return point;
  }

  /** Runs the moves of a stretch from another start. */
  private Stretch cycle(Stretch ratio, double start, double allowed) {
    Stretch cycle = new Stretch(start);
    while (cycle.ups < ratio.ups || cycle.downs < ratio.downs) {
      cycle.advance(cycle.goesUp(ratio), allowed, 0);
    }
    return cycle;
  }
}
