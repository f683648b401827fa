package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;
import java.util.Optional;

/**
 * Rotne–Prager spheres above a no-slip wall at z = 0. To the unbounded fluid it adds each pair's
 * {@link BlakeImage}.
 */
record BlakeWall(Stokes fluid) implements Mobility {
  private static final Bead[] BEADS = Bead.values();

  // The body's own image is straight below it, at twice its height.
  private static final double LEVEL_SPIN = BlakeImage.levelSpin(1) / 8;
  private static final double UPRIGHT_SPIN = BlakeImage.uprightSpin(1) / 8;

  @Override
  public void fill(MobilityMatrix matrix) {
    double strength = fluid.strength();
    fluid.fillInteracting(matrix, true);
    for (int i = 0; i < BEADS.length; i++) {
      for (int j = i; j < BEADS.length; j++) {
        addImage(matrix, BEADS[i], BEADS[j], strength);
      }
    }
    if (fluid.bodyRotation()) {
      double height = matrix.z(Bead.BODY);
      double spin = strength / (height * height * height);
      matrix.addBodySpin(0, 0, spin * LEVEL_SPIN);
      matrix.addBodySpin(1, 1, spin * LEVEL_SPIN);
      matrix.addBodySpin(2, 2, spin * UPRIGHT_SPIN);
    }
  }

  private void addImage(MobilityMatrix m, Bead first, Bead second, double strength) {
    BlakeImage image =
        BlakeImage.of(
            m.x(first) - m.x(second),
            m.y(first) - m.y(second),
            m.z(first),
            m.z(second),
            m.radius(first),
            m.radius(second));
    double x = image.x();
    double y = image.y();
    double even = image.even();
    double radial = image.radial();
    double sideways = image.sideways();
    double upward = image.upward();
    double scale = strength * image.perLength();
    m.add(first, 0, second, 0, scale * (even + radial * x * x));
    m.add(first, 1, second, 1, scale * (even + radial * y * y));
    m.add(first, 2, second, 2, scale * image.normal());
    if (first != second) {
      m.add(first, 0, second, 1, scale * radial * x * y);
      m.add(first, 1, second, 0, scale * radial * x * y);
      m.add(first, 0, second, 2, scale * sideways * x);
      m.add(first, 1, second, 2, scale * sideways * y);
      m.add(first, 2, second, 0, scale * upward * x);
      m.add(first, 2, second, 1, scale * upward * y);
    }
    if (second == Bead.BODY && fluid.bodyRotation()) {
      double[] block = new double[9];
      image.addSwirl(strength, block);
      m.addSpinCoupling(first, 0, 1, block[1]);
      m.addSpinCoupling(first, 1, 0, block[3]);
      if (first != second) {
        m.addSpinCoupling(first, 0, 0, block[0]);
        m.addSpinCoupling(first, 0, 2, block[2]);
        m.addSpinCoupling(first, 1, 1, block[4]);
        m.addSpinCoupling(first, 1, 2, block[5]);
        m.addSpinCoupling(first, 2, 0, block[6]);
        m.addSpinCoupling(first, 2, 1, block[7]);
      }
    }
  }

  @Override
  public Optional<PairMobility> pairwise() {
    return Optional.of(new Pairs(new StokesPairs(fluid, true, true), fluid.strength()));
  }

  private record Pairs(StokesPairs unbounded, double strength) implements PairMobility {
    private static BlakeImage image(SpherePair pair) {
      return BlakeImage.of(
          pair.x, pair.y, pair.firstZ, pair.secondZ, pair.firstRadius, pair.secondRadius);
    }

    @Override
    public void translation(SpherePair pair, double[] coefficients) {
      unbounded.translation(pair, coefficients);
      BlakeImage image = image(pair);
      double scale = strength * image.perLength();
      double perOffset = scale * image.perLength();
      coefficients[0] += scale * image.even();
      coefficients[1] += perOffset * image.perLength() * image.radial();
      coefficients[2] += perOffset * image.sideways();
      coefficients[3] += perOffset * image.upward();
      coefficients[4] += scale * image.normal();
    }

    @Override
    public void translations(
        double[][] spheres, int first, double[][] coefficients, double[][] work) {
      unbounded.translations(spheres, first, coefficients, work);
      BlakeRow images = new BlakeRow(strength, spheres, first, coefficients[0].length, work);
      images.addEven(coefficients[0]);
      images.addRadial(coefficients[1]);
      images.addSlanted(coefficients[2], coefficients[3]);
      images.addNormal(coefficients[4]);
    }

    @Override
    public boolean hasBodyRotation() {
      return unbounded.hasBodyRotation();
    }

    @Override
    public void swirl(SpherePair pair, double[] block) {
      unbounded.swirl(pair, block);
      image(pair).addSwirl(strength, block);
    }

    @Override
    public void spin(SpherePair pair, double[] coefficients) {
      unbounded.spin(pair, coefficients);
      image(pair).addSpin(strength, coefficients);
    }
  }

  @Override
  public String toString() {
    return fluid.describe("RotnePrager") + " above a wall";
  }
}
