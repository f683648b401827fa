package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Up to 16 smooth functions of two phases, as one periodic spline that is quick to evaluate. It is
 * immutable.
 *
 * <p>The functions are sampled on a coarse grid, where their Fourier series converges fast. That
 * series is then turned into a quintic B-spline on a finer grid, which needs only the 6 × 6 nodes
 * round a point.
 */
public final class PhaseTable {
  /** The functions. */
  public interface Source {
    /** Writes their values, which should be of order one. */
    void at(double first, double second, double[] values);
  }

  /** The room for the values of one node, and the nodes that a point needs along each phase. */
  private static final int WIDTH = 16, SPAN = 6;

  /** The coarse grids that are tried in turn. */
  private static final int[] GRIDS = {12, 18, 24, 32, 44, 60, 80, 108, 144};

  /** The finest spline, which takes 19 MB. */
  private static final int MAX_NODES = 384;

  /**
   * The error of a spline whose grid is no finer than that of a series which has converged. It
   * falls as the sixth power.
   */
  private static final double COARSE_ERROR = 2e-7;

  /**
   * The points at which the table is compared with the functions. They follow the plastic number,
   * which spreads them evenly.
   */
  private static final int CHECKS = 48;

  private static final double PLASTIC = 1.324717957244746;

  private final int count;
  private final int nodes;

  /** Node after node, with the first few rows and columns repeated at the end. */
  private final double[] coefficients;

  private PhaseTable(Source source, int count, int grid, int nodes) {
    this.count = count;
    this.nodes = nodes;
    double[][][] samples = new double[count][grid][grid];
    double[] values = new double[count];
    for (int i = 0; i < grid * grid; i++) {
      source.at(TURN * Math.floorDiv(i, grid) / grid, TURN * (i % grid) / grid, values);
      for (int k = 0; k < count; k++) {
        samples[k][i / grid][i % grid] = values[k];
      }
    }
    RealMatrix filter = filter(grid, nodes);
    int side = nodes + SPAN;
    coefficients = new double[side * side * WIDTH];
    for (int k = 0; k < count; k++) {
      RealMatrix spline =
          filter.multiply(new Array2DRowRealMatrix(samples[k], false)).multiplyTransposed(filter);
      for (int i = 0; i < side * side; i++) {
        coefficients[i * WIDTH + k] = spline.getEntry(i / side, i % side);
      }
    }
  }

  /**
   * Returns a table that is within a tolerance of the functions, or none if that would take too
   * many evaluations.
   *
   * @param count the number of functions
   * @param budget the most evaluations
   */
  public static @Nullable PhaseTable of(Source source, int count, double tolerance, double budget) {
    int refinement = Math.max(2, (int) Math.ceil(Math.pow(COARSE_ERROR / tolerance, 1.0 / SPAN)));
    double spent = 0;
    for (int grid : GRIDS) {
      spent += grid * grid + CHECKS;
      if (spent > budget || refinement * grid > MAX_NODES) {
        break;
      }
      PhaseTable table = new PhaseTable(source, count, grid, refinement * grid);
      if (table.agrees(source, tolerance)) {
        return table;
      }
    }
    return null;
  }

  /**
   * Returns the matrix from the samples along one phase to the spline's coefficients. It
   * interpolates by the Fourier series, and divides each harmonic by what the B-spline leaves of
   * it.
   */
  private static RealMatrix filter(int grid, int nodes) {
    double[] kernel = new double[nodes];
    for (int n = 0; n <= grid / 2; n++) {
      double angle = TURN * n / nodes;
      double left = (66 + 52 * Math.cos(angle) + 2 * Math.cos(2 * angle)) / 120;
      double weight = (n == 0 || 2 * n == grid ? 1 : 2) / (left * grid);
      for (int i = 0; i < nodes; i++) {
        kernel[i] += weight * Math.cos(TURN * (i * n % nodes) / nodes);
      }
    }
    double[][] filter = new double[nodes + SPAN][grid];
    for (int i = 0; i < filter.length; i++) {
      for (int j = 0; j < grid; j++) {
        filter[i][j] = kernel[Math.floorMod(i - 2 - j * (nodes / grid), nodes)];
      }
    }
    return new Array2DRowRealMatrix(filter, false);
  }

  private boolean agrees(Source source, double tolerance) {
    double[] exact = new double[count];
    double[] found = new double[count];
    for (int i = 1; i <= CHECKS; i++) {
      double first = TURN * (i / PLASTIC % 1);
      double second = TURN * (i / PLASTIC / PLASTIC % 1);
      source.at(first, second, exact);
      at(first, second, found);
      for (int k = 0; k < count; k++) {
        if (!(Math.abs(found[k] - exact[k]) <= tolerance * Math.max(1, Math.abs(exact[k])))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Writes the functions' values at two phases, which need not be wrapped. */
  public void at(double first, double second, double[] values) {
    double u = inCells(first);
    double v = inCells(second);
    int i = (int) u;
    int j = (int) v;
    int corner = (i * (nodes + SPAN) + j) * WIDTH;
    u -= i;
    v -= j;
    double a0 = outer(1 - u), a1 = middle(1 - u), a2 = inner(1 - u);
    double a3 = inner(u), a4 = middle(u), a5 = outer(u);
    double b0 = outer(1 - v), b1 = middle(1 - v), b2 = inner(1 - v);
    double b3 = inner(v), b4 = middle(v), b5 = outer(v);
    int row = (nodes + SPAN) * WIDTH;
    for (int k = 0; k < count; k++) {
      int at = corner + k;
      values[k] =
          (a0 * along(at, b0, b1, b2, b3, b4, b5) + a1 * along(at + row, b0, b1, b2, b3, b4, b5))
              + (a2 * along(at + 2 * row, b0, b1, b2, b3, b4, b5)
                  + a3 * along(at + 3 * row, b0, b1, b2, b3, b4, b5))
              + (a4 * along(at + 4 * row, b0, b1, b2, b3, b4, b5)
                  + a5 * along(at + 5 * row, b0, b1, b2, b3, b4, b5));
    }
  }

  private double inCells(double phase) {
    double turns = phase * (1 / TURN);
    return (turns - Math.floor(turns)) * nodes;
  }

  /** Sums six nodes of a row. The weights come one by one, so that they stay in registers. */
  private double along(int at, double b0, double b1, double b2, double b3, double b4, double b5) {
    double[] c = coefficients;
    return (b0 * c[at] + b1 * c[at + WIDTH])
        + (b2 * c[at + 2 * WIDTH] + b3 * c[at + 3 * WIDTH])
        + (b4 * c[at + 4 * WIDTH] + b5 * c[at + 5 * WIDTH]);
  }

  /**
   * The three pieces of the quintic B-spline, from its end to its middle, each for t from 0 to 1.
   */
  private static double outer(double t) {
    return t * t * (t * t) * t * (1.0 / 120);
  }

  private static double middle(double t) {
    return (1 + t * (5 + t * (10 + t * (10 + t * (5 - 5 * t))))) * (1.0 / 120);
  }

  private static double inner(double t) {
    return (26 + t * (50 + t * (20 + t * (-20 + t * (-20 + 10 * t))))) * (1.0 / 120);
  }
}
