package io.github.trisphere.core.internal.solver;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ButcherArrayProvider;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.ExplicitRungeKuttaIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/**
 * Single steps of Hipparchus's Dormand–Prince integrators, for one thread: their stages, their
 * estimates of the error and their dense output.
 *
 * <p>Nothing else relies on how those integrators work inside. This class assumes the following,
 * and its test compares a step with one that Hipparchus takes when run plainly.
 *
 * <ul>
 *   <li>A tableau begins with the stages of a step, the last being the derivative at its end. Any
 *       others serve only the dense output, and so can wait until that is needed.
 *   <li>The stages are asked for in order, and their arrays are not kept beyond the step. Given
 *       only the leading variables of the start, Hipparchus takes only those through the stages.
 *   <li>The error estimate uses the states that it is given only to scale the relative tolerance.
 *   <li>At a place p in a step the dense output is y₀ + p (y₁ − y₀) + p (1 − p) q(2p − 1), where q
 *       has degree five at most and is linear in the stages. Hipparchus works out all their weights
 *       anew for every p, which would dominate each search for a root, so they are read off it
 *       once.
 * </ul>
 */
public final class DormandPrince {
  /** The number of q's coefficients. */
  static final int TERMS = 6;

  /** The two methods, with what is read off them. */
  @SuppressWarnings("ImmutableEnumChecker") // The arrays never change.
  public enum Method {
    /** 8(5,3), which takes 12 evaluations a step. */
    EIGHTH(8, 13, 5, 1, Eighth::new),
    /** 5(4), which takes 6, for steps that something else keeps short. */
    FIFTH(5, 7, 2, 20, Fifth::new);

    final int order;

    /** How much finer its tolerance must be for a run to end as near the truth as the eighth's. */
    public final double margin;

    /** The stages that the results use: the first, and all from a later one on. */
    final int[] kept;

    private final Supplier<Integrator> integrator;
    private final double[][] weights;
    private final double[][] a;
    private final double[] b;
    private final double[] c;

    /** For each stage, what it adds to each of q's coefficients. */
    private final double[][] shares;

    Method(int order, int stages, int firstUsed, double margin, Supplier<Integrator> integrator) {
      this.order = order;
      this.margin = margin;
      this.integrator = integrator;
      kept = IntStream.range(0, stages).filter(k -> k == 0 || k >= firstUsed).toArray();
      Integrator source = integrator.get();
      weights = source.getA();
      a = Arrays.copyOf(weights, stages - 1);
      b = Arrays.copyOf(source.getB(), stages);
      c = Arrays.copyOf(source.getC(), stages - 1);
      shares = shares(source, weights.length + 1, b);
    }
  }

  private final Ode ode;
  private final Method method;
  private final double tolerance;
  private final Integrator integrator;
  private final Stages stages;
  private final double[][] slopes;
  private final double[][] keptSlopes;
  private final double[] allowed;
  private final double[] coupled;

  DormandPrince(Ode ode, Method method, double tolerance) {
    this.tolerance = tolerance / method.margin;
    this.ode = ode;
    this.method = method;
    allowed = new double[ode.dimension()];
    coupled = new double[ode.coupled()];
    slopes = new double[method.b.length][ode.dimension()];
    keptSlopes = IntStream.of(method.kept).mapToObj(k -> slopes[k]).toArray(double[][]::new);
    stages = new Stages(ode, slopes.clone());
    integrator = method.integrator.get();
    integrator.prepare(new ODEState(0, allowed));
  }

  /** Tries a step, whose error {@link #error} then gives. It borrows this object's stages. */
  Step attempt(double[] start, double[] rates, double length) {
    System.arraycopy(rates, 0, slopes[0], 0, rates.length);
    System.arraycopy(start, 0, coupled, 0, coupled.length);
    stages.next = 1;
    ExplicitRungeKuttaIntegrator.applyInternalButcherWeights(
        stages, 0, coupled, length, method.a, method.c, slopes);
    double[] end =
        ExplicitRungeKuttaIntegrator.applyExternalButcherWeights(start, slopes, length, method.b);
    Arrays.fill(allowed, tolerance);
    ode.scaleErrors(start, rates, length, allowed);
    return new Step(ode, method, length, start, end, keptSlopes);
  }

  /** Returns the derivatives at the end of the last attempt. */
  double[] endRates() {
    return slopes[slopes.length - 1];
  }

  /** Returns the last attempt's error as a share of what is allowed; NaN after an overflow. */
  double error(double length) {
    // The derivative at the end has no weight in every estimate, and must be finite too.
    return integrator.error(slopes, allowed, length) + 0 * endRates()[0];
  }

