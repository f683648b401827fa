import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Progress;
import io.github.trisphere.analysis.Stroke;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Computes the ten figures of Bennett and Golestanian (arXiv:1304.2956), and saves each as SVG and
 * PNG. The one argument is the folder to write to; by default it is "figures".
 */
public class PaperFigures {
  /** Counting a smaller delta than this as synchrony gives the paper's version of some results. */
  private static final double RESOLUTION = 1e-8;

  private static final Classifier EXACT = Classifier.standard();
  private static final Classifier COARSE = EXACT.withResolution(RESOLUTION);

  // Escapes keep this file readable by a Java of any default encoding.
  private static final String PHI = "\u03c6";
  private static final String MINUS = "\u2212";
  private static final String AT_RESOLUTION = "resolution 10\u207b\u2078";

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "figures");
    long began = System.nanoTime();
    save(folder, 1, "schematic", PaperFigures::schematic);
    save(folder, 2, "speed", PaperFigures::speed);
    save(folder, 3, "evolution", PaperFigures::evolution);
    save(folder, 4, "basins", PaperFigures::basins);
    save(folder, 5, "fourth-harmonic", PaperFigures::fourthHarmonic);
    save(folder, 6, "harmonic-map", () -> harmonicMap(EXACT, ""));
    save(folder, 6, "harmonic-map-resolution", () -> harmonicMap(COARSE, ", " + AT_RESOLUTION));
    save(folder, 7, "basin-types", PaperFigures::basinTypes);
    save(folder, 8, "mismatched", PaperFigures::mismatched);
    save(folder, 9, "drifting", PaperFigures::drifting);
    save(folder, 10, "harmonic-pairs", PaperFigures::harmonicPairs);
    System.out.printf(
        Locale.ROOT,
        "Wrote ten figures to %s in %.0f s%n",
        folder,
        (System.nanoTime() - began) / 1e9);
  }

  private static void save(Path folder, int number, String name, Supplier<Figure> computation) {
    System.out.println("Figure " + number + " of 10: " + name);
    Figure figure = computation.get().withScale(1.5);
    figure.save(folder.resolve(name + ".svg"));
    figure.save(folder.resolve(name + ".png"));
  }

  private static Figure schematic() {
    Geometry spread = Geometry.paper().toBuilder().beadRadius(0.2).bodyOffset(1.5).build();
    return Plots.row(
            Plots.of(spread, State.of(2.1, 0.4).withOrientation(0.3)).withTitle("The model"),
            Plots.of(Geometry.paper()).withTitle("The paper's geometry, to scale"))
        .withSize(1160, 420);
  }

  private static Figure speed() {
    Geometry small = Geometry.paper().toBuilder().beadRadius(1e-3).build();
    Grid<Double> speeds =
        sweep(Axis.linear("H / b", -3, 3, 49), Axis.linear("L / b", 1.2, 6, 41))
            .map(
                p ->
                    Stroke.smallBeadSpeed(
                        small.toBuilder()
                            .bodyOffset(p.get("H / b"))
                            .halfSpacing(p.get("L / b"))
                            .build()));
    return Plots.of(speeds)
        .withTitle("Swimming speed under constant force")
        .withColorBarLabel("speed in units of F\u2080 / 6\u03c0\u03b7b");
  }

  private static Figure evolution() {
    return Plots.row(sineRun(0.7), sineRun(0.4), sineRun(-0.1));
  }

  private static Figure sineRun(double b) {
    return Plots.of(simulation(Paper.swimmer(Fourier.sine(1, b))).run(State.of(0, 1.3), 30))
        .withTitle(formula(b, "sin", 1));
  }

  private static Figure basins() {
    return Plots.row(basin(1, 0.4), basin(1, 0.6), basin(1, 0.8));
  }

  private static Figure basin(int n, double a) {
    Swimmer cell = Paper.swimmer(Fourier.cosine(n, a));
    return Plots.of(Basin.of(cell))
        .withTitle(formula(a, "cos", n) + ": type " + EXACT.classify(cell).type().label());
  }

  private static Figure fourthHarmonic() {
    return Plots.panels(
        2,
        List.of(
            fourth(0.4, 0),
            fourth(0.8, 0),
            fourth(0.9, 0),
            fourth(0.9, RESOLUTION).withXRange(0, 1)));
  }

  private static Figure fourth(double a, double resolution) {
    Simulation run = simulation(Paper.swimmer(Fourier.cosine(4, a))).withResolution(resolution);
    return Plots.phaseDifference(run.run(State.of(0, 0.1), 30))
        .withTitle(formula(a, "cos", 4) + (resolution > 0 ? ", " + AT_RESOLUTION : ""));
  }

  private static Figure harmonicMap(Classifier classifier, String note) {
    Grid<Classification> types =
        sweep(Axis.integers("n", 1, 10), Axis.linear("a", -0.96, 0.96, 49))
            .map(
                p -> classifier.classify(Paper.swimmer(Fourier.cosine(p.getInt("n"), p.get("a")))));
    return Plots.of(types)
        .withTitle("Stability of synchrony for F = 1 + a cos n" + PHI + note)
        .withXLabel("coefficient a")
        .withYLabel("harmonic n")
        .withSize(760, 480);
  }

  private static Figure basinTypes() {
    return Plots.panels(
        3,
        List.of(
            basin(2, -0.44), basin(7, -0.8), basin(7, -0.44), basin(8, -0.24), basin(6, -0.04)));
  }

  private static Figure mismatched() {
    return Plots.row(unequalRun(-0.7, 0.7), unequalRun(0.7, 0.8), unequalRun(-0.7, 0.8));
  }

  private static Figure drifting() {
    return Plots.row(unequalRun(0.2, -0.6), unequalRun(-0.4, 0.3));
  }

  private static Figure unequalRun(double left, double right) {
    Swimmer cell = Paper.swimmer(Fourier.cosine(1, left), Fourier.cosine(1, right));
    return Plots.of(simulation(cell).run(State.of(0, 0), 40))
        .withTitle("left " + formula(left, "cos", 1) + ", right " + formula(right, "cos", 1));
  }

  private static Figure harmonicPairs() {
    String note = ", " + AT_RESOLUTION;
    return Plots.panels(
        2,
        List.of(
            pair(2, EXACT, ""), pair(3, EXACT, ""), pair(2, COARSE, note), pair(3, COARSE, note)));
  }

  /** A force that reaches zero is refused, and its cell is hatched. */
  private static Figure pair(int n, Classifier classifier, String note) {
    String first = "a\u2081";
    String second = "a" + (char) ('\u2080' + n);
    Grid<Classification> types =
        sweep(Axis.linear(first, -0.96, 0.96, 49), Axis.linear(second, -0.96, 0.96, 49))
            .map(
                p ->
                    classifier.classify(
                        Paper.swimmer(
                            Fourier.cosine(1, p.get(first)).plusCosine(n, p.get(second)))));
    return Plots.of(types)
        .withTitle("1 + " + first + " cos " + PHI + " + " + second + " cos " + n + PHI + note);
  }

  private static Sweep sweep(Axis... axes) {
    return Sweep.over(axes).withProgress(Progress.bar());
  }

  private static Simulation simulation(Swimmer cell) {
    return Simulation.of(cell).withSampling(Sampling.inPhase(256));
  }

  private static String formula(double coefficient, String function, int n) {
    String size = BigDecimal.valueOf(Math.abs(coefficient)).toPlainString();
    String sign = coefficient < 0 ? MINUS : "+";
    return String.join(" ", "1", sign, size, function, (n == 1 ? "" : n) + PHI);
  }
}
