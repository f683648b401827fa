package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One position for each frame that was not lost, at rising times. */
public final class Track implements Serializable {
  private static final long serialVersionUID = 1;

  final double[] times;
  final List<Vector3> points;

  Track(double[] times, List<Vector3> points) {
    this.times = times;
    this.points = points;
  }

  public double[] times() {
    return times.clone();
  }

  public List<Vector3> points() {
    return points;
  }

  /** Returns the centroid, by arc length, of the line through some points. */
  static Vector3 centroid(List<Vector3> line) {
    Vector3 moment = Vector3.ZERO;
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      double piece = line.get(i).minus(line.get(i - 1)).norm();
      moment = moment.plus(line.get(i).plus(line.get(i - 1)).scaledBy(piece / 2));
      length += piece;
    }
    return length == 0 ? line.get(0) : moment.scaledBy(1 / length);
  }

  public int size() {
    return times.length;
  }

  double span() {
    return times[size() - 1] - times[0];
  }

  /** Returns the time that the frames cover, each lasting until the next. */
  public double duration() {
    return span() + interval();
  }

  /** Returns the time from one frame to the next, which lost frames do not change. */
  double interval() {
    double[] gaps = IntStream.range(1, size()).mapToDouble(i -> times[i] - times[i - 1]).toArray();
    Arrays.sort(gaps);
    return gaps[gaps.length / 4];
  }

  Vector3 mean() {
    return points.stream().reduce(Vector3.ZERO, Vector3::plus).scaledBy(1.0 / points.size());
  }

  /** Returns the root mean square distance of the points from their mean. */
  double spread() {
    Vector3 mean = mean();
    return Math.sqrt(
        points.stream().map(p -> p.minus(mean)).mapToDouble(d -> d.dot(d)).sum() / size());
  }

  /** Returns one coordinate of every point: 0 for x, 1 for y, 2 for z. */
  double[] coordinate(int axis) {
    return points.stream()
        .mapToDouble(p -> axis == 0 ? p.x() : axis == 1 ? p.y() : p.z())
        .toArray();
  }

  Track scaledBy(double length, double time) {
    return new Track(
        Arrays.stream(times).map(each -> time * each).toArray(),
        points.stream().map(point -> point.scaledBy(length)).toList());
  }

  Track keeping(IntPredicate frame) {
    int[] kept = IntStream.range(0, size()).filter(frame).toArray();
    return new Track(
        Arrays.stream(kept).mapToDouble(i -> times[i]).toArray(),
        Arrays.stream(kept).mapToObj(points::get).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Track that
        && Arrays.equals(times, that.times)
        && points.equals(that.points);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(times);
  }
}
