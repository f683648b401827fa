package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A smooth line through points, by its arc length. Noise would lengthen a line of chords. */
final class MeasuredLine {
  private static final int CHORDS = 200;

  final double length;
  private final SmoothLine line;

  /** The distance along the line at even steps of its parameter. */
  private final double[] arcs;

  /** Takes points in order, not all the same. */
  MeasuredLine(List<Vector3> points) {
    double[] chords = arcLengths(points);
    double total = chords[chords.length - 1];
    line = SmoothLine.through(Arrays.stream(chords).map(s -> s / total).toArray(), points);
    arcs = arcLengths(Arrays.stream(evenShares(CHORDS)).mapToObj(line::at).toList());
    length = arcs[CHORDS];
  }

  /** Returns the point at a distance along the line, or its tip. */
  Vector3 at(double arcLength) {
    int found = Arrays.binarySearch(arcs, arcLength);
    int chord = Math.min(found < 0 ? -found - 2 : found, CHORDS - 1);
    double within = (arcLength - arcs[chord]) / (arcs[chord + 1] - arcs[chord]);
    return line.at((chord + Math.min(within, 1)) / CHORDS);
  }

  static double[] evenShares(int parts) {
    return IntStream.rangeClosed(0, parts).mapToDouble(k -> (double) k / parts).toArray();
  }

  /** Returns the distance to each point along the chords. */
  static double[] arcLengths(List<Vector3> points) {
    double[] arcs = new double[Math.max(1, points.size())];
    for (int i = 1; i < points.size(); i++) {
      arcs[i] = arcs[i - 1] + points.get(i).minus(points.get(i - 1)).norm();
    }
    return arcs;
  }
}
