package io.github.trisphere.forcing;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * F(φ) = F₀ + Σ (aₙ cos nφ + bₙ sin nφ): a force profile that is a finite Fourier series.
 *
 * <p>F₀, aₙ and bₙ are in the user's unit of force, and the harmonic n runs from 1 to at most
 * 10,000.
 *
 * <pre>{@code
 * Fourier.cosine(1, 0.8);                                   // 1 + 0.8 cos φ
 * Fourier.constant(1).plusCosine(1, 0.4).plusSine(2, 0.1);  // 1 + 0.4 cos φ + 0.1 sin 2φ
 * }</pre>
 *
 * <p>Any series can be built, including one that reaches zero; it is the swimmer that refuses such
 * a force. Two series are equal if all their coefficients are.
 */
public final class Fourier implements ForceProfile {
  private static final long serialVersionUID = 1L;
  private static final int MAX_HARMONIC = 10_000;
  private static final int TERMS_SHOWN = 12;

  /** Up to this harmonic, a power of exp iφ is faster than a cosine and nearly as exact. */
  private static final int FEW_HARMONICS = 16;

  /** The cheapest way to evaluate a series. */
  private enum Form {
    CONSTANT,
    ONE_COSINE,
    ONE_SINE,
    SEVERAL
  }

  /** F₀. */
  private final double mean;

  /** aₙ at index n − 1. */
  private final double[] cosines;

  /** bₙ at index n − 1. The two arrays have one length, and do not both end in zero. */
  private final double[] sines;

  /** How {@link #at} works. */
  private final Form form;

  /** A lone harmonic is amplitude·cos(nφ − lag), or amplitude·sin nφ. */
  private final double amplitude;

  /** See {@link #amplitude}. */
  private final double lag;

  private Fourier(double mean, double[] cosines, double[] sines) {
    int n = cosines.length;
    while (n > 0 && cosines[n - 1] == 0 && sines[n - 1] == 0) {
      n--;
    }
    // Adding zero turns −0.0 into 0.0, so that equal series have equal bits.
    this.mean = Checks.finite("mean", mean) + 0.0;
    this.cosines = new double[n];
    this.sines = new double[n];
    int used = 0;
    for (int i = 0; i < n; i++) {
      this.cosines[i] = Checks.finite("cosine coefficient", cosines[i]) + 0.0;
      this.sines[i] = Checks.finite("sine coefficient", sines[i]) + 0.0;
      if (cosines[i] != 0 || sines[i] != 0) {
        used++;
      }
    }
    double a = n == 0 ? 0 : cosines[n - 1];
    double b = n == 0 ? 0 : sines[n - 1];
    if (used == 1) {
      form = a == 0 ? Form.ONE_SINE : Form.ONE_COSINE;
    } else {
      form = used == 0 ? Form.CONSTANT : Form.SEVERAL;
    }
    boolean mixed = a != 0 && b != 0;
    amplitude = mixed ? Math.hypot(a, b) : a + b;
    lag = mixed ? Math.atan2(b, a) : 0;
  }

  /**
   * Returns the series with the given coefficients. The shorter array is padded with zeros.
   *
   * @param mean F₀, finite
   * @param cosines a₁, a₂, …, finite
   * @param sines b₁, b₂, …, finite
   * @return F₀ + Σ (aₙ cos nφ + bₙ sin nφ)
   */
  public static Fourier of(double mean, double[] cosines, double[] sines) {
    int n =
        Math.max(Checks.notNull("cosines", cosines).length, Checks.notNull("sines", sines).length);
    if (n > MAX_HARMONIC) {
      throw Checks.invalid("number of harmonics", n, "at most " + MAX_HARMONIC);
    }
    return new Fourier(mean, Arrays.copyOf(cosines, n), Arrays.copyOf(sines, n));
  }

  /**
   * Returns a constant force.
   *
   * @param force F₀, finite
   * @return F₀
   */
  public static Fourier constant(double force) {
    return new Fourier(Checks.finite("force", force), new double[0], new double[0]);
  }

  /**
   * Returns a unit force with one cosine.
   *
   * @param harmonic n, from 1 to 10,000
   * @param coefficient a, finite; the force keeps its sign if |a| &lt; 1
   * @return 1 + a cos nφ
   */
  public static Fourier cosine(int harmonic, double coefficient) {
    return constant(1).plusCosine(harmonic, coefficient);
  }

  /**
   * Returns a unit force with one sine.
   *
   * @param harmonic n, from 1 to 10,000
   * @param coefficient b, finite; the force keeps its sign if |b| &lt; 1
   * @return 1 + b sin nφ
   */
  public static Fourier sine(int harmonic, double coefficient) {
    return constant(1).plusSine(harmonic, coefficient);
  }

  /**
   * Returns this series with a cosine added.
   *
   * @param harmonic n, from 1 to 10,000
   * @param coefficient a, finite, in units of force (not relative to the mean)
   * @return F(φ) + a cos nφ
   */
  public Fourier plusCosine(int harmonic, double coefficient) {
    return plusTerm(harmonic, Checks.finite("coefficient", coefficient), 0);
  }

  /**
   * Returns this series with a sine added.
   *
   * @param harmonic n, from 1 to 10,000
   * @param coefficient b, finite, in units of force (not relative to the mean)
   * @return F(φ) + b sin nφ
   */
  public Fourier plusSine(int harmonic, double coefficient) {
    return plusTerm(harmonic, 0, Checks.finite("coefficient", coefficient));
  }

  private Fourier plusTerm(int harmonic, double cosine, double sine) {
    Checks.count("harmonic", harmonic, 1, MAX_HARMONIC);
    int n = Math.max(harmonic, highestHarmonic());
    double[] a = Arrays.copyOf(cosines, n);
    double[] b = Arrays.copyOf(sines, n);
    a[harmonic - 1] += cosine;
    b[harmonic - 1] += sine;
    return new Fourier(mean, a, b);
  }

