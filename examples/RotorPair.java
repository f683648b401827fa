import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.Cycle;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Compares two ways in which a pair of rotors synchronizes through the fluid: a force that varies
 * round a rigid orbit, and an orbit that gives way. The formulas for distant rotors were derived by
 * the methods of Uchida and Golestanian (arXiv:1011.1134) and of Niedermayer, Eckhardt and Lenz
 * (Chaos 18, 037128). Run it with {@code ./trisphere examples/RotorPair.java [folder]}.
 */
public class RotorPair {
  private static final double BEAD = 0.1;
  private static final double AMPLITUDE = 0.5;
  private static final double STIFFNESS = 2;
  private static final double[] DISTANCES = {2.5, 3, 4, 6, 10, 20, 50, 100, 200};

  public static void main(String[] args) {
    // The orbit's radius, a bead's drag and the mean force are 1, and so is the mean rate.
    Cilium driven = Cilium.rotor(BEAD, 1, Fourier.sine(2, -AMPLITUDE));
    Cilium soft = Cilium.rotor(BEAD, 1, Fourier.constant(1)).withStiffness(STIFFNESS);
    double drivenLaw = 3 * Math.PI * BEAD * (1 - Math.sqrt(1 - AMPLITUDE * AMPLITUDE)) / AMPLITUDE;
    double softLaw = 2 * Math.PI * 9 * BEAD / (4 * STIFFNESS);
    Figure strengths =
        strength("varying force", driven, drivenLaw, "blue")
            .overlay(strength("soft orbit", soft, softLaw, "red"))
            .withLogX()
            .withLogY()
            .withXLabel("distance d, in orbit radii")
            .withYLabel("strength of synchronization, −ln μ");
    System.out.println(
        strengths.save(Path.of(args.length > 0 ? args[0] : "figures", "rotor-pair.png")));
  }

  /** Plots −ln μ of the beat in phase, and the law for distant rotors: a constant over d. */
  private static Figure strength(String name, Cilium rotor, double constant, String color) {
    double[] computed = Arrays.stream(DISTANCES).map(d -> -logMultiplier(rotor, d)).toArray();
    double[] law = Arrays.stream(DISTANCES).map(d -> constant / d).toArray();
    int last = DISTANCES.length - 1;
    System.out.printf(
        Locale.ROOT,
        "%s: -ln(multiplier) is %.3f of the formula at d = %.1f, and %.3f at d = %.0f%n",
        name,
        computed[0] / law[0],
        DISTANCES[0],
        computed[last] / law[last],
        DISTANCES[last]);
    return Plots.scatter(DISTANCES, computed)
        .withColor(color)
        .withLabel(name)
        .overlay(Plots.curve(DISTANCES, law).withColor(color).withLabel("its formula, ∝ 1/d"));
  }

  private static double logMultiplier(Cilium rotor, double distance) {
    Colony pair =
        Colony.of(Oseen.of(1 / (6 * Math.PI * BEAD)))
            .plus(rotor)
            .plus(rotor.at(Vector3.of(distance, 0)));
    return Cycle.of(ColonySimulation.of(pair), pair.start(0, 0)).logMultiplier();
  }
}
