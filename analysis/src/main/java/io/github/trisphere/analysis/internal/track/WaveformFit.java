package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.curve.HarmonicRegression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * The centre line of a flagellum against the phase of its clock: a Chebyshev series along its
 * length, whose terms are Fourier series.
 *
 * <p>Each frame is smoothed, and sampled at fixed distances from its base. Each of those stations
 * gets a closed curve from the frames that reach it. The lines through the stations are then
 * smoothed again, and brought to one length.
 *
 * @param base constant, unless the film shows it moving
 * @param remarks what a user of the waveform should be warned of
 */
public record WaveformFit(ClosedCurve base, List<ClosedCurve> terms, List<String> remarks)
    implements Waveform.Shape {
  /** More frames than this would take time, and leave the error as it is. */
  private static final int MOST_FRAMES = 5000;

  private static final int STATIONS = 40;
  private static final int PHASES = 96;
  private static final int MAX_HARMONICS = 20;
  private static final int SECTORS = 8;

  /** Lengths that agree to this share differ only by noise. */
  private static final double SAME_LENGTH = 0.03;

  /** A base that moves by less than this share of the length is fixed. */
  private static final double FIXED = 0.01;

  /** A line stands still at this share of its mean speed, which noise alone can give it. */
  private static final double STILL = 0.05;

  /** The least miss of an outlier, as a share of the length. */
  private static final double NEAR = 0.005;

  /** Fits the frames that a beat was fitted to, which must be lines. */
  public static WaveformFit of(CentreLines film, FittedBeat beat) {
    Random choice = new Random(0);
    Track frames = beat.frames().keeping(i -> choice.nextInt(beat.frames().size()) < MOST_FRAMES);
    double[] phases = beat.clock().phasesAt(frames.times);
    List<MeasuredLine> lines =
        Arrays.stream(frames.times).mapToObj(film::lineAt).map(MeasuredLine::new).toList();
    double[] lengths = lines.stream().mapToDouble(line -> line.length).toArray();
    double length = length(lengths, phases);
    List<ClosedCurve> stations = new ArrayList<>();
    for (double share : MeasuredLine.evenShares(STATIONS)) {
      // Within the noise a line is stretched to the length. Otherwise it has lost or gained a tip.
      double[] arcs =
          Arrays.stream(lengths).map(own -> share * (isSame(own, length) ? own : length)).toArray();
      List<Vector3> points =
          IntStream.range(0, arcs.length).mapToObj(i -> lines.get(i).at(arcs[i])).toList();
      stations.add(station(new Track(phases, points).keeping(i -> arcs[i] <= lengths[i]), length));
    }
    List<String> remarks = new ArrayList<>();
    Track roots = stations.get(0).sampled(PHASES);
    if (roots.spread() < FIXED * length) {
      stations.set(0, curveThrough(roots, 0));
    } else {
      remarks.add(
          "the flagellum's first point moves; give its points from the base, in the cell frame");
    }
    if (2 * Arrays.stream(lengths).filter(own -> isSame(own, length)).count() < lengths.length) {
      remarks.add(
          "the flagellum's length differs from frame to frame, so the waveform ends at "
              + Text.number(length, 3)
              + " from the base; track it to its tip, and in space if it leaves the plane");
    }
    if (film.pointsInFrame() < 5 || OrbitChoice.widestGap(phases) > TURN / 10) {
      remarks.add(
          "under five points a frame or ten phases a beat leave the waveform rough; track more");
    }
    return new WaveformFit(stations.get(0), termsThrough(stations, length), List.copyOf(remarks));
  }

  private static boolean isSame(double length, double other) {
    return Math.abs(length / other - 1) <= SAME_LENGTH;
  }

  /** Returns the usual length among those that a quarter of the frames reach all round the beat. */
  private static double length(double[] lengths, double[] phases) {
    double reach =
        IntStream.range(0, lengths.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> (int) (SECTORS * Angles.wrapped(phases[i]) / TURN)))
            .values()
            .stream()
            .map(sector -> sector.stream().mapToDouble(i -> lengths[i]).sorted().toArray())
            .mapToDouble(sorted -> sorted[3 * sorted.length / 4])
            .min()
            .orElseThrow();
    return new Median()
        .evaluate(Arrays.stream(lengths).filter(own -> isSame(own, reach)).toArray());
  }

  /** Fits one station against the phase, and then again without its outliers. */
  private static ClosedCurve station(Track track, double length) {
    double[] misses = curveThrough(track, MAX_HARMONICS).misses(track, track.times);
    double limit = Math.max(BeatFit.OUTLIER * new Median().evaluate(misses), NEAR * length);
    return curveThrough(track.keeping(i -> misses[i] <= limit), MAX_HARMONICS);
  }

  private static ClosedCurve curveThrough(Track track, int harmonics) {
    return ClosedCurve.through(
        track, new HarmonicRegression(track.times, Math.min(harmonics, (track.size() - 1) / 2)));
  }

  private static List<ClosedCurve> termsThrough(List<ClosedCurve> stations, double length) {
    double[] shares = MeasuredLine.evenShares(STATIONS);
    double[] phases = stations.get(0).sampled(PHASES).times;
    List<SmoothLine> lines = new ArrayList<>();
    for (double phase : phases) {
      MeasuredLine line = new MeasuredLine(stations.stream().map(s -> s.at(phase)).toList());
      List<Vector3> points =
          Arrays.stream(shares)
              .mapToObj(share -> line.at(share * line.length).scaledBy(length / line.length))
              .toList();
      lines.add(SmoothLine.through(shares, points));
    }
    return IntStream.range(0, SmoothLine.TERMS)
        .mapToObj(k -> new Track(phases, lines.stream().map(line -> line.terms().get(k)).toList()))
        .map(term -> curveThrough(term, MAX_HARMONICS))
        .toList();
  }

  @Override
  public Vector3 at(double share, double phase) {
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    SmoothLine line = new SmoothLine(terms.stream().map(term -> term.at(phase, cos, sin)).toList());
    return base.at(phase, cos, sin).plus(line.at(share).minus(line.at(0)));
  }

  /** Returns the waveform, unless only noise keeps it from standing still. */
  public Waveform waveform() {
    double[] speeds =
        IntStream.range(0, PHASES)
            .mapToDouble(
                k ->
                    Arrays.stream(MeasuredLine.evenShares(SECTORS))
                        .map(
                            s ->
                                at(s, TURN * (k + 1) / PHASES)
                                    .minus(at(s, TURN * k / PHASES))
                                    .norm())
                        .sum())
            .toArray();
    double slowest = StatUtils.min(speeds) / StatUtils.mean(speeds);
    if (!(slowest >= STILL)) {
      throw new IllegalArgumentException(
          "the flagellum all but stands still in its beat, at "
              + BeatSearch.percent(slowest)
              + " of its mean speed, but must move on at every phase; its bend has to travel");
    }
    return Waveform.of(this);
  }

  public WaveformFit scaledBy(double factor) {
    return new WaveformFit(
        base.scaledBy(factor), terms.stream().map(term -> term.scaledBy(factor)).toList(), remarks);
  }
}
