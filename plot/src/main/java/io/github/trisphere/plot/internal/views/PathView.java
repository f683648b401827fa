package io.github.trisphere.plot.internal.views;

import io.github.trisphere.analysis.Segment;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Caption;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The figure of paths: in their plane, or in space from a corner and along each axis. */
public final class PathView {
  /** Over more beats than this, the swing within each would bury the path. */
  private static final double MOST_BEATS_IN_FULL = 30;

  /** No side of a view is less than this share of the other, or a straight path would have none. */
  private static final double THINNEST = 0.25;

  /** Seen end on, a path is enlarged no more than so many times, or rounding errors would show. */
  private static final double MOST_ENLARGED = 1000;

  private static final LegendEntry FULL =
      new LegendEntry("path", MarkStyle.solid(Palette.GREY, 0.7));
  private static final LegendEntry MEAN =
      LegendEntry.series("mean of each beat", MarkStyle.solid(Palette.BLUE, 1.6));
  private static final LegendEntry MANY =
      LegendEntry.series("", MarkStyle.solid(Palette.BLUE, 1.1));
  private static final LegendEntry RUN =
      LegendEntry.series("run", MarkStyle.solid(Palette.BLUE, 1.4));
  private static final LegendEntry TUMBLE =
      LegendEntry.series("tumble", MarkStyle.solid(Palette.RED, 1.4));
  private static final LegendEntry ONSET =
      LegendEntry.series("a tumble begins", MarkStyle.dot(Palette.RED, 3.5));
  private static final LegendEntry START = new LegendEntry("start", MarkStyle.ring(Palette.INK, 9));
  private static final LegendEntry END = new LegendEntry("end", MarkStyle.dot(Palette.INK, 4));
  private static final LegendEntry SHADOW =
      new LegendEntry("shadow on the floor", MarkStyle.solid(0xc8c8c8, 1.2));

  /** The lines or points of each kind, in the order of drawing. */
  private final Map<LegendEntry, List<List<Vector3>>> parts = new LinkedHashMap<>();

  private PathView() {}

  public static Page of(Trajectory path) {
    PathView plot = new PathView();
    List<Vector3> means = BeatMeans.of(path).places();
    if (path.beats() <= MOST_BEATS_IN_FULL || means.size() < 2) {
      plot.add(means.size() < 2 ? LegendEntry.series("path", MEAN.style()) : FULL, places(path));
    }
    if (means.size() > 1) {
      plot.add(MEAN, means);
    }
    return plot.page("a path", List.of(path));
  }

  public static Page of(List<Trajectory> paths) {
    PathView plot = new PathView();
    for (Trajectory path : paths) {
      List<Vector3> means = BeatMeans.of(path).places();
      List<Vector3> line = means.size() < 2 ? places(path) : means;
      plot.add(MANY, line);
      plot.add(END, List.of(line.get(line.size() - 1)));
    }
    return plot.page(Text.count(paths.size(), "path"), paths);
  }

  public static Page of(Trajectory path, TumbleDetector detector) {
    List<Segment> segments = detector.segments(path);
    BeatMeans means = BeatMeans.of(path);
    PathView plot = new PathView();
    // The runs come last, so that however many tumbles there are, they hide none.
    Stream.of(ONSET, TUMBLE, RUN).forEach(key -> plot.add(key, List.of()));
    int next = 0;
    for (Segment segment : segments) {
      int from = Math.max(0, next - 1);
      while (next < means.times().size() && means.times().get(next) <= segment.endTime()) {
        next++;
      }
      plot.add(
          segment.kind() == Segment.Kind.RUN ? RUN : TUMBLE, means.places().subList(from, next));
      if (segment.kind() == Segment.Kind.TUMBLE) {
        plot.add(ONSET, List.of(means.places().get(from)));
      }
    }
    return plot.page("a path with runs and tumbles", List.of(path));
  }

  private static List<Vector3> places(Trajectory path) {
    return path.stream().map(sample -> sample.state().position()).toList();
  }

  private void add(LegendEntry key, List<Vector3> line) {
    parts.computeIfAbsent(key, unused -> new ArrayList<>()).add(line);
  }

  private Page page(String subject, List<Trajectory> paths) {
    paths.forEach(path -> add(START, List.of(path.state(0).position())));
    if (paths.stream().allMatch(Trajectory::isPlanar)) {
      return Page.of(subject, along(Projection.XY), 640, 620);
    }
    List<Panel> views =
        List.of(oblique(), along(Projection.XY), along(Projection.YZ), along(Projection.XZ));
    return Page.of(subject + " in space", 2, views, 880, 780);
  }

