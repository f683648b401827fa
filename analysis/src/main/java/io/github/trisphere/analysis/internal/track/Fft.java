package io.github.trisphere.analysis.internal.track;

import java.util.List;

/** The fast Fourier transform. Hipparchus has it in a jar that nothing else here needs. */
public final class Fft {
  private Fft() {}

  /** Replaces z by Σ zⱼ exp(−2πi jk / n), where n is a power of two (Cooley and Tukey). */
  public static void transform(double[] re, double[] im) {
    for (double[] part : List.of(re, im)) {
      for (int i = 1; i < part.length; i++) {
        int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(part.length) + 1);
        if (i < reversed) {
          double swapped = part[i];
          part[i] = part[reversed];
          part[reversed] = swapped;
        }
      }
    }
    for (int half = 1; half < re.length; half *= 2) {
      double[] cos = new double[half];
      double[] sin = new double[half];
      for (int k = 0; k < half; k++) {
        cos[k] = Math.cos(Math.PI * k / half);
        sin[k] = Math.sin(Math.PI * k / half);
      }
      for (int start = 0; start < re.length; start += 2 * half) {
        for (int k = 0, i = start, j = start + half; k < half; k++, i++, j++) {
          double real = cos[k] * re[j] + sin[k] * im[j];
          double imaginary = cos[k] * im[j] - sin[k] * re[j];
          re[j] = re[i] - real;
          im[j] = im[i] - imaginary;
          re[i] += real;
          im[i] += imaginary;
        }
      }
    }
  }
}
