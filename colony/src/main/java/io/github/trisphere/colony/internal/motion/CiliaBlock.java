package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.motion.StateBlock;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Units;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The first block of a colony's state: the mean advance of the phases, the motors' mean work, each
 * phase, and each soft rotor's amplitude. The clock comes next.
 */
public final class CiliaBlock extends StateBlock {
  /** The mean of the phases, each counted the way that its force drives it. */
  private static final int ADVANCE = 0;

  public static final int WORK = 1;
  public static final int FIRST_PHASE = 2;

  /** The most that a phase moves in one step, so that no weak interaction is stepped over. */
  private static final double LONGEST_STRIDE = 2;

  /**
   * A trial step may stray where there are no rates, and is then shortened. Within this much
   * reduced time of its start, it is the motion itself that has got there.
   */
  private static final double IMMINENT = 1e-10;

  /**
   * Among many cilia some two are always passing each other, which keeps the steps short. Down to
   * this tolerance the fifth order then needs fewer evaluations than the eighth, at equal error.
   */
  private static final double LOOSE = 1e-7;

  private static final int MANY = 16;

  private final ColonyEquations equations;
  private final ColonyModel model;
  private final Units units;
  private final double[] row;
  private final int count;
  private final int[] soft;
  private final int[] directions;
  private final Features[] features;
  private double stepStart;

  /** Makes the block, which solves the equations at a row that it shares with the other blocks. */
  CiliaBlock(ColonyEquations equations, double[] row) {
    super(0, FIRST_PHASE + equations.mechanism.firstRigid);
    this.equations = equations;
    this.row = row;
    model = equations.model;
    units = equations.setup.units();
    count = model.cilia().size();
    soft = equations.mechanism.soft;
    directions = model.cilia().stream().mapToInt(cilium -> cilium.drive().direction()).toArray();
    features = IntStream.range(0, count).mapToObj(equations::features).toArray(Features[]::new);
  }

  @Override
  public void start(double[] start, double[] state) {
    System.arraycopy(start, ColonyModel.PHASES, state, FIRST_PHASE, count);
    for (int k = 0; k < soft.length; k++) {
      state[FIRST_PHASE + count + k] = start[model.amplitudeAt(soft[k])] / units.length();
    }
    rebase(state);
  }

  @Override
  public void place(double[] state) {
    put(state, row);
  }

  private void put(double[] state, double[] to) {
    System.arraycopy(state, FIRST_PHASE, to, ColonyModel.PHASES, count);
    for (int k = 0; k < soft.length; k++) {
      to[model.amplitudeAt(soft[k])] = state[FIRST_PHASE + count + k] * units.length();
    }
  }

  @Override
  public void rates(double[] state, double[] rates) {
    String trouble = equations.solve(row);
    if (trouble != null) {
      if (state[size] - stepStart < IMMINENT) {
        equations.refuse(trouble);
      }
      Arrays.fill(rates, Double.NaN);
      return;
    }
    double advance = 0;
    double work = 0;
    for (int i = 0; i < count; i++) {
      double rate = equations.rates[i] * units.time() + equations.loads.rateNoise[i];
      rates[FIRST_PHASE + i] = rate;
      advance += directions[i] * rate;
      work += equations.loads.motors[i] * equations.mechanism.speeds[i] * rate;
    }
    for (int k = count; k < count + soft.length; k++) {
      rates[FIRST_PHASE + k] = equations.rates[k] * units.time() / units.length();
    }
    rates[ADVANCE] = advance / Math.max(1, count);
    rates[WORK] = work / Math.max(1, count);
  }

  @Override
  public void write(double[] state, double[] sample) {
    if (Double.isNaN(state[ADVANCE])) {
      throw new IllegalStateException(
          "A sample falls too near a collision to be interpolated: lower the tolerance");
    }
    // What no block integrates, such as a held body's pose, stays as it started.
    System.arraycopy(row, 0, sample, 0, row.length);
    put(state, sample);
    for (int i = 0; i < count; i++) {
      sample[ColonyModel.PHASES + i] += offset[FIRST_PHASE + i];
    }
  }

  @Override
  public boolean prepare(double[] state) {
    stepStart = state[size];
    return false;
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double rate = rates[FIRST_PHASE + i];
      longest = Math.min(longest, LONGEST_STRIDE / Math.abs(rate));
      longest = Math.min(longest, features[i].longestStep(state[FIRST_PHASE + i], rate));
    }
    return longest;
  }

  @Override
  public boolean skips(double[] start, double[] end) {
    for (int i = 0; i < count; i++) {
      if (features[i].skips(start[FIRST_PHASE + i], end[FIRST_PHASE + i])) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void rebase(double[] state) {
    empty(state, ADVANCE);
    empty(state, WORK);
    for (int i = 0; i < count; i++) {
      unwind(state, FIRST_PHASE + i);
    }
  }

  @Override
  public boolean prefersLowOrder() {
    return count >= MANY && equations.setup.tolerance() >= LOOSE;
  }

  @Override
  public Map<String, double[]> sources(double[] rates) {
    return equations.contributions();
  }

  @Override
  public String describe(double[] state) {
    return "beat " + Text.number((offset[ADVANCE] + state[ADVANCE]) / Angles.TURN);
  }
}
