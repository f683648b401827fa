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
 * <p>Where the grid resolves a function, its eighth differences grow 256-fold each time the spacing
 * doubles. Where they grow less than fourfold, there is a feature about as narrow as that spacing.
 * A change that stays within one cell is closed in on by bisection, down to its width or to a jump.
 */
public final class FeatureScan {
  /** The size of the grid. A feature a thousandth of a turn wide holds two of its points. */
  public static final int SAMPLES = 2048;

  public static final double SPACING = TURN / SAMPLES;

  /** As shares of the largest value: differences that mean no feature at all, and none here. */
  private static final double SMOOTH = 1e-11;

  private static final double FAINT = 1e-9;

  /** A jump under a thousand times that is left as it is: it may be a float's rounding. */
  private static final double LEAST_JUMP = 1e3;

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
    // A wide fault is named well inside, where its rounded phase shows it too.
    for (int stride = 4; !Double.isFinite(sum) && stride > 0; stride /= 4) {
      for (int i = 0; i < SAMPLES; i += stride) {
        double value = values[i];
        Checks.finiteAt(name, phase -> value, i * SPACING);
      }
    }
    return values;
  }

  /** Returns the coefficient of cos nφ or of sin nφ in the values on the grid. */
  static double coefficient(double[] values, int n, boolean cosine) {
    double[] wave = cosine ? COSINES : SINES;
    // Sums of sums keep the rounding error small.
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

  /** Returns the features of a function that is finite, for which the name is in messages. */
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
    boolean smooth = named.isEmpty();
    for (int i = 0; smooth && i < SAMPLES; i += 4) {
      smooth = roughness(values, i, 1) <= SMOOTH * size;
    }
    return smooth ? Features.NONE : new FeatureScan(function, values, FAINT * size).run(named);
  }

  private Features run(List<ForceProfile.NarrowFeature> named) {
    for (int i = 0; i < SAMPLES; i++) {
      if (Math.max(roughness(values, i, 1), roughness(values, i + 1, 1)) > faint) {
        closeIn(i * SPACING, SPACING);
      }
    }
    for (ForceProfile.NarrowFeature feature : named) {
      Zone zone = new Zone(Angles.wrapped(feature.phase()), feature.width(), feature.width() / 2);
      zones.add(zone);
      double cell = 2 * zone.reach() / NAMED_CELLS;
      for (int i = 0; i < NAMED_CELLS; i++) {
        closeIn(zone.phase() - zone.reach() + i * cell, cell);
      }
    }
    jumps.sort(Comparator.comparingDouble(Jump::phase));
    removeJumps();
    for (int stride = 1; stride <= COARSEST; stride *= 2) {
      addUnresolved(stride);
    }
    return new Features(zones, jumps);
  }

  /** Returns the size of the eighth difference round a point of the grid. */
  private static double roughness(double[] values, int i, int stride) {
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
   * Halves a cell for as long as the change across one half departs from the trend round the cell.
   * That departure soon fades where the function is smooth, and never at a jump.
   */
  private void closeIn(double from, double cell) {
    // Medians give a slope and a curvature that a few jumps nearby do not spoil.
    double[] slopes = new double[2 * NEIGHBOURS + 1];
    double last = function.applyAsDouble(from - NEIGHBOURS * cell);
    for (int k = 0; k < slopes.length; k++) {
      double next = function.applyAsDouble(from + (k + 1 - NEIGHBOURS) * cell);
      slopes[k] = (next - last) / cell;
      last = next;
    }
    double bend = median(slopes.length - 1, k -> slopes[k + 1] - slopes[k]);
    double slope = median(slopes.length, k -> slopes[k] - bend * (k - NEIGHBOURS));

    // Cells overlap, so that no jump falls between two, or on an end.
    double low = from - cell / 70;
    double width = cell * 1.03;
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(low + width);
    double greatest = faint;
    double usual =
        Arrays.stream(slopes, NEIGHBOURS - 1, NEIGHBOURS + 2).map(Math::abs).max().orElseThrow();
    for (double departure = greatest; departure > greatest / 5 && width > 2e-15; ) {
      width /= 2;
      double atMiddle = function.applyAsDouble(low + width);
      double trend = slope + bend * ((low + width - from) / cell - 0.5);
      double lower = Math.abs(atMiddle - atLow - (trend - bend * width / cell / 2) * width);
      double upper = Math.abs(atHigh - atMiddle - (trend + bend * width / cell / 2) * width);
      if (width > cell / 2) {
        double change = Math.max(Math.abs(atMiddle - atLow), Math.abs(atHigh - atMiddle));
        usual = Math.max(usual, change / width);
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
    if (width < Jump.REACH / 64) {
      addJump(phase);
    } else if (steepest > 2 * usual && width < cell / 16) {
      addSteep(phase, width);
    }
  }

  private static double median(int count, IntToDoubleFunction values) {
    return IntStream.range(0, count).mapToDouble(values).sorted().toArray()[count / 2];
  }

  private void addJump(double phase) {
    double before = function.applyAsDouble(phase - Jump.REACH);
    double after = function.applyAsDouble(phase + Jump.REACH);
    if (Math.abs(after - before) > LEAST_JUMP * faint
        && jumps.stream().allMatch(jump -> Math.abs(jump.offset(phase)) > 2 * Jump.REACH)) {
      jumps.add(new Jump(phase, before, after));
    }
  }

  /** The width is that of a steep fifth of the change. */
  private void addSteep(double phase, double width) {
    if (zones.stream().noneMatch(zone -> zone.scale() < 8 * width && zone.distance(phase) < 0)) {
      zones.add(new Zone(phase, 32 * width, 4 * width));
    }
  }

  /** Takes a sawtooth out for each jump, which leaves the function's other features. */
  private void removeJumps() {
    for (Jump jump : jumps) {
      int nearest = (int) Math.rint(jump.phase() / SPACING) % SAMPLES;
      if (Math.abs(jump.offset(nearest * SPACING)) < Jump.REACH) {
        values[nearest] = jump.ramp(jump.offset(nearest * SPACING));
      }
    }
    for (Jump jump : jumps) {
      // The ramp's change includes the function's own slope across it.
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

  private void addUnresolved(int stride) {
    int first = -1;
    int last = -1;
    for (int i = 0; i < SAMPLES; i += stride) {
      double fine = roughness(values, i, stride);
      double coarse = 0;
      for (int k = -3; fine > 100 * faint && k <= 3; k++) {
        coarse = Math.max(coarse, roughness(values, i + k * stride, 2 * stride));
      }
      if (fine > Math.max(100 * faint, coarse / 4)) {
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

  private void addZone(int first, int last, int stride) {
    zones.add(
        new Zone(
            (first + last) * SPACING / 2,
            ((last - first) / 2.0 + stride) * SPACING,
            3 * stride * SPACING));
  }
}
