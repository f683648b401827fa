package io.github.trisphere.analysis;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * A swimmer's force dipole S: the symmetric, traceless part of Σ r f, over the beads' positions r
 * and their forces f on the fluid, in units of force times length. Along the swimming direction it
 * is positive for a pusher and negative for a puller. The components xz and yz are zero for a
 * planar swimmer, and are left out for any other; {@link FlowField#stressletMatrix} has them.
 *
 * @param xx the xx component
 * @param xy the xy component
 * @param yy the yy component
 */
public record Stresslet(double xx, double xy, double yy) implements Serializable {

  /** {@return the zz component, −xx − yy} */
  public double zz() {
    return -xx - yy;
  }

  /**
   * Returns the flow of this stresslet alone in an unbounded fluid, 3 (r̂·S·r̂) r̂ / (8πηr²), which
   * is a free, planar swimmer's far field.
   *
   * @param offset r, the point from the swimmer; not zero
   * @param viscosity η, positive
   * @return the fluid's velocity
   */
  public Vector3 velocity(Vector3 offset, double viscosity) {
    double r = Checks.positive("the length of offset", Checks.notNull("offset", offset).norm());
    Vector3 n = offset.scaledBy(1 / r);
    double strength =
        xx * n.x() * n.x() + 2 * xy * n.x() * n.y() + yy * n.y() * n.y() + zz() * n.z() * n.z();
    return n.scaledBy(
        3 * strength / (8 * Math.PI * Checks.positive("viscosity", viscosity) * r * r));
  }

  @Override
  public String toString() {
    return Text.format(
        "Stresslet[xx = %s, xy = %s, yy = %s, zz = %s]",
        Text.number(xx), Text.number(xy), Text.number(yy), Text.number(zz()));
  }
}
