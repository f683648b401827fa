package io.github.trisphere.analysis.internal.phase;

import static org.hipparchus.stat.StatUtils.sum;
import static org.hipparchus.stat.StatUtils.variance;

import io.github.trisphere.analysis.internal.phase.DriftEquations.Residuals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The drift and diffusion of Δ, from a record whose noise is forgotten within a lag of some frames.
 *
 * <p>Noise in measuring Δ enters both the advance and the sine that should explain it, which biases
 * plain least squares. So the drift comes from two-stage least squares, with the harmonics of Δ one
 * lag earlier as instruments. D is the growth in the variance of the summed residuals from one lag
 * to two, in which noise of measurement cancels. Errors are those of the method of moments: the
 * scatter between blocks of the record, through the Jacobian of the equations.
 */
final class LaggedFit {
  private static final int MOST_BLOCKS = 64;
  private static final int FEWEST_BLOCKS = 8;
  private static final int LAGS_PER_BLOCK = 6;

  /** An instrument is weak below this χ², which chance reaches in one record of 2,000. */
  private static final double LEAST_STRENGTH = 20;

  /** Steadies the first stage where Δ varies so little that its harmonics are nearly collinear. */
  private static final double RIDGE = 1e-11;

  private static final int MOST_ITERATIONS = 60;

  /** Iteration ends when no parameter moves by more than this share of its error. */
  private static final double SETTLED = 0.02;

  /** The Jacobian is taken over this share of an error. */
  private static final double PROBE = 1e-4;

  private static final double ROUNDING = 1e-11;

  final DriftEquations equations;
  final int lag;

  /** The intervals that are used, in order, and where each block of them starts. */
  final int[] used;

  final int[] starts;

  /** Whether the intervals within two lags either way may all be used. */
  private final BitSet interior = new BitSet();

  /** Which functions of the basis the drift has. */
  private final int[] terms;

  /** The instruments of each used interval. */
  private final double[][] instruments;

  /** Sums over the used intervals of each instrument times the integral of each term. */
  private RealMatrix cross = MatrixUtils.createRealMatrix(1, 1);

  /** Turns sums of instruments times residuals into corrections of the drift's coefficients. */
  private RealMatrix gain = cross;

  /** See {@link DriftEquations}. */
  final double[] parameters;

  /** By parameter and block: what the block adds to the parameter's departure from the truth. */
  final double[][] influence;

  LaggedFit(DriftEquations equations, BitSet usable, int[] terms, int lag) {
    this.equations = equations;
    this.terms = terms;
    this.lag = lag;
    // The instruments are averaged over half a lag, which thins their own noise.
    int span = (lag + 1) / 2;
    used = usable.stream().filter(i -> i >= lag + span - 1).toArray();
    int blocks = Math.min(MOST_BLOCKS, used.length / (LAGS_PER_BLOCK * lag));
    starts =
        IntStream.rangeClosed(0, blocks)
            .map(b -> (int) ((long) b * used.length / Math.max(blocks, 1)))
            .toArray();
    for (int from = usable.nextSetBit(0), to; from >= 0; from = usable.nextSetBit(to)) {
      to = usable.nextClearBit(from);
      if (to - from > 4 * lag - 2) {
        interior.set(from + 2 * lag - 1, to - 2 * lag + 1);
      }
    }
    instruments = new double[equations.basis.length][];
    for (int j = 0; j < instruments.length; j++) {
      double[] sums = runningSums(equations.basis[j]);
      instruments[j] =
          Arrays.stream(used)
              .mapToDouble(i -> (sums[i - lag + 1] - sums[i - lag + 1 - span]) / span)
              .toArray();
    }
    parameters = new double[equations.noiseIndex + 1];
    influence = new double[parameters.length][blocks];
  }

  int blocks() {
    return starts.length - 1;
  }

  boolean isLongEnough() {
    return blocks() >= FEWEST_BLOCKS && interior.cardinality() >= FEWEST_BLOCKS * lag;
  }

