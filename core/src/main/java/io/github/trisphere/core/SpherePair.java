package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;

/**
 * The two spheres that a {@link PairMobility} is asked about, in the user's units: the first moves,
 * and the second pushes. A workspace for one thread, whose fields the caller sets and a mobility
 * only reads.
 *
 * @since 0.3.0
 */
public final class SpherePair {
  /** The x of the first sphere's centre, less that of the second. */
  public double x;

  /** The y of the first sphere's centre, less that of the second. */
  public double y;

  /** The z of the first sphere's centre. */
  public double firstZ;

  /** The z of the second sphere's centre. */
  public double secondZ;

  /** The first sphere's radius; zero for a point of the fluid. */
  public double firstRadius;

  /** The second sphere's radius. */
  public double secondRadius;

  /** Whether the two are one sphere, which responds to its own force or torque. */
  public boolean same;

  /** Makes a workspace, with all fields zero. */
  public SpherePair() {}

  /** {@return the distance between the centres} */
  public double distance() {
    return Math.sqrt(x * x + y * y + (firstZ - secondZ) * (firstZ - secondZ));
  }

  /**
   * Writes the block {@code even}·I + {@code radial}·r r, where r is the vector between the
   * centres.
   *
   * @param even the response across r
   * @param radial what the response along r has more than that, over r²
   * @param coefficients takes the five of {@link PairMobility}
   */
  public void writeIsotropic(double even, double radial, double[] coefficients) {
    double z = firstZ - secondZ;
    coefficients[0] = even;
    coefficients[1] = radial;
    coefficients[2] = radial * z;
    coefficients[3] = radial * z;
    coefficients[4] = even + radial * z * z;
  }

  /**
   * Writes the block that takes a torque T to the velocity {@code spin}·T × r, where r is the
   * vector from the second centre to the first.
   *
   * @param spin the rate at which the first sphere circles, per torque; 1/(8πηr³) in water
   * @param block takes nine entries, row after row
   */
  public void writeSwirl(double spin, double[] block) {
    block[0] = 0;
    block[1] = spin * (firstZ - secondZ);
    block[2] = -spin * y;
    block[3] = -block[1];
    block[4] = 0;
    block[5] = spin * x;
    block[6] = -block[2];
    block[7] = -block[5];
    block[8] = 0;
  }

  @Override
  public String toString() {
    return Text.format(
        "SpherePair[radii %s and %s, %s apart]",
        Text.number(firstRadius), Text.number(secondRadius), Text.number(distance()));
  }
}
