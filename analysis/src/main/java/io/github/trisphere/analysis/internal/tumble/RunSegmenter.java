package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.analysis.internal.tumble.BeatAverager.Beat;
import io.github.trisphere.analysis.internal.tumble.RecordSums.DurationSums;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.jspecify.annotations.Nullable;

/** Applies the rule of a {@code TumbleDetector} to a stream of beats, and tallies durations. */
public final class RunSegmenter {
  /** One run or one tumble. */
  public record Interval(
      boolean run,
      double startTime,
      double endTime,
      long beats,
      double deltaChange,
      double turningAngle,
      boolean complete)
      implements Serializable {}

  /** The segments of one kind so far. */
  static final class Tally {
    private final StreamingStatistics whole = new StreamingStatistics();
    private double time;
    private long ended;
    private long cut;

    DurationSums sums() {
      return new DurationSums(time, ended, cut, whole.getSummary());
    }
  }

  private final double band;
  private final int window;
  private final Consumer<Interval> receiver;

  /** The latest beats, which a window to come may still show to be part of a run. */
  private final Deque<Beat> pending = new ArrayDeque<>();

  private long labelled;

  /** Every beat before this index that is still pending lies in a steady window. */
  private long steadyUntil;

  private boolean running = true;
  private @Nullable Beat previous;
  private long firstIndex;
  private double startTime;
  private double startDelta;
  private Pose startHeading = Pose.ZERO;

  final Tally runs = new Tally();
  final Tally tumbles = new Tally();

  RunSegmenter(double band, int window, Consumer<Interval> receiver) {
    this.band = band;
    this.window = window;
    this.receiver = receiver;
  }

  void add(Beat beat) {
    pending.addLast(beat);
    if (pending.size() == window) {
      double low = pending.getFirst().startDelta();
      double high = low;
      for (Beat each : pending) {
        low = Math.min(low, each.endDelta());
        high = Math.max(high, each.endDelta());
      }
      if (high - low <= band) {
        steadyUntil = labelled + window;
      }
      // Near the start of the record, some windows that would hold a beat are missing.
      label(pending.removeFirst(), labelled >= window);
    }
  }

  /** Labels the last beats as far as the record allows, and gives out the last segment. */
  void finish() {
    while (!pending.isEmpty()) {
      label(pending.removeFirst(), false);
    }
    Beat last = previous;
    if (last != null) {
      close(last, last.pose(), false, false);
    }
  }

  /** Takes the next beat; it is sure if its label and the last are as in any longer record. */
  private void label(Beat beat, boolean sure) {
    boolean now = labelled < steadyUntil;
    Beat last = previous;
    if (last == null) {
      open(now, beat, beat.pose());
    } else {
      if (sure) {
        tally().time += last.duration();
        tally().ended += now != running ? 1 : 0;
      }
      if (now != running) {
        Pose headingOfRun = (running ? last : beat).pose();
        close(last, headingOfRun, firstIndex > 0, sure && firstIndex >= window);
        open(now, beat, headingOfRun);
      }
    }
    previous = beat;
    labelled++;
  }

  private void open(boolean now, Beat first, Pose heading) {
    running = now;
    firstIndex = labelled;
    startTime = first.startTime();
    startDelta = first.startDelta();
    startHeading = heading;
  }

  private void close(Beat last, Pose heading, boolean complete, boolean sure) {
    Interval segment =
        new Interval(
            running,
            startTime,
            last.endTime(),
            labelled - firstIndex,
            last.endDelta() - startDelta,
            startHeading.turnTo(heading),
            complete);
    if (sure) {
      tally().whole.addValue(last.endTime() - startTime);
    } else {
      tally().cut++;
    }
    receiver.accept(segment);
  }

  private Tally tally() {
    return running ? runs : tumbles;
  }
}
