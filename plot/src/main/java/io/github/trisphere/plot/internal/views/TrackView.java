package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.TrackedBeat;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figure of a tracked beat: its orbit, and each coordinate with all beats laid on one. */
public final class TrackView {
  private static final int CENTRE_LINES = 12;

  /** An outlier that is more orbits' widths away than this would shrink the orbit to a spot. */
  private static final double FURTHEST = 3;

  /** A place in the cell frame, and the share of a turn at which the fit has it. */
  private record Spot(double turns, Vector3 place) {}

  private final List<Spot> fit;
  private final List<Spot> frames;
  private final List<Spot> outliers;
  private final String outlierLabel;

  private TrackView(TrackedBeat beat) {
    fit = Pen.sampled(turns -> new Spot(turns, beat.orbitAt(TURN * turns)));
    frames = spots(beat, beat.frameTimes(), beat.framePoints());
    Vector3 start = beat.orbitAt(0);
    double width = fit.stream().mapToDouble(at -> at.place.minus(start).norm()).max().orElseThrow();
    outliers =
        spots(beat, beat.outlierTimes(), beat.outlierPoints()).stream()
            .filter(at -> at.place.minus(start).norm() < FURTHEST * width)
            .toList();
    int hidden = beat.outliers() - outliers.size();
    String all = Text.count(beat.outliers(), "outlier");
    outlierLabel =
        hidden > 0 ? all + ", " + hidden + " off the axes" : outliers.isEmpty() ? "" : all;
  }

  public static Page of(TrackedBeat beat) {
    TrackView track = new TrackView(beat);
    Chart orbit = new Chart();
    if (beat.hasWaveform()) {
      Waveform wave = beat.waveform();
      List<List<Vector3>> lines =
          IntStream.range(0, CENTRE_LINES)
              .mapToObj(i -> Pen.sampled(share -> wave.at(share, TURN * i / CENTRE_LINES)))
              .toList();
      orbit.add("waveform", MarkStyle.solid(Palette.GREY, 0.8), Projection.XY.of(lines));
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(track.panel(orbit, at -> at.place.x(), "x", Vector3::y, "y").inTrueShape());
    panels.add(track.folded(Vector3::x, "x"));
    panels.add(track.folded(Vector3::y, "y"));
    boolean flat = track.frames.stream().allMatch(at -> at.place.z() == 0);
    if (!flat) {
      panels.add(track.folded(Vector3::z, "z"));
    }
    return Page.of("a tracked beat", flat ? 3 : 2, panels, flat ? 1140 : 840, flat ? 400 : 720);
  }

  private static List<Spot> spots(TrackedBeat beat, double[] times, List<Vector3> places) {
    return IntStream.range(0, times.length)
        .mapToObj(i -> new Spot(Angles.wrapped(beat.phaseAt(times[i])) / TURN, places.get(i)))
        .toList();
  }

  private Panel folded(ToDoubleFunction<Vector3> coordinate, String name) {
    return panel(new Chart(), Spot::turns, "fitted phase φ / 2π", coordinate, name);
  }

  private Panel panel(
      Chart chart,
      ToDoubleFunction<Spot> x,
      String across,
      ToDoubleFunction<Vector3> y,
      String up) {
    Function<List<Spot>, Points> seen =
        spots -> {
          Points points = new Points();
          spots.forEach(at -> points.add(x.applyAsDouble(at), y.applyAsDouble(at.place)));
          return points;
        };
    chart.add(
        Text.count(frames.size(), "frame"), MarkStyle.dot(Palette.SKY, 2), seen.apply(frames));
    chart.add("fit", MarkStyle.solid(Palette.INK, 1.5), seen.apply(fit));
    chart.add(
        outlierLabel, new MarkStyle(MarkStyle.Form.CROSS, Palette.RED, 7), seen.apply(outliers));
    return chart.panel(across, up);
  }
}
