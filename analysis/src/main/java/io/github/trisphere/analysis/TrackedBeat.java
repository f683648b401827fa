package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.track.BeatSearch;
import io.github.trisphere.analysis.internal.track.CentreLines;
import io.github.trisphere.analysis.internal.track.ClosedCurve;
import io.github.trisphere.analysis.internal.track.FittedBeat;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.internal.table.TrackReader;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The beat of one flagellum, R(φ(t)), fitted to points tracked in a video.
 *
 * <pre>{@code
 * TrackedBeat beat = TrackedBeat.read(Path.of("track.csv"));
 * Swimmer cell = beat.swimmer(RotnePrager.of(viscosity).withBodyRotation(), bodyRadius, beadRadius);
 * }</pre>
 *
 * <p>Points are in the cell frame, with x to the right, y forward and the <em>body's centre</em> as
 * origin. Several points for one time lie along the flagellum, and their centroid by arc length is
 * used. Units are never converted, and a frame serves as a unit of time: see {@link #scaledBy}.
 *
 * <p>The orbit R(φ) and the time taken to reach φ are least-squares Fourier series, with as many
 * harmonics as the noise allows, up to 40. The phase φ is 0 at the innermost point and rises
 * whichever way the point goes round. It is the angle of the nearest ellipse, or grows evenly with
 * time if that describes the track better, as for a figure of eight. If the beats differ in length,
 * as a living cell's do, φ follows them. Frames far off the orbit are left out, and counted.
 */
public final class TrackedBeat implements Serializable {
  private static final long serialVersionUID = 2;

  /** The fit. */
  private final FittedBeat beat;

  private TrackedBeat(FittedBeat beat) {
    this.beat = beat;
  }

  /**
   * Fits a beat to points in the plane z = 0, as {@link #of(double[], double[], double[],
   * double[])} does.
   *
   * @param times a time or a frame number for each point, finite
   * @param x to the right of the body's centre; NaN if the point was lost
   * @param y ahead of the body's centre; NaN if the point was lost
   * @return the beat
   */
  public static TrackedBeat of(double[] times, double[] x, double[] y) {
    return of(times, x, y, new double[Checks.notNull("times", times).length]);
  }

  /**
   * Fits a beat to points in space. The times may be uneven and in any order, but the points of one
   * time must be in order along the flagellum.
   *
   * @param times a time or a frame number for each point, finite
   * @param x to the right of the body's centre; NaN if the point was lost
   * @param y ahead of the body's centre; NaN if the point was lost
   * @param z along x × y; NaN if the point was lost
   * @return the beat
   * @throws IllegalArgumentException if the track has under two beats or 12 frames, or no clear
   *     period; if no frame shows 30% of the beat; or if it is no loop on one side of the cell
   */
  public static TrackedBeat of(double[] times, double[] x, double[] y, double[] z) {
    for (int i = 0; i < Checks.notNull("times", times).length; i++) {
      if (!Double.isFinite(times[i])) {
        Checks.finite("times[" + i + "]", times[i]);
      }
    }
    double[][] points = {checked("x", x, times), checked("y", y, times), checked("z", z, times)};
    return fitted(times, points, TrackFormat.standard());
  }

  private static double[] checked(String name, double[] values, double[] times) {
    if (Checks.notNull(name, values).length != times.length) {
      throw Checks.invalid(
          name + ".length", values.length, "equal to times.length = " + times.length);
    }
    for (int i = 0; i < values.length; i++) {
      if (Double.isInfinite(values[i])) {
        throw Checks.invalid(name + "[" + i + "]", values[i], "finite, or NaN for a lost point");
      }
    }
    return values;
  }

  /**
   * Fits a beat to a text table of time or frame, x, y and optionally z.
   *
   * <p>The file may have any form that {@code Tabulated.read} takes. An empty cell, {@code NaN} or
   * {@code NA} is a lost point. The points of one time are in the order of their rows, or of a
   * column headed {@code s}, {@code arc length} or {@code point}.
   *
   * @param file at most 10 MB, 200,000 lines and two million cells
   * @return the beat
   * @throws IllegalArgumentException if the file is ambiguous, wrong or too large, or {@link
   *     #of(double[], double[], double[], double[]) of} would refuse its points
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public static TrackedBeat read(Path file) {
    return read(file, TrackFormat.standard());
  }

  /**
   * Fits a beat as {@link #read(Path)} does, with what the file leaves unsaid.
   *
   * @param file at most 10 MB, 200,000 lines and two million cells
   * @param format the columns, the rows, the decimal mark or the place of the cell
   * @return the beat
   */
  public static TrackedBeat read(Path file, TrackFormat format) {
    return TrackReader.read(
        file,
        Checks.notNull("format", format).options,
        (times, points) -> fitted(times, points, format));
  }

  private static TrackedBeat fitted(double[] times, double[][] xyz, TrackFormat format) {
    FittedBeat beat =
        BeatSearch.find(new CentreLines(times, null, xyz, format::toCell).centroids());
    beat.loop();
    return new TrackedBeat(beat);
  }

  /**
   * Returns this beat in other units. From micrometres and the frames of a camera that takes 1000 a
   * second, {@code scaledBy(1e-6, 1.0 / 1000)} gives SI.
   *
   * @param length the factor on every length, positive
   * @param time the factor on every time, positive
   * @return the beat
   */
  public TrackedBeat scaledBy(double length, double time) {
    return new TrackedBeat(
        beat.scaledBy(Checks.positive("length", length), Checks.positive("time", time)));
  }

  /** {@return the mean time of a beat} */
  public double period() {
    return beat.clock().period();
  }

  /**
   * Returns how much the beats differ in length.
   *
   * @return the standard deviation of the frequency from beat to beat, over its mean; 0 if one
   *     period fits as well as the noise allows
   */
  public double variability() {
    return beat.count().variability();
  }

  /**
   * {@return the root mean square distance of the frames from the fit, a length, without outliers}
   */
  public double rmsResidual() {
    return beat.residual();
  }

  /** {@return the number of frames that were fitted} */
  public int frames() {
    return beat.frames().size();
  }

  /** {@return the number of frames left out for being over six median residuals off the fit} */
  public int outliers() {
    return beat.outliers().size();
  }

  /** {@return the times of the frames that were fitted, rising} */
  public double[] frameTimes() {
    return beat.frames().times();
  }

  /** {@return the point of each frame that was fitted, in the cell frame} */
  public List<Vector3> framePoints() {
    return beat.frames().points();
  }

  /** {@return the unwrapped φ of the orbit nearest to each of those points, with all its noise} */
  public double[] framePhases() {
    return beat.measuredPhases();
  }

  /** {@return the times of the outliers, rising} */
  public double[] outlierTimes() {
    return beat.outliers().times();
  }

  /** {@return the point of each outlier, in the cell frame} */
  public List<Vector3> outlierPoints() {
    return beat.outliers().points();
  }

  /**
   * Returns the gaps across which {@link #phaseAt} may be out by whole turns: those longer than a
   * beat, and those after which the flagellum is a quarter of a turn from where it was expected.
   *
   * @return the last of the {@link #frameTimes} before each gap
   */
  public double[] uncountedGaps() {
    return beat.count().gaps();
  }

  /**
   * Returns a point of the fitted orbit.
   *
   * @param phase φ in radians, finite
   * @return R(φ) in the cell frame, from the body's centre
   */
  public Vector3 orbitAt(double phase) {
    return beat.orbit().curve().at(Checks.finite("phase", phase));
  }

  /** {@return the flagellum that was tracked, which is the left one if its x is negative} */
  public Side side() {
    return beat.orbit().curve().x().mean() < 0 ? Side.LEFT : Side.RIGHT;
  }

  /**
   * Returns the phase at a time of the track. The swimmer retraces the track from that time on if
   * it starts at {@code State.of(phaseAt(time), 0)}.
   *
   * @param time finite; outside the track the beat goes on with its mean period
   * @return φ in radians, not wrapped
   */
  public double phaseAt(double time) {
    return beat.phaseAt(Checks.finite("time", time));
  }

  /** {@return φ′(φ) in a beat of the mean period, in radians per unit of time; it is positive} */
  public ForceProfile phaseSpeed() {
    return beat.orbit().phaseSpeed(period());
  }

  /**
   * Returns the fitted position at a time of the track.
   *
   * @param time finite
   * @return R(φ(t)) in the cell frame, from the body's centre
   */
  public Vector3 positionAt(double time) {
    return orbitAt(phaseAt(time));
  }

  /**
   * Returns the shape of a cell with this beat on both sides. The orbit's centre is its centroid by
   * arc length, which gives L and H, and b is its length over 2π. Any offset in z is in the orbit.
   *
   * @param bodyRadius positive, in the track's unit of length
   * @param beadRadius positive, in the track's unit of length
   * @return the geometry, whose origin is the scaffold's: H ahead of the body's centre
   * @throws IllegalArgumentException with the phase, if two spheres would touch
   */
  public Geometry geometry(double bodyRadius, double beadRadius) {
    ClosedCurve left = side() == Side.LEFT ? beat.orbit().curve() : beat.orbit().curve().turned();
    Vector3 centre = left.centre();
    Vector3 inPlane = Vector3.of(centre.x(), centre.y());
    double radius = left.radius();
    return Geometry.builder()
        .bodyRadius(bodyRadius)
        .beadRadius(beadRadius)
        .orbitRadius(radius)
        .halfSpacing(-centre.x())
        .bodyOffset(centre.y())
        .orbit(Orbit.of(phase -> left.at(phase).minus(inPlane).scaledBy(1 / radius)))
        .build();
  }

  /**
   * Returns the swimmer whose synchronized beat retraces the track in space and time. It has the
   * {@link #geometry}, and on both sides the force that {@link Calibration} gives a free cell for
   * the {@link #phaseSpeed}, as a Fourier series.
   *
   * @param mobility with body rotation, and a viscosity in the track's units
   * @param bodyRadius positive, in the track's unit of length
   * @param beadRadius positive, in the track's unit of length
   * @return the swimmer
   * @throws IllegalArgumentException if two spheres would touch, or there is no body rotation
   */
  public Swimmer swimmer(Mobility mobility, double bodyRadius, double beadRadius) {
    Geometry geometry = geometry(bodyRadius, beadRadius);
    ForceProfile force =
        Calibration.profileFor(Swimmer.of(geometry, mobility, Fourier.constant(1)), phaseSpeed());
    return Swimmer.of(geometry, mobility, ClosedCurve.series(force::at));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrackedBeat that && beat.equals(that.beat);
  }

  @Override
  public int hashCode() {
    return beat.hashCode();
  }

  @Override
  public String toString() {
    return Text.format(
        "Beat of the %s flagellum: period %s%s, orbit radius %s, rms residual %s (%s beats, %s, %s, %s)",
        side().name().toLowerCase(Locale.ROOT),
        Text.number(period(), 5),
        variability() == 0 ? "" : " varying by " + Text.number(100 * variability(), 2) + "%",
        Text.number(beat.orbit().curve().radius(), 3),
        Text.number(rmsResidual(), 2),
        Text.number(beat.beats(), 3),
        Text.count(frames(), "frame"),
        Text.count(outliers(), "outlier"),
        Text.count(beat.orbit().curve().harmonics(), "harmonic"));
  }
}
