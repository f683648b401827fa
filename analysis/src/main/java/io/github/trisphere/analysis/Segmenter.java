package io.github.trisphere.analysis;

import io.github.trisphere.analysis.BeatCutter.Beat;
import io.github.trisphere.analysis.Segment.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies the rule of a {@link TumbleDetector} to a stream of beats, and tallies durations. */
final class Segmenter {
  private final double band;
  private final int window;
  private final Consumer<? super Segment> receiver;

  /** The latest beats, which a window to come may still show to be part of a run. */
  private final Deque<Beat> pending = new ArrayDeque<>();

  private long labelled;

  /** Every beat before this index that is still pending lies in a steady window. */
  private long steadyUntil;

  private Kind kind = Kind.RUN;
  private @Nullable Beat previous;
  private long firstIndex;
  private double startTime;
  private double startDelta;
  private double startHeading;

  private final Durations.Builder runs = new Durations.Builder();
  private final Durations.Builder tumbles = new Durations.Builder();

  Segmenter(double band, int window, Consumer<? super Segment> receiver) {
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
      close(last, last.heading(), false, false);
    }
  }

  /** Takes the next beat; it is sure if its label and the last are as in any longer record. */
  private void label(Beat beat, boolean sure) {
    Kind now = labelled < steadyUntil ? Kind.RUN : Kind.TUMBLE;
    Beat last = previous;
    if (last == null) {
      open(now, beat, beat.heading());
    } else {
      if (sure) {
        tally().observe(last.duration(), now != kind);
      }
      if (now != kind) {
        double headingOfRun = (kind == Kind.RUN ? last : beat).heading();
        close(last, headingOfRun, firstIndex > 0, sure && firstIndex >= window);
        open(now, beat, headingOfRun);
      }
    }
    previous = beat;
    labelled++;
  }

  private void open(Kind now, Beat first, double heading) {
    kind = now;
    firstIndex = labelled;
    startTime = first.startTime();
    startDelta = first.startDelta();
    startHeading = heading;
  }

  private void close(Beat last, double heading, boolean complete, boolean sure) {
    Segment segment =
        new Segment(
            kind,
            startTime,
            last.endTime(),
            labelled - firstIndex,
            last.endDelta() - startDelta,
            heading - startHeading,
            complete);
    tally().add(segment.duration(), sure);
    receiver.accept(segment);
  }

  private Durations.Builder tally() {
    return kind == Kind.RUN ? runs : tumbles;
  }

  Durations runs() {
    return runs.build();
  }

  Durations tumbles() {
    return tumbles.build();
  }
}
