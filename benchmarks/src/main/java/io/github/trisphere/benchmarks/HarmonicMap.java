package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.GridPoint;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** The paper's map of types for 1 + a cos nφ. As a program, it is what the cold row starts. */
final class HarmonicMap {
  private static final Axis HARMONICS = Axis.integers("n", 1, 10);
  private static final Axis COEFFICIENTS = Axis.linear("a", -0.96, 0.96, 49);
  static final Sweep SWEEP = Sweep.over(HARMONICS, COEFFICIENTS);

  /** The swimmers that a map can be made of. */
  enum Variant {
    FREE_DRAINING,
    OSEEN,
    BODY_ROTATION,
    LAMBDA;

    Swimmer swimmer(GridPoint point) {
      int n = point.getInt("n");
      double a = point.get("a");
      return switch (this) {
        case FREE_DRAINING -> Paper.swimmer(profile(point));
        case OSEEN -> Swimmer.of(Geometry.paper(), Oseen.of(Paper.VISCOSITY), profile(point));
        case BODY_ROTATION ->
            Swimmer.of(
                Geometry.paper(),
                FreeDraining.of(Paper.VISCOSITY).withBodyRotation(),
                profile(point));
        case LAMBDA -> Paper.swimmer(phase -> 1 + a * Math.cos(n * phase));
      };
    }
  }

  private HarmonicMap() {}

  public static void main(String[] args) {
    System.out.println(fates(classify(SWEEP, Variant.FREE_DRAINING, Classifier.standard())));
  }

  static Fourier profile(GridPoint point) {
    return Fourier.cosine(point.getInt("n"), point.get("a"));
  }

  /** Times this program as a whole process, on all cores. */
  static Timing timeProcess(String classPath) {
    return Processes.time(
        Processes.java(classPath, HarmonicMap.class, List.of()), Redirect.INHERIT);
  }

  static Grid<Classification> classify(Sweep sweep, Variant variant, Classifier classifier) {
    return sweep.map(point -> classifier.classify(variant.swimmer(point)));
  }

  /** Returns a digit for each start of each cell; a cell that failed is undecided. */
  static String fates(Grid<Classification> map) {
    StringBuilder fates = new StringBuilder();
    for (var cell : map.cells()) {
      fates.append(
          cell.failure().isPresent() ? "?".repeat(Starts.PER_LINE) : cell.value().pattern());
    }
    return fates.toString();
  }
}
