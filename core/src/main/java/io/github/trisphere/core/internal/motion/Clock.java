package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.solver.Schedule;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Mechanism;
import io.github.trisphere.core.internal.term.Units;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The time since the start. It is a variable, since the integration need not be in plain time. */
public final class Clock extends StateBlock {
  /** The reduced time beyond which it is moved into the offset. */
  private static final double LARGE = 100;

  private final Mechanism mechanism;
  private final @Nullable DoubleSupplier pace;
  private final double longest;
  private double startTime;
  private @Nullable Breakpoints breakpoints;

  /**
   * Makes the clock of a mechanism.
   *
   * @param pace gives dt/dτ in the last solution; none in plain time
   * @param longest the most reduced time in one step
   */
  public Clock(int index, Mechanism mechanism, @Nullable DoubleSupplier pace, double longest) {
    super(index, 1);
    this.mechanism = mechanism;
    this.pace = pace;
    this.longest = longest;
  }

  /** Tells whether the independent variable is the time itself. */
  public boolean isPlain() {
    return pace == null;
  }

  public Units units() {
    return mechanism.units;
  }

  @Override
  public boolean isCoupled(int index) {
    return false;
  }

  @Override
  public void start(double[] row, double[] state) {
    startTime = row[Row.TIME];
  }

  /** Once started, makes the clock respect some breakpoints, and returns their schedule. */
  public Schedule breakAt(List<Double> times) {
    breakpoints = new Breakpoints(times, startTime, mechanism.units.time());
    return breakpoints;
  }

  private double time(double[] state) {
    return startTime + (offset[0] + state[first]) * mechanism.units.time();
  }

  @Override
  public void place(double[] state) {
    mechanism.time = breakpoints == null ? time(state) : breakpoints.inside(time(state));
  }

  @Override
  public void rates(double[] state, double[] rates) {
    rates[first] = pace == null ? 1 : pace.getAsDouble();
  }

  @Override
  public void write(double[] state, double[] row) {
    row[Row.TIME] = time(state);
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    return longest / Math.abs(rates[first]);
  }

  @Override
  public String describe(double[] state) {
    return ", at time " + Text.number(time(state));
  }

  @Override
  public boolean isLarge(double[] state) {
    return state[first] > LARGE;
  }

  @Override
  public void rebase(double[] state) {
    empty(state, first);
  }
}
