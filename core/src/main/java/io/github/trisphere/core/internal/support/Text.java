package io.github.trisphere.core.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Short text for people to read, the same in every locale. */
public final class Text {
  private Text() {}

  /** Returns the value to six significant digits, without trailing zeros. */
  public static String number(double value) {
    return number(value, 6);
  }

  /** Returns the value to the given number of significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 7) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a count with its noun, as in "1 beat" and "2 beats". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Names a user's function or object for a person; a lambda's own text means nothing. */
  public static String describe(Object value) {
    String text = String.valueOf(value);
    boolean inherited = text.startsWith(value.getClass().getName() + "@");
    return inherited ? "custom" : text;
  }

  /** Formats as {@link String#format} does, in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
