package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.RecordAccumulator;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a record into runs and tumbles. A beat is part of a run if it lies among m beats in a row
 * over which δ, read once a beat, stays within a band of width w. All other beats are tumbles.
 *
 * <pre>{@code
 * List<Segment> segments = TumbleDetector.standard().segments(path);
 * TumbleStatistics summary = TumbleDetector.standard().statistics(simulation.stream(start, 1e6));
 * }</pre>
 *
 * <p>δ is read whenever the mean phase has first gained another 2π since the first sample, because
 * within a beat it swings widely even during a run. Any locked state is a run, antiphase included.
 * A part of a beat at the end of the record is ignored. A slip moves the beads' phases on that
 * section by half a turn, so if δ jitters more at one of those two places, start between them.
 *
 * <p>If noise makes δ jitter by more than w, most "tumbles" are no slips. A record with far more
 * tumbles than slips gets a warning, and its statistics print a note.
 *
 * <p>Sample with {@code Sampling.inPhase(16)} or finer, as a simulation does by default. One sample
 * a beat gives the same segments and slips, but then the heading and the position cannot be
 * averaged over the beat, and their swing within it distorts the turning angles. Samples even in
 * time are interpolated linearly, so they must be dense.
 */
public final class TumbleDetector implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_WINDOW = 10_000;
  private static final TumbleDetector STANDARD = new TumbleDetector(0.5, 3);

  private final double band;
  private final int shortestRun;

  private TumbleDetector(double band, int shortestRun) {
    this.band = band;
    this.shortestRun = shortestRun;
  }

  /** {@return the detector with w = 0.5 rad and m = 3 beats} */
  public static TumbleDetector standard() {
    return STANDARD;
  }

  /**
   * Sets how far δ may wander during m beats of a run. Choose it above the jitter of δ in a run,
   * and below what δ gains in m beats at the slowest part of a slip.
   *
   * @param band w, from highest to lowest δ, in radians; positive and below 2π
   * @return the changed detector
   */
  public TumbleDetector withBand(double band) {
    if (!(band > 0 && band < 2 * Math.PI)) {
      throw Checks.invalid("band", band, "above 0 and below 2π, in radians");
    }
    return new TumbleDetector(band, shortestRun);
  }

  /**
   * Sets how long δ must hold steady to make a run. A shorter pause is part of a tumble.
   *
   * @param beats m, from 1 to 10,000
   * @return the changed detector
   */
  public TumbleDetector withShortestRun(int beats) {
    Checks.count("beats", beats, 1, LONGEST_WINDOW);
    return new TumbleDetector(band, beats);
  }

  /** {@return w, in radians} */
  public double band() {
    return band;
  }

  /** {@return m, in beats} */
  public int shortestRun() {
    return shortestRun;
  }

  /**
   * Cuts a trajectory into segments.
   *
   * @param trajectory at least 2m beats
   * @return runs and tumbles in turn, from the first sample to the last whole beat; unmodifiable
   */
  public List<Segment> segments(Trajectory trajectory) {
    List<Segment> segments = new ArrayList<>();
    statistics(Checks.notNull("trajectory", trajectory).stream(), segments::add);
    return List.copyOf(segments);
  }

  /**
   * Returns the statistics of a trajectory.
   *
   * @param trajectory at least 2m beats
   * @return the statistics
   */
  public TumbleStatistics statistics(Trajectory trajectory) {
    return statistics(Checks.notNull("trajectory", trajectory).stream());
  }

  /**
   * Returns the statistics of a stream of samples, without keeping them.
   *
   * @param samples at least 2m beats, in order of time, with the phases not wrapped
   * @return the statistics
   */
  public TumbleStatistics statistics(Stream<Sample> samples) {
    return statistics(samples, segment -> {});
  }

  /**
   * Returns the statistics of a stream of samples, and reports each segment on the way.
   *
   * @param samples at least 2m beats, in order of time, with the phases not wrapped
   * @param listener takes the segments in order, as for a histogram of durations or angles
   * @return the statistics
   */
  public TumbleStatistics statistics(Stream<Sample> samples, Consumer<? super Segment> listener) {
    Checks.notNull("listener", listener);
    RecordAccumulator record =
        new RecordAccumulator(
            band, shortestRun, interval -> listener.accept(new Segment(interval)));
    record.read(Checks.notNull("samples", samples));
    checkLength((double) record.beats());
    return new TumbleStatistics(record.finish());
  }

  void checkLength(double beats) {
    if (beats < 2 * shortestRun) {
      throw Checks.invalid(
          "the record's length in beats",
          Text.number(beats),
          "at least " + 2 * shortestRun + ", twice the shortest run");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TumbleDetector that
        && band == that.band
        && shortestRun == that.shortestRun;
  }

  @Override
  public int hashCode() {
    return Objects.hash(band, shortestRun);
  }

  @Override
  public String toString() {
    return Text.format(
        "TumbleDetector[a run keeps delta within %s rad for %s]",
        Text.number(band), Text.count(shortestRun, "beat"));
  }
}
