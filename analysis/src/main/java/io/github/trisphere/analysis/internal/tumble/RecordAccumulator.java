package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.analysis.internal.tumble.BeatAverager.Beat;
import io.github.trisphere.analysis.internal.tumble.RecordSums.AngleSums;
import io.github.trisphere.core.Sample;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** Collects the sums of one record, beat by beat. */
public final class RecordAccumulator {
  private final RunSegmenter segmenter;
  private final PhaseSlipCounter slips = new PhaseSlipCounter();
  private final MultiTauCorrelator correlator = new MultiTauCorrelator();
  private final StreamingStatistics angles = new StreamingStatistics();
  private double cosines;
  private long beats;
  private double startTime;
  private double endTime;

  /** Takes the rule for runs, and a listener for each run and tumble as it ends. */
  public RecordAccumulator(double band, int shortestRun, Consumer<RunSegmenter.Interval> listener) {
    segmenter =
        new RunSegmenter(
            band,
            shortestRun,
            interval -> {
              if (!interval.run() && interval.complete()) {
                angles.addValue(interval.turningAngle());
                cosines += Math.cos(interval.turningAngle());
              }
              listener.accept(interval);
            });
  }

  /** Takes in a whole record. */
  public void read(Stream<Sample> samples) {
    samples.sequential().forEachOrdered(new BeatAverager(this::add));
  }

  private void add(Beat beat) {
    if (beats++ == 0) {
      startTime = beat.startTime();
      slips.add(beat.startDelta());
    }
    endTime = beat.endTime();
    slips.add(beat.endDelta());
    segmenter.add(beat);
    correlator.add(beat);
  }

  public long beats() {
    return beats;
  }

  /** Ends the record. */
  public RecordSums finish() {
    segmenter.finish();
    return new RecordSums(
        beats,
        endTime - startTime,
        slips.total,
        slips.net,
        segmenter.runs.sums(),
        segmenter.tumbles.sums(),
        new AngleSums(angles.getSummary(), cosines),
        correlator.orientationCorrelation(),
        correlator.meanSquaredDisplacement(),
        correlator.steps(),
        correlator.gyration());
  }
}
