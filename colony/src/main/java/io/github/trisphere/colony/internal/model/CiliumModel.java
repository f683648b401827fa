package io.github.trisphere.colony.internal.model;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * A cilium.
 *
 * @param drive the force, checked
 * @param stiffness 0 if it is rigid
 * @param pose in the lab, or in its body's frame
 */
public record CiliumModel(
    Beads beads,
    ForceProfile force,
    DrivingForce drive,
    double stiffness,
    double friction,
    Frame pose)
    implements Serializable {
  /** Returns a rigid cilium at the origin; the name is that of its force, for messages. */
  public static CiliumModel of(Beads beads, String name, ForceProfile force) {
    DrivingForce drive = new DrivingForce(name, Checks.notNull(name, force));
    if (drive.features().hasJumps()) {
      throw new IllegalArgumentException(
          Text.format(
              "%s jumps at phase %s, but a cilium's must be continuous: make the jump a steep ramp",
              name, Text.number(drive.features().zones().get(0).phase(), 4)));
    }
    return new CiliumModel(beads, force, drive, 0, 0, Frame.HOME);
  }

  public CiliumModel withForce(String name, ForceProfile other) {
    return new CiliumModel(beads, other, of(beads, name, other).drive, stiffness, friction, pose);
  }

  public CiliumModel with(Beads other, double newStiffness, double newFriction) {
    return new CiliumModel(other, force, drive, newStiffness, newFriction, pose);
  }

  public CiliumModel with(Frame other) {
    return new CiliumModel(beads, force, drive, stiffness, friction, other);
  }

  public boolean soft() {
    return stiffness > 0;
  }
}
