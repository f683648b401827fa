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

  static double faxen(double radius) {
    return radius * radius * (1.0 / 6);
  }

  // Velocity per force, times r: the five coefficients of a PairMobility.

  double even() {
    return even(p, q, a, b);
  }

  double radial() {
    return radial(p, q, a, b);
  }

  double sideways() {
    return skew(p, q, a, b) + opposed(p, q, a, b);
  }

  double upward() {
    return -skew(q, p, b, a) - opposed(p, q, a, b);
  }

  double normal() {
    return normalLeading(p, q, a, b) + normalRest(p, q, a, b);
  }

  // Their formulas, in parts that are short enough for a BlakeRow. They take plain numbers, since
  // JDK 17 seldom vectorizes a loop that makes a record. In these units z = p + q.

  static double even(double p, double q, double a, double b) {
    return 12 * mixed(p, q, a, b) - 1 - 2 * (p * q + (a + b)) + a * b * (24 - 120 * zz(p, q));
  }

  static double radial(double p, double q, double a, double b) {
    return 6 * (p * q + (a + b)) - 1 - 60 * mixed(p, q, a, b) + a * b * (840 * zz(p, q) - 120);
  }

  static double skew(double p, double q, double a, double b) {
    return (p - q) * (6 * (a + b) - 1) - 24 * b * p;
  }

  static double opposed(double p, double q, double a, double b) {
    return (p + q) * (60 * mixed(p, q, a, b) - 6 * (p * q) + a * b * (360 - 840 * zz(p, q)));
  }

  static double normalLeading(double p, double q, double a, double b) {
    return (a + b - p * q) * (6 * zz(p, q) - 2) - zz(p, q) - 1;
  }

  static double normalRest(double p, double q, double a, double b) {
    double zz = zz(p, q);
    return mixed(p, q, a, b) * (60 * zz - 36) - a * b * (72 + zz * (840 * zz - 720));
  }

  private static double mixed(double p, double q, double a, double b) {
    return (p + q) * (a * q + b * p);
  }

  private static double zz(double p, double q) {
    return (p + q) * (p + q);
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
