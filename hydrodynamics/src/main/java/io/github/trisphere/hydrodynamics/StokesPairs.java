package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;

/**
 * The pairwise form of the built-in mobilities in an unbounded fluid. Spheres of finite size that
 * overlap take the forms of Zuk, Wajnryb, Mizerski and Szymczak (J. Fluid Mech. 741, R5, 2014),
 * which keep the matrix positive definite. A sphere that is wholly inside another moves with it.
 *
 * @param interacting false for free draining
 * @param finiteSize whether the spheres' radii enter the interaction
 * @param strength the fluid's, which is kept to save a division for each pair
 */
record StokesPairs(Stokes fluid, boolean interacting, boolean finiteSize, double strength)
    implements PairMobility {
  StokesPairs(Stokes fluid, boolean interacting, boolean finiteSize) {
    this(fluid, interacting, finiteSize, fluid.strength());
  }

  @Override
  public boolean hasBodyRotation() {
    return fluid.bodyRotation();
  }

  @Override
  public void translation(SpherePair pair, double[] coefficients) {
    double a = pair.firstRadius;
    double b = pair.secondRadius;
    double r = pair.distance();
    if (pair.same || !interacting || (finiteSize && r < a + b)) {
      touching(pair, r, coefficients);
      return;
    }
    double inverse = 1 / r;
    double stokeslet = strength * inverse;
    double size = finiteSize ? Stokes.size(a, b, inverse) : 0;
    double across = Stokes.across(stokeslet, size);
    double excess = Stokes.along(stokeslet, size) - across;
    pair.writeIsotropic(across, excess * inverse * inverse, coefficients);
  }

  /** Leaves the squared distances along the plane z = 0 in the first array of work. */
  @Override
  public void translations(
      double[][] spheres, int first, double[][] coefficients, double[][] work) {
    int count = coefficients[0].length;
    double[] zs = spheres[2];
    double[] radii = spheres[3];
    double x = spheres[0][first];
    double y = spheres[1][first];
    double z = zs[first];
    double radius = radii[first];
    double[] level = work[0];
    double[] inverse = work[1];
    for (int j = 0; j < count; j++) {
      level[j] = square(x - spheres[0][j]) + square(y - spheres[1][j]);
      inverse[j] = 1 / Math.sqrt(level[j] + square(z - zs[j]));
    }
    double[] even = coefficients[0];
    double[] radial = coefficients[1];
    double scale = interacting ? strength : 0;
    double sized = finiteSize ? 1 : 0;
    for (int j = 0; j < count; j++) {
      double size = sized * Stokes.size(radius, radii[j], inverse[j]);
      double across = Stokes.across(scale * inverse[j], size);
      radial[j] = (Stokes.along(scale * inverse[j], size) - across) * square(inverse[j]);
      even[j] = across;
    }
    double[] sideways = coefficients[2];
    double[] upward = coefficients[3];
    double[] normal = coefficients[4];
    for (int j = 0; j < count; j++) {
      double slant = radial[j] * (z - zs[j]);
      normal[j] = even[j] + slant * (z - zs[j]);
      sideways[j] = slant;
      upward[j] = slant;
    }
    for (int j = 0; j < count; j++) {
      if (inverse[j] * (radius + radii[j]) > 1) {
        writeTranslation(spheres, first, j, coefficients);
      }
    }
  }

  /** The rare cases, which are kept apart so that the common one is small enough to inline. */
  private void touching(SpherePair pair, double r, double[] coefficients) {
    double a = pair.firstRadius;
    double b = pair.secondRadius;
    if (!pair.same && !interacting) {
      pair.writeIsotropic(0, 0, coefficients);
    } else if (r <= Math.abs(a - b)) {
      pair.writeIsotropic(fluid.self(Math.max(a, b)), 0, coefficients);
    } else {
      double ee = square(a - b);
      double scale = strength / (24 * a * b * cube(r));
      double even = 16 * cube(r) * (a + b) - square(ee + 3 * r * r);
      pair.writeIsotropic(scale * even, 3 * scale * square(ee / r - r), coefficients);
    }
  }

  @Override
  public void swirl(SpherePair pair, double[] block) {
    double a = pair.firstRadius;
    double b = pair.secondRadius;
    double r = pair.distance();
    if (pair.same || !interacting) {
      pair.writeSwirl(0, block);
    } else if (!finiteSize || r >= a + b) {
      pair.writeSwirl(strength / cube(r), block);
    } else if (r <= Math.abs(a - b)) {
      pair.writeSwirl(a < b ? fluid.selfSpin(b) : 0, block);
    } else {
      double shape = square(r - a + b) * (a * a + 2 * a * (b + r) - 3 * square(b - r));
      pair.writeSwirl(fluid.selfSpin(b) * shape / (16 * a * cube(r)), block);
    }
  }

  @Override
  public void spin(SpherePair pair, double[] coefficients) {
    double a = pair.firstRadius;
    double b = pair.secondRadius;
    double r = pair.distance();
    if (pair.same || (finiteSize && r <= Math.abs(a - b))) {
      pair.writeIsotropic(fluid.selfSpin(Math.max(a, b)), 0, coefficients);
    } else if (!finiteSize || r >= a + b) {
      double dipole = interacting ? strength / (2 * cube(r)) : 0;
      pair.writeIsotropic(-dipole, 3 * dipole / (r * r), coefficients);
    } else {
      double ee = square(a - b);
      double mixed = a * a + 4 * a * b + b * b;
      double even =
          cube(r) * (5 * cube(r) - 27 * r * (a * a + b * b) + 32 * (cube(a) + cube(b)))
              - ee * (9 * square(r * (a + b)) + ee * mixed);
      double radial = 3 * square(ee / r - r) * (mixed - r * r);
      double scale = strength / (64 * cube(a * b * r));
      pair.writeIsotropic(scale * even, scale * radial, coefficients);
    }
  }

  private static double square(double x) {
    return x * x;
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
