package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.curve.OrbitCurve;
import java.io.Serializable;

/**
 * A geometry as the numerics see it.
 *
 * @param length b, in the user's units
 * @param halfSpacing L / b
 * @param bodyOffset H / b
 * @param beadRadius in the user's units
 * @param bodyRadius in the user's units
 */
public record Scaffold(
    double length,
    double halfSpacing,
    double bodyOffset,
    double beadRadius,
    double bodyRadius,
    OrbitCurve orbit)
    implements Serializable {

  /**
   * Writes the three spheres' positions in the cell frame, and radii, for two points of the orbit.
   */
  void place(double[] left, double[] right, double[] positions, double[] radii) {
    positions[0] = length * (left[OrbitCurve.X] - halfSpacing);
    positions[1] = length * left[OrbitCurve.Y];
    positions[2] = length * left[OrbitCurve.Z];
    positions[3] = length * (halfSpacing - right[OrbitCurve.X]);
    positions[4] = length * right[OrbitCurve.Y];
    positions[5] = -length * right[OrbitCurve.Z];
    positions[6] = 0;
    positions[7] = -length * bodyOffset;
    positions[8] = 0;
    radii[0] = beadRadius * left[OrbitCurve.SIZE];
    radii[1] = beadRadius * right[OrbitCurve.SIZE];
    radii[2] = bodyRadius;
  }
}