  /**
   * Returns the sum of two series, as a series.
   *
   * @param other G(φ)
   * @return F(φ) + G(φ)
   */
  public Fourier plus(Fourier other) {
    int n = Math.max(highestHarmonic(), Checks.notNull("other", other).highestHarmonic());
    double[] a = Arrays.copyOf(cosines, n);
    double[] b = Arrays.copyOf(sines, n);
    for (int i = 0; i < other.highestHarmonic(); i++) {
      a[i] += other.cosines[i];
      b[i] += other.sines[i];
    }
    return new Fourier(mean + other.mean, a, b);
  }

  @Override
  public Fourier scaledBy(double factor) {
    Checks.finite("factor", factor);
    return new Fourier(
        factor * mean,
        Arrays.stream(cosines).map(a -> factor * a).toArray(),
        Arrays.stream(sines).map(b -> factor * b).toArray());
  }

  @Override
  public Fourier shiftedBy(double shift) {
    Checks.finite("shift", shift);
    double[] a = new double[cosines.length];
    double[] b = new double[cosines.length];
    for (int i = 0; i < a.length; i++) {
      double cos = Math.cos((i + 1) * shift);
      double sin = Math.sin((i + 1) * shift);
      a[i] = cosines[i] * cos - sines[i] * sin;
      b[i] = cosines[i] * sin + sines[i] * cos;
    }
    return new Fourier(mean, a, b);
  }

  @Override
  public double at(double phase) {
    if (form == Form.ONE_COSINE) {
      return mean + amplitude * Math.cos(cosines.length * phase - lag);
    }
    if (form == Form.ONE_SINE) {
      return mean + amplitude * Math.sin(cosines.length * phase);
    }
    return form == Form.CONSTANT ? mean : mean + harmonicsAt(Math.cos(phase), Math.sin(phase));
  }

  @Override
  public double atCosSin(double phase, double cos, double sin) {
    int n = cosines.length;
    return n == 1 ? mean + cosines[0] * cos + sines[0] * sin : withHarmonics(n, phase, cos, sin);
  }

  /**
   * Apart from the commonest case, so that the JIT compiles that into its callers without the
   * loops.
   */
  private double withHarmonics(int n, double phase, double cos, double sin) {
    if (form == Form.SEVERAL) {
      return mean + harmonicsAt(cos, sin);
    }
    if (n == 0 || n > FEW_HARMONICS) {
      return at(phase);
    }
    // The n-th power of exp iφ, by squaring.
    double cosN = cos;
    double sinN = sin;
    for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
      double real = cosN * cosN - sinN * sinN;
      double imaginary = 2 * cosN * sinN;
      boolean odd = (n & bit) != 0;
      cosN = odd ? real * cos - imaginary * sin : real;
      sinN = odd ? imaginary * cos + real * sin : imaginary;
    }
    return mean + cosines[n - 1] * cosN + sines[n - 1] * sinN;
  }

  /**
   * Horner's rule for the real part of Σ (aₙ − i bₙ) zⁿ at z = exp iφ. The cheaper three-term
   * recurrence would lose n² ulp near φ = 0 and π.
   */
  private double harmonicsAt(double cos, double sin) {
    int last = cosines.length - 1;
    double a = cosines[last];
    double b = sines[last];
    for (int i = last - 1; i >= 0; i--) {
      double next = cosines[i] + a * cos + b * sin;
      b = sines[i] + b * cos - a * sin;
      a = next;
    }
    return a * cos + b * sin;
  }

  /**
   * Returns the force averaged over phase.
   *
   * @return F₀
   */
  public double mean() {
    return mean;
  }

  /**
   * Returns the highest harmonic whose coefficients are not both zero.
   *
   * @return n, or 0 for a constant
   */
  public int highestHarmonic() {
    return cosines.length;
  }

  /**
   * Returns the coefficient of cos nφ.
   *
   * @param harmonic n, at least 1
   * @return aₙ, which is 0 past the highest harmonic
   */
  public double cosineCoefficient(int harmonic) {
    return Checks.atLeast("harmonic", harmonic, 1) > cosines.length ? 0 : cosines[harmonic - 1];
  }

  /**
   * Returns the coefficient of sin nφ.
   *
   * @param harmonic n, at least 1
   * @return bₙ, which is 0 past the highest harmonic
   */
  public double sineCoefficient(int harmonic) {
    return Checks.atLeast("harmonic", harmonic, 1) > sines.length ? 0 : sines[harmonic - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fourier that
        && mean == that.mean
        && Arrays.equals(cosines, that.cosines)
        && Arrays.equals(sines, that.sines);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(mean) + Arrays.hashCode(cosines)) + Arrays.hashCode(sines);
  }

  /** Returns the formula, such as {@code 1 + 0.8 cos φ}; a long series shows its first terms. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Text.number(mean));
    int terms = 0;
    for (int i = 0; i < 2 * cosines.length; i++) {
      int harmonic = i / 2 + 1;
      double coefficient = i % 2 == 0 ? cosines[i / 2] : sines[i / 2];
      if (coefficient == 0) {
        continue;
      }
      if (++terms > TERMS_SHOWN) {
        return text + " + ... (up to harmonic " + highestHarmonic() + ")";
      }
      text.append(coefficient < 0 ? " - " : " + ")
          .append(Text.number(Math.abs(coefficient)))
          .append(i % 2 == 0 ? " cos " : " sin ")
          .append(harmonic == 1 ? "φ" : harmonic + "φ");
    }
    return text.toString();
  }
}
