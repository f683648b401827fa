package io.github.trisphere.hydrodynamics;

/**
 * The {@link BlakeImage}s of many spheres, as one sphere sees them. Each loop takes as much of the
 * formulas as JDK 17 will vectorize, which makes the whole some three times as fast.
 */
final class BlakeRow {
  private final int count;
  private final double strength;
  private final double height;
  private final double faxen;

  /** For each image: 1/r, and its q and b. */
  private final double[] perLength;

  private final double[] q;
  private final double[] b;

  /** What one loop leaves for the next. */
  private final double[] part;

  /** Takes the arguments of {@code PairMobility.translations}, after {@link StokesPairs} has. */
  BlakeRow(double strength, double[][] spheres, int first, int count, double[][] work) {
    double[] heights = spheres[2];
    double[] radii = spheres[3];
    double[] levelSquared = work[0];
    this.count = count;
    this.strength = strength;
    height = heights[first];
    faxen = BlakeImage.faxen(radii[first]);
    perLength = work[1];
    q = work[2];
    b = work[3];
    part = levelSquared;
    for (int j = 0; j < count; j++) {
      double per = 1 / Math.sqrt(levelSquared[j] + (height + heights[j]) * (height + heights[j]));
      b[j] = BlakeImage.faxen(radii[j] * per);
      q[j] = heights[j] * per;
      perLength[j] = per;
    }
  }

  private double p(int j) {
    return height * perLength[j];
  }

  private double a(int j) {
    return faxen * (perLength[j] * perLength[j]);
  }

  void addEven(double[] even) {
    for (int j = 0; j < count; j++) {
      part[j] = BlakeImage.even(p(j), q[j], a(j), b[j]);
    }
    addPart(even);
  }

  void addRadial(double[] radial) {
    for (int j = 0; j < count; j++) {
      part[j] = BlakeImage.radial(p(j), q[j], a(j), b[j]);
    }
    for (int j = 0; j < count; j++) {
      radial[j] += strength * perLength[j] * (perLength[j] * perLength[j]) * part[j];
    }
  }

  void addSlanted(double[] sideways, double[] upward) {
    for (int j = 0; j < count; j++) {
      part[j] = BlakeImage.opposed(p(j), q[j], a(j), b[j]);
    }
    for (int j = 0; j < count; j++) {
      double sum = BlakeImage.skew(p(j), q[j], a(j), b[j]) + part[j];
      sideways[j] += strength * (perLength[j] * perLength[j]) * sum;
    }
    for (int j = 0; j < count; j++) {
      double sum = BlakeImage.skew(q[j], p(j), b[j], a(j)) + part[j];
      upward[j] -= strength * (perLength[j] * perLength[j]) * sum;
    }
  }

  void addNormal(double[] normal) {
    for (int j = 0; j < count; j++) {
      part[j] = BlakeImage.normalRest(p(j), q[j], a(j), b[j]);
    }
    for (int j = 0; j < count; j++) {
      part[j] += BlakeImage.normalLeading(p(j), q[j], a(j), b[j]);
    }
    addPart(normal);
  }

  private void addPart(double[] coefficient) {
    for (int j = 0; j < count; j++) {
      coefficient[j] += strength * perLength[j] * part[j];
    }
  }
}
