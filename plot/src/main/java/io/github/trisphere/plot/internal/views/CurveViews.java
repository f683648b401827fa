package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.LagCurve;
import io.github.trisphere.analysis.ReturnMap;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Layout;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Figures of one quantity against another. */
public final class CurveViews {
  private static final int MAP_STEPS = 400;

  /** An inset shows so many beats, of a record that is at least four times as long. */
  private static final double INSET_BEATS = 3;

  /** An angle that varies by less than this, in turns, is drawn as constant. */
  private static final double FLAT = 1e-7;

  static final MarkStyle FIRST = MarkStyle.solid(Palette.BLUE, 2);
  static final MarkStyle SECOND = MarkStyle.dashed(Palette.RED, 2);

  private CurveViews() {}

  public static Page profile(ForceProfile profile) {
    Chart chart = new Chart().add("", FIRST, sampled(profile));
    return Page.of("a force profile", chart.overTurn("phase φ / 2π", 0, "force F"), 720, 440);
  }

  public static Page profiles(ForceProfile left, ForceProfile right) {
    Chart chart =
        new Chart().add("left", FIRST, sampled(left)).add("right", SECOND, sampled(right));
    return Page.of("two force profiles", chart.overTurn("phase φ / 2π", 0, "force F"), 720, 460);
  }

  private static Points sampled(ForceProfile profile) {
    return Chart.turn(
        phase -> Checks.finite("the force at phase " + Text.number(phase), profile.at(phase)), 0);
  }

  public static Page returnMap(ReturnMap map) {
    Points points = new Points();
    // The ends are left out, since the map can jump there.
    for (int i = 0; i < MAP_STEPS; i++) {
      double turns = (i + 0.5) / MAP_STEPS;
      points.add(turns, map.next(TURN * turns) / TURN);
    }
    MarkStyle diagonal = MarkStyle.dashed(Palette.GREY, 1);
    Scale y =
        Scale.around(
            "δ / 2π a beat later", Extent.of(Arrays.stream(points.ys())).reaching(0).reaching(1));
    Panel panel =
        Panel.of(
                Scale.of("δ / 2π", 0, 1).withData(new Extent(0, 1, points.x(0))),
                y,
                List.of(new Line(points.xs(), points.xs(), diagonal), points.line(FIRST)))
            .withLegend(
                List.of(
                    LegendEntry.series("return map", FIRST),
                    new LegendEntry("no change", diagonal)));
    return Page.of("a return map", panel, 600, 600);
  }

  public static Page lagCurve(LagCurve curve) {
    double[] lags = curve.lags();
    double[] values = curve.values();
    double[] errors = curve.standardErrors();
    MarkStyle dot = MarkStyle.dot(Palette.BLUE, 3);
    Panel panel =
        lags.length == 0
            ? Panel.of(Scale.of("", 0, 1), Scale.of("", 0, 1), List.of())
            : Series.of(lags, values, dot).withYErrors(errors).panel();
    List<Mark> marks = new ArrayList<>(panel.marks());
    marks.add(new Line(lags, values, MarkStyle.solid(Palette.BLUE, 1)));
    // With no bar and no other sign, the least certain points would look the most certain.
    Points unsure = new Points();
    IntStream.range(0, lags.length)
        .filter(i -> Double.isNaN(errors[i]))
        .forEach(i -> unsure.add(lags[i], values[i]));
    LegendEntry key =
        new LegendEntry(
            unsure.size() > 0 ? "too few pairs for an error" : "", MarkStyle.ring(Palette.GREY, 8));
    marks.add(0, unsure.markers(key.style()));
    panel =
        panel
            .withLegend(List.of(LegendEntry.series("", dot), key))
            .withMarks(marks)
            .withX(logIfWide(panel.x().withLabel("lag"), lags))
            .withY(logIfWide(panel.y().withLabel(curve.name()), values));
    return Page.of("a curve against the lag", panel, 720, 440);
  }

  /** Makes a scale logarithmic if its values are positive and span two decades. */
  private static Scale logIfWide(Scale scale, double[] values) {
    Extent data = Extent.of(Arrays.stream(values));
    return data.floor() > 0 && data.most() >= 100 * data.floor() ? scale.logarithmic("") : scale;
  }

  public static Page evolution(Trajectory path) {
    List<Layout> parts = List.of(phaseDifference(path).layout(), orientation(path).layout());
    return new Page("delta and theta against beats", Layout.of(1, parts), 720, 660, false);
  }

  public static Page phaseDifference(Trajectory path) {
    Panel panel = angle(path, "beats", beats(path), "δ / 2π", State::phaseDifference, Palette.BLUE);
    return Page.of("delta against beats", panel, 720, 440);
  }

  public static Page phaseDifferenceInTime(Trajectory path) {
    Panel panel = angle(path, "time", path.times(), "δ / 2π", State::phaseDifference, Palette.BLUE);
    return Page.of("delta against time", panel, 720, 440);
  }

  public static Page orientation(Trajectory path) {
    Panel panel = angle(path, "beats", beats(path), "θ / 2π", State::orientation, Palette.RED);
    return Page.of("theta against beats", panel, 720, 440);
  }

  /** Plots an angle against a clock, which counts the beats or the time at each sample. */
  private static Panel angle(
      Trajectory path,
      String clockName,
      double[] clock,
      String label,
      ToDoubleFunction<State> angle,
      int rgb) {
    double[] turns = path.values(state -> angle.applyAsDouble(state) / TURN);
    Line line = new Line(clock, turns, MarkStyle.solid(rgb, 1.1));
    var reach = Arrays.stream(clock).summaryStatistics();
    double end = reach.getMax();
    boolean runs = end > clock[0];
    Scale x = Scale.of(clockName, reach.getMin(), runs ? end : end + 1);
    boolean flat = isFlat(Arrays.stream(turns));
    Scale y =
        flat
            ? Scale.of(label, turns[0] - 0.5, turns[0] + 0.5)
                .withData(Extent.of(Arrays.stream(turns)))
            : Scale.around(label, Arrays.stream(turns));
    Panel panel =
        Panel.of(x, y, List.of(runs ? line : Markers.at(end, turns[0], MarkStyle.dot(rgb, 6))))
            .withLegend(List.of(LegendEntry.series("", line.style())));
    double beats = Arrays.stream(beats(path)).max().orElseThrow();
    double from = end - INSET_BEATS * ((end - clock[0]) / beats);
    boolean detailed =
        beats >= 4 * INSET_BEATS
            && clock.length > 4 * beats
            && !isFlat(line.valuesBetween(from, end));
    return detailed ? panel.withInset(Scale.of("", from, end)) : panel;
  }

  /** Returns the turns of the mean phase since the first sample, in the direction of beating. */
  static double[] beats(Trajectory path) {
    double start = path.state(0).meanPhase();
    double turn = path.finalState().meanPhase() < start ? -TURN : TURN;
    double[] beats = new double[path.size()];
    Arrays.setAll(beats, i -> (path.state(i).meanPhase() - start) / turn);
    return beats;
  }

  private static boolean isFlat(DoubleStream turns) {
    var range = turns.summaryStatistics();
    return range.getMax() - range.getMin() < FLAT;
  }
}