  /** Fits, unless the earlier Δ says too little of the present one, and tells whether it did. */
  boolean solve() {
    if (!firstStage() || !iterate(equations.deltas, parameters, parameters)) {
      return false;
    }
    double[][] corrections = corrections(equations.deltas, parameters, parameters);
    RealMatrix jacobian = MatrixUtils.createRealIdentityMatrix(parameters.length);
    for (int j : unknowns()) {
      double change = PROBE * scatter(corrections[j]) + rounding(j);
      double[] moved = parameters.clone();
      moved[j] += change;
      double[][] after = corrections(equations.deltas, moved, moved);
      for (int k = 0; k < parameters.length; k++) {
        jacobian.setEntry(k, j, (sum(corrections[k]) - sum(after[k])) / change);
      }
    }
    RealMatrix result = inverse(jacobian).multiply(MatrixUtils.createRealMatrix(corrections));
    Arrays.setAll(influence, result::getRow);
    return Double.isFinite(result.getNorm1());
  }

  /** Returns the parameters of one of the two phases, whose drift is a function of Δ too. */
  double[] side(double[] phase) {
    double[] own = new double[parameters.length];
    iterate(phase, own, parameters);
    return own;
  }

  double error(int parameter) {
    return scatter(influence[parameter]);
  }

  /** Returns the indices of the parameters that are fitted. */
  int[] unknowns() {
    IntStream noises = IntStream.of(equations.diffusionIndex, equations.noiseIndex);
    return IntStream.concat(Arrays.stream(terms), noises).toArray();
  }

  /** Returns a change in a parameter that is too small to matter, yet well above rounding. */
  private double rounding(int parameter) {
    return parameter == equations.noiseIndex ? ROUNDING : ROUNDING / equations.interval;
  }

  private boolean firstStage() {
    double[][] integrals = new double[terms.length][];
    Arrays.setAll(integrals, this::integrals);
    RealMatrix gram = products(instruments, instruments);
    gram =
        gram.add(
            MatrixUtils.createRealIdentityMatrix(instruments.length)
                .scalarMultiply(RIDGE * used.length));
    cross = products(instruments, integrals);
    RealMatrix projection = inverse(gram).multiply(cross).transpose();
    RealMatrix explained = inverse(projection.multiply(cross));
    RealMatrix whole = inverse(products(integrals, integrals));
    gain = explained.multiply(projection);
    // Shea's partial R² of each term, times the number of independent samples.
    return IntStream.range(1, terms.length)
        .mapToDouble(j -> whole.getEntry(j, j) / explained.getEntry(j, j))
        .allMatch(share -> share * used.length / lag > LEAST_STRENGTH);
  }

  /** Returns the trapezoidal integral of one of the drift's terms over each used interval. */
  private double[] integrals(int term) {
    double[] f = equations.basis[terms[term]];
    return Arrays.stream(used)
        .mapToDouble(i -> equations.steps[i] * (f[i] + f[i + 1]) / 2)
        .toArray();
  }

