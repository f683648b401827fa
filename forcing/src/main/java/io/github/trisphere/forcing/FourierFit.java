package io.github.trisphere.forcing;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.curve.HarmonicRegression;
import io.github.trisphere.forcing.internal.curve.PhaseSamples;
import io.github.trisphere.forcing.internal.table.ProfileReader;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The Fourier series F with a given number of harmonics that minimizes Σ (F<sub>k</sub> −
 * F(φ<sub>k</sub>))² over noisy samples, and what is left over.
 *
 * <p>The samples may be spaced unevenly, cover many beats, and give several forces for one phase.
 * All weigh the same, except that a last sample which only repeats the first, one turn later, is
 * left out. A fit of n harmonics needs at least 2n + 1 different phases, spread round the beat.
 */
public final class FourierFit implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_HARMONICS = 200;

  /** The logarithm of the likelihood ratio past which one unit of phase beats the other. */
  private static final double DECISIVE_LOG_ODDS = 10;

  /** The fitted series. */
  private final Fourier profile;

  /** Sample minus fit. */
  private final double[] residuals;

  private FourierFit(PhaseSamples given, int harmonics) {
    given.checkAreNotDegrees();
    given.checkAreNotACount();
    PhaseSamples samples = given.withoutClosingRepeat();
    HarmonicRegression regression = new HarmonicRegression(samples.phases, harmonics);
    if (regression.harmonics() < harmonics) {
      throw Checks.invalid(
          "harmonics",
          harmonics,
          Text.format(
              "few enough for the %d samples to determine; it takes at least %d different phases,"
                  + " in radians and spread all round the beat",
              samples.phases.length, 2 * harmonics + 1));
    }
    // A second fit, to the residuals, wins back the digits that crowded phases cost the first.
    Fourier first = regression.fit(samples.forces, Fourier::of);
    profile = first.plus(regression.fit(residualsOf(samples, first), Fourier::of));
    residuals = residualsOf(samples, profile);
  }

  private static double[] residualsOf(PhaseSamples samples, Fourier series) {
    double[] residuals = new double[samples.phases.length];
    Arrays.setAll(residuals, k -> samples.forces[k] - series.at(samples.phases[k]));
    return residuals;
  }

  /**
   * Fits a series to samples.
   *
   * @param phases φ<sub>k</sub> in radians, finite, at least three
   * @param forces F<sub>k</sub> in the user's unit of force, finite, one for each phase
   * @param harmonics the highest harmonic of the series, from 0 to 200
   * @return the fit
   * @throws IllegalArgumentException if the phases do not determine that many harmonics, or look
   *     like degrees: they span more than 90 and are whole numbers, or are few and span at most
   *     360, or fit far better as degrees; or if they count the samples of one beat
   */
  public static FourierFit of(double[] phases, double[] forces, int harmonics) {
    PhaseSamples samples = PhaseSamples.of(phases, forces);
    FourierFit fit = new FourierFit(samples, checked(harmonics));
    if (samples.mayBeDegrees() && fit.isBetterInDegrees(samples, harmonics)) {
      throw samples.likeDegrees();
    }
    return fit;
  }

  /** A long record in radians spreads as widely as degrees do; only the forces tell them apart. */
  private boolean isBetterInDegrees(PhaseSamples samples, int harmonics) {
    double largest = Arrays.stream(samples.forces).map(Math::abs).max().orElseThrow();
    if (rmsResidual() <= 1e-9 * largest) {
      return false;
    }
    PhaseSamples degrees = samples.asDegrees();
    Fourier other =
        new HarmonicRegression(degrees.phases, harmonics).fit(degrees.forces, Fourier::of);
    double ratio = Math.sqrt(sumOfSquares(residuals) / sumOfSquares(residualsOf(degrees, other)));
    return (residuals.length - 2 * harmonics - 1) * Math.log(ratio) > DECISIVE_LOG_ODDS;
  }

  private static double sumOfSquares(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }

  /**
   * Fits a series to the samples in a file of the kind that {@link Tabulated#read(Path)} takes.
   *
   * @param file at most 10 MB and 200,000 lines
   * @param harmonics the highest harmonic of the series, from 0 to 200
   * @return the fit
   * @throws IllegalArgumentException if the file is ambiguous, wrong or too large, or its phases do
   *     not determine that many harmonics
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public static FourierFit read(Path file, int harmonics) {
    return read(file, TableFormat.standard(), harmonics);
  }

  /**
   * Fits a series as {@link #read(Path, int)} does, with what the file leaves unsaid.
   *
   * @param file at most 10 MB and 200,000 lines
   * @param format the unit or spacing of the phases, the columns or the decimal mark
   * @param harmonics the highest harmonic of the series, from 0 to 200
   * @return the fit
   */
  public static FourierFit read(Path file, TableFormat format, int harmonics) {
    checked(harmonics);
    return ProfileReader.read(
        file,
        Checks.notNull("format", format).options,
        samples -> new FourierFit(samples, harmonics));
  }

  private static int checked(int harmonics) {
    return Checks.count("harmonics", harmonics, 0, MAX_HARMONICS);
  }

  /**
   * Returns the fitted series.
   *
   * @return the force profile
   */
  public Fourier profile() {
    return profile;
  }

  /**
   * Returns the root mean square of the residuals.
   *
   * @return √(Σ (F<sub>k</sub> − F(φ<sub>k</sub>))² / N), in the unit of force
   */
  public double rmsResidual() {
    return Math.sqrt(sumOfSquares(residuals) / residuals.length);
  }

  /**
   * Returns the residual of each sample. A pattern in them calls for more harmonics.
   *
   * @return a new array of F<sub>k</sub> − F(φ<sub>k</sub>), in the order of the samples
   */
  public double[] residuals() {
    return residuals.clone();
  }

  @Override
  public String toString() {
    return Text.format(
        "%s (fit to %d samples, rms residual %s)",
        profile, residuals.length, Text.number(rmsResidual(), 3));
  }
}
