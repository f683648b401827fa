package io.github.trisphere.hydrodynamics;

/**
 * The image part of Blake's tensor between two spheres, with the Faxén operator 1 + a²∇²/6 at a
 * sphere that translates and half the curl at one that spins. The terms are without their factor
 * 1/(8πη), and without a power of 1/r.
 *
 * <p>(x, y, z) is the vector from the second sphere's image to the first. All lengths are in units
 * of its length r.
 *
 * @param perLength 1/r
 * @param p the height of the sphere that moves
 * @param q the height of the sphere that pushes
 * @param a the first's Faxén factor, its squared radius over 6
 * @param b the second's
 */
record BlakeImage(
    double perLength, double x, double y, double z, double p, double q, double a, double b) {

  static BlakeImage of(
      double dx, double dy, double firstZ, double secondZ, double radius, double secondRadius) {
    double dz = firstZ + secondZ;
    double perLength = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
    return new BlakeImage(
        perLength,
        dx * perLength,
        dy * perLength,
        dz * perLength,
        firstZ * perLength,
        secondZ * perLength,
        faxen(radius * perLength),
        faxen(secondRadius * perLength));
  }

  private static double faxen(double radius) {
    return radius * radius / 6;
  }

  // Velocity per force, times r: the five coefficients of a PairMobility.

  double even() {
    return -1 - 2 * p * q - 2 * (a + b) + 12 * mixed() + 24 * a * b * (1 - 5 * (z * z));
  }

  double radial() {
    return -1 + 6 * p * q + 6 * (a + b) - 60 * mixed() + 120 * a * b * (7 * (z * z) - 1);
  }

  double sideways() {
    return shared() + opposed() - 24 * b * p;
  }

  double upward() {
    return shared() - opposed() + 24 * a * q;
  }

  double normal() {
    double zz = z * z;
    return -1
        - p * p
        - q * q
        - 6 * p * q * zz
        - 2 * (a + b)
        + 6 * z * (a * (p - 5 * q) + b * (q - 5 * p))
        + 60 * mixed() * zz
        - 24 * a * b * (3 - 30 * zz + 35 * zz * zz);
  }

  private double mixed() {
    return z * (a * q + b * p);
  }

  private double shared() {
    return (p - q) * (6 * (a + b) - 1);
  }

  private double opposed() {
    return z * (60 * mixed() - 6 * p * q + 120 * a * b * (3 - 7 * (z * z)));
  }

  /** Adds velocity per torque to a block, row after row; the strength is 1/(8πη). */
  void addSwirl(double strength, double[] block) {
    double scale = strength * perLength * perLength;
    double rolling = scale * (p - q - 12 * a * z);
    double skew = scale * (60 * a * z - 6 * p);
    double lifting = scale * (1 + 6 * p * z + 12 * a * (1 - 5 * (z * z)));
    block[0] += skew * x * y;
    block[1] += -rolling - skew * x * x;
    block[2] += scale * y;
    block[3] += rolling + skew * y * y;
    block[4] += -skew * x * y;
    block[5] += -scale * x;
    block[6] += -lifting * y;
    block[7] += lifting * x;
  }

  /** Returns spin per torque, times r³, about a level axis that is normal to (x, y). */
  static double levelSpin(double z) {
    return 3.5 - 6 * z * z;
  }

  /** Returns spin per torque, times r³, about the wall's normal. */
  static double uprightSpin(double z) {
    return 0.5 - 1.5 * z * z;
  }

  /** Adds spin per torque to the five coefficients of a PairMobility. */
  void addSpin(double strength, double[] coefficients) {
    double scale = strength * perLength * perLength * perLength;
    coefficients[0] += scale * levelSpin(z);
    coefficients[1] -= 4.5 * scale * perLength * perLength;
    coefficients[2] -= 1.5 * scale * z * perLength;
    coefficients[3] += 1.5 * scale * z * perLength;
    coefficients[4] += scale * uprightSpin(z);
  }
}
