package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.RecordSums;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of runs and tumbles in one record, from a {@link TumbleDetector}, or in several
 * pooled. It holds sums and no samples, so it stays some tens of kilobytes however long the record.
 */
public final class TumbleStatistics implements Serializable {
  private static final long serialVersionUID = 4L;

  /** A tumble for each slip is expected. Twice that, and so many more, is mostly jitter. */
  private static final int SPARE_TUMBLES = 10;

  private static final String JITTER =
      "most of these tumbles hold no slip, and may be jitter of delta: widen the band with"
          + " TumbleDetector.withBand, lengthen withShortestRun, or count slips()";

  private final RecordSums sums;

  TumbleStatistics(RecordSums sums) {
    this.sums = sums;
    if (isMostlyJitter()) {
      Warnings.once(
          TumbleDetector.class,
          "jitter",
          () ->
              Text.format(
                  "A record has %d tumbles and %s; %s",
                  tumbles().endedCount(), Text.count(slips(), "slip"), JITTER));
    }
  }

  private boolean isMostlyJitter() {
    return tumbles().endedCount() > 2 * slips() + SPARE_TUMBLES;
  }

  /**
   * Pools independent records of the same process, cut by the same rule.
   *
   * @param records at least one
   * @return the statistics of them all, each weighing as much as it saw
   */
  public static TumbleStatistics pooled(List<TumbleStatistics> records) {
    Checks.atLeast("the number of records", Checks.notNull("records", records).size(), 1);
    return new TumbleStatistics(
        records.stream().map(each -> each.sums).reduce(RecordSums::plus).orElseThrow());
  }

  /** {@return the number of whole beats in the record} */
  public long beats() {
    return sums.beats();
  }

  /** {@return the time that those beats took} */
  public double duration() {
    return sums.duration();
  }

  /** {@return how long runs last} */
  public Durations runs() {
    return new Durations(sums.runs());
  }

  /** {@return how long tumbles last} */
  public Durations tumbles() {
    return new Durations(sums.tumbles());
  }

  /** {@return how far tumbles turn the swimmer} */
  public TurningAngles turningAngles() {
    return new TurningAngles(sums.angles());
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
    return sums.slips();
  }

  /** {@return the slips won by the right flagellum, which raise δ, less those won by the left} */
  public long netSlips() {
    return sums.netSlips();
  }

  /** {@return {@link #slips()} per unit of time} */
  public double slipsPerTime() {
    return (double) slips() / sums.duration();
  }

  /**
   * {@return the mean cosine of the angle between two headings, each averaged over a beat: in the
   * plane, ⟨cos(θ(t + lag) − θ(t))⟩}
   */
  public LagCurve orientationCorrelation() {
    return new LagCurve("orientation correlation", sums.alignment());
  }

  /** {@return ⟨|r(t + lag) − r(t)|²⟩, with the position r averaged over each beat} */
  public LagCurve meanSquaredDisplacement() {
    return new LagCurve("mean squared displacement", sums.squaredDistance());
  }

  /** {@return the long-time diffusion constant, if the record is long enough for one} */
  public Diffusion diffusion() {
    return new Diffusion(sums.steps(), sums.gyration());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TumbleStatistics that && sums.equals(that.sums);
  }

  @Override
  public int hashCode() {
    return sums.hashCode();
  }

  @Override
  public String toString() {
    return Text.format(
        "%s in time %s\nruns     %s\ntumbles  %s\nturning  %s\n"
            + "slips    %d (net %+d), %s per unit of time%s",
        Text.count(beats(), "beat"),
        Text.number(duration()),
        runs(),
        tumbles(),
        turningAngles(),
        slips(),
        netSlips(),
        Text.number(slipsPerTime(), 3),
        isMostlyJitter() ? "\nnote     " + JITTER : "");
  }
}
