package io.github.trisphere.forcing.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import java.io.Serializable;

/**
 * The cubic spline of period 2π through given points, with two continuous derivatives everywhere.
 * (Hipparchus has splines with natural ends only.)
 */
public final class PeriodicSpline implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The knots, and the first again one turn later. */
  private final double[] knots;

  /** Four coefficients for each piece, in rising powers of the distance from its knot. */
  private final double[] cubics;

  /** The piece in which each of as many equal parts of the turn begins: where to start looking. */
  private final int[] pieceOfPart;

  /** Takes at least three phases, rising within [0, 2π). */
  public PeriodicSpline(double[] phases, double[] values) {
    int n = phases.length;
    knots = new double[n + 1];
    System.arraycopy(phases, 0, knots, 0, n);
    knots[n] = phases[0] + TURN;
    double[] width = new double[n];
    double[] slope = new double[n];
    for (int i = 0; i < n; i++) {
      width[i] = knots[i + 1] - knots[i];
      slope[i] = (values[(i + 1) % n] - values[i]) / width[i];
    }
    double[] curvature = secondDerivatives(width, slope);
    cubics = new double[4 * n];
    for (int i = 0; i < n; i++) {
      double next = curvature[(i + 1) % n];
      cubics[4 * i] = values[i];
      cubics[4 * i + 1] = slope[i] - width[i] * (2 * curvature[i] + next) / 6;
      cubics[4 * i + 2] = curvature[i] / 2;
      cubics[4 * i + 3] = (next - curvature[i]) / (6 * width[i]);
    }
    pieceOfPart = new int[n];
    int piece = 0;
    for (int part = 0; part < n; part++) {
      while (knots[piece + 1] <= knots[0] + part * TURN / n) {
        piece++;
      }
      pieceOfPart[part] = piece;
    }
  }

  /**
   * Solves w₋M₋ + 2(w₋ + w)M + wM₊ = 6(s − s₋) round the circle by Gauss–Seidel sweeps. The
   * diagonal is twice the rest of its row, so each sweep at least halves the error, whatever the
   * spacing.
   */
  private static double[] secondDerivatives(double[] width, double[] slope) {
    int n = width.length;
    double[] m = new double[n];
    for (int sweep = 0; sweep < 80; sweep++) {
      for (int i = 0; i < n; i++) {
        int before = i == 0 ? n - 1 : i - 1;
        int after = i == n - 1 ? 0 : i + 1;
        m[i] =
            (6 * (slope[i] - slope[before]) - width[before] * m[before] - width[i] * m[after])
                / (2 * (width[before] + width[i]));
      }
    }
    return m;
  }

  public double at(double phase) {
    int last = pieceOfPart.length - 1;
    double turns = (phase - knots[0]) * (1 / TURN);
    double whole = Math.floor(turns);
    double x = phase - whole * TURN;
    int piece = pieceOfPart[Math.min((int) ((turns - whole) * pieceOfPart.length), last)];
    while (piece < last && x >= knots[piece + 1]) {
      piece++;
    }
    double u = x - knots[piece];
    int c = 4 * piece;
    return cubics[c] + u * (cubics[c + 1] + u * (cubics[c + 2] + u * cubics[c + 3]));
  }
}
