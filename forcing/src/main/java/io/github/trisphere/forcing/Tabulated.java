package io.github.trisphere.forcing;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.curve.PeriodicSpline;
import io.github.trisphere.forcing.internal.curve.PhaseSamples;
import io.github.trisphere.forcing.internal.table.ProfileReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A force profile through samples (φ<sub>k</sub>, F<sub>k</sub>): the periodic cubic spline, which
 * has two continuous derivatives at every phase, the seam included.
 *
 * <p>The samples may be spaced unevenly and come in any order. They must stand at three or more
 * phases, with no gap of half a turn, and span at most four turns. A sample that repeats another,
 * as a last row often repeats the first, counts once, even if its phase is rounded (6.283).
 *
 * <p>For a smooth force sampled at spacing h, the error is of order h⁴ in F and h³ in F′. The curve
 * follows noise faithfully too, and stability depends on F′: for noisy samples use {@link
 * FourierFit}. Two profiles are equal if their samples are.
 */
public final class Tabulated implements ForceProfile {
  private static final long serialVersionUID = 2L;

  /** Rising within [0, 2π). */
  private final double[] phases;

  /** The force at each phase. */
  private final double[] forces;

  /** The curve through them. */
  private final PeriodicSpline spline;

  private Tabulated(PhaseSamples given) {
    given.checkAreNotACount();
    PhaseSamples samples = given.distinct();
    samples.checkCoverage();
    phases = samples.phases;
    forces = samples.forces;
    spline = new PeriodicSpline(phases, forces);
  }

  /**
   * Returns the profile through the given samples.
   *
   * @param phases φ<sub>k</sub> in radians, finite
   * @param forces F<sub>k</sub> in the user's unit of force, finite, one for each phase
   * @return the profile
   * @throws IllegalArgumentException if one phase has two forces, or the phases do not go round, or
   *     count the samples of one beat
   */
  public static Tabulated of(double[] phases, double[] forces) {
    return new Tabulated(PhaseSamples.of(phases, forces));
  }

  /**
   * Reads a profile from a text table with a column of phases and a column of forces.
   *
   * <p>The encoding, the separator, the decimal mark and the header are found from the file. Phases
   * are radians unless their heading says degrees, turns, multiples of π or per cent of a cycle;
   * any other unit is refused. Forces are taken as they stand, whatever unit their heading names.
   * Nothing doubtful is guessed: the error gives the line, the cause and the mend.
   *
   * @param file at most 10 MB and 200,000 lines
   * @return the profile
   * @throws IllegalArgumentException if the file is ambiguous, wrong or too large
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public static Tabulated read(Path file) {
    return read(file, TableFormat.standard());
  }

  /**
   * Reads a profile as {@link #read(Path)} does, with what the file leaves unsaid.
   *
   * @param file at most 10 MB and 200,000 lines
   * @param format the unit or spacing of the phases, the columns or the decimal mark
   * @return the profile
   * @throws IllegalArgumentException if the file is ambiguous, wrong or too large
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public static Tabulated read(Path file, TableFormat format) {
    return ProfileReader.read(file, Checks.notNull("format", format).options, Tabulated::new);
  }

  @Override
  public double at(double phase) {
    return spline.at(phase);
  }

  /**
   * Returns the number of samples, without repeats.
   *
   * @return at least 3
   */
  public int size() {
    return phases.length;
  }

  /**
   * Returns the phases of the samples.
   *
   * @return a new array, in radians, rising within [0, 2π)
   */
  public double[] phases() {
    return phases.clone();
  }

  /**
   * Returns the forces of the samples.
   *
   * @return a new array, in the order of {@link #phases()}
   */
  public double[] forces() {
    return forces.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tabulated that
        && Arrays.equals(phases, that.phases)
        && Arrays.equals(forces, that.forces);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(phases) + Arrays.hashCode(forces);
  }

  @Override
  public String toString() {
    DoubleSummaryStatistics range = Arrays.stream(forces).summaryStatistics();
    return Text.format(
        "spline through %d samples from %s to %s",
        size(), Text.number(range.getMin()), Text.number(range.getMax()));
  }
}
