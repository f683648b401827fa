package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Accuracy;
import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A set of starts with its converged answer.
 *
 * <p>An answer has a character for each start, line by line: 1 if it synchronizes, 0 if it does
 * not, ? if it is undecided, and - if it was not tried.
 *
 * @param lines the lines of 63 starts
 * @param converged the library's answer at a tolerance of 1e-12
 */
record Starts(List<Line> lines, String converged) {
  static final int PER_LINE = 63;
  static final int BASIN_LINES = 69;
  static final double BASIN_COEFFICIENT = 0.8;

  private static final double CONVERGED = 1e-12;
  private static final int MOST_NAMED = 8;

  /** The starts φ = 2πk/63 on one δ, for 1 + a cos nφ. */
  record Line(int n, double a, double delta) {}

  static Starts ofMap(HarmonicMap.Variant variant) {
    Classifier fine = Classifier.standard().withTolerance(CONVERGED);
    return new Starts(
        HarmonicMap.SWEEP.map(p -> new Line(p.getInt("n"), p.get("a"), 0.1)).values(),
        HarmonicMap.fates(HarmonicMap.classify(HarmonicMap.SWEEP, variant, fine)));
  }

  static Starts ofBasin() {
    Grid<Boolean> grid = basin(Accuracy.standard().withTolerance(CONVERGED));
    return new Starts(
        Arrays.stream(grid.axis("delta").values())
            .mapToObj(delta -> new Line(1, BASIN_COEFFICIENT, delta))
            .toList(),
        fates(grid));
  }

  static Grid<Boolean> basin(Accuracy accuracy) {
    return Basin.of(Paper.swimmer(Fourier.cosine(1, BASIN_COEFFICIENT)), accuracy)
        .grid(PER_LINE, BASIN_LINES);
  }

  static String fates(Grid<Boolean> basin) {
    StringBuilder fates = new StringBuilder();
    for (int start = 0; start < basin.size(); start++) {
      fates.append(basin.atIndex(start % PER_LINE, start / PER_LINE) ? '1' : '0');
    }
    return fates.toString();
  }

  /** Returns the lines as the peers read them. */
  String text() {
    return lines.stream()
        .map(line -> line.n + " " + line.a + " " + line.delta + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the starts on which an answer differs from the converged one, or is undecided. */
  List<Integer> mistakes(String answer) {
    if (answer.length() != converged.length()) {
      throw new IllegalStateException(
          "An answer has " + answer.length() + " starts, but must have " + converged.length());
    }
    return IntStream.range(0, answer.length())
        .filter(i -> answer.charAt(i) != '-')
        .filter(i -> answer.charAt(i) == '?' || answer.charAt(i) != converged.charAt(i))
        .boxed()
        .toList();
  }

  /** Returns the mistakes out of the starts tried, such as "2 of 4347". */
  String score(String answer) {
    return mistakes(answer).size() + " of " + answer.chars().filter(c -> c != '-').count();
  }

  /** Names the first few starts of a list. */
  String name(List<Integer> starts) {
    return starts.stream().limit(MOST_NAMED).map(this::name).collect(Collectors.joining(", "))
        + (starts.size() > MOST_NAMED ? " and " + (starts.size() - MOST_NAMED) + " more" : "");
  }

  private String name(int start) {
    Line line = lines.get(start / PER_LINE);
    return Text.format(
        "(n = %d, a = %.2f, delta = %.3f, k = %d)", line.n, line.a, line.delta, start % PER_LINE);
  }
}
