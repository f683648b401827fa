package io.github.trisphere.core.internal.solver;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Scatter;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Stops an integration that crawls because one of the user's functions is rough, and says which.
 *
 * <p>Many short steps are no fault by themselves: stiff equations and fast forcing need them too.
 * So when the steps are many, each function is sampled finely across a few of them. The run is
 * stopped only if one keeps jumping there, or scatters so that a looser tolerance makes the steps
 * far longer, as it would not for a smooth function.
 */
final class CrawlGuard {
  /**
   * The steps before the first look. Each look that finds nothing doubles the wait, up to a limit.
   */
  private static final int FIRST_WAIT = 2000, LONGEST_WAIT = 16_000;

  /** The steps in a unit of reduced time, about a sixth of a beat, above which a run is slow. */
  private static final double SLOW = 1000;

  /**
   * The steps of a trial, the number of them across which the functions are sampled, and the
   * samples in each.
   */
  private static final int TRIAL = 200, LOOKS = 24, SAMPLES = 64;

  /** The scatter, in reduced units, that can only be a jump. */
  private static final double JUMP = 1e-4;

  /**
   * The share of the tolerance above which a function's scatter may be what keeps the steps short.
   */
  private static final double SUSPECT = 1e-3;

  /**
   * A smooth system gains the eighth root of a looser tolerance in speed. This many times more
   * shows roughness.
   */
  private static final double ROUGH_GAIN = 4;

  private static final double LOOSEST = 1e-4;

  /**
   * A tolerance is advised if it is this many times clear of being slow, since the roughness may
   * grow.
   */
  private static final double AMPLE = 30;

  private final Ode ode;
  private long wait = FIRST_WAIT;
  private long steps;
  private double elapsed;

  CrawlGuard(Ode ode) {
    this.ode = ode;
  }

  void reset() {
    wait = FIRST_WAIT;
    steps = 0;
    elapsed = 0;
  }

  /**
   * Counts a step whose length its error has set, and tells whether it is time to {@link #inspect}.
   */
  boolean isSlow(double time) {
    elapsed += time;
    if (++steps < wait) {
      return false;
    }
    boolean slow = steps > SLOW * elapsed;
    wait = slow ? Math.min(2 * wait, LONGEST_WAIT) : wait;
    steps = 0;
    elapsed = 0;
    return slow;
  }

  /**
   * Throws if a rough function is what makes the run slow at a state. It evaluates the equations
   * elsewhere.
   */
  void inspect(double[] state, double length) {
    AdaptiveStepper trial = AdaptiveStepper.trial(ode, state, length, 1);
    Map<String, Double> scatter = survey(trial);
    // A lone jump, met by chance in a run that is slow for another reason, is gone some steps
    // later.
    double time = 0;
    for (int i = 0; i < TRIAL; i++) {
      Step step = trial.step(Double.POSITIVE_INFINITY);
      time += ode.elapsed(step.start, step.end) / TRIAL;
    }
    Map<String, Double> later = survey(trial);
    for (Map.Entry<String, Double> source : scatter.entrySet()) {
      double size = Math.min(source.getValue(), later.getOrDefault(source.getKey(), 0.0));
      if (size > JUMP
          || (size * time > SUSPECT * ode.tolerance() && gainsAsIfRough(state, length))) {
        throw new IllegalStateException(
            Text.format(
                "The integration crawls at %s, because %s is rough there: its values jump or scatter by about %s of the swimmer's own scale."
                    + " Floats, a table without smooth interpolation, a sign or a step, and very large values all do that. Make it smooth, or name any jumps in time with withBreakpoints; %s",
                ode.describe(state),
                source.getKey(),
                Text.number(size, 1),
                toleranceThatWouldDo(state, length)));
      }
    }
  }

  /** Returns each source's greatest scatter over a trial's next few steps. */
  private Map<String, Double> survey(AdaptiveStepper trial) {
    Map<String, Double> scatter = new LinkedHashMap<>();
    for (int i = 0; i < LOOKS; i++) {
      double length = trial.step(Double.POSITIVE_INFINITY).length();
      look(trial.state(), trial.rates(), 2 * length, scatter);
    }
    return scatter;
  }

  /** Keeps each source's greatest scatter along a line from a state. */
  private void look(double[] state, double[] rates, double length, Map<String, Double> scatter) {
    List<Map<String, double[]>> line = new ArrayList<>();
    double[] point = state.clone();
    for (int k = 0; k < SAMPLES; k++) {
      double along = length * k / SAMPLES;
      Arrays.setAll(point, i -> state[i] + along * rates[i]);
      line.add(ode.sources(point));
    }
    if (ode.skips(state, point)) {
      return;
    }
    line.get(0)
        .forEach(
            (name, values) -> {
              for (int i = 0; i < values.length; i++) {
                int index = i;
                double size =
                    Scatter.of(
                        line.stream()
                            .mapToDouble(at -> at.getOrDefault(name, values)[index])
                            .toArray());
                scatter.merge(name, Double.isNaN(size) ? 0 : size, Math::max);
              }
            });
  }

  private boolean gainsAsIfRough(double[] state, double length) {
    double looser = LOOSEST / ode.tolerance();
    return pace(state, length, looser)
        > ROUGH_GAIN * Math.pow(looser, 1.0 / 8) * pace(state, length, 1);
  }

  /** Returns the reduced time of a step, when the tolerance is so many times looser. */
  private double pace(double[] state, double length, double looser) {
    AdaptiveStepper trial = AdaptiveStepper.trial(ode, state, length, looser);
    double time = 0;
    int count = 0;
    // About a beat shows enough, and the cell stays near where it crawls.
    for (; count < TRIAL && time < Angles.TURN; count++) {
      Step step = trial.step(Double.POSITIVE_INFINITY);
      time += ode.elapsed(step.start, step.end);
    }
    return time / count;
  }

  private String toleranceThatWouldDo(double[] state, double length) {
    for (double power = Math.floor(Math.log10(ode.tolerance()) + 1.01);
        Math.pow(10, power) < 2 * LOOSEST;
        power++) {
      double looser = Math.pow(10, power);
      if (pace(state, length, looser / ode.tolerance())
          > (looser < LOOSEST / 2 ? AMPLE : 1) / SLOW) {
        return "or use a tolerance of " + Text.number(looser) + ", which would do here";
      }
    }
    return "no tolerance would do";
  }
}
