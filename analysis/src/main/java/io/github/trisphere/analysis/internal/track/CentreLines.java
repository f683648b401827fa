package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** The points of a film, frame by frame, checked to be those of one flagellum. */
public final class CentreLines {
  /** A frame that has lost more of its points than this would give a false centroid. */
  private static final double LEAST_SHARE_OF_POINTS = 0.9;

  /** A point this common, at (−1, −1) or all nines, is a tracker's mark for a lost one. */
  private static final double COMMON = 0.05;

  /** Two ends move alike if their spreads are closer than this ratio; no base and tip do. */
  private static final double ALIKE = 0.6;

  /** A distance below this share of the spread is none. */
  private static final double SAME = 0.25;

  /** The distinct times, rising. */
  final double[] times;

  /** The rows of frame f are {@code rows[starts[f]]} up to those of the next frame. */
  private final int[] starts;

  private final int[] rows;
  private final double[][] xyz;
  private final double @Nullable [] along;
  private final UnaryOperator<Vector3> toCell;
  private final boolean marksAreLost;
  private final boolean baseIsZero;

  /** The median number of points in a frame. */
  private final double usual;

  /**
   * Takes a finite time for each row, in any order, and its x, y and z, with a NaN if it was lost.
   *
   * @param along orders the points of a frame; null leaves them in the order of their rows
   */
  public CentreLines(
      double[] rowTimes, double @Nullable [] along, double[][] xyz, UnaryOperator<Vector3> toCell) {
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
    usual = new Median().evaluate(frames().mapToDouble(this::found).filter(n -> n > 0).toArray());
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

  /** Tells whether a frame usually has several points. */
  public boolean areLines() {
    return usual > 1;
  }

  /** Returns the points of a frame that were found, in order, in the cell frame. */
  List<Vector3> line(int frame) {
    IntStream found = isBlank(frame) ? IntStream.empty() : rowsOf(frame).filter(r -> !isLost(r));
    double[] order = along;
    return (order == null
            ? found.boxed()
            : found.boxed().sorted(Comparator.comparingDouble(r -> order[r])))
        .map(row -> toCell.apply(Vector3.of(xyz[0][row], xyz[1][row], xyz[2][row])))
        .toList();
  }

  /** Returns the centroid of each frame that has enough of its points. */
  public Track centroids() {
    double[] kept = new double[times.length];
    List<Vector3> centroids = new ArrayList<>();
    Evidence evidence = new Evidence();
    for (int frame = 0; frame < times.length; frame++) {
      List<Vector3> line = line(frame);
      double length = length(line);
      if (length > 0) {
        evidence.add(times[frame], line, length);
      }
      boolean whole = line.size() == starts[frame + 1] - starts[frame];
      if (areLines()
          ? line.size() > 1 && (whole || line.size() > LEAST_SHARE_OF_POINTS * usual)
          : !line.isEmpty() && length == 0) {
        kept[centroids.size()] = times[frame];
        centroids.add(Track.centroid(line));
      }
    }
    evidence.requireOneFlagellum();
    return new Track(Arrays.copyOf(kept, centroids.size()), List.copyOf(centroids));
  }

  static double length(List<Vector3> line) {
    return IntStream.range(1, line.size()).mapToDouble(i -> distance(line, i - 1, i)).sum();
  }

  private static double distance(List<Vector3> line, int one, int other) {
    return line.get(one).minus(line.get(other)).norm();
  }

  /**
   * What the frames with several points show. Their centroid is a false beat unless they are lines.
   */
  private final class Evidence {
    private final double[] when = new double[times.length];
    private final double[] lengths = new double[times.length];
    private final List<Vector3> firsts = new ArrayList<>();
    private final List<Vector3> lasts = new ArrayList<>();
    private int twoSided;
    private int restarting;

    void add(double time, List<Vector3> line, double length) {
      when[firsts.size()] = time;
      lengths[firsts.size()] = length;
      firsts.add(line.get(0));
      lasts.add(line.get(line.size() - 1));
      double net = Math.abs(line.stream().mapToDouble(Vector3::x).sum());
      twoSided += 2 * net < line.stream().mapToDouble(p -> Math.abs(p.x())).sum() ? 1 : 0;
      // A step that ends at the base, or a second point there, starts another line.

      restarting +=
          IntStream.range(2, line.size())
                  .anyMatch(i -> distance(line, 0, i) < SAME * distance(line, i - 1, i))
              ? 1
              : 0;
    }

    void requireOneFlagellum() {
      int count = firsts.size();
      if (count <= COMMON * times.length) {
        return;
      }
      Track first = new Track(Arrays.copyOf(when, count), firsts);
      Track last = new Track(first.times, lasts);
      double spread = Math.max(first.spread(), last.spread());
      boolean endsMoveAlike = Math.min(first.spread(), last.spread()) > ALIKE * spread;
      if (2 * twoSided > times.length && (endsMoveAlike || 2 * restarting > count)) {
        throw new IllegalArgumentException(
            "most frames have points on both sides of the cell, but must show one flagellum; choose"
                + " one, in a file with TrackFormat.standard().withRows(heading, value)");
      }
      boolean oneOrbit = first.mean().minus(last.mean()).norm() < SAME * spread;
      boolean stretches = Math.sqrt(StatUtils.variance(lengths, 0, count)) > SAME * spread;
      if (!areLines() || 2 * restarting > count || (endsMoveAlike && (oneOrbit || stretches))) {
        throw new IllegalArgumentException(
            Text.format(
                "there are repeated times, such as %s, whose points do not lie along one flagellum."
                    + " If they belong to several tracks or clips, choose one, in a file with"
                    + " TrackFormat.standard().withRows(heading, value). If the times were rounded,"
                    + " give more digits or the frames' numbers",
                Text.number(when[0])));
      }
    }
  }
}
