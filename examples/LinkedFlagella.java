import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.Floquet;
import io.github.trisphere.analysis.Locking;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Threshold;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws the Arnold tongues of two flagella that are linked by a spring, and compares the fluid, the
 * body's rocking and that spring as causes of synchrony. Run it with {@code ./trisphere
 * examples/LinkedFlagella.java [folder]}.
 */
public class LinkedFlagella {
  private static final int STEPS = 8;

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "figures");
    Figure tongues =
        Stream.of(Locking.of(1, 1), Locking.of(3, 2), Locking.of(2, 1), Locking.of(3, 1))
            .map(LinkedFlagella::tongue)
            .reduce(Figure::overlay)
            .orElseThrow()
            .withXLabel("detuning: left force / right force − 1")
            .withYLabel("spring k")
            .withXRange(-0.6, 2.3);
    Figure strengths =
        strength("free", cell -> cell)
            .overlay(strength("held", Swimmer::held))
            .overlay(
                strength("held, k = 0.05", cell -> cell.held().withCoupling(Coupling.spring(0.05))))
            .withXLabel("a, in the force 1 + a sin φ")
            .withYLabel("strength of synchronization, −ln μ");
    System.out.println(tongues.save(folder.resolve("arnold-tongues.png")));
    System.out.println(strengths.save(folder.resolve("synchronization-strength.png")));
  }

  /** The slip rate of a held cell, in which only the spring joins the flagella. */
  private static double slip(double detuning, double k) {
    Fourier force = Fourier.cosine(1, 0.7);
    Swimmer cell = Paper.swimmer(force.scaledBy(1 + detuning), force);
    return Fate.of(cell.held().withCoupling(Coupling.spring(k)), State.of(0, 0.1)).slipsPerBeat();
  }

  /** The slip rate falls as the left force grows, and stays at one exact value across a tongue. */
  private static Figure tongue(Locking locking) {
    int left = locking.leftBeats();
    int right = locking.rightBeats();
    double locked = 2.0 * (right - left) / (right + left);
    double tip = (double) left / right - 1;
    // The outline goes down the lower edge to the tip, and up the other.
    int last = 2 * STEPS;
    double[] springs =
        IntStream.rangeClosed(-STEPS, STEPS).mapToDouble(i -> 0.2 * Math.abs(i) / STEPS).toArray();
    double[] detunings = new double[last + 1];
    Arrays.parallelSetAll(
        detunings,
        i -> {
          double k = springs[i];
          DoubleFunction<Boolean> before =
              x -> i < STEPS ? slip(x, k) > locked : slip(x, k) >= locked;
          return k == 0 ? tip : Threshold.of(before, tip - 3.1 * k, tip + 3 * k, 3e-3).value();
        });
    System.out.printf(
        Locale.ROOT,
        "%s for detunings from %.2f to %.2f at k = %s%n",
        locking,
        detunings[0],
        detunings[last],
        springs[0]);
    return Plots.region(detunings, springs).withLabel(locking.toString());
  }

  /** A small δ shrinks by the factor μ in each beat of a cell with a large body. */
  private static Figure strength(String name, UnaryOperator<Swimmer> setting) {
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.35)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .build();
    RotnePrager fluid = RotnePrager.of(1 / (6 * Math.PI * 0.35)).withBodyRotation();
    double[] amplitudes = Axis.linear("a", -0.8, 0.8, 33).values();
    double[] strengths =
        Arrays.stream(amplitudes)
            .mapToObj(a -> setting.apply(Swimmer.of(geometry, fluid, Fourier.sine(1, a))))
            .mapToDouble(cell -> -Floquet.of(cell).logMultiplier())
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "-ln(multiplier) at a = -0.8, 0 and 0.8, %s: %.3f, %.3f, %.3f%n",
        name,
        strengths[0],
        strengths[16],
        strengths[32]);
    return Plots.curve(amplitudes, strengths).withLabel(name);
  }
}
