package io.github.trisphere.core.internal.motion;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Terms;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The swimmer's first block: its two phases, as φ and δ, and the energy that it has dissipated. */
public class Phases extends StateBlock {
  /** The mean phase φ. */
  public static final int MEAN_PHASE = 0;

  /**
   * δ, less the whole turns that its offset counts. A subclass may use another coordinate for it.
   */
  public static final int LAG = 1;

  /** The energy dissipated: the motors' work, less the coupling's energy. */
  public static final int WORK = 2;

  /** The swimmer's {@link Clock}, which comes next. */
  public static final int TIME = 3;

  /** The estimate of a step's error magnifies noise in the rates about this much. */
  public static final double MAGNIFICATION = 10;

  /**
   * The share of a small quantity's size that its error may be, so that it keeps its sign and three
   * digits.
   */
  protected static final double THREE_DIGITS = 1e-3;

  /** The rounding error of a phase, and of its rate. */
  protected static final double ROUNDING = 4e-15;

  /** How many times that a rate may be where symmetry makes it zero. */
  private static final double MIRROR_ROUNDING = 32;

  /** A δ below this has no sign that could be kept. */
  private static final double LEAST_LAG = 1e-14;

  /** The most phase in one step, so that its stages see whatever is too wide to be a feature. */
  private static final double LONGEST_STRIDE = 1;

  /** The rounding error of δ', with what the orbit and the coupling add to it. */
  public final double rateRounding;

  protected final Features leftFeatures, rightFeatures;

  /** Whether there are no features. */
  protected final boolean smooth;

  private final EquationsOfMotion equations;
  private final boolean keepsSign;

  /**
   * Makes the block.
   *
   * @param keepsSign whether a tiny δ must keep its sign, which decides the way that it is thrown
   *     when it grows again
   */
  public Phases(EquationsOfMotion equations, boolean keepsSign) {
    super(0, WORK + 1);
    this.equations = equations;
    this.keepsSign = keepsSign;
    leftFeatures = equations.features(true);
    rightFeatures = equations.features(false);
    smooth = leftFeatures.isEmpty() && rightFeatures.isEmpty();
    rateRounding = ROUNDING + 4 * equations.dynamics.rounding();
  }

  @Override
  public final boolean isCoupled(int index) {
    return index != WORK;
  }

  @Override
  public void start(double[] row, double[] state) {
    state[MEAN_PHASE] = row[Row.PHASE];
    state[LAG] = Angles.centred(row[Row.DIFFERENCE]) + row[Row.REMAINDER];
    countSlips(state, Math.rint(row[Row.DIFFERENCE] / TURN));
  }

  /**
   * Counts whole turns that have been taken out of δ. With half as many of φ, they are turns of one
   * bead.
   */
  protected final void countSlips(double[] state, double turns) {
    offset[LAG] += turns;
    state[MEAN_PHASE] -= Math.PI * turns;
    offset[MEAN_PHASE] += Math.PI * turns;
    unwind(state, MEAN_PHASE);
  }

  @Override
  public void rates(double[] state, double[] rates) {
    rates[LAG] = evaluate(state[MEAN_PHASE], state[LAG]);
    rates[MEAN_PHASE] = equations.meanPhase;
    rates[WORK] = equations.work;
  }

  /** Evaluates the equations, and returns the rate of {@link #LAG}. */
  public double evaluate(double phase, double lag) {
    equations.at(phase, lag);
    return lagRate(lag);
  }

  /**
   * Returns δ' from the last evaluation. In exact synchrony, rounding error alone must not part the
   * flagella of a symmetric swimmer, or turn it, since an instability would make that grow.
   */
  protected final double lagRate(double lag) {
    if (lag != 0 || !equations.dynamics.symmetric()) {
      return equations.difference;
    }
    ForceBalance b = equations.balance;
    b.x = unlessRounding(b.x);
    b.z = unlessRounding(b.z);
    b.pitch = unlessRounding(b.pitch);
    b.turning = unlessRounding(b.turning);
    return unlessRounding(equations.difference);
  }

  private double unlessRounding(double rate) {
    return Math.abs(rate) < MIRROR_ROUNDING * rateRounding ? 0 : rate;
  }

  /** Returns what gives the {@link Clock} its pace; none in plain time. */
  public @Nullable DoubleSupplier pace() {
    return null;
  }

