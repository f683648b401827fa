package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;

/** One position for each frame that was not lost, at rising times. */
public final class Track {
  private static final int FEWEST_FRAMES = 12;

  /** A frame that has lost more of its points than this would give a false centroid. */
  private static final double LEAST_SHARE_OF_POINTS = 0.9;

  final double[] times;
  final List<Vector3> points;

  private Track(double[] times, List<Vector3> points) {
    Checks.atLeast("number of frames with a position", times.length, FEWEST_FRAMES);
    this.times = times;
    this.points = points;
  }

  /** Takes finite times, in any order, and points that have a NaN where they were lost. */
  public static Track of(double[] times, List<Vector3> points) {
    Map<Double, List<Vector3>> frames = new TreeMap<>();
    for (int i = 0; i < times.length; i++) {
      frames.computeIfAbsent(times[i] + 0.0, time -> new ArrayList<>()).add(points.get(i));
    }
    double usual =
        new Median().evaluate(frames.values().stream().mapToDouble(f -> found(f).size()).toArray());
    Map<Double, Vector3> centroids = new TreeMap<>();
    int twoSided = 0;
    for (Map.Entry<Double, List<Vector3>> frame : frames.entrySet()) {
      List<Vector3> found = found(frame.getValue());
      if (found.size() == frame.getValue().size() || found.size() > LEAST_SHARE_OF_POINTS * usual) {
        centroids.put(frame.getKey(), centroid(found));
        double net = Math.abs(found.stream().mapToDouble(Vector3::x).sum());
        twoSided += 2 * net < found.stream().mapToDouble(p -> Math.abs(p.x())).sum() ? 1 : 0;
      }
    }
    // Some trackers write zeros for a lost frame, and no flagellum is at the body's centre.
    centroids.values().removeIf(point -> point.norm() == 0);
    if (2 * twoSided > centroids.size()) {
      throw new IllegalArgumentException(
          "most frames have points on both sides of the cell, but must show one flagellum; choose"
              + " one, in a file with TrackFormat.standard().withRows(heading, value)");
    }
    return new Track(
        centroids.keySet().stream().mapToDouble(time -> time).toArray(),
        List.copyOf(centroids.values()));
  }

  private static List<Vector3> found(List<Vector3> points) {
    return points.stream().filter(point -> !Double.isNaN(point.norm())).toList();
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

  int size() {
    return times.length;
  }

  double span() {
    return times[size() - 1] - times[0];
  }

  /** Returns the time from one frame to the next, which lost frames do not change. */
  double interval() {
    double[] gaps = IntStream.range(1, size()).mapToDouble(i -> times[i] - times[i - 1]).toArray();
    Arrays.sort(gaps);
    return gaps[gaps.length / 4];
  }

  Vector3 mean() {
    return mean(points);
  }

  private static Vector3 mean(List<Vector3> points) {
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

  /** Returns the frames against their phases, with neighbours averaged down to so many parts. */
  Track folded(double[] phases, int parts) {
    double[] wrapped = Arrays.stream(phases).map(Angles::wrapped).toArray();
    int[] order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> wrapped[i]))
            .mapToInt(i -> i)
            .toArray();
    int count = Math.min(parts, size());
    double[] meanPhases = new double[count];
    List<Vector3> means = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      int[] frames =
          Arrays.copyOfRange(
              order, (int) ((long) part * size() / count), (int) ((part + 1L) * size() / count));
      meanPhases[part] = Arrays.stream(frames).mapToDouble(i -> wrapped[i]).average().orElseThrow();
      means.add(mean(Arrays.stream(frames).mapToObj(points::get).toList()));
    }
    return new Track(meanPhases, means);
  }

  Track keeping(IntPredicate frame) {
    int[] kept = IntStream.range(0, size()).filter(frame).toArray();
    return new Track(
        Arrays.stream(kept).mapToDouble(i -> times[i]).toArray(),
        Arrays.stream(kept).mapToObj(points::get).toList());
  }
}
