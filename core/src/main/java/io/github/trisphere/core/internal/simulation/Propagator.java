package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.internal.motion.BlockSystem;
import io.github.trisphere.core.internal.motion.Clock;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.DormandPrince;
import io.github.trisphere.core.internal.solver.Schedule;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.term.NoisePath;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Steps a system forward in time, for as long as is wanted. It keeps the variables small, and ends
 * a step wherever the noise changes, and on each breakpoint.
 */
public final class Propagator {
  /** A step that ends this near a change, in reduced time, ends on it. */
  private static final double TIME_ROUNDING = 1e-13;

  /** The least time that a step is allowed. */
  private static final double SHORTEST = 1e-12;

  /**
   * In rescaled time a step aims this far past a change, since falling just short would cost a step
   * more.
   */
  private static final double OVERSHOOT = 1.25;

  final BlockSystem system;
  final Clock clock;
  final RunSettings settings;

  /** The row of the start. */
  final double[] start;

  /** The place up to which the last step holds: 1, unless the equations changed inside it. */
  double reach;

  private final Schedule[] schedules;
  private final AdaptiveStepper stepper;
  private @Nullable Step last;
  private boolean endsOnChange;

  /** Starts a system, of which the clock is a block, from a row. */
  public Propagator(
      BlockSystem system,
      Clock clock,
      double[] start,
      @Nullable NoisePath noise,
      RunSettings settings) {
    this.system = system;
    this.clock = clock;
    this.start = start;
    this.settings = settings;
    double[] state = system.start(start);
    boolean breaks = system.isExposed() && !settings.breakpoints().isEmpty();
    schedules =
        Stream.of(noise, breaks ? clock.breakAt(settings.breakpoints()) : null)
            .filter(Objects::nonNull)
            .toArray(Schedule[]::new);
    boolean low = system.prefersLowOrder();
    stepper =
        new AdaptiveStepper(system, low ? DormandPrince.Method.FIFTH : DormandPrince.Method.EIGHTH);
    if (noise != null && !low) {
      stepper.mixOrders();
    }
    stepper.moveTo(state);
  }

  /** Takes the next step; the one before it is no longer valid. */
  Step step() {
    if (last != null) {
      goOnFrom(last);
    }
    int time = clock.first;
    double change = nextChange() - clock.offset[0];
    double remaining = Math.max(change - stepper.state()[time], SHORTEST);
    Step step =
        stepper.step(clock.isPlain() ? remaining : OVERSHOOT * remaining / stepper.rates()[time]);
    double beyond = step.value(time, 1) - change;
    endsOnChange = beyond >= -TIME_ROUNDING;
    reach = beyond > TIME_ROUNDING ? step.locate(time, change, 0, 1) : 1;
    last = step;
    return step;
  }

  private double nextChange() {
    double next = Double.POSITIVE_INFINITY;
    for (Schedule schedule : schedules) {
      next = Math.min(next, schedule.next());
    }
    return next;
  }

  private void goOnFrom(Step step) {
    double[] state = reach < 1 ? step.state(reach) : stepper.state();
    if (system.handOver(step, state)) {
      stepper.reset();
    } else if (!system.rebase(state) && !endsOnChange) {
      return;
    }
    double now = endsOnChange ? nextChange() + TIME_ROUNDING : Double.NEGATIVE_INFINITY;
    for (Schedule schedule : schedules) {
      if (schedule.next() <= now) {
        schedule.advance();
      }
    }
    stepper.moveTo(state);
  }
}
