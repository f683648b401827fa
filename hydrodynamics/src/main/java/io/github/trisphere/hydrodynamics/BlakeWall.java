package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;

/**
 * Rotne–Prager spheres above a no-slip wall at z = 0. To the unbounded fluid it adds the image part
 * of Blake's tensor, with the Faxén operator 1 + a²∇²/6 at each translating sphere and half the
 * curl at the spinning body.
 *
 * <p>Below, p and q are the heights of the sphere that moves and of the one that pushes, and (x, y,
 * z) is the vector from the second's image to the first. All lengths are in units of its length r.
 */
record BlakeWall(Stokes fluid) implements Mobility {
  private static final Bead[] BEADS = Bead.values();

  @Override
  public void fill(MobilityMatrix matrix) {
    fluid.fillInteracting(matrix, true);
    double strength = 1 / (8 * Math.PI * fluid.viscosity());
    for (int i = 0; i < BEADS.length; i++) {
      for (int j = i; j < BEADS.length; j++) {
        addImage(matrix, BEADS[i], BEADS[j], strength);
      }
    }
    if (fluid.bodyRotation()) {
      double height = matrix.z(Bead.BODY);
      double spin = strength / (height * height * height);
      matrix.addBodySpin(0, 0, -5 * spin / 16);
      matrix.addBodySpin(1, 1, -5 * spin / 16);
      matrix.addBodySpin(2, 2, -spin / 8);
    }
  }

  private void addImage(MobilityMatrix m, Bead first, Bead second, double strength) {
    double dx = m.x(first) - m.x(second);
    double dy = m.y(first) - m.y(second);
    double dz = m.z(first) + m.z(second);
    double perLength = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
    double x = dx * perLength;
    double y = dy * perLength;
    double z = dz * perLength;
    double p = m.z(first) * perLength;
    double q = m.z(second) * perLength;
    double a = faxen(m.radius(first) * perLength);
    double b = faxen(m.radius(second) * perLength);
    double zz = z * z;
    double mixed = z * (a * q + b * p);

    double even = -1 - 2 * p * q - 2 * (a + b) + 12 * mixed + 24 * a * b * (1 - 5 * zz);
    double radial = -1 + 6 * p * q + 6 * (a + b) - 60 * mixed + 120 * a * b * (7 * zz - 1);
    double shared = (p - q) * (6 * (a + b) - 1);
    double opposed = z * (60 * mixed - 6 * p * q + 120 * a * b * (3 - 7 * zz));
    double sideways = shared + opposed - 24 * b * p;
    double upward = shared - opposed + 24 * a * q;
    double normal =
        -1
            - p * p
            - q * q
            - 6 * p * q * zz
            - 2 * (a + b)
            + 6 * z * (a * (p - 5 * q) + b * (q - 5 * p))
            + 60 * mixed * zz
            - 24 * a * b * (3 - 30 * zz + 35 * zz * zz);
    double scale = strength * perLength;
    m.add(first, 0, second, 0, scale * (even + radial * x * x));
    m.add(first, 1, second, 1, scale * (even + radial * y * y));
    m.add(first, 2, second, 2, scale * normal);
    if (first != second) {
      m.add(first, 0, second, 1, scale * radial * x * y);
      m.add(first, 1, second, 0, scale * radial * x * y);
      m.add(first, 0, second, 2, scale * sideways * x);
      m.add(first, 1, second, 2, scale * sideways * y);
      m.add(first, 2, second, 0, scale * upward * x);
      m.add(first, 2, second, 1, scale * upward * y);
    }
    if (second == Bead.BODY && fluid.bodyRotation()) {
      scale *= perLength;
      double rolling = scale * (p - q - 12 * a * z);
      double skew = scale * (60 * a * z - 6 * p);
      double lifting = scale * (1 + 6 * p * z + 12 * a * (1 - 5 * zz));
      m.addSpinCoupling(first, 0, 0, skew * x * y);
      m.addSpinCoupling(first, 0, 1, -rolling - skew * x * x);
      m.addSpinCoupling(first, 0, 2, scale * y);
      m.addSpinCoupling(first, 1, 0, rolling + skew * y * y);
      m.addSpinCoupling(first, 1, 1, -skew * x * y);
      m.addSpinCoupling(first, 1, 2, -scale * x);
      m.addSpinCoupling(first, 2, 0, -lifting * y);
      m.addSpinCoupling(first, 2, 1, lifting * x);
    }
  }

  private static double faxen(double radius) {
    return radius * radius / 6;
  }

  @Override
  public String toString() {
    return fluid.describe("RotnePrager") + " above a wall";
  }
}
