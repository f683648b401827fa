package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.analysis.internal.tumble.BeatAverager.Beat;
import io.github.trisphere.analysis.internal.tumble.RecordSums.LagSum;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.StorelessCovariance;
import org.jspecify.annotations.Nullable;

/**
 * Orientation correlation, mean squared displacement and steps of a stream of beats, at all lags.
 *
 * <p>The poses of the beats are interpolated to an even grid in time. Each level keeps its last 16
 * points and passes every second one to the next, so a billion beats need some 30 levels. The
 * grid's spacing is a power of two, so that records with different beats share their lags.
 */
final class MultiTauCorrelator {
  private static final int KEPT = 16;
  private static final double MOST_POINTS_IN_A_BEAT = 1e6;

  private record Point(Vector3 position, Vector3 direction) {}

  private static final class Level {
    final Point[] recent = new Point[KEPT];
    final LagBatches alignment = new LagBatches(KEPT);
    final LagBatches squaredDistance = new LagBatches(KEPT);
    final StepMoments.Accumulator steps = new StepMoments.Accumulator();
    long count;

    Point before(int lag) {
      return recent[(int) ((count - lag) % KEPT)];
    }
  }

  private final List<Level> levels = new ArrayList<>();
  private final StorelessCovariance timeAndPosition = new StorelessCovariance(4, false);
  private @Nullable Beat previous;
  private double origin;
  private double spacing;
  private long points;

  void add(Beat beat) {
    Beat last = previous;
    previous = beat;
    if (last == null) {
      origin = middle(beat);
      spacing = Math.scalb(1.0, Math.getExponent(beat.duration()));
      return;
    }
    if (beat.duration() > MOST_POINTS_IN_A_BEAT * spacing) {
      throw new IllegalArgumentException(
          Text.format(
              "The beat that starts at time %s lasts about a million times as long as the first,"
                  + " or more; cut the record there",
              Text.number(beat.startTime())));
    }
    double from = middle(last) - origin;
    double to = middle(beat) - origin;
    for (; points * spacing <= to; points++) {
      double share = (points * spacing - from) / (to - from);
      Pose pose = last.pose().towards(beat.pose(), share);
      Vector3 at = pose.position();
      timeAndPosition.increment(new double[] {points * spacing, at.x(), at.y(), at.z()});
      push(new Point(at, pose.direction()));
    }
  }

  private static double middle(Beat beat) {
    return (beat.startTime() + beat.endTime()) / 2;
  }

  private void push(Point point) {
    for (int depth = 0; ; depth++) {
      if (depth == levels.size()) {
        levels.add(new Level());
      }
      Level level = levels.get(depth);
      for (int lag = shortestLag(depth); lag < KEPT && lag <= level.count; lag++) {
        Vector3 move = point.position.minus(level.before(lag).position);
        level.alignment.add(lag, level.count, point.direction.dot(level.before(lag).direction));
        level.squaredDistance.add(lag, level.count, move.dot(move));
      }
      if (level.count >= 2) {
        Vector3 middle = level.before(1).position;
        level.steps.add(point.position.minus(middle), middle.minus(level.before(2).position));
      }
      level.recent[(int) (level.count % KEPT)] = point;
      if (level.count++ % 2 == 0) {
        return;
      }
    }
  }

  /** Above the first level, the shorter half of the lags is covered by the level below. */
  private static int shortestLag(int depth) {
    return depth == 0 ? 1 : KEPT / 2;
  }

  List<LagSum> orientationCorrelation() {
    return curve(level -> level.alignment);
  }

  List<LagSum> meanSquaredDisplacement() {
    return curve(level -> level.squaredDistance);
  }

  List<StepMoments> steps() {
    return IntStream.range(0, levels.size())
        .mapToObj(depth -> levels.get(depth).steps.at(Math.scalb(spacing, depth)))
        .filter(sums -> sums.count() > 0)
        .toList();
  }

  Gyration gyration() {
    return points < 2
        ? Gyration.NONE
        : Gyration.of(points * spacing, timeAndPosition.getCovarianceMatrix());
  }

  private List<LagSum> curve(Function<Level, LagBatches> totals) {
    List<LagSum> sums = new ArrayList<>();
    for (int depth = 0; depth < levels.size(); depth++) {
      Level level = levels.get(depth);
      for (int lag = shortestLag(depth); lag < KEPT && lag < level.count; lag++) {
        sums.add(totals.apply(level).at(lag, Math.scalb(lag * spacing, depth), level.count));
      }
    }
    return List.copyOf(sums);
  }
}
