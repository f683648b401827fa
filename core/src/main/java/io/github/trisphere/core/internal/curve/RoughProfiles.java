package io.github.trisphere.core.internal.curve;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Scatter;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import java.util.Arrays;

/**
 * Deals with a profile whose values scatter, as those computed in floats do. No tolerance makes up
 * for that, since stability depends on the profile's slope. So the smooth series that it scatters
 * about takes its place.
 */
final class RoughProfiles {
  /**
   * Where the scatter is measured. The median is taken, so that a jump or a corner does not count.
   */
  private static final double[] PHASES = {0.41, 1.27, 2.63, 3.79, 5.51};

  /**
   * The spacing of the samples there, about 1e-5. It is no multiple of a float's last place, so
   * their errors differ.
   */
  private static final double SPACING = 0x1p-15 / 3;

  private static final int SAMPLES = 10;

  /**
   * As shares of the force: the scatter that does no harm, and the most that may be smoothed away.
   */
  private static final double HARMLESS = 1e-9, GREATEST = 1e-4;

  /**
   * In units of the scatter: the least coefficient that is more than noise, and the furthest that a
   * value may stray.
   */
  private static final double LEAST_TERM = 0.3, FURTHEST = 100;

  private RoughProfiles() {}

  /**
   * Returns a profile that is smooth as it is, or else its series. The values are those of {@link
   * FeatureScan#sample}.
   */
  static ForceProfile smoothed(String name, ForceProfile profile, double[] values) {
    double[] scatters = new double[PHASES.length];
    double[] nearby = new double[SAMPLES];
    for (int k = 0; k < PHASES.length; k++) {
      for (int i = 0; i < SAMPLES; i++) {
        nearby[i] = profile.at(PHASES[k] + i * SPACING);
      }
      scatters[k] = Scatter.of(nearby);
    }
    Arrays.sort(scatters);
    double scatter = scatters[PHASES.length / 2];
    double share = scatter / Math.abs(values[0]);
    if (!(share > HARMLESS && Double.isFinite(share))) {
      return profile;
    }
    // A turn on, so that the series is seen to be periodic as well.
    SmoothFunction series =
        SmoothFunction.series(
            phase -> profile.at(phase + Angles.TURN),
            values,
            LEAST_TERM * scatter,
            FURTHEST * scatter);
    String fault =
        Text.format(
            "%s is rough: its values scatter by about %s of their size, as floats do",
            name, Text.number(share, 1));
    if (series == null || share > GREATEST) {
      throw new IllegalArgumentException(
          fault
              + ", and no tolerance would do; it must be smooth: compute it in doubles, or pass its samples to Tabulated or FourierFit");
    }
    Warnings.once(
        ForceProfile.class,
        "rough",
        () ->
            "The "
                + fault
                + ". The Fourier series through them is used instead; compute in doubles to avoid that");
    return series::at;
  }
}
