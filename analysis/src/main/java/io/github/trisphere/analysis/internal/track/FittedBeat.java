package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.analysis.internal.track.BeatSearch.percent;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A beat, whose phase 0 is innermost.
 *
 * @param frames those that were fitted
 * @param outliers those that were not
 */
public record FittedBeat(OrbitChoice.Verdict verdict, BeatClock clock, Track frames, Track outliers)
    implements Serializable {
  /** Distances from the origin, in radii of the orbit, that no beating point is likely to have. */
  private static final double FAR = 12;

  private static final double FAR_IN_A_PICTURE = 7;

  public TimedCurve orbit() {
    return verdict.orbit();
  }

  public FittedBeat scaledBy(double length, double time) {
    return new FittedBeat(
        verdict.with(new TimedCurve(orbit().curve().scaledBy(length), orbit().delay())),
        clock.scaledBy(time),
        frames.scaledBy(length, time),
        outliers.scaledBy(length, time));
  }

  /** Returns why the motion between the frames is not known, or null if it is. */
  public @Nullable String doubt() {
    return verdict.doubt();
  }

  /** Returns φ at a time. */
  public double phaseAt(double time) {
    return orbit().phaseAt(clock.phaseAt(time));
  }

  /** Returns the φ of each frame's nearest point of the orbit. The fit gives only the turn. */
  public double[] measuredPhases() {
    return orbit()
        .curve()
        .nearest(frames, Arrays.stream(frames.times).map(this::phaseAt).toArray());
  }

  /** Returns the root mean square distance of the frames from the fit. */
  public double residual() {
    return Math.sqrt(orbit().meanSquare(clock.phasesAt(frames.times), frames));
  }

  public BeatCount count() {
    return new BeatCount(frames, clock);
  }

  /**
   * Tells whether the orbit is farther out than a flagellum reaches. The bound is tighter where
   * both coordinates are positive, as in a picture.
   */
  public boolean isFarFromOrigin() {
    Vector3 centre = orbit().curve().centre();
    double radii = centre.x() > 0 && centre.y() > 0 ? FAR_IN_A_PICTURE : FAR;
    return centre.norm() > radii * orbit().curve().radius();
  }

  /** Returns the orbit if a bead can follow it: it is known, never stops, and keeps to one side. */
  public ClosedCurve loop() {
    ClosedCurve curve = orbit().curve();
    Fourier x = curve.x();
    if (!verdict.shapeHolds()) {
      throw new IllegalArgumentException(doubt());
    } else if (!(curve.slowest() >= OrbitChoice.LEAST_SPEED)) {
      throw new IllegalArgumentException(
          Text.format(
              "the point slows to %s of its mean speed, but must keep above %s; it has to go round"
                  + " a loop, and not stop or go back and forth along a line",
              percent(curve.slowest()), percent(OrbitChoice.LEAST_SPEED)));
    } else if (x.at(0) * x.mean() <= 0) {
      throw new IllegalArgumentException(
          "the orbit crosses the cell's midline x = 0, but must keep to one side; give positions from"
              + " the body's centre, with y forward, or say where the body is with"
              + " TrackFormat.standard().withCellFrame");
    }
    return curve;
  }
}
