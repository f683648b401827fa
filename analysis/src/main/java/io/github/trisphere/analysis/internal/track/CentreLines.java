package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** The points of a film, frame by frame, checked to be those of one flagellum. */
public final class CentreLines {
  /** A frame that has lost more of its points than this would give a false centroid. */
  private static final double LEAST_SHARE_OF_POINTS = 0.9;

  /** A point this common, at (−1, −1) or all nines, is a tracker's mark for a lost one. */
  private static final double COMMON = 0.05;

  /** A distance below this share of the motion is none. */
  private static final double SAME = 0.25;

  /** An end that keeps within this share of the other's motion is a base. */
  private static final double ANCHORED = 0.1;

  /** A step longer than this share of a line is no noise. */
  private static final double LEAP = 0.05;

  /** Rows whose time starts afresh more often than once in so many are just out of order. */
  private static final int SHORTEST_CLIP = 24;

  private static final String CHOOSE_ONE =
      "choose one, in a file with TrackFormat.standard().withRows(heading, value)";

  /** The distinct times, rising. */
  private final double[] times;

  /** The rows of frame f are {@code rows[starts[f]]} up to those of the next frame. */
  private final int[] starts;

  private final int[] rows;
  private final double[][] xyz;
  private final double @Nullable [] along;
  private final UnaryOperator<List<Vector3>> toCell;
  private final boolean marksAreLost;
  private final boolean baseIsZero;

  /** The median number of points in a frame. */
  private final double usual;

  /** Where one end of every line stays, if the lines have such an end. */
  private @Nullable Vector3 base;

  /**
   * Takes a finite time for each row, in any order, and its x, y and z, with a NaN if it was lost.
   *
   * @param along orders the points of a frame; null leaves them in the order of their rows
   * @param toCell makes a line in the cell frame of the rows that were found in a frame
   */
  public CentreLines(
      double[] rowTimes,
      double @Nullable [] along,
      double[][] xyz,
      UnaryOperator<List<Vector3>> toCell) {
    this.xyz = xyz;
    this.along = along;
    this.toCell = toCell;
    double[] sorted = Arrays.stream(rowTimes).map(time -> time + 0.0).sorted().toArray();
    starts =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
            .toArray();
    times = Arrays.stream(starts, 0, starts.length - 1).mapToDouble(i -> sorted[i]).toArray();
    rows = new int[sorted.length];
    int[] next = starts.clone();
    for (int row = 0; row < rows.length; row++) {
      rows[next[Arrays.binarySearch(times, rowTimes[row] + 0.0)]++] = row;
    }
    marksAreLost = Arrays.stream(rows).filter(this::isMark).count() > COMMON * rows.length;
    baseIsZero =
        2 * frames().filter(f -> rowsOf(f).anyMatch(this::isZero) && !isBlank(f)).count()
            > times.length;
    usual = new Median().evaluate(frames().mapToDouble(this::places).filter(n -> n > 0).toArray());
  }

  private IntStream frames() {
    return IntStream.range(0, times.length);
  }

  private IntStream rowsOf(int frame) {
    return Arrays.stream(rows, starts[frame], starts[frame + 1]);
  }

  private long found(int frame) {
    return isBlank(frame) ? 0 : rowsOf(frame).filter(row -> !isLost(row)).count();
  }

  /** Counts the points of a frame, where the same row several times is one. */
  private long places(int frame) {
    int first = rows[starts[frame]];
    boolean same =
        rowsOf(frame).allMatch(row -> Arrays.stream(xyz).allMatch(c -> c[row] == c[first]));
    return same ? Math.min(1, found(frame)) : found(frame);
  }

  private boolean isBlank(int frame) {
    return rowsOf(frame).allMatch(this::isZero);
  }

  private boolean isZero(int row) {
    return xyz[0][row] == 0 && xyz[1][row] == 0 && xyz[2][row] == 0;
  }

  private boolean isMark(int row) {
    double x = xyz[0][row];
    return x == xyz[1][row] && (x == -1 || Math.abs(x) == 999 || Math.abs(x) == 9999);
  }

  /** Trackers write zeros for a lost point, in their own coordinates, unless the base is there. */
  private boolean isLost(int row) {
    return Double.isNaN(xyz[0][row] + xyz[1][row] + xyz[2][row])
        || (isZero(row) && !baseIsZero)
        || (marksAreLost && isMark(row));
  }

  /** Returns the usual number of points in a frame. */
  public double pointsInFrame() {
    return usual;
  }

  /** Returns the points that were found at one of the times, from the base, in the cell frame. */
  List<Vector3> lineAt(double time) {
    List<Vector3> line = new ArrayList<>(line(Arrays.binarySearch(times, time)));
    if (base != null && distance(line.get(0), base) > distance(line.get(line.size() - 1), base)) {
      Collections.reverse(line);
    }
    return line;
  }

  private List<Vector3> line(int frame) {
    Stream<Integer> found = rowsOf(frame).filter(row -> !isLost(row)).boxed();
    double[] order = along;
    return isBlank(frame)
        ? List.of()
        : toCell.apply(
            (order == null ? found : found.sorted(Comparator.comparingDouble(row -> order[row])))
                .map(row -> Vector3.of(xyz[0][row], xyz[1][row], xyz[2][row]))
                .toList());
  }

