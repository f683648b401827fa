package io.github.trisphere.analysis.internal.tumble;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.internal.support.Text;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of samples into beats, wherever the mean phase first gains another 2π. */
final class BeatAverager implements Consumer<Sample> {

  /** One beat: its ends on the section, and the swimmer's pose averaged over its phases. */
  record Beat(double startTime, double endTime, double startDelta, double endDelta, Pose pose) {
    double duration() {
      return endTime - startTime;
    }
  }

  /** A sample, with its mean phase as beats since the first. */
  private record Point(double beats, double time, double delta, Pose pose) {
    Point towards(Point next, double share) {
      return new Point(
          beats + share * (next.beats - beats),
          time + share * (next.time - time),
          delta + share * (next.delta - delta),
          pose.towards(next.pose, share));
    }
  }

  /** A sample this close to the section, in beats, is on it. */
  private static final double ON_SECTION = 1e-6;

  private final Consumer<Beat> receiver;
  private double firstPhase;
  private @Nullable Point section;
  private @Nullable Point last;

  /** The way in which the mean phase goes round; 0 until the first beat has ended. */
  private int direction;

  private long beats;
  private Pose sum = Pose.ZERO;

  BeatAverager(Consumer<Beat> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void accept(Sample sample) {
    State state = sample.state();
    if (last == null) {
      firstPhase = state.meanPhase();
    }
    Point next =
        new Point(
            (state.meanPhase() - firstPhase) / TURN,
            sample.time(),
            state.phaseDifference(),
            Pose.of(state));
    Point from = last == null ? next : last;
    Point start = section == null ? next : section;
    if (!(next.time >= from.time && Double.isFinite(next.time))) {
      throw new IllegalArgumentException(
          "A sample's time = " + next.time + ", but must be finite and no earlier than the last");
    }
    if (direction == 0 && Math.abs(next.beats) >= 1 - ON_SECTION) {
      direction = next.beats > 0 ? 1 : -1;
    }
    double past = direction * next.beats - (beats + 1);
    double stride = Math.abs(next.beats - from.beats);
    boolean onSection = Math.abs(past) <= ON_SECTION;
    if (past > ON_SECTION && stride > 0.5 + ON_SECTION) {
      throw new IllegalArgumentException(
          Text.format(
              "The samples at times %s and %s are %s beats apart, too far to find where a beat"
                  + " ends; sample with Sampling.inPhase",
              Text.number(from.time), Text.number(next.time), Text.number(stride, 3)));
    }
    if (onSection || past > 0) {
      Point end = onSection ? next : from.towards(next, 1 - past / stride);
      integrate(from, end);
      finishBeat(start, end);
      start = end;
      from = end;
    }
    integrate(from, next);
    section = start;
    last = next;
  }

  /** The trapezoid rule, which for a periodic beat converges faster than any power. */
  private void integrate(Point from, Point to) {
    sum = sum.plus(from.pose.plus(to.pose).scaledBy((to.beats - from.beats) / 2));
  }

  private void finishBeat(Point start, Point end) {
    if (end.time == start.time) {
      throw new IllegalArgumentException(
          "A whole beat passes at time " + Text.number(end.time) + ", but a beat must take time");
    }
    double span = end.beats - start.beats;
    receiver.accept(new Beat(start.time, end.time, start.delta, end.delta, sum.scaledBy(1 / span)));
    beats++;
    sum = Pose.ZERO;
  }
}
