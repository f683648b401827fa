package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.AdlerFit;
import io.github.trisphere.analysis.PhaseModel;
import io.github.trisphere.analysis.PhaseRecord;
import io.github.trisphere.analysis.PhaseResponse;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Overlay;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Figures of the phase difference Δ, as measured and as modelled, and of a phase response. */
public final class PhaseViews {
  private static final String DELTA = "Δ / 2π";
  private static final String DRIFT = "drift of Δ, in rad / time";
  private static final MarkStyle MODEL = MarkStyle.solid(Palette.RED, 2);
  private static final int BINS = 40;

  /** Curves that differ by less than this share of the axis look like one. */
  private static final double UNSEEN = 1e-3;

  private PhaseViews() {}

  public static Page of(PhaseRecord record) {
    double[] times = record.times();
    double[] deltas = record.phaseDifferences();
    double[] gaps = record.uncountedGaps();
    Points line = new Points();
    Points breaks = new Points();
    for (int i = 0; i < times.length; i++) {
      line.add(times[i], deltas[i] / TURN);
      if (Arrays.binarySearch(gaps, times[i]) >= 0) {
        breaks.add(times[i], deltas[i] / TURN);
        line.lift();
      }
    }
    Points gains = new Points();
    Points losses = new Points();
    double[] slips = record.slipTimes();
    int[] signs = record.slipSigns();
    for (int k = 0; k < slips.length; k++) {
      int found = Arrays.binarySearch(times, slips[k]);
      int frame = found >= 0 ? found : -found - 1;
      (signs[k] > 0 ? gains : losses).add(slips[k], deltas[frame] / TURN);
    }
    Chart chart = new Chart().add("", MarkStyle.solid(Palette.BLUE, 1), line);
    count(chart, gains, "slip", " up: the right gains", MarkStyle.dot(Palette.RED, 5));
    count(chart, losses, "slip", " down: the left gains", MarkStyle.ring(Palette.INK, 6));
    count(chart, breaks, "gap", " that may hide a slip", MarkStyle.FAILED);
    return Page.of("a phase record", chart.panel("time", DELTA), 720, 440);
  }

  private static void count(Chart chart, Points events, String noun, String rest, MarkStyle style) {
    if (events.size() > 0) {
      chart.add(Text.count(events.size(), noun) + rest, style, events);
    }
  }

  public static Page of(AdlerFit fit) {
    Panel panel =
        new Chart()
            .add("fit", MODEL, Chart.turn(fit.model()::drift, -0.5))
            .overTurn(DELTA, -0.5, DRIFT);
    double[] turns = Arrays.stream(fit.binnedDifferences()).map(delta -> delta / TURN).toArray();
    if (turns.length > 0) {
      Series measured = Series.scatter(turns, fit.binnedDrifts());
      Panel points = measured.withYErrors(fit.binnedDriftErrors()).panel();
      panel = Overlay.of(points.withLabel("measured ± standard error"), panel).withX(panel.x());
    }
    return Page.of("a fitted drift", panel, 720, 440);
  }

  public static Page of(PhaseModel model) {
    Points drift = Chart.turn(model::drift, -0.5);
    Points adler = Chart.turn(d -> model.detuning() - model.coupling() * Math.sin(d), -0.5);
    double height = Extent.of(Arrays.stream(drift.ys())).reaching(0).span();
    Chart chart = new Chart().add("H(Δ)", CurveViews.FIRST, drift);
    if (IntStream.range(0, drift.size())
        .anyMatch(i -> Math.abs(drift.y(i) - adler.y(i)) > UNSEEN * height)) {
      chart.add("ν − K sin Δ", MarkStyle.dashed(Palette.BLUE, 1), adler);
    }
    Points lag = new Points();
    model.lockedLag().ifPresent(delta -> lag.add(delta / TURN, 0));
    chart.add(lag.size() > 0 ? "locked" : "", MarkStyle.dot(Palette.BLUE, 8), lag);
    return Page.of("a drift", chart.overTurn(DELTA, -0.5, DRIFT), 720, 440);
  }

  public static Page density(PhaseRecord record, PhaseModel model) {
    double[] turns =
        Arrays.stream(record.phaseDifferences()).map(d -> Angles.centred(d) / TURN).toArray();
    Panel bars = Series.of(Histogram.of(turns, BINS)).asDensity().panel().withLabel("record");
    Points density = Chart.turn(delta -> TURN * model.density(delta), -0.5);
    Panel both = Overlay.of(bars, new Chart().add("model", MODEL, density).panel("", ""));
    Scale y = both.y().withLabel("probability per turn");
    // A tight lock would be a spike on the whole turn.
    both = both.withX(bars.x().withLabel(DELTA)).withY(y.withRange(0, y.max()));
    return Page.of("a density", both, 720, 440);
  }

  public static Page of(PhaseResponse response) {
    String x = "mean phase φ / 2π of the kick";
    Panel force =
        new Chart()
            .add(
                "left force",
                CurveViews.FIRST,
                Chart.turn(at -> response.toForce(Side.LEFT, at), 0))
            .add(
                "right force",
                CurveViews.SECOND,
                Chart.turn(at -> response.toForce(Side.RIGHT, at), 0))
            .overTurn(x, 0, "advance, in rad / impulse");
    if (!response.swimmer().isHeld()) {
      return Page.of("a phase response", force, 720, 440);
    }
    Function<Vector3, Points> along =
        direction -> Chart.turn(at -> response.toFlow(direction, at), 0);
    Chart flow =
        new Chart()
            .add("flow along y", MarkStyle.solid(Palette.GREEN, 2), along.apply(Projection.Y))
            .add("flow along x", MarkStyle.dashed(Palette.INK, 1.4), along.apply(Projection.X));
    if (!response.swimmer().geometry().orbit().isFlat()) {
      flow.add(
          "flow along z",
          new MarkStyle(MarkStyle.Form.DOTTED, Palette.GREY, 2),
          along.apply(Projection.Z));
    }
    Panel second = flow.overTurn(x, 0, "advance, in rad / length");
    return Page.of("a phase response", 2, List.of(force, second), 980, 440);
  }
}