  private static double[][] shares(Integrator source, int count, double[] b) {
    // A step of length 1 in which variable k has the derivative 1 at stage k, and 0 at the others.
    double[][] unit = new double[count][count];
    for (int k = 0; k < count; k++) {
      unit[k][k] = 1;
    }
    double[] end = Arrays.copyOf(b, count);
    ODEStateInterpolator interpolator =
        source.interpolator(
            unit,
            new ODEStateAndDerivative(0, new double[count], unit[0]),
            new ODEStateAndDerivative(1, end, unit[b.length - 1]),
            new ExpandableODE(new Still(count)).getMapper());

    double[] nodes = new double[TERMS];
    double[][] values = new double[count][TERMS];
    for (int j = 0; j < TERMS; j++) {
      nodes[j] = -Math.cos(Math.PI * (j + 1) / (TERMS + 1));
      double place = (nodes[j] + 1) / 2;
      double[] weights = interpolator.getInterpolatedState(place).getPrimaryState();
      for (int k = 0; k < count; k++) {
        values[k][j] = (weights[k] / place - end[k]) / (1 - place);
      }
    }
    double[][] shares = new double[count][];
    for (int k = 0; k < count; k++) {
      shares[k] = new PolynomialFunctionLagrangeForm(nodes, values[k]).getCoefficients();
    }
    return shares;
  }

  /**
   * Computes the stages that the step itself did not need, and returns q's coefficients, variable
   * after variable.
   */
  static double[] denseOutput(Ode ode, Method method, double[] start, Step step) {
    int dimension = start.length;
    int stages = method.b.length;
    int[] kept = method.kept;
    double[][] extra = new double[method.shares.length - stages][dimension];
    double[] trial = new double[ode.coupled()];
    for (int e = 0; e < extra.length; e++) {
      double[] weights = method.weights[stages - 1 + e];
      for (int i = 0; i < trial.length; i++) {
        double sum = 0;
        for (int k = 0; k < kept.length; k++) {
          sum += weights[kept[k]] * step.slope(i, k);
        }
        for (int earlier = 0; earlier < e; earlier++) {
          sum += weights[stages + earlier] * extra[earlier][i];
        }
        trial[i] = start[i] + step.length() * sum;
      }
      ode.derivatives(trial, extra[e]);
    }
    double[] q = new double[dimension * TERMS];
    for (int i = 0; i < dimension; i++) {
      // A constant derivative adds nothing to q, so taking one away only removes rounding error.
      double base = step.slope(i, 0);
      for (int k = 1; k < kept.length + extra.length; k++) {
        double slope = k < kept.length ? step.slope(i, k) : extra[k - kept.length][i];
        double change = step.length() * (slope - base);
        double[] shares = method.shares[kept[1] + k - 1];
        for (int j = 0; j < TERMS; j++) {
          q[i * TERMS + j] += shares[j] * change;
        }
      }
    }
    return q;
  }

  /** Tells Hipparchus the number of variables. */
  private record Still(int getDimension) implements OrdinaryDifferentialEquation {
    @Override
    public double[] computeDerivatives(double time, double[] state) {
      return new double[getDimension];
    }
  }

  /** Hands Hipparchus the derivatives without its copies, in arrays that every step reuses. */
  private static final class Stages extends ExpandableODE {
    private final Ode ode;
    private final double[][] arrays;
    int next;

    Stages(Ode ode, double[][] arrays) {
      super(new Still(ode.dimension()));
      this.ode = ode;
      this.arrays = arrays;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      ode.derivatives(state, arrays[next]);
      return arrays[next++];
    }
  }

  /** With a relative tolerance of 1, the "state" given to the estimate is the error allowed. */
  private interface Integrator extends ButcherArrayProvider {
    void prepare(ODEState state);

    double error(double[][] slopes, double[] allowed, double length);

    ODEStateInterpolator interpolator(
        double[][] slopes, ODEStateAndDerivative from, ODEStateAndDerivative to, EquationsMapper m);
  }

  private static final class Eighth extends DormandPrince853Integrator implements Integrator {
    Eighth() {
      super(0, 1, 0, 1);
    }

    @Override
    public void prepare(ODEState state) {
      sanityChecks(state, 1);
    }

    @Override
    public double error(double[][] slopes, double[] allowed, double length) {
      return estimateError(slopes, allowed, allowed, length);
    }

    @Override
    public ODEStateInterpolator interpolator(
        double[][] slopes,
        ODEStateAndDerivative from,
        ODEStateAndDerivative to,
        EquationsMapper m) {
      return createInterpolator(true, slopes, from, to, m);
    }
  }

  private static final class Fifth extends DormandPrince54Integrator implements Integrator {
    Fifth() {
      super(0, 1, 0, 1);
    }

    @Override
    public void prepare(ODEState state) {
      sanityChecks(state, 1);
    }

    @Override
    public double error(double[][] slopes, double[] allowed, double length) {
      return estimateError(slopes, allowed, allowed, length);
    }

    @Override
    public ODEStateInterpolator interpolator(
        double[][] slopes,
        ODEStateAndDerivative from,
        ODEStateAndDerivative to,
        EquationsMapper m) {
      return createInterpolator(true, slopes, from, to, m);
    }
  }
}
