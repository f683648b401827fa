package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;

/** Puts a bead on a tracked orbit, or says why it does not fit. */
public final class BeadGeometry {
  /** A body this many times smaller or larger than the orbit is in another unit. */
  private static final double OTHER_UNIT = 200;

  /** So is a bead below this share of the orbit's radius. */
  private static final double SMALLEST_BEAD = 1e-4;

  private BeadGeometry() {}

  /** Takes the left orbit, about the body's centre. */
  public static Geometry of(ClosedCurve left, double bodyRadius, double beadRadius) {
    Vector3 centre = left.centre();
    Vector3 inPlane = Vector3.of(centre.x(), centre.y());
    double radius = left.radius();
    Geometry.Builder builder =
        Geometry.builder()
            .bodyRadius(bodyRadius)
            .beadRadius(beadRadius)
            .orbitRadius(radius)
            .halfSpacing(-centre.x())
            .bodyOffset(centre.y())
            .orbit(Orbit.of(phase -> left.at(phase).minus(inPlane).scaledBy(1 / radius)));
    if (bodyRadius < radius / OTHER_UNIT
        || beadRadius < SMALLEST_BEAD * radius
        || Math.max(bodyRadius, beadRadius) > OTHER_UNIT * radius) {
      throw new IllegalArgumentException(
          Text.format(
              "bodyRadius = %s and beadRadius = %s, but must be in the same units as the track, whose"
                  + " orbit has a radius of %s; convert the track with scaledBy(length, time)",
              Text.number(bodyRadius), Text.number(beadRadius), Text.number(radius, 3)));
    }
    try {
      return builder.build();
    } catch (IllegalArgumentException touching) {
      double nearest = left.outline().stream().mapToDouble(Vector3::norm).min().orElseThrow();
      // A little under the gap, so that the rounded number fits too.
      double largest = 0.99 * Math.min(nearest - bodyRadius, -left.x().at(0));
      throw new IllegalArgumentException(
          touching.getMessage()
              + (largest > 0
                  ? ". A bead of radius " + Text.number(largest, 3) + " would fit"
                  : ". No bead fits, since the orbit comes within "
                      + Text.number(nearest, 3)
                      + " of the body's centre")
              + ". A whole flagellum may overlap the body, and swims far more like the real cell:"
              + " see TrackedBeat.waveform() and Cilium.of",
          touching);
    }
  }
}
