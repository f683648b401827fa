package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.curve.Features.Zone;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the {@link Features} of a periodic function from its values on an even grid.
 *
 * <p>An adaptive integrator sees a function only at its stages, so it can step over a narrow pulse
 * and report no error. The scan finds such places beforehand, in three passes:
 *
 * <ol>
 *   <li>Each cell of the grid with a large eighth difference is bisected, down to the width of the
 *       change in it or to a jump.
 *   <li>The jumps are subtracted, since they would hide everything else.
 *   <li>The eighth differences are compared at spacings of 1, 2, 4, … cells. Where a spacing h
 *       resolves the function they go as h⁸, and so grow 256-fold when it doubles. Where they grow
 *       much less, there is a feature about as narrow as h.
 * </ol>
 *
 * <p>The last pass judges smoothness by the decay of details across scales, as multiresolution
 * schemes do (Harten, Comm. Pure Appl. Math. 48, 1305, 1995).
 */
public final class FeatureScan {
  /** The size of the grid. A feature a thousandth of a turn wide holds two of its points. */
  public static final int SAMPLES = 2048;

  public static final double SPACING = TURN / SAMPLES;

  /** If no eighth difference is above this share of the largest value, the scan is skipped. */
  private static final double SMOOTH = 1e-11;

  /** A difference or a change below this share of the largest value is ignored. */
  private static final double FAINT = 1e-9;

  /** In units of FAINT, the least jump. A smaller one may be a float's rounding. */
  private static final double LEAST_JUMP = 1e3;

  /** In units of FAINT, the least eighth difference that can mark a zone. */
  private static final double LEAST_DIFFERENCE = 100;

  /** An eighth difference that grows by less than this as its spacing doubles is unresolved. */
  private static final double RESOLVED_GROWTH = 4;

  /** Bisection ends when the departure from the trend has fallen to its peak over this. */
  private static final double FADED = 5;

  /** It also ends at this width, which is two roundings of a phase near 2π. */
  private static final double FINEST_WIDTH = 2e-15;

  /** A change that is still whole within this small part of a ramp is a jump. */
  private static final double JUMP_WIDTH = Jump.REACH / 64;

  /** A change within this share of a cell is too narrow for the grid, and gets its own zone. */
  private static final double STEEP_WIDTH = 1.0 / 16;

  /** The widest spacing, in cells, at which features are looked for; no step passes wider ones. */
  private static final int COARSEST = 32;

  /** The cells on each side of one that give its trend. */
  private static final int NEIGHBOURS = 5;

  /** The cells into which a zone that the user names is cut. */
  private static final int NAMED_CELLS = 64;

  private static final double[] COSINES = table(Math::cos);
  private static final double[] SINES = table(Math::sin);

  private final DoubleUnaryOperator function;
  private final double[] values;
  private final double faint;
  private final List<Zone> zones = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();

  private FeatureScan(DoubleUnaryOperator function, double[] values, double faint) {
    this.function = function;
    this.values = values.clone();
    this.faint = faint;
  }

  private static double[] table(DoubleUnaryOperator function) {
    return IntStream.range(0, SAMPLES).mapToDouble(i -> i * SPACING).map(function).toArray();
  }

