package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.RunSegmenter.Interval;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One run or one tumble of a record, as a {@link TumbleDetector} finds it. */
public final class Segment implements Serializable {
  private static final long serialVersionUID = 2L;

  private final Interval interval;

  Segment(Interval interval) {
    this.interval = interval;
  }

  /** What the flagella do during a segment. */
  public enum Kind {
    /** They keep in step: each beat is like the last. */
    RUN,
    /** They are out of step. */
    TUMBLE
  }

  /** {@return run or tumble} */
  public Kind kind() {
    return interval.run() ? Kind.RUN : Kind.TUMBLE;
  }

  /** {@return when it begins, in the user's unit of time} */
  public double startTime() {
    return interval.startTime();
  }

  /** {@return when it ends, which is when the next begins} */
  public double endTime() {
    return interval.endTime();
  }

  /** {@return its length in beats} */
  public long beats() {
    return interval.beats();
  }

  /** {@return the change of δ from start to end, in radians} */
  public double phaseDifferenceChange() {
    return interval.deltaChange();
  }

  /**
   * Returns the change of heading: for a run from its first beat to its last, and for a tumble from
   * the last beat of the run before to the first of the run after. The heading is θ averaged over a
   * beat, or for a cell that is tilted out of the plane, its forward axis so averaged.
   *
   * @return the angle in radians: in the plane clockwise and not wrapped, and in space from 0 to π
   */
  public double turningAngle() {
    return interval.turningAngle();
  }

  /** {@return false if the start or the end of the record cuts it short} */
  public boolean complete() {
    return interval.complete();
  }

  /** {@return the time from start to end} */
  public double duration() {
    return endTime() - startTime();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Segment that && interval.equals(that.interval);
  }

  @Override
  public int hashCode() {
    return interval.hashCode();
  }

  @Override
  public String toString() {
    return Text.format(
        "%s from t = %s to %s: %s, delta %+.2f, turn %+.2f%s",
        interval.run() ? "run" : "tumble",
        Text.number(startTime()),
        Text.number(endTime()),
        Text.count(beats(), "beat"),
        phaseDifferenceChange(),
        turningAngle(),
        complete() ? "" : " (cut short)");
  }
}
