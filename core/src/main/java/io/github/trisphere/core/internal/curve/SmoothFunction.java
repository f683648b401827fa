package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.curve.FeatureScan.SAMPLES;
import static io.github.trisphere.core.internal.curve.FeatureScan.SPACING;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A continuous periodic function with its derivative. It is kept as a Fourier series if a short one
 * gives it to rounding, and is otherwise called and differenced.
 */
public final class SmoothFunction implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_HARMONIC = 48;

  /** A change that is narrower than this counts as a jump. */
  private static final double ABRUPT = 1e-3;

  private record Direct(
      PhaseFunction function, CentralDifference difference, Features features, double rounding)
      implements Serializable {}

  /** The mean, and then the coefficients of cos nφ and sin nφ for each n. */
  private final double[] series;

  private final @Nullable Direct direct;

  private SmoothFunction(double[] series, @Nullable Direct direct) {
    this.series = series;
    this.direct = direct;
  }

  /** Returns mean + cosine·cos φ + sine·sin φ. */
  public static SmoothFunction harmonic(double mean, double cosine, double sine) {
    boolean constant = cosine == 0 && sine == 0;
    return new SmoothFunction(
        constant ? new double[] {mean} : new double[] {mean, cosine, sine}, null);
  }

  /**
   * Checks and resolves a function.
   *
   * @param size the size against which its rounding error is judged
   */
  public static SmoothFunction of(String name, PhaseFunction function, double size) {
    double[] values = FeatureScan.sample(name, function);
    Features features = gradual(name, function, values, size);
    SmoothFunction fitted = series(function, values, 4e-15 * size, 2e-13 * size);
    if (fitted != null) {
      return fitted;
    }
    CentralDifference difference = CentralDifference.suiting(List.of(function::at), size);
    return new SmoothFunction(
        new double[0], new Direct(function, difference, features, difference.rounding(size)));
  }

  /**
   * Returns a function's Fourier series without its negligible terms, if that is within an error of
   * it between the samples.
   */
  static @Nullable SmoothFunction series(
      ForceProfile function, double[] values, double negligible, double error) {
    double[] series = new double[2 * MAX_HARMONIC + 1];
    int used = 0;
    for (int i = 0; i < series.length; i++) {
      double coefficient = FeatureScan.coefficient(values, (i + 1) / 2, i == 0 || i % 2 == 1);
      if (Math.abs(coefficient) > negligible) {
        series[i] = coefficient;
        used = (i + 1) / 2;
      }
    }
    SmoothFunction fitted = new SmoothFunction(Arrays.copyOf(series, 2 * used + 1), null);
    for (int i = 0; i < SAMPLES; i++) {
      double phase = (i + 0.382) * SPACING;
      if (!(Math.abs(fitted.at(phase) - function.at(phase)) <= error)) {
        return null;
      }
    }
    return fitted;
  }

  /** Returns a function's features, and refuses a jump, a pole or any other abrupt change. */
  public static Features gradual(String name, ForceProfile function, double[] values, double size) {
    Features features =
        FeatureScan.of(p -> Checks.finiteAt(name, function::at, p), values, size, List.of());
    for (Features.Zone zone : features.zones()) {
      if (zone.scale() < ABRUPT) {
        throw new IllegalArgumentException(
            Text.format(
                "%s jumps at phase %s, but must be finite and continuous, with no change narrower than %s",
                name,
                Text.number(Math.rint(zone.phase() / ABRUPT) * ABRUPT, 4),
                Text.number(ABRUPT)));
      }
    }
    return features;
  }

  /** Refuses a function whose slope jumps. */
  public SmoothFunction withoutCorners(String name, double size) {
    if (direct != null) {
      PhaseFunction slope = p -> CentralDifference.NARROWEST.slope(direct.function::at, p);
      // The differences' rounding error must stay too faint to be taken for a feature.
      gradual(name, slope, FeatureScan.sample(name, slope), 1000 * size);
    }
    return this;
  }

  public double at(double phase) {
    return direct != null ? direct.function.at(phase) : at(phase, Math.cos(phase), Math.sin(phase));
  }

  private double at(double phase, double cos, double sin) {
    double[] both = new double[2];
    evaluate(phase, cos, sin, both, 0);
    return both[0];
  }

  /** Writes the value at an index, and the derivative after it. */
  public void evaluate(double phase, double cos, double sin, double[] out, int index) {
    if (direct != null) {
      out[index] = direct.function.at(phase);
      out[index + 1] = direct.difference.slope(direct.function::at, phase);
      return;
    }
    double value = series[0];
    double slope = 0;
    double cosN = cos;
    double sinN = sin;
    for (int n = 1; 2 * n < series.length; n++) {
      value += series[2 * n - 1] * cosN + series[2 * n] * sinN;
      slope += n * (series[2 * n] * cosN - series[2 * n - 1] * sinN);
      double next = cosN * cos - sinN * sin;
      sinN = sinN * cos + cosN * sin;
      cosN = next;
    }
    out[index] = value;
    out[index + 1] = slope;
  }

  /** Tells whether two series agree up to rounding. */
  boolean matches(SmoothFunction other) {
    boolean same = direct == null && series.length == other.series.length;
    for (int i = 0; same && i < series.length; i++) {
      same = Math.abs(series[i] - other.series[i]) < 1e-14;
    }
    return same;
  }

  Features features() {
    return direct == null ? Features.NONE : direct.features;
  }

  /** Returns the rounding error that differences add to the derivative. */
  double rounding() {
    return direct == null ? 0 : direct.rounding;
  }

  private @Nullable PhaseFunction function() {
    return direct == null ? null : direct.function;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SmoothFunction that
        && Arrays.equals(series, that.series)
        && Objects.equals(function(), that.function());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(series);
  }
}
