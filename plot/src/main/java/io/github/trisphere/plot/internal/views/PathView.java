package io.github.trisphere.plot.internal.views;

import io.github.trisphere.analysis.Segment;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import io.github.trisphere.plot.internal.marks.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The figure of the path in the plane. */
public final class PathView {
  /** Over more beats than this, the swing within each would bury the path. */
  private static final double MOST_BEATS_IN_FULL = 30;

  private static final LegendEntry FULL = new LegendEntry("path", Style.solid(Palette.GREY, 0.7));
  private static final LegendEntry MEAN =
      LegendEntry.series("mean of each beat", Style.solid(Palette.BLUE, 1.6));
  private static final LegendEntry RUN = LegendEntry.series("run", Style.solid(Palette.BLUE, 1.4));
  private static final LegendEntry TUMBLE =
      LegendEntry.series("tumble", Style.solid(Palette.RED, 2));
  private static final LegendEntry ONSET =
      new LegendEntry("a tumble begins", Style.dot(Palette.RED, 4));
  private static final LegendEntry START = new LegendEntry("start", Style.ring(Palette.INK, 9));

  /** The position averaged over the time of each whole beat, and the middle of that time. */
  private final Points means = new Points();

  private final State start;
  private final double[] times;
  private final List<Mark> marks = new ArrayList<>();
  private final List<LegendEntry> legend = new ArrayList<>();

  private PathView(Trajectory path) {
    start = path.state(0);
    double[] beats = CurveViews.beats(path);
    DoubleStream.Builder middles = DoubleStream.builder();
    int first = 0;
    double x = 0;
    double y = 0;
    for (int i = 1; i < beats.length; i++) {
      double weight = (path.time(i) - path.time(i - 1)) / 2;
      x += weight * (path.state(i - 1).x() + path.state(i).x());
      y += weight * (path.state(i - 1).y() + path.state(i).y());
      double duration = path.time(i) - path.time(first);
      if (Math.floor(beats[i] + 1e-6) > Math.floor(beats[first] + 1e-6) && duration > 0) {
        means.add(x / duration, y / duration);
        middles.add(path.time(first) + duration / 2);
        first = i;
        x = 0;
        y = 0;
      }
    }
    times = middles.build().toArray();
  }

  public static Page of(Trajectory path) {
    PathView plot = new PathView(path);
    Points shown = plot.means;
    if (path.beats() <= MOST_BEATS_IN_FULL || plot.means.size() < 2) {
      Points all = new Points();
      path.stream().forEach(sample -> all.add(sample.state().x(), sample.state().y()));
      plot.add(FULL, all.line(FULL.style()));
      shown = all;
    }
    if (plot.means.size() > 1) {
      plot.add(MEAN, plot.means.line(MEAN.style()));
    }
    return plot.figure("a path", shown);
  }

  public static Page of(Trajectory path, TumbleDetector detector) {
    List<Segment> segments = detector.segments(path);
    PathView plot = new PathView(path);
    Points means = plot.means;
    Points runs = new Points();
    Points tumbles = new Points();
    Points onsets = new Points();
    int next = 0;
    for (Segment segment : segments) {
      Points line = segment.kind() == Segment.Kind.RUN ? runs : tumbles;
      int from = Math.max(0, next - 1);
      while (next < means.size() && plot.times[next] <= segment.endTime()) {
        next++;
      }
      line.lift();
      for (int i = from; i < next; i++) {
        line.add(means.x(i), means.y(i));
      }
      if (segment.kind() == Segment.Kind.TUMBLE) {
        onsets.add(means.x(from), means.y(from));
      }
    }
    plot.add(RUN, runs.line(RUN.style()));
    plot.add(TUMBLE, tumbles.line(TUMBLE.style()));
    plot.add(ONSET, onsets.markers(ONSET.style()));
    return plot.figure("a path with runs and tumbles", means);
  }

  private void add(LegendEntry key, Mark mark) {
    legend.add(key);
    marks.add(mark);
  }

  private Page figure(String subject, Points shown) {
    add(START, Markers.at(start.x(), start.y(), START.style()));
    double[] xs =
        DoubleStream.concat(DoubleStream.of(start.x()), Arrays.stream(shown.xs())).toArray();
    double[] ys =
        DoubleStream.concat(DoubleStream.of(start.y()), Arrays.stream(shown.ys())).toArray();
    Scale x = Scale.around("x", Arrays.stream(xs));
    Scale y = Scale.around("y", Arrays.stream(ys));
    // A straight path has no width of its own.
    if (isConstant(xs) && !isConstant(ys)) {
      x = x.withSpan(y.span());
    } else if (isConstant(ys) && !isConstant(xs)) {
      y = y.withSpan(x.span());
    }
    return Page.of(subject, Panel.of(x, y, marks).withLegend(legend).inTrueShape(), 640, 620);
  }

  private static boolean isConstant(double[] values) {
    return Arrays.stream(values).allMatch(v -> Math.abs(v - values[0]) <= 1e-10 * Math.abs(v));
  }
}
