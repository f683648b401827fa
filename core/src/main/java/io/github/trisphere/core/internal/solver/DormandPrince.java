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
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/**
 * Single steps of Hipparchus's Dormand–Prince integrators, for one thread: their tableaux, their
 * estimates of the error and their dense output.
 *
 * <p>Nothing else relies on how those integrators work inside. This class assumes the following,
 * and its test compares a step with one that Hipparchus takes when run plainly.
 *
 * <ul>
 *   <li>A tableau begins with the stages of a step, the last being the derivative at its end. Any
 *       others serve only the dense output, and so can wait until that is needed.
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

  /** The most stages that go into another. */
  private static final int STAGES = 12;

  /** The two methods, with what is read off them. */
  @SuppressWarnings("ImmutableEnumChecker") // The arrays never change.
  public enum Method {
    /** 8(5,3), which takes 12 evaluations a step. */
    EIGHTH(8, 13, 5, 1, Eighth::new),
    /** 5(4), which takes 6, for steps that something else keeps short. */
    FIFTH(5, 7, 2, 20, Fifth::new);

    final int order;

    /** How much finer its tolerance must be for a run to end as near the truth as the eighth's. */
    final double margin;

    /** The stages that the results use: the first, and all from a later one on. */
    final int[] kept;

    private final Supplier<Integrator> integrator;
    private final double[][] weights;
    private final double[][] a;
    private final double[] b;

    /** For each stage, the weights of all the slopes before its newest, and then zeros. */
    private final double[][] earlier;

    private final double[] keptB;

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
      keptB = IntStream.of(kept).mapToDouble(k -> b[k]).toArray();
      earlier = new double[stages][STAGES];
      for (int stage = 1; stage < stages; stage++) {
        System.arraycopy(a[stage - 1], 0, earlier[stage], 0, stage - 1);
      }
      shares = shares(source, weights.length + 1, b);
    }
  }

  private final Ode ode;
  private final Method method;
  private final double tolerance;
  private final Integrator integrator;

  private final double[][] slopes;
  private final double[][] keptSlopes;
  private final double[] allowed;
  private final int[] coupled;
  private final double[] trial;

  /** The slopes so far, variable after variable. */
  private final double[] history;

  DormandPrince(Ode ode, Method method, double tolerance) {
    this.tolerance = tolerance / method.margin;
    this.ode = ode;
    this.method = method;
    allowed = new double[ode.dimension()];
    coupled = ode.coupled();
    trial = new double[ode.dimension()];
    history = new double[coupled.length * STAGES];
    slopes = new double[method.b.length][ode.dimension()];
    keptSlopes = IntStream.of(method.kept).mapToObj(k -> slopes[k]).toArray(double[][]::new);

    integrator = method.integrator.get();
    integrator.prepare(new ODEState(0, allowed));
  }

  /** Tries a step, whose error {@link #error} then gives. It borrows this object's stages. */
  Step attempt(double[] start, double[] rates, double length) {
    System.arraycopy(rates, 0, slopes[0], 0, rates.length);
    for (int stage = 1; stage < slopes.length; stage++) {
      combine(start, length, stage);
      ode.derivatives(trial, slopes[stage]);
    }
    double[] end = end(start, length);
    Arrays.fill(allowed, tolerance);
    ode.scaleErrors(start, rates, length, allowed);
    return new Step(ode, method, length, start, end, keptSlopes);
  }

  /**
   * Sets the coupled variables of {@link #trial} for a stage. This is the hottest loop, so it has
   * fixed lengths, and the newest slope comes last: the rest of the sum need not wait for it.
   */
  private void combine(double[] start, double length, int stage) {
    double[] w = method.earlier[stage];
    double[] newest = slopes[stage - 1];
    double last = length * method.a[stage - 1][stage - 1];
    double[] k = history;
    for (int n = 0; n < coupled.length; n++) {
      int i = coupled[n];
      int at = n * STAGES;
      double sum =
          (w[0] * k[at] + w[1] * k[at + 1])
              + (w[2] * k[at + 2] + w[3] * k[at + 3])
              + w[4] * k[at + 4];
      if (stage > 6) {
        sum +=
            (w[5] * k[at + 5] + w[6] * k[at + 6])
                + (w[7] * k[at + 7] + w[8] * k[at + 8])
                + (w[9] * k[at + 9] + w[10] * k[at + 10]);
      }
      k[at + stage - 1] = newest[i];
      trial[i] = (start[i] + length * sum) + last * newest[i];
    }
  }

  /**
   * Returns the state at the end. Both methods weigh the first stage, and four or seven from a
   * later one on.
   */
  private double[] end(double[] start, double length) {
    double[] end = new double[start.length];
    double[][] k = keptSlopes;
    double[] b = method.keptB;
    boolean eighth = method == Method.EIGHTH;
    for (int i = 0; i < end.length; i++) {
      double sum =
          (b[0] * k[0][i] + b[1] * k[1][i]) + (b[2] * k[2][i] + b[3] * k[3][i]) + b[4] * k[4][i];
      end[i] =
          start[i]
              + length * (eighth ? sum + b[5] * k[5][i] + (b[6] * k[6][i] + b[7] * k[7][i]) : sum);
    }
    return end;
  }

  /** Returns the derivatives at the end of the last attempt. */
  double[] endRates() {
    return slopes[slopes.length - 1];
  }

  /** Returns the last attempt's error as a share of what is allowed; NaN after an overflow. */
  double error(double length) {
    // The derivative at the end has no weight in every estimate, and must be finite too.
    double error = integrator.error(slopes, allowed, length) + 0 * endRates()[0];
    if (!(error < Double.POSITIVE_INFINITY)) {
      // A weight of zero would not hide these in the next attempt.
      Arrays.fill(history, 0);
    }
    return error;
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
    int[] coupled = ode.coupled();
    double[][] extra = new double[method.shares.length - stages][dimension];
    double[] trial = new double[dimension];
    for (int e = 0; e < extra.length; e++) {
      double[] weights = method.weights[stages - 1 + e];
      for (int i : coupled) {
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
