package io.github.trisphere.core.internal.solver;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Takes {@link DormandPrince} steps one at a time, and chooses their lengths. For one thread.
 *
 * <p>The caller owns the loop, so it can stop, change coordinates or switch the noise between
 * steps, without event detectors. Each step starts at time 0, so a long passage by a singular point
 * costs later steps no precision.
 */
public final class AdaptiveStepper {
  /** The share of the longest passable step that is tried; more is lost again to rejections. */
  private static final double SAFETY = 0.8;

  /** Where the fifth order has passed, the eighth would pass with a step so many times as long. */
  private static final double AHEAD = 1.5;

  private static final double FIRST_LENGTH = 0.01;
  private static final double SHORTEST = 1e-20;
  private static final double LONGEST = 1e20;

  private final Ode ode;
  private final DormandPrince method;
  private final @Nullable CrawlGuard guard;
  private final int order;
  private double[] state;
  private final double[] rates;
  private double length = FIRST_LENGTH;
  private double lastLength;
  private double lastError;
  private boolean slow;

  /** The fifth order and its control, if it may take the place of the eighth. */
  private @Nullable DormandPrince fifth;

  private @Nullable OrderControl orders;

  /** Makes a stepper, to be placed by {@link #moveTo}. */
  public AdaptiveStepper(Ode ode) {
    this(ode, DormandPrince.Method.EIGHTH);
  }

  /** Makes a stepper with a given method. */
  public AdaptiveStepper(Ode ode, DormandPrince.Method kind) {
    this(ode, kind, ode.tolerance(), new CrawlGuard(ode));
  }

  private AdaptiveStepper(
      Ode ode, DormandPrince.Method kind, double tolerance, @Nullable CrawlGuard guard) {
    this.ode = ode;
    this.guard = guard;
    order = kind.order;
    method = new DormandPrince(ode, kind, tolerance);
    state = new double[ode.dimension()];
    rates = new double[ode.dimension()];
  }

  /** Returns an unguarded stepper on a copy of a state, with a tolerance so many times looser. */
  static AdaptiveStepper trial(Ode ode, double[] state, double length, double looser) {
    AdaptiveStepper trial =
        new AdaptiveStepper(ode, DormandPrince.Method.EIGHTH, looser * ode.tolerance(), null);
    trial.length = length;
    trial.moveTo(state.clone());
    return trial;
  }

  /** Lets a step of the fifth order go to the limit, wherever that is near enough. */
  public void mixOrders() {
    fifth = new DormandPrince(ode, DormandPrince.Method.FIFTH, ode.tolerance());
    orders = new OrderControl(ode.tolerance());
  }

  /** Goes on from a state, which is not copied; needed too whenever the equations have changed. */
  public void moveTo(double[] start) {
    state = start;
    ode.derivatives(state, rates);
  }

  /** Forgets earlier steps, so that what follows depends on its start alone. */
  public void reset() {
    length = FIRST_LENGTH;
    lastLength = 0;
    if (guard != null) {
      guard.reset();
    }
  }

  /** Returns the current state. Whoever changes it must {@link #moveTo} it again. */
  public double[] state() {
    return state;
  }

  /** Returns the current derivatives, in an array that the next step overwrites. */
  public double[] rates() {
    return rates;
  }

  /** Takes one step, no longer than the limit. */
  public Step step(double limit) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The thread was interrupted");
    }
    if (slow && guard != null) {
      guard.inspect(state, length);
    }
    if (ode.prepare(state) || slow) {
      ode.derivatives(state, rates);
    }
    double bound = Math.min(limit, ode.longestStep(state, rates));
    if (fifth != null && orders != null && limit == bound && orders.fifthMayPass(limit)) {
      Step step = fifth.attempt(state, rates, limit);
      double error = fifth.error(limit);
      orders.afterFifth(limit, error);
      if (error < 1 && !ode.skips(state, step.end)) {
        length = Math.max(length, AHEAD * limit);
        lastLength = 0;
        slow = false;
        return accept(step, fifth);
      }
    }
    return adaptiveStep(limit, bound);
  }

  private Step accept(Step step, DormandPrince taker) {
    if (ode.switches()) {
      step.complete();
    }
    state = step.end.clone();
    System.arraycopy(taker.endRates(), 0, rates, 0, rates.length);
    return step;
  }

  /** Takes a step of the length that the last one suggests, and shortens it until it passes. */
  private Step adaptiveStep(double limit, double bound) {
    double wanted = length;
    // A limit that is a few steps away is reached in even ones, which err least.
    double even = limit > wanted && limit < 4 * wanted ? limit / Math.ceil(limit / wanted) : wanted;
    double tried = Math.max(SHORTEST, Math.min(even, bound));
    double taken = tried;
    Step step = method.attempt(state, rates, taken);
    double error = method.error(taken);
    while (!(error < 1) || ode.skips(state, step.end)) {
      // An overflow in a step that is far too long is a reason to shorten it.
      taken *=
          error < 1 ? 0.6 : error < 1e6 ? Math.max(0.2, 0.9 * Math.pow(error, -1.0 / order)) : 0.2;
      if (taken < SHORTEST) {
        throw new IllegalStateException(
            "The integration cannot meet its tolerance at " + ode.describe(state));
      }
      step = method.attempt(state, rates, taken);
      error = method.error(taken);
    }
    slow = guard != null && taken < bound && guard.isSlow(ode.elapsed(state, step.end));
    if (orders != null) {
      orders.afterEighth(taken, error);
    }
    if (taken == bound && wanted > 2 * taken) {
      // A step that was cut so short says little about the next.
      lastLength = 0;
    } else {
      length = nextLength(taken, error, taken < tried);
    }
    return accept(step, method);
  }

  /**
   * Gustafsson's predictive rule. The step that suits these equations shrinks steadily on the way
   * to a singular point, where the plain rule would fail every second try.
   */
  private double nextLength(double taken, double error, boolean rejected) {
    // For the fifth order, the fourth root serves as well as the fifth, and is much quicker.
    double fourth = Math.sqrt(Math.sqrt(Math.max(error, 1e-8)));
    double root = order == 8 ? Math.sqrt(fourth) : fourth;
    double factor = SAFETY / root;
    if (lastLength > 0) {
      factor = Math.min(factor, factor * (taken / lastLength) * (lastError / root));
    }
    lastLength = taken;
    lastError = Math.max(root, 0.56);
    return Math.min(LONGEST, taken * Math.max(0.2, Math.min(factor, rejected ? 1 : 6)));
  }
}