  /** Returns a function's values on the grid, and refuses any that is not finite. */
  public static double[] sample(String name, ForceProfile function) {
    double[] values = new double[SAMPLES];
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      values[i] = function.atCosSin(i * SPACING, COSINES[i], SINES[i]);
      sum += values[i];
    }
    // Every fourth point is tried first. The message then names a phase well inside a bad stretch,
    // where the function is still not finite after that phase is rounded for printing.
    for (int stride = 4; !Double.isFinite(sum) && stride > 0; stride /= 4) {
      for (int i = 0; i < SAMPLES; i += stride) {
        double value = values[i];
        Checks.finiteAt(name, phase -> value, i * SPACING);
      }
    }
    return values;
  }

  /** Returns the Fourier coefficient of cos nφ or of sin nφ, by the trapezoid rule on the grid. */
  static double coefficient(double[] values, int n, boolean cosine) {
    double[] wave = cosine ? COSINES : SINES;
    // Summing in blocks keeps the rounding error small.
    double sum = 0;
    for (int from = 0; from < SAMPLES; from += 32) {
      double part = 0;
      for (int i = from; i < from + 32; i++) {
        part += values[i] * wave[i * n % SAMPLES];
      }
      sum += part;
    }
    return (n == 0 ? sum : 2 * sum) / SAMPLES;
  }

  /** Returns a function's features, and refuses it by its name if it is not finite. */
  public static Features of(
      String name, ForceProfile function, List<ForceProfile.NarrowFeature> named) {
    double[] values = sample(name, function);
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    return of(phase -> Checks.finiteAt(name, function::at, phase), values, size, named);
  }

  /**
   * Returns a function's features.
   *
   * @param values as {@link #sample} gives them
   * @param size the size of the largest value
   * @param named features that the user has named, which are searched for jumps too
   */
  public static Features of(
      DoubleUnaryOperator function,
      double[] values,
      double size,
      List<ForceProfile.NarrowFeature> named) {
    // One difference spans nine points, so every fourth covers the grid.
    boolean smooth = named.isEmpty();
    for (int i = 0; smooth && i < SAMPLES; i += 4) {
      smooth = eighthDifference(values, i, 1) <= SMOOTH * size;
    }
    return smooth ? Features.NONE : new FeatureScan(function, values, FAINT * size).run(named);
  }

  private Features run(List<ForceProfile.NarrowFeature> named) {
    for (int i = 0; i < SAMPLES; i++) {
      if (Math.max(eighthDifference(values, i, 1), eighthDifference(values, i + 1, 1)) > faint) {
        bisect(i * SPACING, SPACING);
      }
    }
    for (ForceProfile.NarrowFeature feature : named) {
      Zone zone = new Zone(Angles.wrapped(feature.phase()), feature.width(), feature.width() / 2);
      zones.add(zone);
      double cell = 2 * zone.reach() / NAMED_CELLS;
      for (int i = 0; i < NAMED_CELLS; i++) {
        bisect(zone.phase() - zone.reach() + i * cell, cell);
      }
    }
    jumps.sort(Comparator.comparingDouble(Jump::phase));
    removeJumps();
    for (int stride = 1; stride <= COARSEST; stride *= 2) {
      addUnresolvedZones(stride);
    }
    return new Features(zones, jumps);
  }

  /**
   * Returns the size of the central eighth difference at a point, with a spacing of stride cells.
   */
  private static double eighthDifference(double[] values, int i, int stride) {
    return Math.abs(
        70 * values[i & (SAMPLES - 1)]
            - 56 * pair(values, i, stride)
            + 28 * pair(values, i, 2 * stride)
            - 8 * pair(values, i, 3 * stride)
            + pair(values, i, 4 * stride));
  }

  private static double pair(double[] values, int i, int offset) {
    return values[(i - offset) & (SAMPLES - 1)] + values[(i + offset) & (SAMPLES - 1)];
  }

  /**
   * Halves a cell again and again, and keeps the half whose change departs more from the trend.
   * That departure soon fades where the function is smooth, and never at a jump.
   */
  private void bisect(double from, double cell) {
    // The trend is a parabola through the neighbours, fitted by medians so that jumps do not spoil
    // it.
    double[] slopes = new double[2 * NEIGHBOURS + 1];
    double last = function.applyAsDouble(from - NEIGHBOURS * cell);
    for (int k = 0; k < slopes.length; k++) {
      double next = function.applyAsDouble(from + (k + 1 - NEIGHBOURS) * cell);
      slopes[k] = (next - last) / cell;
      last = next;
    }
    double slopeChange = median(slopes.length - 1, k -> slopes[k + 1] - slopes[k]);
    double slope = median(slopes.length, k -> slopes[k] - slopeChange * (k - NEIGHBOURS));

    // The cell is widened by about 1.5% at each end, so that no jump falls between two cells. The
    // two margins differ, so that no midpoint falls on a simple fraction of a turn, where jumps
    // lie.
    double low = from - cell / 70;
    double width = cell * 1.03;
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(low + width);
    double greatest = faint;
    double usualSlope =
        Arrays.stream(slopes, NEIGHBOURS - 1, NEIGHBOURS + 2).map(Math::abs).max().orElseThrow();
    for (double departure = greatest; departure > greatest / FADED && width > FINEST_WIDTH; ) {
      width /= 2;
      double atMiddle = function.applyAsDouble(low + width);
      double trend = slope + slopeChange * ((low + width - from) / cell - 0.5);
      double lower = Math.abs(atMiddle - atLow - (trend - slopeChange * width / cell / 2) * width);
      double upper = Math.abs(atHigh - atMiddle - (trend + slopeChange * width / cell / 2) * width);
      if (width > cell / 2) {
        double change = Math.max(Math.abs(atMiddle - atLow), Math.abs(atHigh - atMiddle));
        usualSlope = Math.max(usualSlope, change / width);
      }
      departure = Math.max(lower, upper);
      greatest = Math.max(greatest, departure);
      if (lower >= upper) {
        atHigh = atMiddle;
      } else {
        low += width;
        atLow = atMiddle;
      }
    }
    double phase = Angles.wrapped(low + width / 2);
    double steepest = Math.abs(atHigh - atLow) / width;
    if (width < JUMP_WIDTH) {
      addJump(phase);
    } else if (steepest > 2 * usualSlope && width < STEEP_WIDTH * cell) {
      addSteepZone(phase, width);
    }
  }

  private static double median(int count, IntToDoubleFunction values) {
    return IntStream.range(0, count).mapToDouble(values).sorted().toArray()[count / 2];
  }

  /** Adds a jump, unless it is too small or has been found from an overlapping cell. */
  private void addJump(double phase) {
    double before = function.applyAsDouble(phase - Jump.REACH);
    double after = function.applyAsDouble(phase + Jump.REACH);
    if (Math.abs(after - before) > LEAST_JUMP * faint
        && jumps.stream().allMatch(jump -> Math.abs(jump.offset(phase)) > 2 * Jump.REACH)) {
      jumps.add(new Jump(phase, before, after));
    }
  }

  /**
   * Adds a zone round a steep change, unless one as fine is there. Bisection ended at the width
   * that holds about a fifth of the change, so the whole and its tails lie well within 32 such
   * widths.
   */
  private void addSteepZone(double phase, double width) {
    if (zones.stream().noneMatch(zone -> zone.scale() < 8 * width && zone.distance(phase) < 0)) {
      zones.add(new Zone(phase, 32 * width, 4 * width));
    }
  }

  /**
   * Subtracts from the values a sawtooth for each jump: a step, less the slope that keeps it
   * periodic.
   */
  private void removeJumps() {
    for (Jump jump : jumps) {
      int nearest = (int) Math.rint(jump.phase() / SPACING) % SAMPLES;
      if (Math.abs(jump.offset(nearest * SPACING)) < Jump.REACH) {
        values[nearest] = jump.ramp(jump.offset(nearest * SPACING));
      }
    }
    for (Jump jump : jumps) {
      // The ramp's change includes the function's own slope across it. Richardson extrapolation
      // from
      // twice the width takes that out.
      double far = 2 * Jump.REACH;
      double wider =
          function.applyAsDouble(jump.phase() + far) - function.applyAsDouble(jump.phase() - far);
      Jump step = new Jump(jump.phase(), 0, 2 * (jump.after() - jump.before()) - wider);
      for (int i = 0; i < SAMPLES; i++) {
        double offset = jump.offset(i * SPACING);
        values[i] -= step.ramp(offset) - step.after() * offset / TURN;
      }
    }
  }

  /** Adds a zone for each run of points that a spacing of stride cells does not resolve. */
  private void addUnresolvedZones(int stride) {
    int first = -1;
    int last = -1;
    for (int i = 0; i < SAMPLES; i += stride) {
      double fine = eighthDifference(values, i, stride);
      // One difference may pass through zero by chance, so the largest nearby is taken.
      double coarse = 0;
      for (int k = -3; fine > LEAST_DIFFERENCE * faint && k <= 3; k++) {
        coarse = Math.max(coarse, eighthDifference(values, i + k * stride, 2 * stride));
      }
      if (fine > Math.max(LEAST_DIFFERENCE * faint, coarse / RESOLVED_GROWTH)) {
        if (first >= 0 && i - last > 3 * stride) {
          addZone(first, last, stride);
          first = -1;
        }
        first = first < 0 ? i : first;
        last = i;
      }
    }
    if (first >= 0) {
      addZone(first, last, stride);
    }
  }

  /**
   * A step in the zone may go three spacings, so its stages lie closer than the feature is wide.
   */
  private void addZone(int first, int last, int stride) {
    zones.add(
        new Zone(
            (first + last) * SPACING / 2,
            ((last - first) / 2.0 + stride) * SPACING,
            3 * stride * SPACING));
  }
}
