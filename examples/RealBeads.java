import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.analysis.Threshold;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Counts the cells of the harmonic map that change type with hydrodynamic interaction, and with the
 * body's rotational drag. Run it with {@code ./trisphere examples/RealBeads.java}.
 */
public class RealBeads {
  public static void main(String[] args) {
    double eta = Paper.VISCOSITY;
    List<StabilityType> paper = types(FreeDraining.of(eta));
    System.out.println("| Mobility | Cells that change | Cells of types (i) to (v) | Threshold |");
    System.out.println("|---|---|---|---|");
    report("FreeDraining", FreeDraining.of(eta), paper);
    report("Oseen", Oseen.of(eta), paper);
    report("RotnePrager", RotnePrager.of(eta), paper);
    report("FreeDraining with body rotation", FreeDraining.of(eta).withBodyRotation(), paper);
    report("Oseen with body rotation", Oseen.of(eta).withBodyRotation(), paper);
    report("RotnePrager with body rotation", RotnePrager.of(eta).withBodyRotation(), paper);
  }

  private static Swimmer cell(Mobility mobility, int harmonic, double coefficient) {
    return Swimmer.of(Geometry.paper(), mobility, Fourier.cosine(harmonic, coefficient));
  }

  private static List<StabilityType> types(Mobility mobility) {
    return Sweep.over(Axis.integers("n", 1, 10), Axis.linear("a", -0.96, 0.96, 49))
        .map(p -> Classifier.standard().classify(cell(mobility, p.getInt("n"), p.get("a"))))
        .map(Classification::type)
        .values();
  }

  private static void report(String name, Mobility mobility, List<StabilityType> paper) {
    List<StabilityType> types = types(mobility);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %.6f |%n",
        name,
        IntStream.range(0, paper.size()).filter(i -> types.get(i) != paper.get(i)).count(),
        Arrays.stream(StabilityType.values()).map(t -> Collections.frequency(types, t)).toList(),
        Threshold.ofStability(a -> cell(mobility, 1, a), 0, 0.9, 1e-8).value());
  }
}
