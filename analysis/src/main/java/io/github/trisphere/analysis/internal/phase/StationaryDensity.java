package io.github.trisphere.analysis.internal.phase;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;

/**
 * The steady solution of the Fokker–Planck equation of Δ' = H(Δ) + √(2D) ξ on the circle, for D >
 * 0.
 *
 * <p>With the potential U = −∫H, Stratonovich's density is proportional to w(Δ) = ∫ exp((U(Δ + y) −
 * U(Δ))/D) dy/D over one turn, and H w − D w' is the constant 1 − exp(−2πν/D). That equation is
 * solved exactly on each cell of a grid on which H is taken as constant (the Scharfetter–Gummel
 * scheme), so weak noise needs no finer grid. Logarithms keep the exponentials from overflowing.
 */
public final class StationaryDensity {
  private static final int CELLS = 1 << 15;
  private static final double WIDTH = TURN / CELLS;

  /** −1 if the mirror image was solved, since the recurrence needs ν ≥ 0. */
  private final int direction;

  private final double[] logDensity = new double[CELLS + 1];
  private final double current;

  /** Solves for a drift H with the mean ν, and a positive diffusion D. */
  public StationaryDensity(ForceProfile drift, double mean, double diffusion) {
    direction = mean < 0 ? -1 : 1;
    double[] fall = new double[CELLS]; // of U/D across each cell
    Arrays.setAll(
        fall, i -> direction * drift.at(direction * (i + 0.5) * WIDTH) * WIDTH / diffusion);
    double flux = -Math.expm1(-TURN * Math.abs(mean) / diffusion);

    // These hold the logarithm of w D / WIDTH, until they are normalized.
    double atZero = Double.NEGATIVE_INFINITY;
    for (int i = CELLS - 1; i >= 0; i--) {
      atZero = logSum(atZero - fall[i], logMeanDecay(fall[i]));
    }
    logDensity[CELLS] = atZero;
    double total = Double.NEGATIVE_INFINITY;
    for (int i = CELLS - 1; i >= 0; i--) {
      logDensity[i] = logSum(logDensity[i + 1] - fall[i], Math.log(flux) + logMeanDecay(fall[i]));
      total = logSum(total, logDensity[i]);
    }
    double norm = total + Math.log(WIDTH);
    Arrays.setAll(logDensity, i -> logDensity[i] - norm);
    current = direction * flux * diffusion / WIDTH * Math.exp(-norm);
  }

  /** Returns the probability per radian. */
  public double at(double delta) {
    double place = Angles.wrapped(direction * delta) / WIDTH;
    int i = Math.min((int) place, CELLS - 1);
    return (i + 1 - place) * Math.exp(logDensity[i]) + (place - i) * Math.exp(logDensity[i + 1]);
  }

  /** Returns the probability current, which is the net number of turns per unit of time. */
  public double current() {
    return current;
  }

  /** Returns the logarithm of the mean of exp(−x) between 0 and a. */
  private static double logMeanDecay(double a) {
    double size = Math.abs(a);
    return size == 0 ? 0 : Math.max(-a, 0) + Math.log(-Math.expm1(-size) / size);
  }

  /** Returns log(exp a + exp b), of which one may be −∞. */
  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