  /** Corrects a phase's own parameters in place, and tells whether they settled. */
  private boolean iterate(double[] phase, double[] own, double[] model) {
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[][] corrections = corrections(phase, own, model);
      boolean settled = iteration > 0;
      // The first residuals still hold all the drift, and say nothing of the noise.
      for (int j = 0; j < (iteration == 0 ? equations.diffusionIndex : own.length); j++) {
        own[j] += sum(corrections[j]);
        settled &= Math.abs(sum(corrections[j])) <= SETTLED * scatter(corrections[j]) + rounding(j);
      }
      if (settled) {
        return true;
      }
    }
    return false;
  }

  /** Returns what each block asks to be added to each parameter. */
  private double[][] corrections(double[] phase, double[] own, double[] model) {
    Residuals residuals = equations.residuals(phase, own, model);
    double[][] result = new double[own.length][blocks()];
    RealMatrix drift = gain.multiply(moments(instruments, residuals.values()));
    for (int j = 0; j < terms.length; j++) {
      result[terms[j]] = drift.getRow(j);
    }
    double[] r = residuals.values();
    double[] twice = runningSums(runningSums(r));
    double[] h = equations.steps;
    double[] diffusion = result[equations.diffusionIndex];
    double[] noise = result[equations.noiseIndex];
    double diffusionWeight = 0;
    double noiseWeight = 0;
    for (int b = 0; b < blocks(); b++) {
      for (int k = starts[b]; k < starts[b + 1]; k++) {
        int i = used[k];
        if (interior.get(i)) {
          // The sum of the residuals about i, with full weight for one lag and none after two.
          double near = twice[i + 1 + 2 * lag] + twice[i + 1 - 2 * lag];
          near = (near - twice[i + 1 + lag] - twice[i + 1 - lag]) / lag;
          double before = residuals.slopes()[i] * h[i - 1];
          double after = residuals.slopes()[i] * h[i];
          // Integrating the drift adds variance: of the unseen path, and of the measured Δ.
          double extra = model[equations.diffusionIndex] * h[i] * after * after / 6;
          extra += Math.max(0, model[equations.noiseIndex]) * Math.pow((before + after) / 2, 2);
          diffusion[b] += r[i] * near - extra - 2 * own[equations.diffusionIndex] * h[i];
          diffusionWeight += 2 * h[i];
          // The error of one frame enters the intervals before and after it with opposite signs.
          double shared =
              (1 - before / 2 + before * before / 12) * (1 + after / 2 + after * after / 12);
          noise[b] -= r[i - 1] * r[i] + own[equations.noiseIndex] * shared;
          noiseWeight += shared;
        }
      }
    }
    for (int b = 0; b < blocks(); b++) {
      diffusion[b] /= diffusionWeight;
      noise[b] /= noiseWeight;
    }
    return result;
  }

  /** Returns, by block, the sum of each weight of the used intervals times the residual. */
  RealMatrix moments(double[][] weights, double[] residuals) {
    double[][] sums = new double[weights.length][blocks()];
    for (int j = 0; j < weights.length; j++) {
      for (int b = 0; b < blocks(); b++) {
        double sum = 0;
        for (int k = starts[b]; k < starts[b + 1]; k++) {
          sum += weights[j][k] * residuals[used[k]];
        }
        sums[j][b] = sum;
      }
    }
    return MatrixUtils.createRealMatrix(sums);
  }

  /**
   * Returns Student's t of the strongest pattern in the residuals that the drift's terms cannot
   * take up. This is a test of the instruments that are left over, as Sargan's is.
   */
  double misfit(double[] residuals) {
    RealMatrix moments = moments(instruments, residuals);
    RealMatrix rest = moments.subtract(cross.multiply(gain.multiply(moments)));
    return IntStream.range(1, instruments.length)
        .filter(j -> Arrays.binarySearch(terms, j) < 0)
        .mapToDouble(j -> Math.abs(sum(rest.getRow(j))) / scatter(rest.getRow(j)))
        .max()
        .orElse(0);
  }

  /** Returns the standard error of the sum of independent blocks. */
  static double scatter(double[] blocks) {
    return Math.sqrt(blocks.length * variance(blocks));
  }

  /** Returns the sum of the values before each index, up to and including their length. */
  private static double[] runningSums(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    return sums;
  }

  private static RealMatrix products(double[][] rows, double[][] columns) {
    return new Array2DRowRealMatrix(rows, false)
        .multiplyTransposed(new Array2DRowRealMatrix(columns, false));
  }

  /** A singular matrix gives NaN, which then fails every test of the fit. */
  private static RealMatrix inverse(RealMatrix matrix) {
    var solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
    return solver.isNonSingular() ? solver.getInverse() : matrix.scalarMultiply(Double.NaN);
  }
}
