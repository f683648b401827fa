package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A coupling that has been checked, finite, continuous and periodic, and its two slopes. */
public final class ElasticForce implements Serializable {
  private static final long serialVersionUID = 2;
  private static final int GRID = 47;

  /** An energy that is this many times its own variation loses digits in differences. */
  private static final double LARGE_CONSTANT = 100;

  /** Where one phase is kept while the energy is looked at along the other. */
  private static final double[] LINES = {0.37, 2.51, 4.43};

  /** The lines on which it is searched for features; fewer if its author has given a gradient. */
  private static final int SCANS = 128;

  private static final int FEW_SCANS = 4;

  private final Coupling coupling;
  private final Coupling.Gradient slopes;

  /** Whether swapping the phases leaves U as it is. */
  public final boolean symmetric;

  /** The largest size of one slope, and of their sum, on a grid and at its features. */
  public final double steepest, steepestSum;

  /** The rounding error of a slope. */
  public final double rounding;

  /** The error that a large constant in the energy leaves in a slope; 0 if there is none. */
  public final double constantError;

  /** They need not lie along either phase, so the finest bounds every step. */
  public final Features features;

  /** Checks an energy, whose slopes are taken by differences unless they are given. */
  public ElasticForce(Coupling coupling) {
    this.coupling = coupling;
    Coupling.Gradient given = coupling.gradient().orElse(null);
    List<Line> scans = new ArrayList<>();
    int count = given == null ? SCANS : FEW_SCANS;
    for (int k = 0; k < count + LINES.length; k++) {
      scans.add(
          k < count
              ? new Line(true, TURN * (k + 0.37) / count)
              : new Line(false, LINES[k - count]));
    }
    double size = scans.stream().mapToDouble(line -> line.furthestFrom(0)).max().orElseThrow();
    double asymmetry = 0;
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j <= i; j++) {
        double here = finiteAt(TURN * i / GRID, TURN * j / GRID);
        double swapped = finiteAt(TURN * j / GRID, TURN * i / GRID);
        size = Math.max(size, Math.max(Math.abs(here), Math.abs(swapped)));
        asymmetry = Math.max(asymmetry, Math.abs(here - swapped));
      }
    }
    List<DoubleUnaryOperator> lines = new ArrayList<>();
    for (double other : LINES) {
      for (Line line : List.of(new Line(true, other), new Line(false, other))) {
        Checks.periodic(line.name(), line::at, 15);
        lines.add(line::at);
      }
    }
    List<double[]> points = new ArrayList<>();
    double finest = Double.POSITIVE_INFINITY;
    Line sharpest = null;
    for (Line line : scans) {
      Features found = SmoothFunction.gradual(line.name(), line, line.values, size);
      for (Features.Zone zone : found.zones()) {
        sharpest = zone.scale() < finest ? line : sharpest;
        finest = Math.min(finest, zone.scale());
      }
      found.cuts().mapToObj(line::point).forEach(points::add);
    }
    features = sharpest == null ? Features.NONE : Features.everywhere(finest);
    if (sharpest != null) {
      lines.add(sharpest::at);
    }
    for (double[] point : points) {
      asymmetry =
          Math.max(
              asymmetry, Math.abs(finiteAt(point[0], point[1]) - finiteAt(point[1], point[0])));
    }
    double level = finiteAt(0, 0);
    double swing = scans.stream().mapToDouble(line -> line.furthestFrom(level)).max().orElseThrow();
    symmetric = asymmetry <= 1e-13 * Math.min(size, LARGE_CONSTANT * swing) + 4 * Math.ulp(size);
    boolean drowned = given == null && size > LARGE_CONSTANT * swing && swing > 0;
    Coupling.Gradient series = drowned && sharpest == null ? EnergySeries.of(this, size) : null;

    double noise = 0;
    if (series != null) {
      slopes = series;
    } else if (given == null) {
      CentralDifference difference = CentralDifference.suiting(lines, size);
      noise = difference.rounding(size);
      slopes =
          (left, right, out) -> {
            out[0] = difference.slope(phase -> coupling.energy(phase, right), left);
            out[1] = difference.slope(phase -> coupling.energy(left, phase), right);
          };
    } else {
      slopes = given;
    }
    double[] both = new double[2];
    double one = 0;
    double sum = 0;
    for (int i = 0; i < GRID * GRID; i++) {
      points.add(new double[] {TURN * (i % GRID) / GRID, TURN * Math.floorDiv(i, GRID) / GRID});
    }
    for (double[] point : points) {
      slopes(point[0], point[1], both);
      one = Math.max(one, Math.max(Math.abs(both[0]), Math.abs(both[1])));
      sum = Math.max(sum, Math.abs(both[0] + both[1]));
    }
    steepest = one;
    steepestSum = sum;
    rounding = noise + 1e-15 * steepest;
    constantError = !drowned ? 0 : series == null ? noise : Math.ulp(size) / EnergySeries.GRID;
    if (given != null) {
      requireSlopesOfEnergy(size);
    }
  }

  /** A gradient with a slip in it would drive the beads by other forces than the energy's. */
  private void requireSlopesOfEnergy(double size) {
    CentralDifference difference = CentralDifference.NARROWEST;
    double[] both = new double[2];
    for (double left : LINES) {
      for (double right : new double[] {1.13, 5.29}) {
        slopes(left, right, both);
        double alongLeft = difference.slope(phase -> finiteAt(phase, right), left);
        double alongRight = difference.slope(phase -> finiteAt(left, phase), right);
        if (Math.hypot(both[0] - alongLeft, both[1] - alongRight)
            > 1e-6 * steepest + 100 * difference.rounding(size)) {
          throw Checks.invalid(
              Text.format("the coupling's gradient at phases %s and %s", left, right),
              Text.number(both[0]) + ", " + Text.number(both[1]),
              "that of its energy, " + Text.number(alongLeft) + ", " + Text.number(alongRight));
        }
      }
    }
  }

  /** The energy along one phase, with the other kept still. */
  private final class Line implements ForceProfile {
    private static final long serialVersionUID = 1;

    final boolean alongLeft;
    final double other;
    final double[] values;

    Line(boolean alongLeft, double other) {
      this.alongLeft = alongLeft;
      this.other = other;
      values = FeatureScan.sample("coupling", this);
    }

    @Override
    public double at(double phase) {
      return alongLeft ? finiteAt(phase, other) : finiteAt(other, phase);
    }

    double[] point(double phase) {
      return alongLeft ? new double[] {phase, other} : new double[] {other, phase};
    }

    double furthestFrom(double level) {
      return Arrays.stream(values).map(value -> Math.abs(value - level)).max().orElseThrow();
    }

    String name() {
      return Text.format(
          "coupling, along the %s phase with the other at %s,",
          alongLeft ? "left" : "right", Text.number(other, 4));
    }
  }

  /** Writes the two slopes, and refuses any that is not finite. */
  public void slopes(double leftPhase, double rightPhase, double[] out) {
    slopes.at(leftPhase, rightPhase, out);
    finite("the slope ", out[0] + out[1], leftPhase, rightPhase);
  }

  /** Returns U. */
  public double finiteAt(double leftPhase, double rightPhase) {
    return finite("", coupling.energy(leftPhase, rightPhase), leftPhase, rightPhase);
  }

  private static double finite(String what, double value, double leftPhase, double rightPhase) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          Text.format(
              "coupling gives %s%s at phases %s and %s, but must be finite",
              what, value, Text.number(leftPhase), Text.number(rightPhase)));
    }
    return value;
  }
}
