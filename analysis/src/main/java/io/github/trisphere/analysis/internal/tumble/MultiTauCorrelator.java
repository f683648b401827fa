package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.analysis.internal.tumble.BeatAverager.Beat;
import io.github.trisphere.analysis.internal.tumble.RecordSums.LagSum;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Orientation correlation and mean squared displacement of a stream of beats, at all lags at once.
 *
 * <p>The poses of the beats are interpolated to an even grid in time. Each level keeps its last 16
 * points and passes every second one to the next, so a billion beats need some 30 levels. The
 * grid's spacing is a power of two, so that records with different beats share their lags.
 */
final class MultiTauCorrelator {
  private static final int KEPT = 16;
  private static final double MOST_POINTS_IN_A_BEAT = 1e6;

  private record Pose(double cos, double sin, double x, double y) {}

  private static final class Level {
    final Pose[] recent = new Pose[KEPT];
    final double[] alignment = new double[KEPT];
    final double[] squaredDistance = new double[KEPT];
    long count;
  }

  private final List<Level> levels = new ArrayList<>();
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
      double heading = last.heading() + share * (beat.heading() - last.heading());
      push(
          new Pose(
              Math.cos(heading),
              Math.sin(heading),
              last.x() + share * (beat.x() - last.x()),
              last.y() + share * (beat.y() - last.y())));
    }
  }

  private static double middle(Beat beat) {
    return (beat.startTime() + beat.endTime()) / 2;
  }

  private void push(Pose pose) {
    for (int depth = 0; ; depth++) {
      if (depth == levels.size()) {
        levels.add(new Level());
      }
      Level level = levels.get(depth);
      for (int lag = shortestLag(depth); lag < KEPT && lag <= level.count; lag++) {
        Pose earlier = level.recent[(int) ((level.count - lag) % KEPT)];
        double dx = pose.x - earlier.x;
        double dy = pose.y - earlier.y;
        level.alignment[lag] += pose.cos * earlier.cos + pose.sin * earlier.sin;
        level.squaredDistance[lag] += dx * dx + dy * dy;
      }
      level.recent[(int) (level.count % KEPT)] = pose;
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

  private List<LagSum> curve(Function<Level, double[]> totals) {
    List<LagSum> sums = new ArrayList<>();
    for (int depth = 0; depth < levels.size(); depth++) {
      Level level = levels.get(depth);
      for (int lag = shortestLag(depth); lag < KEPT && lag < level.count; lag++) {
        sums.add(
            new LagSum(
                Math.scalb(lag * spacing, depth), totals.apply(level)[lag], level.count - lag));
      }
    }
    return List.copyOf(sums);
  }
}