  /** Returns the centroid of each frame that has enough of its points, and finds the base. */
  public Track centroids() {
    double[] kept = new double[times.length];
    List<Vector3> centroids = new ArrayList<>();
    List<Ends> lines = new ArrayList<>();
    for (int frame = 0; frame < times.length; frame++) {
      List<Vector3> line = line(frame);
      double length = StatUtils.max(MeasuredLine.arcLengths(line));
      if (length > 0) {
        lines.add(
            new Ends(
                times[frame],
                line.get(0),
                line.get(line.size() - 1),
                length,
                isTwoSided(line),
                restarts(frame, line, length)));
      }
      long found = found(frame);
      boolean enough =
          found == starts[frame + 1] - starts[frame] || found > LEAST_SHARE_OF_POINTS * usual;

      if (!line.isEmpty() && enough && (length > 0) == (usual > 1)) {
        kept[centroids.size()] = times[frame];
        centroids.add(Track.centroid(line));
      }
    }
    if (lines.size() > COMMON * times.length) {
      requireOneFlagellum(lines);
    }
    requireOneClip();
    return new Track(Arrays.copyOf(kept, centroids.size()), List.copyOf(centroids));
  }

  /** What a frame with several points shows. */
  private record Ends(
      double time, Vector3 first, Vector3 last, double length, boolean twoSided, boolean restarts) {
    double distanceTo(Vector3 point) {
      return Math.min(distance(first, point), distance(last, point));
    }
  }

  private static double distance(Vector3 one, Vector3 other) {
    return one.minus(other).norm();
  }

  private static boolean isTwoSided(List<Vector3> line) {
    return 2 * Math.abs(line.stream().mapToDouble(Vector3::x).sum())
        < line.stream().mapToDouble(point -> Math.abs(point.x())).sum();
  }

  /** A second line shows in places along the first that come twice, or in a leap back. */
  private boolean restarts(int frame, List<Vector3> line, double length) {
    for (int i = 2; i < line.size(); i++) {
      double step = distance(line.get(i - 1), line.get(i));
      if (step > LEAP * length && step > (1 + SAME) * distance(line.get(0), line.get(i))) {
        return true;
      }
    }
    double[] order = along;
    return order != null
        && 2 * rowsOf(frame).mapToDouble(row -> order[row]).distinct().count() <= found(frame);
  }

  /** The centroid of anything but one flagellum would be a false beat. */
  private void requireOneFlagellum(List<Ends> lines) {
    double[] when = lines.stream().mapToDouble(Ends::time).toArray();
    Track firsts = new Track(when, lines.stream().map(Ends::first).toList());
    Track lasts = new Track(when, lines.stream().map(Ends::last).toList());
    double motion = Math.max(firsts.spread(), lasts.spread());
    base =
        IntStream.range(0, 5)
            .mapToObj(k -> lines.get(k * lines.size() / 5))
            .flatMap(ends -> Stream.of(ends.first, ends.last))
            .filter(
                end ->
                    2 * lines.stream().filter(e -> e.distanceTo(end) < ANCHORED * motion).count()
                        > lines.size())
            .findFirst()
            .orElse(null);
    boolean restarting = lines.stream().filter(Ends::restarts).count() > SAME * lines.size();
    if (2 * lines.stream().filter(Ends::twoSided).count() > times.length
        && (base == null || restarting)) {
      throw new IllegalArgumentException(
          "most frames have points on both sides of the cell, but must show one flagellum; "
              + CHOOSE_ONE);
    }
    boolean oneOrbit = distance(firsts.mean(), lasts.mean()) < SAME * motion;
    double stretch =
        Math.sqrt(StatUtils.variance(lines.stream().mapToDouble(Ends::length).toArray()));
    if (usual <= 1 || restarting || (base == null && (oneOrbit || stretch > SAME * motion))) {
      throw new IllegalArgumentException(
          "there are repeated times, such as "
              + Text.number(when[0])
              + ", whose points do not lie along one flagellum. If the times were rounded, give more"
              + " digits or the frames' numbers. If they belong to several tracks or clips, "
              + CHOOSE_ONE);
    }
  }

  /** Refuses a few long runs of rows whose times interleave, as those of separate clips do. */
  private void requireOneClip() {
    int[] inFile =
        frames()
            .boxed()
            .sorted(Comparator.comparingInt(f -> rows[starts[f]]))
            .mapToInt(f -> f)
            .toArray();
    int[] clips = new int[times.length];
    int restarts = 0;
    for (int k = 1; k < inFile.length; k++) {
      restarts += inFile[k] < inFile[k - 1] ? 1 : 0;
      clips[inFile[k]] = restarts;
    }
    long switches = frames().skip(1).filter(f -> clips[f] != clips[f - 1]).count();
    if (SHORTEST_CLIP * restarts < times.length && switches > (long) SHORTEST_CLIP * restarts) {
      throw new IllegalArgumentException(
          Text.format(
              "the times start again, as in %d clips, but must be those of one; %s. If they are of one"
                  + " film, sort them",
              restarts + 1, CHOOSE_ONE));
    }
  }
}
