package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;

/**
 * Where a swimmer is and which way it faces, in a form that can be averaged.
 *
 * @param theta θ, or NaN if the cell is tilted out of the lab's plane
 * @param forward the cell's +y in the lab; a mean of these is shorter than 1
 */
record Pose(Vector3 position, double theta, Vector3 forward) {
  static final Pose ZERO = new Pose(Vector3.ZERO, 0, Vector3.ZERO);

  static Pose of(State state) {
    Vector3 up = state.toLab(Vector3.of(0, 0, 1));
    boolean level = up.x() == 0 && up.y() == 0 && up.z() > 0;
    return new Pose(
        state.position(), level ? state.orientation() : Double.NaN, state.toLab(Vector3.of(0, 1)));
  }

  Pose plus(Pose other) {
    return new Pose(
        position.plus(other.position), theta + other.theta, forward.plus(other.forward));
  }

  Pose scaledBy(double factor) {
    return new Pose(position.scaledBy(factor), factor * theta, forward.scaledBy(factor));
  }

  Pose towards(Pose next, double share) {
    return plus(next.plus(scaledBy(-1)).scaledBy(share));
  }

  /** Returns the heading, as a unit vector. */
  Vector3 direction() {
    if (!Double.isNaN(theta)) {
      return Vector3.of(Math.sin(theta), Math.cos(theta));
    }
    double length = forward.norm();
    return length == 0 ? forward : forward.scaledBy(1 / length);
  }

  /** Returns the change of θ, or for a tilted cell the angle between the two headings. */
  double turnTo(Pose later) {
    double turn = later.theta - theta;
    return Double.isNaN(turn)
        ? Math.atan2(
            direction().cross(later.direction()).norm(), direction().dot(later.direction()))
        : turn;
  }
}
