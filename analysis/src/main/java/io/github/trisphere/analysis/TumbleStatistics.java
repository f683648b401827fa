package io.github.trisphere.analysis;

import io.github.trisphere.analysis.BeatCutter.Beat;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of runs and tumbles in one record, from a {@link TumbleDetector}, or in several
 * pooled. It holds sums and no samples, so it stays a few kilobytes however long the record.
 */
public final class TumbleStatistics implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Totals(long beats, double duration, long forwardSlips, long backwardSlips)
      implements Serializable {
    Totals plus(Totals other) {
      return new Totals(
          beats + other.beats,
          duration + other.duration,
          forwardSlips + other.forwardSlips,
          backwardSlips + other.backwardSlips);
    }
  }

  private final Totals totals;
  private final Durations runs;
  private final Durations tumbles;
  private final TurningAngles turningAngles;
  private final LagCurve orientationCorrelation;
  private final LagCurve meanSquaredDisplacement;

  private TumbleStatistics(
      Totals totals,
      Durations runs,
      Durations tumbles,
      TurningAngles turningAngles,
      LagCurve orientationCorrelation,
      LagCurve meanSquaredDisplacement) {
    this.totals = totals;
    this.runs = runs;
    this.tumbles = tumbles;
    this.turningAngles = turningAngles;
    this.orientationCorrelation = orientationCorrelation;
    this.meanSquaredDisplacement = meanSquaredDisplacement;
  }

  /**
   * Pools independent records of the same process, cut by the same rule.
   *
   * @param records at least one
   * @return the statistics of them all, each weighing as much as it saw
   */
  public static TumbleStatistics pooled(List<TumbleStatistics> records) {
    Checks.atLeast("the number of records", Checks.notNull("records", records).size(), 1);
    return records.stream().reduce(TumbleStatistics::plus).orElseThrow();
  }

  private TumbleStatistics plus(TumbleStatistics other) {
    return new TumbleStatistics(
        totals.plus(other.totals),
        runs.plus(other.runs),
        tumbles.plus(other.tumbles),
        turningAngles.plus(other.turningAngles),
        orientationCorrelation.plus(other.orientationCorrelation),
        meanSquaredDisplacement.plus(other.meanSquaredDisplacement));
  }

  /** {@return the number of whole beats in the record} */
  public long beats() {
    return totals.beats;
  }

  /** {@return the time that those beats took} */
  public double duration() {
    return totals.duration;
  }

  /** {@return how long runs last} */
  public Durations runs() {
    return runs;
  }

  /** {@return how long tumbles last} */
  public Durations tumbles() {
    return tumbles;
  }

  /** {@return how far tumbles turn the swimmer} */
  public TurningAngles turningAngles() {
    return turningAngles;
  }

  /**
   * Returns the number of times that one flagellum gained a whole beat on the other. A slip is
   * counted when δ, read once a beat, comes within a tenth of a turn of a multiple of 2π, or passes
   * it, if that is not the multiple at which it last did so. An excursion that turns back sooner is
   * no slip. The count does not depend on the rule for runs.
   *
   * @return the slips in either direction
   */
  public long slips() {
    return totals.forwardSlips + totals.backwardSlips;
  }

  /** {@return the slips won by the right flagellum, which raise δ, less those won by the left} */
  public long netSlips() {
    return totals.forwardSlips - totals.backwardSlips;
  }

  /** {@return {@link #slips()} per unit of time} */
  public double slipsPerTime() {
    return (double) slips() / totals.duration;
  }

  /** {@return ⟨cos(θ(t + lag) − θ(t))⟩, with θ averaged over each beat} */
  public LagCurve orientationCorrelation() {
    return orientationCorrelation;
  }

  /** {@return ⟨|r(t + lag) − r(t)|²⟩, with the position r averaged over each beat} */
  public LagCurve meanSquaredDisplacement() {
    return meanSquaredDisplacement;
  }

  private List<Object> parts() {
    return List.of(
        totals, runs, tumbles, turningAngles, orientationCorrelation, meanSquaredDisplacement);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TumbleStatistics that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(parts());
  }

  @Override
  public String toString() {
    return Text.format(
        "%s in time %s\nruns     %s\ntumbles  %s\nturning  %s\n"
            + "slips    %d (net %+d), %s per unit of time",
        Text.count(beats(), "beat"),
        Text.number(duration()),
        runs,
        tumbles,
        turningAngles,
        slips(),
        netSlips(),
        Text.number(slipsPerTime(), 3));
  }

  /** Collects the statistics of one record, beat by beat. */
  static final class Builder {
    private final Segmenter segmenter;
    private final SlipCounter slips = new SlipCounter();
    private final Correlator correlator = new Correlator();
    private TurningAngles angles = TurningAngles.NONE;
    private long beats;
    private double startTime;
    private double endTime;

    Builder(double band, int shortestRun, Consumer<? super Segment> listener) {
      segmenter =
          new Segmenter(
              band,
              shortestRun,
              segment -> {
                if (segment.kind() == Segment.Kind.TUMBLE && segment.complete()) {
                  angles = angles.plus(segment.turningAngle());
                }
                listener.accept(segment);
              });
    }

    void add(Beat beat) {
      if (beats++ == 0) {
        startTime = beat.startTime();
        slips.add(beat.startDelta());
      }
      endTime = beat.endTime();
      slips.add(beat.endDelta());
      segmenter.add(beat);
      correlator.add(beat);
    }

    long beats() {
      return beats;
    }

    TumbleStatistics build() {
      segmenter.finish();
      return new TumbleStatistics(
          new Totals(beats, endTime - startTime, slips.forward(), slips.backward()),
          segmenter.runs(),
          segmenter.tumbles(),
          angles,
          correlator.orientationCorrelation(),
          correlator.meanSquaredDisplacement());
    }
  }
}
