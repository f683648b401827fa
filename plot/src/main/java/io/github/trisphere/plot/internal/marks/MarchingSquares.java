package io.github.trisphere.plot.internal.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Traces the curves on which a field has one value. JFreeChart has no contours. */
public final class MarchingSquares {
  private final double[] xs;
  private final double[] ys;
  private final double[][] values;
  private final double level;

  /** For each edge of the mesh that the level crosses, the one or two edges that it goes on to. */
  private final Map<Integer, List<Integer>> links = new TreeMap<>();

  private MarchingSquares(double[] xs, double[] ys, double[][] values, double level) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    this.level = level;
  }

  /** Returns the curves, for values indexed by row and then by column. */
  public static List<Points> trace(double[] xs, double[] ys, double[][] values, double level) {
    MarchingSquares lines = new MarchingSquares(xs, ys, values, level);
    for (int j = 0; j < ys.length - 1; j++) {
      for (int i = 0; i < xs.length - 1; i++) {
        lines.linkSquare(i, j);
      }
    }
    List<Points> curves = new ArrayList<>();
    // Open curves first, from their ends; what is left are loops.
    for (int degree = 1; degree <= 2; degree++) {
      for (Map.Entry<Integer, List<Integer>> entry : lines.links.entrySet()) {
        if (entry.getValue().size() == degree) {
          curves.add(lines.follow(entry.getKey()));
        }
      }
    }
    return curves;
  }

  private void linkSquare(int i, int j) {
    double[] corners = {values[j][i], values[j][i + 1], values[j + 1][i + 1], values[j + 1][i]};
    double mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    if (!Double.isFinite(mean)) {
      return;
    }
    // A node's edge to the right is numbered 2·node, and its edge upward 2·node + 1.
    int node = j * xs.length + i;
    int[] edges = {2 * node, 2 * node + 3, 2 * (node + xs.length), 2 * node + 1};
    int crossed = 0;
    for (int k = 0; k < 4; k++) {
      if (corners[k] > level != corners[(k + 1) % 4] > level) {
        edges[crossed++] = edges[k];
      }
    }
    // At a saddle, the mean decides which pair of corners is joined.
    int first = crossed == 4 && mean > level != corners[0] > level ? 1 : 0;
    for (int k = first; k < crossed; k += 2) {
      linksOf(edges[k]).add(edges[(k + 1) % 4]);
      linksOf(edges[(k + 1) % 4]).add(edges[k]);
    }
  }

  private List<Integer> linksOf(int edge) {
    return links.computeIfAbsent(edge, unused -> new ArrayList<>());
  }

  private Points follow(int start) {
    Points curve = new Points();
    int edge = start;
    while (true) {
      int i = edge / 2 % xs.length;
      int j = edge / 2 / xs.length;
      int up = edge % 2;
      double share = (level - values[j][i]) / (values[j + up][i + 1 - up] - values[j][i]);
      curve.add(xs[i] + share * (xs[i + 1 - up] - xs[i]), ys[j] + share * (ys[j + up] - ys[j]));
      if (linksOf(edge).isEmpty()) {
        return curve;
      }
      int next = linksOf(edge).remove(0);
      linksOf(next).remove(Integer.valueOf(edge));
      edge = next;
    }
  }
}
