package io.github.trisphere.analysis.internal.reduction;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A periodic function, interpolated by a Chebyshev series on each piece of the turn. The piece with
 * the largest error is halved until all are good, so a kink or a sharp peak only costs more pieces
 * (Pachón, Platte and Trefethen, IMA J. Numer. Anal. 30, 898).
 */
public final class PiecewiseChebyshev implements ForceProfile {
  private static final long serialVersionUID = 1;

  private static final int DEGREE = 16;

  /**
   * The error allowed in the integral over a piece, as a share of the function's size. Weighing the
   * error by the width ends the halving at a jump, and in rounding noise.
   */
  private static final double TOLERANCE = 1e-12;

  /** Cuts that are closer than this are one. */
  private static final double NARROWEST = 1e-11;

  private record Piece(double from, double to, double error) {}

  /** Where each piece begins, and then 2π. */
  private final double[] knots;

  private final double[][] series;

  private PiecewiseChebyshev(double[] knots, double[][] series) {
    this.knots = knots;
    this.series = series;
  }

  /**
   * Interpolates a function on [0, 2π].
   *
   * @param cuts phases at which pieces end
   * @param size what counts as the function's size wherever it is smaller
   * @param maxHalvings the most pieces that may be added, which bounds the time
   */
  static PiecewiseChebyshev of(
      DoubleUnaryOperator function, DoubleStream cuts, double size, int maxHalvings) {
    TreeMap<Double, double[]> fits = new TreeMap<>();
    PriorityQueue<Piece> worstFirst = new PriorityQueue<>(Comparator.comparing(p -> -p.error));
    BiConsumer<Double, Double> fit =
        (from, to) -> {
          double[] c = coefficients(function, from, to);
          double tail = Math.abs(c[DEGREE - 1]) + Math.abs(c[DEGREE]);
          fits.put(from, c);
          worstFirst.add(new Piece(from, to, tail * (to - from) / Math.max(size, Math.abs(c[0]))));
        };
    double start = 0;
    for (double cut : cuts.map(Angles::wrapped).sorted().toArray()) {
      if (cut - start > NARROWEST && TURN - cut > NARROWEST) {
        fit.accept(start, cut);
        start = cut;
      }
    }
    fit.accept(start, TURN);
    for (int i = 0; i < maxHalvings && worstFirst.element().error > TOLERANCE; i++) {
      Piece worst = worstFirst.remove();
      fit.accept(worst.from, (worst.from + worst.to) / 2);
      fit.accept((worst.from + worst.to) / 2, worst.to);
    }
    return new PiecewiseChebyshev(
        DoubleStream.concat(fits.keySet().stream().mapToDouble(x -> x), DoubleStream.of(TURN))
            .toArray(),
        fits.values().toArray(double[][]::new));
  }

  /** Takes the cosine transform of the values at the Chebyshev–Lobatto points. */
  private static double[] coefficients(DoubleUnaryOperator function, double from, double to) {
    double[] c = new double[DEGREE + 1];
    for (int j = 0; j <= DEGREE; j++) {
      double angle = Math.PI * j / DEGREE;
      double value = function.applyAsDouble(from + (to - from) * (1 + Math.cos(angle)) / 2);
      for (int k = 0; k <= DEGREE; k++) {
        c[k] += 2 * halfAtEnds(j) * halfAtEnds(k) * value * Math.cos(k * angle) / DEGREE;
      }
    }
    return c;
  }

  private static double halfAtEnds(int index) {
    return index % DEGREE == 0 ? 0.5 : 1;
  }

  /** Sums the series by Clenshaw's recurrence. */
  @Override
  public double at(double phase) {
    double wrapped = Angles.wrapped(phase);
    int found = Arrays.binarySearch(knots, wrapped);
    int i = found < 0 ? -found - 2 : found;
    double x = 2 * (wrapped - knots[i]) / width(i) - 1;
    double[] c = series[i];
    double next = 0;
    double afterNext = 0;
    for (int k = c.length - 1; k > 0; k--) {
      double term = c[k] + 2 * x * next - afterNext;
      afterNext = next;
      next = term;
    }
    return c[0] + x * next - afterNext;
  }

  private double width(int piece) {
    return knots[piece + 1] - knots[piece];
  }

  /** Returns the mean over a turn of the function times a weight of order one. */
  public double mean(DoubleUnaryOperator weight) {
    double size =
        Stream.of(series).flatMapToDouble(DoubleStream::of).map(Math::abs).max().orElse(0);
    return size == 0
        ? 0
        : size * Quadrature.mean(x -> at(x) / size * weight.applyAsDouble(x), Arrays.stream(knots));
  }

  public PiecewiseChebyshev derivative() {
    double[][] slopes = new double[series.length][];
    for (int i = 0; i < series.length; i++) {
      slopes[i] = new double[series[i].length + 1];
      for (int k = series[i].length - 1; k > 0; k--) {
        slopes[i][k - 1] = slopes[i][k + 1] + 4 * k * series[i][k] / width(i);
      }
      slopes[i][0] /= 2;
    }
    return new PiecewiseChebyshev(knots, slopes);
  }

  /** Returns the integral from 0 of the function less its mean, which is periodic too. */
  PiecewiseChebyshev integralLess(double mean) {
    double[][] integrals = new double[series.length][];
    double sum = 0;
    for (int i = 0; i < series.length; i++) {
      double[] c = Arrays.copyOf(series[i], series[i].length + 2);
      c[0] = 2 * (c[0] - mean);
      integrals[i] = new double[c.length - 1];
      integrals[i][0] = sum;
      for (int k = 1; k < c.length - 1; k++) {
        integrals[i][k] = (c[k - 1] - c[k + 1]) * width(i) / (4 * k);
        integrals[i][0] += k % 2 == 0 ? -integrals[i][k] : integrals[i][k];
      }
      sum = DoubleStream.of(integrals[i]).sum();
    }
    return new PiecewiseChebyshev(knots, integrals);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PiecewiseChebyshev that
        && Arrays.equals(knots, that.knots)
        && Arrays.deepEquals(series, that.series);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(series);
  }
}
