package io.github.trisphere.core.internal.solver;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.interpolators.DormandPrince853StateInterpolator;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Hipparchus's Dormand–Prince 8(5,3) integrator, driven one step at a time by one thread.
 *
 * <p>The caller owns the loop, so it can stop, change coordinates or switch the noise between
 * steps, without event detectors. Each step starts at time 0, so a long passage by a singular point
 * costs later steps no precision. The three stages that serve only the dense output are left to
 * {@link Step}, which computes them if it is asked.
 */
public final class AdaptiveStepper {
  /** The stages of a step, the last being the derivative at its end. */
  static final int STAGES = 13;

  private static final DormandPrince853Integrator FULL = new DormandPrince853Integrator(0, 1, 1, 1);
  static final double[][] WEIGHTS = FULL.getA();
  private static final double[][] STEP_A = Arrays.copyOf(WEIGHTS, STAGES - 1);
  static final double[] STEP_B = Arrays.copyOf(FULL.getB(), STAGES);
  private static final double[] STEP_C = Arrays.copyOf(FULL.getC(), STAGES - 1);

  /** The share of the longest passable step that is tried; more is lost again to rejections. */
  private static final double SAFETY = 0.8;

  private static final double FIRST_LENGTH = 0.01;
  private static final double SHORTEST = 1e-20;
  private static final double LONGEST = 1e20;

  private final Ode ode;
  private final Engine engine = new Engine();
  private final Stages stages;
  private final double[] allowed;
  private ODEStateAndDerivative current;
  private double[] state;
  private final double[] rates;
  private double length = FIRST_LENGTH;
  private double lastLength;
  private double lastError;

  /** Makes a stepper, to be placed by {@link #moveTo}. */
  public AdaptiveStepper(Ode ode) {
    this.ode = ode;
    stages = new Stages(ode);
    allowed = new double[ode.dimension()];
    state = new double[ode.dimension()];
    rates = new double[ode.dimension()];
    current = new ODEStateAndDerivative(0, state, rates);
  }

  /** Goes on from a state, which is not copied; needed too whenever the equations have changed. */
  public void moveTo(double[] start) {
    state = start;
    ode.derivatives(state, rates);
    current = new ODEStateAndDerivative(0, state, rates);
  }

  /** Forgets earlier steps, so that what follows depends on its start alone. */
  public void reset() {
    length = FIRST_LENGTH;
    lastLength = 0;
  }

  /** Returns the current state, which must not be changed. */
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
    double wanted = length;
    double tried = Math.max(SHORTEST, Math.min(wanted, limit));
    engine.setInitialStepSize(tried);
    try {
      engine.integrate(stages, current, 2 * LONGEST);
    } catch (MathRuntimeException e) {
      throw new IllegalStateException(
          "The integration cannot meet its tolerance at " + ode.describe(state), e);
    }
    double taken = engine.taken;
    Step step = new Step(ode, taken, state, engine.end, engine.slopes);
    state = engine.end;
    System.arraycopy(engine.slopes[STAGES - 1], 0, rates, 0, rates.length);
    current = new ODEStateAndDerivative(0, state, rates);
    length = nextLength(taken, engine.error, taken < tried);
    if (taken == limit) {
      length = Math.max(length, wanted);
      lastLength = 0;
    }
    return step;
  }

  /**
   * Gustafsson's predictive rule. The step that suits these equations shrinks steadily on the way
   * to a singular point, where the plain rule would fail every second try.
   */
  private double nextLength(double taken, double error, boolean rejected) {
    double root = Math.sqrt(Math.sqrt(Math.sqrt(Math.max(error, 1e-8))));
    double factor = SAFETY / root;
    if (lastLength > 0) {
      factor = Math.min(factor, factor * (taken / lastLength) * (lastError / root));
    }
    lastLength = taken;
    lastError = Math.max(root, 0.56);
    return Math.min(LONGEST, taken * Math.max(0.2, Math.min(factor, rejected ? 1 : 6)));
  }

  /** Hands Hipparchus the derivatives without its copies, in arrays that every step reuses. */
  private static final class Stages extends ExpandableODE {
    private final Ode ode;
    private final double[][] arrays;
    private int next;

    Stages(Ode ode) {
      super(
          new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
              return ode.dimension();
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
              double[] rates = new double[state.length];
              ode.derivatives(state, rates);
              return rates;
            }
          });
      this.ode = ode;
      arrays = new double[STAGES - 1][ode.dimension()];
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      double[] rates = arrays[next];
      next = next + 1 == arrays.length ? 0 : next + 1;
      ode.derivatives(state, rates);
      return rates;
    }
  }

  /** Stops after its first accepted step. */
  private final class Engine extends DormandPrince853Integrator {
    double taken;
    double error;
    double[] end = new double[0];
    double[][] slopes = new double[0][];
    private boolean initialized;

    /** With these tolerances, the "state" given to the error estimate is the error allowed. */
    Engine() {
      super(SHORTEST, LONGEST, 0, 1);
    }

    @Override
    public double[][] getA() {
      return STEP_A;
    }

    @Override
    public double[] getB() {
      return STEP_B;
    }

    @Override
    public double[] getC() {
      return STEP_C;
    }

    @Override
    protected ODEStateAndDerivative initIntegration(
        ExpandableODE equations, ODEState start, double finalTime) {
      if (!initialized) {
        super.initIntegration(equations, start, finalTime);
        stages.next = 0;
        initialized = true;
      }
      return current;
    }

    @Override
    protected void incrementEvaluations(int count) {
      // Callers bound the number of steps; Hipparchus's count would overflow in a long run.
    }

    @Override
    protected double estimateError(double[][] yDotK, double[] y0, double[] y1, double h) {
      ode.tolerances(y0, yDotK[0], h, allowed);
      double estimate = super.estimateError(yDotK, allowed, allowed, h);
      // An overflow in a step that is far too long is a reason to shorten it.
      error = Double.isNaN(estimate) ? Double.MAX_VALUE : estimate;
      taken = h;
      end = y1;
      slopes = yDotK;
      return error;
    }

    @Override
    protected @Nullable DormandPrince853StateInterpolator createInterpolator(
        boolean forward,
        double[][] yDotK,
        ODEStateAndDerivative previous,
        ODEStateAndDerivative next,
        EquationsMapper mapper) {
      return null;
    }

    @Override
    protected ODEStateAndDerivative acceptStep(
        @Nullable AbstractODEStateInterpolator interpolator, double finalTime) {
      setIsLastStep(true);
      return current;
    }
  }
}
