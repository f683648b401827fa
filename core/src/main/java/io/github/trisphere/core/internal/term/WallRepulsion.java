package io.github.trisphere.core.internal.term;

/**
 * Keeps each sphere off the wall with the force P (1 − s)⁴/s, where s is its gap as a share of the
 * range. P is the size of all that can press it on, so the gap stays a fair part of the range, and
 * the equations are no stiffer than they must be. P is read from the loads, so this term is last.
 *
 * @param beadRadius the radius of a sphere whose drag is about the unit
 * @param torque gravity's, in the user's units
 */
public record WallRepulsion(double beadRadius, double torque) implements Term {
  /** The gap, in radii, at which the repulsion begins. */
  public static final double RANGE = 0.1;

  /** The share of that range below which the repulsion levels off, so that any start can leave. */
  private static final double CORE = 1e-6;

  /** Returns the force over P, at a gap that is given in radii. */
  public static double push(double gap) {
    double s = gap / RANGE;
    return s < 1 ? (1 - s) * (1 - s) * (1 - s) * (1 - s) / (s + CORE) : 0;
  }

  /**
   * Returns the loosest tolerance, for the smallest reduced radius. The repulsion is stiff, so a
   * sample inside a step can be thousands of times further off than the step's end, and that must
   * still be a small part of a gap.
   */
  public static double loosestTolerance(double radius) {
    return 1e-6 * RANGE * radius;
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    double pressure = 1 + Math.abs(torque) / (at.units.force() * at.units.length());
    for (int i = 0; i < at.radii.length; i++) {
      pressure += Math.abs(loads.forces[3 * i + 2]);
      pressure += Math.abs(loads.flow[3 * i + 2]) * at.radii[i] / beadRadius;
    }
    for (int i = 0; i < at.radii.length; i++) {
      double force = pressure * push(at.positions[3 * i + 2] / at.radii[i] - 1);
      loads.forces[3 * i + 2] += force;
      // A bead that swells closes its gap too.
      loads.swelling[i] -= force;
    }
  }
}
