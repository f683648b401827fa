package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.track.BeadGeometry;
import io.github.trisphere.analysis.internal.track.BeatSearch;
import io.github.trisphere.analysis.internal.track.CentreLines;
import io.github.trisphere.analysis.internal.track.ClosedCurve;
import io.github.trisphere.analysis.internal.track.FittedBeat;
import io.github.trisphere.analysis.internal.track.TangentAngles;
import io.github.trisphere.analysis.internal.track.WaveformFit;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.internal.film.TrackReader;
import io.github.trisphere.forcing.internal.film.TrackTable;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The beat of one flagellum, R(φ(t)), fitted to points tracked in a video.
 *
 * <pre>{@code
 * TrackedBeat beat = TrackedBeat.read(Path.of("track.csv"));
 * Swimmer cell = beat.swimmer(RotnePrager.of(viscosity).withBodyRotation(), bodyRadius, beadRadius);
 * Waveform wave = beat.waveform();    // if each frame has points along the flagellum
 * }</pre>
 *
 * <p>Points are in the cell frame, with x to the right, y forward and the <em>body's centre</em> as
 * origin. Several points for one time lie along the flagellum, and their centroid by arc length is
 * used for the orbit. Units are never converted, and a frame serves as a unit of time: see {@link
 * #scaledBy}.
 *
 * <p>The orbit R(φ) and the time taken to reach φ are least-squares Fourier series, with as many
 * harmonics as the noise allows, up to 40. The phase φ is 0 at the innermost point and rises
 * whichever way the point goes round. It is the angle of the nearest ellipse, or grows evenly with
 * time if that describes the track better, as for a figure of eight. If the beats differ in length,
 * as a living cell's do, or slip or pause, φ follows them. A fit must also predict phases that it
 * has not seen. Frames far off the orbit are left out, and counted.
 */
public final class TrackedBeat implements Serializable {
  private static final long serialVersionUID = 2;

  /** The fit. */
  private final FittedBeat beat;

  /** The whole centre line; null if a frame has one point. */
  private final @Nullable WaveformFit lines;

  private TrackedBeat(FittedBeat beat, @Nullable WaveformFit lines) {
    this.beat = beat;
    this.lines = lines;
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
   *     period; if it shows too few phases, or is several tracks; or if one point goes round no
   *     loop on one side of the cell
   */
  public static TrackedBeat of(double[] times, double[] x, double[] y, double[] z) {
    return fitted(TrackTable.ofPoints(times, x, y, z), TrackFormat.standard(), "");
  }

  /**
   * Fits a beat to one matrix for each coordinate, with a row for each frame and in it the points
   * along the flagellum. Rows may differ in length, or be padded with NaN.
   *
   * @param format the place of the cell, or the period of an averaged beat; often the standard one
   * @param times a time or a frame number for each row, finite
   * @param coordinates x, y and optionally z, of one shape
   * @return the beat, which has a {@link #waveform}
   * @throws IllegalArgumentException as {@link #of(double[], double[], double[], double[]) of} does
   * @since 0.3.0
   */
  public static TrackedBeat ofCentreLines(
      TrackFormat format, double[] times, double[][]... coordinates) {
    Checks.count("number of coordinates", Checks.notNull("coordinates", coordinates).length, 2, 3);
    return fitted(TrackTable.ofMatrices(times, null, coordinates), format, "");
  }

  /**
   * Fits a beat to a matrix of tangent angles, with a row for each frame.
   *
   * @param format with the flagellum's {@linkplain TrackFormat#withBase base}
   * @param times a time or a frame number for each row, finite
   * @param arcLengths the distance of each column from the base
   * @param angles ψ in radians, from +x towards +y, wrapped or not; NaN if lost
   * @return the beat, which has a {@link #waveform}
   * @throws IllegalArgumentException as {@link #of(double[], double[], double[], double[]) of} does
   * @since 0.3.0
   */
  public static TrackedBeat ofTangentAngles(
      TrackFormat format, double[] times, double[] arcLengths, double[][] angles) {
    return fitted(
        TrackTable.ofMatrices(times, Checks.notNull("arcLengths", arcLengths), angles), format, "");
  }

  /**
   * Fits a beat to a text table of time or frame, x, y and optionally z. Tangent angles have the
   * columns {@code s} and {@code psi} in their place, or are a matrix under a row of arc lengths.
   * One averaged beat has {@code phase} in place of time.
   *
   * <p>The file may have any form that {@code Tabulated.read} takes. An empty cell, {@code NaN} or
   * {@code NA} is a lost point. The points of one time are in the order of their rows, or of a
   * column headed {@code s}, {@code arc length} or {@code point}.
   *
   * @param file at most 200 MB and four million lines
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
   * @param file at most 200 MB and four million lines
   * @param format such as the columns, the rows or the place of the cell
   * @return the beat
   */
  public static TrackedBeat read(Path file, TrackFormat format) {
    String source = file + ": ";
    return TrackReader.read(
        file,
        Checks.notNull("format", format).options,
        mistake -> warn(source + mistake),
        table -> fitted(table, format, source));
  }

  private static TrackedBeat fitted(TrackTable table, TrackFormat format, String source) {
    CentreLines film = centreLines(table, Checks.notNull("format", format));
    Double period = table.period() == null ? format.options.period() : table.period();
    FittedBeat beat =
        period == null
            ? BeatSearch.find(film.centroids())
            : BeatSearch.withPeriod(film.centroids(), period);
    boolean hasLines = film.pointsInFrame() > 1;
    if (!hasLines) {
      beat.loop();
    }
    if (table.values().length == 1 && format.base == null) {
      warn(
          source
              + "the tangent angles start at the body's centre; say where the flagellum's base is with TrackFormat.standard().withBase");
    } else if (format.centre == null && beat.isFarFromOrigin()) {
      warn(
          source
              + "the flagellum is far from the origin for the size of its beat, as in a picture's coordinates; say where the body is with TrackFormat.standard().withCellFrame");
    }
    return new TrackedBeat(beat, hasLines ? WaveformFit.of(film, beat) : null);
  }

  private static CentreLines centreLines(TrackTable table, TrackFormat format) {
    UnaryOperator<List<Vector3>> toCell = line -> line.stream().map(format::toCell).toList();
    double[] arcs = table.along();
    if (arcs == null || table.values().length > 1) {
      return new CentreLines(table.times(), arcs, table.values(), toCell);
    }
    Vector3 base =
        Objects.requireNonNullElse(
            format.base, Objects.requireNonNullElse(format.centre, Vector3.ZERO));
    double[][] samples = {arcs, table.values()[0], new double[arcs.length]};
    return new CentreLines(
        table.times(), arcs, samples, line -> toCell.apply(TangentAngles.line(line, base)));
  }

  private static void warn(String mistake) {
    Warnings.once(TrackedBeat.class, mistake, () -> mistake);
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
        beat.scaledBy(Checks.positive("length", length), Checks.positive("time", time)),
        lines == null ? null : lines.scaledBy(length));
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

  /**
   * {@return the times of the frames that were fitted, rising}
   *
   * @since 0.3.0
   */
  public double[] frameTimes() {
    return beat.frames().times();
  }

  /**
   * {@return the point of each frame that was fitted, in the cell frame}
   *
   * @since 0.3.0
   */
  public List<Vector3> framePoints() {
    return beat.frames().points();
  }

  /**
   * {@return the unwrapped φ of the orbit nearest to each of those points, with all its noise}
   *
   * @since 0.3.0
   */
  public double[] framePhases() {
    return beat.measuredPhases();
  }

  /**
   * {@return the times of the outliers, rising}
   *
   * @since 0.3.0
   */
  public double[] outlierTimes() {
    return beat.outliers().times();
  }

  /**
   * {@return the point of each outlier, in the cell frame}
   *
   * @since 0.3.0
   */
  public List<Vector3> outlierPoints() {
    return beat.outliers().points();
  }

  /**
   * Returns the gaps across which {@link #phaseAt} may be out by whole turns: those longer than a
   * beat, and those after which the flagellum is a quarter of a turn from where it was expected.
   *
   * @return the last of the {@link #frameTimes} before each gap
   * @since 0.3.0
   */
  public double[] uncountedGaps() {
    return beat.count().gaps();
  }

  /**
   * Returns a point of the fitted orbit.
   *
   * @param phase φ in radians, finite
   * @return R(φ) in the cell frame, from the body's centre
   * @since 0.3.0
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

  /**
   * Returns the speed along the orbit.
   *
   * @return φ′(φ) in a beat of the mean period, in radians per unit of time; it is positive
   * @throws IllegalArgumentException if the frames show too few phases to tell it
   */
  public ForceProfile phaseSpeed() {
    if (beat.doubt() != null) {
      throw new IllegalArgumentException(beat.doubt());
    }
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
   * {@return whether the frames have several points each, so that there is a {@link #waveform}}
   *
   * @since 0.3.0
   */
  public boolean hasWaveform() {
    return lines != null;
  }

  /**
   * Returns the whole centre line, smooth along its length and in phase, in the cell frame and on
   * the {@link #side} that was filmed. It keeps one length, and a base that stays put stays exactly
   * so. Its phase is {@link #evenPhaseAt}.
   *
   * @return the waveform
   * @throws IllegalArgumentException if a frame has one point, or the flagellum stands still
   * @since 0.3.0
   */
  public Waveform waveform() {
    if (lines == null) {
      throw new IllegalArgumentException(
          "the track has one point a frame, but a waveform needs points along the flagellum; give"
              + " several for each time, or name them with TrackFormat.standard().withBodyParts");
    }
    lines.remarks().forEach(TrackedBeat::warn);
    return lines.waveform();
  }

  /**
   * Returns the phase that runs evenly through each beat, which is the {@link #waveform}'s.
   *
   * @param time finite
   * @return radians, not wrapped: 0 at the first frame, or at time 0 if the period was given
   * @since 0.3.0
   */
  public double evenPhaseAt(double time) {
    return beat.clock().phaseAt(Checks.finite("time", time));
  }

  /**
   * Returns the shape of a cell with this beat on both sides. The orbit's centre is its centroid by
   * arc length, which gives L and H, and b is its length over 2π. Any offset in z is in the orbit.
   *
   * @param bodyRadius positive, in the track's unit of length
   * @param beadRadius positive, in the track's unit of length
   * @return the geometry, whose origin is the scaffold's: H ahead of the body's centre
   * @throws IllegalArgumentException if two spheres would touch, with the bead that would fit; or
   *     if the radii seem to be in another unit than the track
   */
  public Geometry geometry(double bodyRadius, double beadRadius) {
    return BeadGeometry.of(
        side() == Side.LEFT ? beat.loop() : beat.loop().turned(), bodyRadius, beadRadius);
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
    return calibrated(geometry(bodyRadius, beadRadius), mobility, swimmer -> swimmer);
  }

  /**
   * Returns the held swimmer that retraces the track of a held cell, as on a pipette. Holding adds
   * to the friction on a flagellum, so the same beat takes more force than in {@link #swimmer}.
   *
   * @param mobility with body rotation, and a viscosity in the track's units
   * @param bodyRadius positive, in the track's unit of length
   * @param beadRadius positive, in the track's unit of length
   * @return the swimmer, held
   * @throws IllegalArgumentException if two spheres would touch, or there is no body rotation
   * @since 0.3.0
   */
  public Swimmer heldSwimmer(Mobility mobility, double bodyRadius, double beadRadius) {
    return calibrated(geometry(bodyRadius, beadRadius), mobility, Swimmer::held);
  }

  private Swimmer calibrated(Geometry geometry, Mobility mobility, UnaryOperator<Swimmer> mount) {
    Swimmer probe = mount.apply(Swimmer.of(geometry, mobility, Fourier.constant(1)));
    ForceProfile force = Calibration.profileFor(probe, phaseSpeed());
    return mount.apply(Swimmer.of(geometry, mobility, ClosedCurve.series(force::at)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrackedBeat that
        && beat.equals(that.beat)
        && Objects.equals(lines, that.lines);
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
        Text.number(beat.frames().duration() / period(), 3),
        Text.count(frames(), "frame"),
        Text.count(outliers(), "outlier"),
        Text.count(beat.orbit().curve().harmonics(), "harmonic"));
  }
}
