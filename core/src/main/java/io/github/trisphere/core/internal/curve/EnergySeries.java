package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Coupling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The slopes of an energy that holds a large constant, from its double Fourier series. Differences
 * would magnify the constant's rounding error, whereas the series averages it over a grid, and is
 * smooth.
 */
final class EnergySeries implements Coupling.Gradient {
  private static final long serialVersionUID = 1;

  private static final int HIGHEST = 24;

  /**
   * The points along each phase. The mean over the grid has that many times less rounding error.
   */
  static final int GRID = 2 * HIGHEST + 1;

  /** A harmonic smaller than this many roundings of the energy is only their echo. */
  private static final double NOISE = 0.25;

  /** The series is refused if it misses the energy between the grid's points by so many. */
  private static final double MISFIT = 8;

  /** a cos(mφ_l + nφ_r) + b sin(mφ_l + nφ_r). */
  private record Harmonic(int m, int n, double a, double b) implements Serializable {
    double at(double left, double right) {
      return a * Math.cos(m * left + n * right) + b * Math.sin(m * left + n * right);
    }
  }

  private final List<Harmonic> harmonics;

  private EnergySeries(List<Harmonic> harmonics) {
    this.harmonics = harmonics;
  }

  /**
   * Returns the series of an energy of some size, unless it needs more harmonics than there are.
   */
  static @Nullable EnergySeries of(ElasticForce energy, double size) {
    double level = energy.finiteAt(0, 0);
    double[][] values = new double[GRID][GRID];
    double[] cos = new double[GRID];
    double[] sin = new double[GRID];
    for (int i = 0; i < GRID; i++) {
      double left = TURN * i / GRID;
      cos[i] = Math.cos(left);
      sin[i] = Math.sin(left);
      for (int j = 0; j < GRID; j++) {
        // A symmetric energy must stay so in its rounding errors too.
        values[i][j] =
            energy.symmetric && j < i
                ? values[j][i]
                : energy.finiteAt(left, TURN * j / GRID) - level;
      }
    }
    List<Harmonic> harmonics = new ArrayList<>();
    for (int m = 0; m <= HIGHEST; m++) {
      for (int n = m == 0 ? 1 : -HIGHEST; n <= HIGHEST; n++) {
        double a = 0;
        double b = 0;
        for (int k = 0; k < GRID * GRID; k++) {
          int angle = Math.floorMod(m * (k / GRID) + n * (k % GRID), GRID);
          a += 2 * values[k / GRID][k % GRID] * cos[angle] / (GRID * GRID);
          b += 2 * values[k / GRID][k % GRID] * sin[angle] / (GRID * GRID);
        }
        if (Math.hypot(a, b) > NOISE * Math.ulp(size)) {
          harmonics.add(new Harmonic(m, n, a, b));
        }
      }
    }
    for (int k = 1; k < GRID * GRID; k++) {
      // Whole radians never fall on the grid, and spread evenly round the turn.
      double left = k % TURN;
      double right = k * Math.E % TURN;
      double change = harmonics.stream().mapToDouble(h -> h.at(left, right) - h.a).sum();
      if (Math.abs(energy.finiteAt(left, right) - level - change) > MISFIT * Math.ulp(size)) {
        return null;
      }
    }
    return harmonics.isEmpty() ? null : new EnergySeries(harmonics);
  }

  @Override
  public void at(double leftPhase, double rightPhase, double[] slopes) {
    slopes[0] = 0;
    slopes[1] = 0;
    for (Harmonic h : harmonics) {
      double angle = h.m * leftPhase + h.n * rightPhase;
      double slope = h.b * Math.cos(angle) - h.a * Math.sin(angle);
      slopes[0] += h.m * slope;
      slopes[1] += h.n * slope;
    }
  }
}
