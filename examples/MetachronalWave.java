import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.colony.ColonyTrajectory;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Ten soft rotors in a row by a wall start at random and form a metachronal wave, after Brumley and
 * others (Phys. Rev. Lett. 109, 268102). Run it with {@code ./trisphere
 * examples/MetachronalWave.java [folder]}.
 */
public class MetachronalWave {
  private static final double BEAD = 0.15;

  public static void main(String[] args) {
    Cilium upright =
        Cilium.rotor(BEAD, 1, phase -> 1)
            .withStiffness(0.3)
            .rotatedBy(Vector3.of(1, 0, 0), Math.PI / 2)
            .at(Vector3.of(0, 0, 2));
    Colony row =
        Colony.of(RotnePrager.of(1 / (6 * Math.PI * BEAD)))
            .plusAll(upright.chain(10, Vector3.of(4, 0, 0)));
    ColonySimulation simulation =
        ColonySimulation.of(row)
            .withSurroundings(Surroundings.none().withWall())
            .withTolerance(1e-6);

    ColonyTrajectory forming =
        simulation.withSampling(Sampling.oncePerBeat()).runFor(row.randomStart(1), 1500);
    ColonyState end = forming.finalState();
    ColonyTrajectory wave = simulation.withSampling(Sampling.inPhase(100)).run(end, 3);

    System.out.print("Each rotor leads the one before by (rad):");
    for (int i = 1; i < row.ciliumCount(); i++) {
      double lead = Math.IEEEremainder(end.phase(i) - end.phase(i - 1), 2 * Math.PI);
      System.out.printf(Locale.ROOT, " %.2f", lead);
    }
    System.out.printf(Locale.ROOT, "%nWave number: %.3f%n", end.dominantWaveVector().x());

    Figure wall = Plots.region(new double[] {-2, 38, 38, -2, -2}, new double[] {0, 0, -1, -1, 0});
    Figure figure =
        Plots.column(
            Plots.kymograph(forming)
                .withXRange(0, 300)
                .withTitle("The wave forms: seen once a beat"),
            Plots.kymograph(wave).withTitle("Three beats of the settled wave"),
            Plots.of(end).overlay(wall.withColor("grey")).withTitle("The rotors over the wall"));
    Path file = Path.of(args.length > 0 ? args[0] : "figures", "metachronal-wave.png");
    System.out.println(figure.withSize(760, 720).save(file));
  }
}