  /** Returns the entries in the order of reading, which is not that of drawing. */
  private List<LegendEntry> legend() {
    List<LegendEntry> last = List.of(RUN, TUMBLE, ONSET, START, END);
    return parts.keySet().stream().sorted(Comparator.comparing(last::indexOf)).toList();
  }

  private Extent extent(ToDoubleFunction<Vector3> coordinate) {
    return Extent.of(
        parts.values().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .mapToDouble(coordinate));
  }

  /** Returns the longest side of the box that holds everything. */
  private double size() {
    return Stream.of(extent(Vector3::x), extent(Vector3::y), extent(Vector3::z))
        .mapToDouble(Extent::span)
        .max()
        .orElseThrow();
  }

  /** Returns a scale round some values that is no shorter than a length. */
  private static Scale scale(String name, Extent values, double least) {
    Scale scale = Scale.around(name, values);
    boolean resolved = least > 1e-10 * Math.abs(values.most());
    return values.span() < least && resolved ? scale.withSpan(least) : scale;
  }

  private Panel along(Projection view) {
    Extent x = extent(view::x);
    Extent y = extent(view::y);
    double least = Math.max(THINNEST * Math.max(x.span(), y.span()), size() / MOST_ENLARGED);
    return Panel.of(scale(view.across(), x, least), scale(view.upward(), y, least), marks(view))
        .withLegend(legend())
        .inTrueShape();
  }

  private List<Mark> marks(Projection view) {
    List<Mark> marks = new ArrayList<>();
    parts.forEach(
        (key, lines) -> {
          Points points = view.of(lines);
          Mark.Layer layer = key.equals(ONSET) ? Mark.Layer.LINE : Mark.Layer.TOP;
          marks.add(
              key.style().isLine()
                  ? points.line(key.style())
                  : new Markers(points.xs(), points.ys(), key.style(), layer));
        });
    return marks;
  }

  /** Returns the view from a corner, with the floor and the two far walls of a box. */
  private Panel oblique() {
    double least = THINNEST * size();
    Scale x = scale("", extent(Vector3::x), least);
    Scale y = scale("", extent(Vector3::y), least);
    Scale z = scale("", extent(Vector3::z), least);
    // Each digit says at which end of x, y and z a corner lies.
    List<Vector3> box =
        Stream.of(
                "010", "000", "100", "110", "010", "011", "001", "000", "010", "110", "111", "011")
            .map(
                at ->
                    Vector3.of(
                        x.valueAt(at.charAt(0) - '0'),
                        y.valueAt(at.charAt(1) - '0'),
                        z.valueAt(at.charAt(2) - '0')))
            .toList();
    List<List<Vector3>> shadows =
        Stream.of(MEAN, MANY, RUN, TUMBLE)
            .flatMap(key -> parts.getOrDefault(key, List.of()).stream())
            .map(line -> line.stream().map(at -> Vector3.of(at.x(), at.y(), z.min())).toList())
            .toList();
    Projection view = Projection.OBLIQUE;
    Points edges = view.of(List.of(box));
    List<Mark> marks = new ArrayList<>();
    marks.add(edges.line(MarkStyle.solid(Palette.INK, 0.6)));
    marks.add(view.of(shadows).line(SHADOW.style()));
    marks.addAll(marks(view));
    marks.add(name("x", box.get(1), box.get(2), -12, 10));
    marks.add(name("y", box.get(2), box.get(3), 10, 12));
    marks.add(name("z", box.get(1), box.get(6), -12, 0));
    List<LegendEntry> legend = new ArrayList<>(legend());
    if (!shadows.isEmpty()) {
      legend.add(SHADOW);
    }
    return Panel.of(
            Scale.around("", Arrays.stream(edges.xs())).withKind(Scale.Kind.HIDDEN),
            Scale.around("", Arrays.stream(edges.ys())).withKind(Scale.Kind.HIDDEN),
            marks)
        .withLegend(legend)
        .inTrueShape();
  }

  private static Caption name(String axis, Vector3 from, Vector3 to, double right, double down) {
    Vector3 middle = from.plus(to).scaledBy(0.5);
    return new Caption(
        axis, Projection.OBLIQUE.x(middle), Projection.OBLIQUE.y(middle), right, down);
  }
}