  /** Returns the δ for a value of {@link #LAG}. */
  public double difference(double lag) {
    return lag;
  }

  /** Returns the derivative of {@link #difference}. */
  protected double stretch(double lag) {
    return 1;
  }

  /** Returns the phase of one bead. */
  public final double beadPhase(double[] state, boolean left) {
    return state[MEAN_PHASE] + (left ? -0.5 : 0.5) * difference(state[LAG]);
  }

  /** Returns the features that a bead could step over. */
  protected Features watched(boolean left) {
    return left ? leftFeatures : rightFeatures;
  }

  @Override
  public void write(double[] state, double[] row) {
    write(state, state[LAG], offset[LAG], row);
  }

  /** Writes the phases, given δ as a lag from a whole number of turns. */
  protected final void write(double[] state, double lag, double turns, double[] row) {
    row[Row.PHASE] = offset[MEAN_PHASE] + state[MEAN_PHASE];
    row[Row.DIFFERENCE] = TURN * turns + lag;
    row[Row.REMAINDER] = Row.remainder(row[Row.DIFFERENCE], lag);
  }

  @Override
  public void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {
    if (keepsSign) {
      double size = Math.abs(Angles.centred(state[LAG])) + length * Math.abs(rates[LAG]);
      allowed[LAG] = Math.min(allowed[LAG], THREE_DIGITS * size + LEAST_LAG);
    }
    // No step is asked to beat the rounding error of its rates, or of δ itself.
    double noise = blur(state, length * rates[LAG]) + rounding(state, length);
    allowed[LAG] += MAGNIFICATION * noise + ROUNDING / 4 * Math.abs(state[LAG]);
  }

  /** Returns a bound on the rounding error that a step from a state adds to {@link #LAG}. */
  public double rounding(double[] state, double length) {
    return length * rateRounding;
  }

  /**
   * Returns the error in a variable's change that comes from the few digits that a phase has inside
   * a narrow feature.
   */
  public final double blur(double[] state, double change) {
    if (smooth) {
      return 0;
    }
    double scale =
        Math.min(
            watched(true).slopeScale(beadPhase(state, true)),
            watched(false).slopeScale(beadPhase(state, false)));
    return Math.abs(change) * Math.ulp(Math.abs(state[MEAN_PHASE]) + Math.PI) / scale;
  }

  @Override
  public final double longestStep(double[] state, double[] rates) {
    double spreading = rates[LAG] * stretch(state[LAG]);
    double longest = LONGEST_STRIDE / (Math.abs(rates[MEAN_PHASE]) + Math.abs(spreading) / 2);
    if (smooth) {
      return longest;
    }
    double left =
        watched(true).longestStep(beadPhase(state, true), rates[MEAN_PHASE] - spreading / 2);
    double right =
        watched(false).longestStep(beadPhase(state, false), rates[MEAN_PHASE] + spreading / 2);
    return Math.min(longest, Math.min(left, right));
  }

  @Override
  public final boolean skips(double[] start, double[] end) {
    return !smooth
        && (watched(true).skips(beadPhase(start, true), beadPhase(end, true))
            || watched(false).skips(beadPhase(start, false), beadPhase(end, false)));
  }

  @Override
  public final boolean isLarge(double[] state) {
    return Math.abs(state[MEAN_PHASE]) > 2 * TURN || Math.abs(wholeTurns(state[LAG])) > 2;
  }

  /** Returns the whole turns that can be taken out of {@link #LAG}. */
  protected double wholeTurns(double lag) {
    return Math.rint(lag / TURN);
  }

  @Override
  public final void rebase(double[] state) {
    double turns = wholeTurns(state[LAG]);
    state[LAG] -= TURN * turns;
    countSlips(state, turns);
    empty(state, WORK);
  }

  @Override
  public final Map<String, double[]> sources(double[] rates) {
    Map<String, double[]> sources =
        Terms.contributions(equations.terms(), equations.balance.spheres);
    if (smooth) {
      sources.put("the mobility or the orbit", new double[] {rates[MEAN_PHASE]});
    }
    return sources;
  }

  @Override
  public final String describe(double[] state) {
    return "mean phase "
        + Text.number(state[MEAN_PHASE])
        + " and phase difference "
        + Text.number(difference(state[LAG]));
  }
}
