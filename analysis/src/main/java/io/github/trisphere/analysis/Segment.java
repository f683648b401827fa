package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run or one tumble of a record, as a {@link TumbleDetector} finds it. */
public final class Segment implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final double startTime;
  private final double endTime;
  private final long beats;
  private final double phaseDifferenceChange;
  private final double turningAngle;
  private final boolean complete;

  Segment(
      Kind kind,
      double startTime,
      double endTime,
      long beats,
      double phaseDifferenceChange,
      double turningAngle,
      boolean complete) {
    this.kind = kind;
    this.startTime = startTime;
    this.endTime = endTime;
    this.beats = beats;
    this.phaseDifferenceChange = phaseDifferenceChange;
    this.turningAngle = turningAngle;
    this.complete = complete;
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
    return kind;
  }

  /** {@return when it begins, in the user's unit of time} */
  public double startTime() {
    return startTime;
  }

  /** {@return when it ends, which is when the next begins} */
  public double endTime() {
    return endTime;
  }

  /** {@return its length in beats} */
  public long beats() {
    return beats;
  }

  /** {@return the change of δ from start to end, in radians} */
  public double phaseDifferenceChange() {
    return phaseDifferenceChange;
  }

  /**
   * Returns the change of heading: for a run from its first beat to its last, and for a tumble from
   * the last beat of the run before to the first of the run after. The heading is θ averaged over a
   * beat.
   *
   * @return the angle in radians, clockwise, not wrapped
   */
  public double turningAngle() {
    return turningAngle;
  }

  /** {@return false if the start or the end of the record cuts it short} */
  public boolean complete() {
    return complete;
  }

  /** {@return the time from start to end} */
  public double duration() {
    return endTime - startTime;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Segment that
        && kind == that.kind
        && Double.compare(startTime, that.startTime) == 0
        && Double.compare(endTime, that.endTime) == 0
        && beats == that.beats
        && Double.compare(phaseDifferenceChange, that.phaseDifferenceChange) == 0
        && Double.compare(turningAngle, that.turningAngle) == 0
        && complete == that.complete;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        kind, startTime, endTime, beats, phaseDifferenceChange, turningAngle, complete);
  }

  @Override
  public String toString() {
    return Text.format(
        "%s from t = %s to %s: %s, delta %+.2f, turn %+.2f%s",
        kind == Kind.RUN ? "run" : "tumble",
        Text.number(startTime),
        Text.number(endTime),
        Text.count(beats, "beat"),
        phaseDifferenceChange,
        turningAngle,
        complete ? "" : " (cut short)");
  }
}
