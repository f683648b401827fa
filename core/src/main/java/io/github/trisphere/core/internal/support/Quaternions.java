package io.github.trisphere.core.internal.support;

/**
 * Attitudes as quaternions (w, x, y, z) that turn the cell frame into the lab frame. They are plain
 * arrays, since they are variables of the integration; Hipparchus's rotations are not.
 */
public final class Quaternions {
  private Quaternions() {}

  /** Returns the right-handed turn about a unit axis. */
  public static double[] about(double x, double y, double z, double angle) {
    double sin = Math.sin(angle / 2);
    return new double[] {Math.cos(angle / 2), sin * x, sin * y, sin * z};
  }

  /** Returns the turn b followed by the turn a, at unit length. */
  public static double[] product(double[] a, double[] b) {
    double[] q = {
      a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
      a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
      a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
      a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0]
    };
    normalize(q, 0);
    return q;
  }

  /** Scales the quaternion at an index to unit length. */
  public static void normalize(double[] q, int at) {
    double scale = 1 / Math.sqrt(squaredNorm(q, at));
    for (int i = at; i < at + 4; i++) {
      q[i] *= scale;
    }
  }

  /** Returns the squared length of the quaternion at an index. */
  public static double squaredNorm(double[] q, int at) {
    return q[at] * q[at] + q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2] + q[at + 3] * q[at + 3];
  }

  /** Writes the rotation matrix, row after row, of the quaternion of any length at an index. */
  public static void toMatrix(double[] q, int at, double[] matrix) {
    double scale = 2 / squaredNorm(q, at);
    double w = q[at];
    double x = q[at + 1];
    double y = q[at + 2];
    double z = q[at + 3];
    matrix[0] = 1 - scale * (y * y + z * z);
    matrix[1] = scale * (x * y - w * z);
    matrix[2] = scale * (x * z + w * y);
    matrix[3] = scale * (x * y + w * z);
    matrix[4] = 1 - scale * (x * x + z * z);
    matrix[5] = scale * (y * z - w * x);
    matrix[6] = scale * (x * z - w * y);
    matrix[7] = scale * (y * z + w * x);
    matrix[8] = 1 - scale * (x * x + y * y);
  }

  /** Writes the derivative of the quaternion at an index, for a spin in the cell frame. */
  public static void rate(double[] q, int at, double x, double y, double z, double[] rates) {
    rates[at] = -0.5 * (q[at + 1] * x + q[at + 2] * y + q[at + 3] * z);
    rates[at + 1] = 0.5 * (q[at] * x + q[at + 2] * z - q[at + 3] * y);
    rates[at + 2] = 0.5 * (q[at] * y + q[at + 3] * x - q[at + 1] * z);
    rates[at + 3] = 0.5 * (q[at] * z + q[at + 1] * y - q[at + 2] * x);
  }

  /**
   * Returns the bearing of the cell's forward axis, clockwise from the lab's +y, that is nearest to
   * a given one; which it is itself if that axis is vertical.
   */
  public static double heading(double[] q, int at, double near) {
    double east = 2 * (q[at + 1] * q[at + 2] - q[at] * q[at + 3]);
    double north =
        q[at] * q[at] - q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2] - q[at + 3] * q[at + 3];
    if (east * east + north * north < 1e-28) {
      return near;
    }
    double bearing = Math.atan2(east, north);
    return bearing + Angles.TURN * Math.rint((near - bearing) / Angles.TURN);
  }
}
