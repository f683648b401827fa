package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.Text;
import java.io.Serializable;

/**
 * One run or one tumble of a record, as a {@link TumbleDetector} finds it.
 *
 * @param kind run or tumble
 * @param startTime when it begins, in the user's unit of time
 * @param endTime when it ends, which is when the next begins
 * @param beats its length in beats
 * @param phaseChange the change of δ from start to end, in radians
 * @param turningAngle the change of heading, in radians, clockwise, not wrapped: for a run from its
 *     first beat to its last, and for a tumble from the last beat of the run before to the first of
 *     the run after. The heading is θ averaged over a beat.
 * @param complete false if the start or the end of the record cuts it short
 */
public record Segment(
    Kind kind,
    double startTime,
    double endTime,
    long beats,
    double phaseChange,
    double turningAngle,
    boolean complete)
    implements Serializable {

  /** What the flagella do during a segment. */
  public enum Kind {
    /** They keep in step: each beat is like the last. */
    RUN,
    /** They are out of step. */
    TUMBLE
  }

  /** {@return the time from start to end} */
  public double duration() {
    return endTime - startTime;
  }

  @Override
  public String toString() {
    return Text.format(
        "%s from t = %s to %s: %d beat%s, delta %+.2f, turn %+.2f%s",
        kind == Kind.RUN ? "run" : "tumble",
        Text.number(startTime),
        Text.number(endTime),
        beats,
        beats == 1 ? "" : "s",
        phaseChange,
        turningAngle,
        complete ? "" : " (cut short)");
  }
}
