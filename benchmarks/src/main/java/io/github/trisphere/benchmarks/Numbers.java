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
    if (a.length != b.length) {
      throw new IllegalStateException(
          "An answer has " + a.length + " numbers, but must have " + b.length);
    }
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  private static double[] parse(String text) {
    return Arrays.stream(text.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
