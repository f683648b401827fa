package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.phase.Demodulation;
import io.github.trisphere.analysis.internal.phase.PhasePair;
import io.github.trisphere.analysis.internal.phase.PhasePair.Slip;
import io.github.trisphere.analysis.internal.phase.PhaseSeries;
import io.github.trisphere.analysis.internal.phase.Samples;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Folders;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.film.PairReader;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The uniform phases θ_l and θ_r of two flagella against time, from a film or a simulation. {@link
 * AdlerFit} turns it into a detuning, a coupling and a noise.
 *
 * <p>A raw phase runs faster in some parts of the beat than in others. It is made uniform through
 * its own distribution, and stays 0 where it was (Kralemann and others, Phys. Rev. E 77, 066205).
 * Both phases rise and are unwrapped, and Δ = θ_r − θ_l starts within half a turn of 0. A frame is
 * kept if both phases are known in it.
 *
 * @since 0.3.0
 */
public final class PhaseRecord implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_BINS = 100_000;

  /** The frames. */
  final PhasePair pair;

  private PhaseRecord(PhasePair pair) {
    this.pair = pair;
  }

  /**
   * Makes a record from raw phases, which may be wrapped or not and may run either way. Wrapped
   * ones need more than two frames a beat.
   *
   * @param times rising, and not necessarily even
   * @param leftPhases in radians, one for each time; NaN marks a lost frame
   * @param rightPhases the same for the right flagellum
   * @return the record
   */
  public static PhaseRecord of(double[] times, double[] leftPhases, double[] rightPhases) {
    Samples left = Samples.of("leftPhases", times, leftPhases);
    Samples right = Samples.of("rightPhases", times, rightPhases);
    return new PhaseRecord(PhasePair.of(PhaseSeries.ofRaw(left), PhaseSeries.ofRaw(right), 0));
  }

  /**
   * Makes a record from any two oscillating signals, such as the brightness of two pixels. A
   * signal's raw phase is that of its fundamental, averaged over the two beats about each frame, so
   * nothing quicker than a beat is seen. If the signals peak at different points of the beat,
   * {@linkplain #shiftedBy shift} the record.
   *
   * @param times rising, over at least ten beats with three frames in each
   * @param left in any unit, one for each time; NaN marks a lost frame
   * @param right the same for the right flagellum
   * @return the record
   * @throws IllegalArgumentException if a signal does not oscillate
   */
  public static PhaseRecord ofSignals(double[] times, double[] left, double[] right) {
    Demodulation l = new Demodulation(Samples.of("left", times, left));
    Demodulation r = new Demodulation(Samples.of("right", times, right));
    return new PhaseRecord(PhasePair.of(l.phase(), r.phase(), Math.max(l.period(), r.period())));
  }

  /**
   * Makes a record from the phase that each of two tracks has in each frame, which is 0 at the
   * innermost point of its orbit.
   *
   * @param left the beat of the left flagellum
   * @param right that of the right one, in the same film
   * @return the record
   * @throws IllegalArgumentException if the tracks have no times in common
   */
  public static PhaseRecord of(TrackedBeat left, TrackedBeat right) {
    return new PhaseRecord(PhasePair.of(series("left", left), series("right", right), 0));
  }

  private static PhaseSeries series(String name, TrackedBeat beat) {
    Samples raw = Samples.of(name, Checks.notNull(name, beat).frameTimes(), beat.framePhases());
    BitSet uncounted = new BitSet();
    Arrays.stream(beat.uncountedGaps()).mapToInt(raw::indexFrom).forEach(uncounted::set);
    return PhaseSeries.ofUnwrapped(raw, uncounted);
  }

  /**
   * Makes a record from a simulation.
   *
   * @param trajectory at least two beats, with several samples in each
   * @return the record
   */
  public static PhaseRecord of(Trajectory trajectory) {
    double[] all = Checks.notNull("trajectory", trajectory).times();
    // Where two runs were joined, a time stands twice.
    int[] kept =
        IntStream.range(0, all.length).filter(i -> i == 0 || all[i] > all[i - 1]).toArray();
    return of(
        Samples.pick(all, kept),
        Samples.pick(trajectory.values(State::leftPhase), kept),
        Samples.pick(trajectory.values(State::rightPhase), kept));
  }

  /**
   * Reads raw phases from a text table, in any form that {@link TrackedBeat#read(Path)} takes. The
   * columns are those headed time or frame, left and right, or else the only three, in that order.
   *
   * @param file with phases in radians, unless a heading names a unit, as "left (deg)" does
   * @return the record
   * @throws IllegalArgumentException if the file is ambiguous, wrong or too large
   * @throws UncheckedIOException if it cannot be read
   */
  public static PhaseRecord read(Path file) {
    return read(file, TrackFormat.standard());
  }

  /**
   * Reads raw phases as {@link #read(Path)} does, with what the file leaves unsaid.
   *
   * @param file the table
   * @param format the columns of time, left and right; the rows; or the decimal mark
   * @return the record
   */
  public static PhaseRecord read(Path file, TrackFormat format) {
    return PairReader.read(
        file, Checks.notNull("format", format).options, true, c -> of(c[0], c[1], c[2]));
  }

  /**
   * Reads two {@linkplain #ofSignals signals} from a table, as {@link #read(Path)} reads phases.
   *
   * @param file the table
   * @return the record
   */
  public static PhaseRecord readSignals(Path file) {
    return readSignals(file, TrackFormat.standard());
  }

  /**
   * Reads two signals as {@link #readSignals(Path)} does, with what the file leaves unsaid.
   *
   * @param file the table
   * @param format the columns of time, left and right; the rows; or the decimal mark
   * @return the record
   */
  public static PhaseRecord readSignals(Path file, TrackFormat format) {
    return PairReader.read(
        file, Checks.notNull("format", format).options, false, c -> ofSignals(c[0], c[1], c[2]));
  }

  /** {@return the number of frames} */
  public int size() {
    return pair.times().length;
  }

  /** {@return the time from the first frame to the last} */
  public double duration() {
    return pair.duration();
  }

  /** {@return the times of the frames, in a new array} */
  public double[] times() {
    return pair.times().clone();
  }

  /**
   * Returns the uniform phase of one flagellum.
   *
   * @param side the flagellum
   * @return θ in radians at each of {@link #times}, in a new array
   */
  public double[] phases(Side side) {
    return (Checks.notNull("side", side) == Side.LEFT ? pair.left() : pair.right()).clone();
  }

  /** {@return Δ = θ_r − θ_l in radians at each of {@link #times}, unwrapped, in a new array} */
  public double[] phaseDifferences() {
    return pair.differences();
  }

  /** {@return the whole turns that the right flagellum gained: the sum of {@link #slipSigns}} */
  public int netSlips() {
    return Arrays.stream(slipSigns()).sum();
  }

  /**
   * Returns the times of the slips. A slip takes Δ from its usual value, the circular mean, to
   * within a tenth of a turn of the same value a turn away.
   *
   * @return for each slip, the time at which Δ last passed half way
   */
  public double[] slipTimes() {
    return pair.slips().stream().mapToDouble(Slip::time).toArray();
  }

  /**
   * {@return for each of {@link #slipTimes}, +1 if the right flagellum gained and −1 if it lost}
   */
  public int[] slipSigns() {
    return pair.slips().stream().mapToInt(Slip::sign).toArray();
  }

  /**
   * Returns the gaps that hide the count of beats. Across each the phases take the likeliest count,
   * so a slip there may be missed. No fit uses them.
   *
   * @return for each gap, the time of the last frame before it
   */
  public double[] uncountedGaps() {
    return Samples.pick(pair.times(), pair.uncounted().stream().toArray());
  }

  /**
   * Returns the distribution of Δ over the frames, to set beside {@link PhaseModel#density}.
   *
   * @param bins the number of equal bins from −π to π, from 1 to 100,000
   * @return the probability per radian in each bin
   */
  public double[] histogram(int bins) {
    double[] density = new double[Checks.count("bins", bins, 1, MOST_BINS)];
    for (double delta : pair.differences()) {
      density[(int) (Angles.wrapped(delta + Math.PI) / TURN * bins) % bins] += bins / TURN / size();
    }
    return density;
  }

  /**
   * Returns a part of the record, with its phases unchanged.
   *
   * @param from the earliest time to keep
   * @param to the latest
   * @return the frames between, of which there must be at least two
   */
  public PhaseRecord window(double from, double to) {
    double[] times = pair.times();
    int[] kept =
        IntStream.range(0, size()).filter(i -> times[i] >= from && times[i] <= to).toArray();
    if (kept.length < 2) {
      String span = Text.number(times[0]) + " to " + Text.number(times[size() - 1]);
      throw Checks.invalid(
          "window", from + " to " + to, "wide enough for two frames within " + span);
    }
    return new PhaseRecord(
        new PhasePair(
            Samples.pick(times, kept),
            Samples.pick(pair.left(), kept),
            Samples.pick(pair.right(), kept),
            pair.uncounted().get(kept[0], kept[kept.length - 1]),
            pair.smoothing(),
            pair.uniform()));
  }

  /**
   * Returns the record with an angle added to θ_r, and so to Δ. Adler's equation takes the two
   * phases to be 0 at the same point of the beat, which those of two arbitrary signals are not.
   *
   * @param angle in radians
   * @return the shifted record
   */
  public PhaseRecord shiftedBy(double angle) {
    Checks.finite("angle", angle);
    double[] right = Arrays.stream(pair.right()).map(phase -> phase + angle).toArray();
    return new PhaseRecord(
        new PhasePair(
            pair.times(), pair.left(), right, pair.uncounted(), pair.smoothing(), pair.uniform()));
  }

  /**
   * Writes the frames as CSV, with the columns time, left_phase, right_phase, phase_difference and
   * uncounted, which is 1 before each of {@link #uncountedGaps} and otherwise 0.
   *
   * @param file the file, which is replaced if it exists; missing folders are made
   * @throws UncheckedIOException if the file cannot be written
   */
  public void writeCsv(Path file) {
    double[] deltas = pair.differences();
    try (Writer out = Files.newBufferedWriter(Folders.makeFor(Checks.notNull("file", file)))) {
      out.write("time,left_phase,right_phase,phase_difference,uncounted\n");
      for (int i = 0; i < size(); i++) {
        out.write(pair.times()[i] + "," + pair.left()[i] + "," + pair.right()[i] + "," + deltas[i]);
        out.write(pair.uncounted().get(i) ? ",1\n" : ",0\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the record to " + file + ": " + e, e);
    }
  }

  private Object[] parts() {
    return new Object[] {
      pair.times(), pair.left(), pair.right(), pair.uncounted(), pair.smoothing()
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseRecord that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    int gaps = pair.uncounted().cardinality();
    return Text.format(
        "PhaseRecord: %s over time %s, with %s (net %+d)%s",
        Text.count(size(), "frame"),
        Text.number(duration()),
        Text.count(slipSigns().length, "slip"),
        netSlips(),
        gaps == 0 ? "" : "; the count of beats is unknown across " + Text.count(gaps, "gap"));
  }
}
