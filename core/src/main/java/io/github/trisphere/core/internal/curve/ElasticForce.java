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

/**
 * The two slopes ∂U/∂φ of a coupling whose energy U has been checked: finite, continuous and
 * periodic in each phase.
 *
 * <p>The slopes are the coupling's own gradient, if it has one. Otherwise they are {@link
 * CentralDifference}s of eighth order, or, where a large constant in U would leave those few
 * digits, the derivatives of its {@link EnergySeries}.
 *
 * <p>A fine grid in both phases would cost millions of evaluations. So sharp features are looked
 * for by a {@link FeatureScan} along lines on which one phase is fixed, and sizes on a coarse grid.
 */
public final class ElasticForce implements Serializable {
  private static final long serialVersionUID = 2;

  /** The points along each phase of the coarse grid: a prime, so that no low harmonic aliases. */
  private static final int GRID = 47;

  /** An energy that is this many times its own variation loses digits in differences. */
  private static final double LARGE_CONSTANT = 100;

  /**
   * The fixed phases of a few lines, away from the simple fractions of a turn where U is special.
   */
  private static final double[] FIXED_PHASES = {0.37, 2.51, 4.43};

  /** The number of lines along the left phase that are scanned; fewer if a gradient is given. */
  private static final int SCANS = 128;

  private static final int FEW_SCANS = 4;

  /** The share of their spacing by which those lines are shifted off the simple fractions. */
  private static final double SCAN_SHIFT = 0.37;

  /** The phases on a line at which U is compared with itself a turn away. */
  private static final int PERIODICITY_CHECKS = 15;

  /** Energies that differ by less than this share of their size are the same but for rounding. */
  private static final double ENERGY_ROUNDING = 1e-13;

  /** The rounding error of a slope that is given exactly, as a share of the steepest. */
  private static final double SLOPE_ROUNDING = 1e-15;

  /** A given gradient may differ from U's by this share of the steepest slope, beside rounding. */
  private static final double GRADIENT_ERROR = 1e-6;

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

  /**
   * The bound on a step. A ridge of U may run askew, so that no one bead's phase tells where it is;
   * the finest scale found therefore holds everywhere.
   */
  public final Features features;

  /** Checks an energy, whose slopes are taken by differences unless they are given. */
  public ElasticForce(Coupling coupling) {
    this.coupling = coupling;
    Coupling.Gradient given = coupling.gradient().orElse(null);
    // Sample U, for its size and for how much it changes when the phases are swapped.
    List<Line> scans = new ArrayList<>();
    int count = given == null ? SCANS : FEW_SCANS;
    for (int k = 0; k < count + FIXED_PHASES.length; k++) {
      scans.add(
          k < count
              ? new Line(true, TURN * (k + SCAN_SHIFT) / count)
              : new Line(false, FIXED_PHASES[k - count]));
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

    // These lines are checked for their period, and later choose the step of the differences.
    List<DoubleUnaryOperator> lines = new ArrayList<>();
    for (double other : FIXED_PHASES) {
      for (Line line : List.of(new Line(true, other), new Line(false, other))) {
        Checks.periodic(line.name(), line::at, PERIODICITY_CHECKS);
        lines.add(line::at);
      }
    }

    // The coarse grid can miss a narrow feature, so points inside each are looked at too.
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
    symmetric =
        asymmetry <= ENERGY_ROUNDING * Math.min(size, LARGE_CONSTANT * swing) + 4 * Math.ulp(size);
    boolean hasLargeConstant = given == null && size > LARGE_CONSTANT * swing && swing > 0;
    Coupling.Gradient series =
        hasLargeConstant && sharpest == null ? EnergySeries.of(this, size) : null;

    double differenceError = 0;
    if (series != null) {
      slopes = series;
    } else if (given == null) {
      CentralDifference difference = CentralDifference.suiting(lines, size);
      differenceError = difference.rounding(size);
      slopes =
          (left, right, out) -> {
            out[0] = difference.slope(phase -> coupling.energy(phase, right), left);
            out[1] = difference.slope(phase -> coupling.energy(left, phase), right);
          };
    } else {
      slopes = given;
    }

    // The steepest slopes set the scale of rounding, and tell whether U could stall the beat.
    double[] both = new double[2];
    double greatest = 0;
    double greatestSum = 0;
    for (int i = 0; i < GRID * GRID; i++) {
      points.add(new double[] {TURN * (i % GRID) / GRID, TURN * Math.floorDiv(i, GRID) / GRID});
    }
    for (double[] point : points) {
      slopes(point[0], point[1], both);
      greatest = Math.max(greatest, Math.max(Math.abs(both[0]), Math.abs(both[1])));
      greatestSum = Math.max(greatestSum, Math.abs(both[0] + both[1]));
    }
    steepest = greatest;
    steepestSum = greatestSum;
    rounding = differenceError + SLOPE_ROUNDING * steepest;
    constantError =
        !hasLargeConstant
            ? 0
            : series == null ? differenceError : Math.ulp(size) / EnergySeries.GRID;
    if (given != null) {
      requireSlopesOfEnergy(size);
    }
  }

  /**
   * Compares a given gradient with differences of U, at a few points. One with a mistake in it
   * would drive the beads by forces that have no energy, and the return map relies on that energy.
   */
  private void requireSlopesOfEnergy(double size) {
    CentralDifference difference = CentralDifference.NARROWEST;
    double[] both = new double[2];
    for (double left : FIXED_PHASES) {
      for (double right : new double[] {1.13, 5.29}) {
        slopes(left, right, both);
        double alongLeft = difference.slope(phase -> finiteAt(phase, right), left);
        double alongRight = difference.slope(phase -> finiteAt(left, phase), right);
        if (Math.hypot(both[0] - alongLeft, both[1] - alongRight)
            > GRADIENT_ERROR * steepest + 100 * difference.rounding(size)) {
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
