package io.github.trisphere.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Answers that are a line of numbers. */
final class Numbers {
  private Numbers() {}

  static String text(DoubleStream numbers) {
    return numbers.mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  /** Returns the greatest difference between two answers; NaN if either has one. */
  static double difference(String answer, String reference) {
    double[] a = parse(answer);
    double[] b = parse(reference);
    requireEqual(a.length, b.length, "numbers");
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  /**
   * Returns the geometric mean of the {@link #difference}s of some stretches, so that no one of
   * them decides it. An answer has ";" between two stretches.
   */
  static double typicalDifference(String answer, String reference) {
    String[] a = answer.split(";", -1);
    String[] b = reference.split(";", -1);
    requireEqual(a.length, b.length, "stretches");
    return Math.exp(
        IntStream.range(0, a.length)
            .mapToDouble(i -> Math.log(difference(a[i], b[i])))
            .average()
            .orElseThrow());
  }

  private static void requireEqual(int found, int expected, String things) {
    if (found != expected) {
      throw new IllegalStateException(
          "An answer has " + found + " " + things + ", but must have " + expected);
    }
  }

  private static double[] parse(String text) {
    return Arrays.stream(text.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
