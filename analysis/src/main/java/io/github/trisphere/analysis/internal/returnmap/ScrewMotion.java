package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.TIME;
import static io.github.trisphere.core.internal.motion.Pose.ORIENTATION;
import static io.github.trisphere.core.internal.motion.Pose.X;
import static io.github.trisphere.core.internal.motion.Pose.Y;
import static io.github.trisphere.core.internal.motion.SpatialPose.ATTITUDE;
import static io.github.trisphere.core.internal.motion.SpatialPose.Z;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Quaternions;
import java.io.Serializable;

/**
 * How one beat of a closed orbit moves the cell, in the user's units.
 *
 * @param radius the origin's distance from the axis at φ = 0
 * @param otherRadius the same at φ = π
 * @param distance the length of the mean path, which leaves out the wobble; negative if backward
 * @param bend the angle by which the mean path turns, clockwise as seen from the cell's +z
 */
public record ScrewMotion(
    double advance, double spin, double radius, double otherRadius, double distance, double bend)
    implements Serializable {
  private static final Vector3 UP = Vector3.of(0, 0, 1);

  /** Returns the motion of synchrony, which is along the cell's y axis and about it. */
  public static ScrewMotion straight(double displacement, double roll) {
    double spin = displacement < 0 ? 0 - roll : roll;
    return new ScrewMotion(Math.abs(displacement), spin, 0, 0, displacement, 0);
  }

  /**
   * Measures an arc that carries the pose.
   *
   * @param noise what is no larger than this is zero, so that a straight path is straight
   */
  static ScrewMotion of(PoincareMap map, OrbitArc arc, double noise) {
    boolean spatial = map.dynamics().spatial();
    double[] last = arc.last();
    Vector3 shift = position(last, spatial);
    Vector3 axis = UP;
    double angle = -last[ORIENTATION];
    if (spatial) {
      Vector3 sine = Vector3.of(last[ATTITUDE + 1], last[ATTITUDE + 2], last[ATTITUDE + 3]);
      angle = 2 * Math.atan(sine.norm() / last[ATTITUDE]);
      axis = angle == 0 ? UP : sine.scaledBy(1 / sine.norm());
    }
    if (Math.abs(angle) < noise) {
      angle = 0;
      axis = shift.norm() < noise ? UP : shift.scaledBy(1 / shift.norm());
    }
    Vector3[] means = meansInTurningFrame(arc, spatial, axis, angle);
    Vector3 path = means[0].scaledBy(map.timeDirection());
    double distance = path.norm() < noise ? 0 : Math.copySign(path.norm(), path.dot(means[1]));
    double across = distance == 0 ? 1 : path.cross(axis).norm() / path.norm();
    double bend = Math.copySign(angle * across, map.timeDirection() * last[ORIENTATION]);

    double advance = Math.abs(shift.dot(axis)) < noise ? 0 : shift.dot(axis);
    // An arc that runs backward in time has the opposite advance and the opposite angle.
    double axisSign =
        advance != 0 ? advance : map.timeDirection() * (axis.z() != 0 ? axis.z() : axis.y());
    double[] radii = new double[2];
    for (int half = 0; angle != 0 && half < 2; half++) {
      Vector3 centre =
          shift.plus(axis.cross(shift).scaledBy(1 / Math.tan(angle / 2))).scaledBy(0.5);
      radii[half] = position(arc.stateAt(half * Math.PI), spatial).minus(centre).cross(axis).norm();
    }
    double length = map.dynamics().units().length();
    return new ScrewMotion(
        Math.abs(advance) * length,
        (axisSign < 0 ? -angle : angle) + 0.0,
        radii[0] * length,
        radii[1] * length,
        distance * length,
        Math.abs(bend) < noise ? 0 : bend);
  }

  /** In a frame that turns at the mean rate, the velocity and the forward axis are periodic. */
  private static Vector3[] meansInTurningFrame(
      OrbitArc arc, boolean spatial, Vector3 axis, double angle) {
    Vector3[] sums = {Vector3.ZERO, Vector3.ZERO};
    double[] turn = new double[9];
    arc.integrate(
        (step, place, weight) -> {
          double[] y = step.state(place);
          Vector3 forward = Vector3.of(0, 1).turnedBy(y[ORIENTATION]);
          if (spatial) {
            Quaternions.toMatrix(y, ATTITUDE, turn);
            forward = Vector3.of(turn[1], turn[4], turn[7]);
          }
          Vector3 velocity =
              Vector3.of(
                  step.rate(X, place), step.rate(Y, place), spatial ? step.rate(Z, place) : 0);
          double back = -angle * y[TIME] / arc.end(TIME);
          sums[0] = sums[0].plus(turned(velocity, axis, back).scaledBy(weight));
          sums[1] =
              sums[1].plus(turned(forward, axis, back).scaledBy(weight * step.rate(TIME, place)));
        });
    return sums;
  }

  private static Vector3 turned(Vector3 v, Vector3 axis, double angle) {
    Vector3 side = axis.cross(v);
    return v.plus(side.scaledBy(Math.sin(angle)))
        .plus(axis.cross(side).scaledBy(1 - Math.cos(angle)));
  }

  private static Vector3 position(double[] state, boolean spatial) {
    return Vector3.of(state[X], state[Y], spatial ? state[Z] : 0);
  }

  /** Returns the same motion, with φ counted from half a turn on. */
  ScrewMotion halfTurnOn() {
    return new ScrewMotion(advance, spin, otherRadius, radius, distance, bend);
  }

  /** Returns the motion with left and right swapped, which turns the cell's z axis over. */
  ScrewMotion mirrored() {
    return new ScrewMotion(
        advance, advance == 0 ? 0 - spin : spin, otherRadius, radius, distance, 0 - bend);
  }
}
