package io.github.trisphere.plot.internal.axes;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.NumberTickUnitSource;

/**
 * Round numbers along a scale. JFreeChart's own labels would vary with the locale, and say 1E-5.
 */
public final class Ticks {
  public record Tick(double value, String label) implements Serializable {}

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Ticks() {}

  /** Returns ticks that cut the scale into no more than about so many parts. */
  public static List<Tick> along(Scale scale, double parts) {
    if (scale.kind() == Scale.Kind.HIDDEN) {
      return List.of();
    }
    double unit = scale.unit().size();
    if (unit != 1) {
      Scale.Kind kind = scale.kind() == Scale.Kind.LOG ? Scale.Kind.LOG : Scale.Kind.LINEAR;
      return along(Scale.of("", scale.min() / unit, scale.max() / unit, kind), parts).stream()
          .map(tick -> new Tick(product(tick.value(), unit), tick.label()))
          .toList();
    }
    if (scale.kind() == Scale.Kind.LOG && scale.max() >= 10 * scale.min()) {
      return decades(scale, parts);
    }
    BigDecimal step = step(scale.span() / Math.max(parts, 2.5));
    // One tick alone would not show the scale.
    if (Math.floor(scale.max() / step.doubleValue())
        <= Math.ceil(scale.min() / step.doubleValue())) {
      step = step(0.35 * step.doubleValue());
    }
    if (scale.kind() == Scale.Kind.INTEGER) {
      step = step.max(BigDecimal.ONE);
    }
    double size = Math.max(Math.abs(scale.min()), Math.abs(scale.max()));
    boolean plain = isPlain(size);
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(scale.max() / step.doubleValue() + 1e-9);
    for (long k = (long) Math.ceil(scale.min() / step.doubleValue() - 1e-9); k <= last; k++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(k));
      String text = k == 0 ? "0" : plain ? value.toPlainString() : scientific(value);
      ticks.add(new Tick(value.doubleValue(), text.replace('-', '−')));
    }
    return ticks;
  }

  private static boolean isPlain(double size) {
    return size >= 1e-3 && size < 1e6;
  }

  /** Writes one positive number as a tick would. */
  public static String label(BigDecimal value) {
    return isPlain(value.doubleValue()) ? value.toPlainString() : scientific(value);
  }

  /** Multiplies as decimals, so that 3 × 0.1 is 0.3. */
  private static double product(double a, double b) {
    return BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)).doubleValue();
  }

  private static List<Tick> decades(Scale scale, double parts) {
    double from = Math.log10(scale.min()) - 1e-9;
    double to = Math.log10(scale.max()) + 1e-9;
    // A stride of at most half the span leaves at least two ticks.
    int stride = (int) Math.max(1, Math.min(Math.ceil((to - from) / parts), (to - from) / 2));
    int[] digits = 3 * (to - from) <= parts || to - from < 2 ? new int[] {1, 2, 5} : new int[] {1};
    boolean plain = from > -4 && to < 5;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(from); power <= to; power++) {
      for (int digit : digits) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        double at = power + Math.log10(digit);
        if (power % stride == 0 && at >= from && at <= to) {
          String text = plain ? value.toPlainString() : scientific(value);
          ticks.add(new Tick(value.doubleValue(), text.replaceFirst("^1×", "")));
        }
      }
    }
    return ticks;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than a length. */
  public static BigDecimal step(double least) {
    double size = new NumberTickUnitSource().getCeilingTickUnit(least * (1 - 1e-9)).getSize();
    return new BigDecimal(size, new MathContext(1)).stripTrailingZeros();
  }

  private static String scientific(BigDecimal value) {
    int power = value.precision() - value.scale() - 1;
    String lead = value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString();
    StringBuilder text = new StringBuilder(lead + (power < 0 ? "×10⁻" : "×10"));
    Integer.toString(Math.abs(power))
        .chars()
        .forEach(d -> text.append(SUPERSCRIPTS.charAt(d - '0')));
    return text.toString();
  }
}
