package io.github.trisphere.analysis.internal.phase;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.BitSet;
import org.hipparchus.stat.StatUtils;

/**
 * The uniform, unwrapped phase of one oscillator.
 *
 * @param uncounted the frames after which a gap hides the count of beats
 * @param uniform false if the frames do not show the shape of the beat, so that the phase is raw
 */
@SuppressWarnings("ArrayRecordComponent")
public record PhaseSeries(double[] times, double[] phases, BitSet uncounted, boolean uniform) {
  /** Phases that span less are wrapped, even if noise takes them out of one turn. */
  private static final double WRAPPED_SPAN = 2 * TURN;

  /** More than two days of film. A stray value beyond it would fill the memory with slips. */
  private static final double MOST_BEATS = 1e7;

  /** After a gap, a phase this far from the one expected could as well be a turn away. */
  private static final double AMBIGUOUS = TURN / 3;

  /** The least mean cosine of the phases' departures from a steady advance. */
  private static final double LEAST_COHERENCE = 0.3;

  /** Takes raw phases in radians, wrapped or not, which may run either way. */
  public static PhaseSeries ofRaw(Samples raw) {
    double span = StatUtils.max(raw.values()) - StatUtils.min(raw.values());
    return span < WRAPPED_SPAN ? ofWrapped(raw, new BitSet()) : ofUnwrapped(raw, new BitSet());
  }

  /**
   * Takes raw phases whose turns are already counted, except after the given frames, to which any
   * other doubtful ones are added.
   */
  public static PhaseSeries ofUnwrapped(Samples raw, BitSet uncounted) {
    double[] values = raw.values();
    double gain = values[raw.size() - 1] - values[0];
    double[] rising = Arrays.stream(values).map(phase -> gain < 0 ? -phase : phase).toArray();
    if (Math.abs(gain) < WRAPPED_SPAN || Math.abs(gain) > MOST_BEATS * TURN) {
      throw notBeating(raw, "it gains " + Text.number(gain / TURN, 3) + " turns in all");
    }
    for (int i = 1; i < rising.length; i++) {
      if (rising[i - 1] - rising[i] > WRAPPED_SPAN) {
        throw notBeating(
            raw,
            Text.format(
                "it jumps from %s to %s at time %s", values[i - 1], values[i], raw.times()[i]));
      }
    }
    UniformPhase uniform = new UniformPhase(new Samples(raw.name(), raw.times(), rising));
    double[] phases = uniform.values();
    // A plain unwrapping loses a turn in any gap of more than half a beat.
    double[] steps = Samples.steps(raw.times());
    double[] advances = Samples.steps(phases);
    double usual = Samples.median(steps);
    int[] brief = Samples.unbroken(steps, usual);
    double frequency = Samples.sum(advances, brief) / Samples.sum(steps, brief);
    for (int i = 0; i < steps.length; i++) {
      double expected = frequency * steps[i];
      if (steps[i] > Samples.LOST_FRAME * usual
          && expected <= TURN
          && Math.abs(advances[i] - expected) > AMBIGUOUS) {
        uncounted.set(i);
      }
    }
    return new PhaseSeries(raw.times(), phases, uncounted, uniform.seesShape());
  }

  /** Takes wrapped raw phases, and the frames after which the oscillator stands still. */
  static PhaseSeries ofWrapped(Samples raw, BitSet pauses) {
    // Gaps are bridged at the mean frequency, which works better once the phase is uniform.
    double[] first = bridged(raw, pauses).phases;
    return bridged(new Samples(raw.name(), raw.times(), first), pauses);
  }

  private static PhaseSeries bridged(Samples raw, BitSet pauses) {
    double[] steps = Samples.steps(raw.times());
    double usual = Samples.median(steps);
    double frequency = frequency(raw, steps, usual);
    double[] clock = new double[raw.size()];
    for (int i = 0; i < steps.length; i++) {
      clock[i + 1] = clock[i] + (pauses.get(i) ? 0 : frequency * steps[i]);
    }
    double[] phases = unwrapped(raw.values(), clock);
    BitSet uncounted = (BitSet) pauses.clone();
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] > Samples.LOST_FRAME * usual && Math.abs(frequency) * steps[i] > TURN) {
        uncounted.set(i);
      }
    }
    return ofUnwrapped(new Samples(raw.name(), raw.times(), phases), uncounted);
  }

  /** Returns the mean frequency over the shorter intervals, in radians per unit of time. */
  private static double frequency(Samples raw, double[] steps, double usual) {
    int[] brief = Samples.unbroken(steps, usual);
    double[] advances = Samples.pick(Samples.steps(raw.values()), brief);
    double cos = Arrays.stream(advances).map(Math::cos).average().orElseThrow();
    double sin = Arrays.stream(advances).map(Math::sin).average().orElseThrow();
    if (Math.hypot(cos, sin) < LEAST_COHERENCE) {
      throw notBeating(raw, "it jumps at random from frame to frame");
    }
    double centre = Math.atan2(sin, cos);
    return Arrays.stream(advances).map(a -> centre + Angles.centred(a - centre)).sum()
        / Samples.sum(steps, brief);
  }

  /** Adds to each phase the turns that bring its advance nearest to the clock's. */
  private static double[] unwrapped(double[] phases, double[] clock) {
    double[] result = phases.clone();
    for (int i = 1; i < phases.length; i++) {
      double expected = result[i - 1] + clock[i] - clock[i - 1];
      double earlier = i > 1 ? result[i - 2] + clock[i] - clock[i - 2] : expected;
      // One stray frame must not cost a turn: go by the frame before it, if that fits far better.
      if (2 * Math.abs(Angles.centred(phases[i] - earlier))
          < Math.abs(Angles.centred(phases[i] - expected))) {
        expected = earlier;
      }
      result[i] = phases[i] + TURN * Math.rint((expected - phases[i]) / TURN);
    }
    return result;
  }

  private static IllegalArgumentException notBeating(Samples raw, String symptom) {
    return new IllegalArgumentException(
        raw.name()
            + " does not run round as a phase does: "
            + symptom
            + ". Give at least two beats, in radians, with NaN for a lost frame; for other signals use ofSignals");
  }
}
