import io.github.trisphere.analysis.Calibration;
import io.github.trisphere.colony.Body;
import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.Cycle;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Sets a cell with two whole flagella beside the three-sphere alga, each beating at 50 Hz, free and
 * held. The units are µm, s and pN. The waveform is like that of Chlamydomonas, but is not fitted
 * to a film. Run it with {@code ./trisphere examples/RealWaveform.java [folder]}.
 */
public class RealWaveform {
  private static final Mobility WATER = RotnePrager.of(0.001).withBodyRotation();
  private static final double HERTZ = 50;

  public static void main(String[] args) {
    Waveform wave =
        Waveform.ofTangentAngle(
            11, (s, phase) -> 2.2 + 0.2 * s + Math.sin(phase - 2 * Math.PI * s / 15));
    // Any force will do here, since the calibration replaces it.
    Cilium flagellum = Cilium.of(wave, 16, 0.25, phase -> 1).at(Vector3.of(-1.2, 3.8));
    Body cell = Body.biflagellate(3.5, flagellum);
    Swimmer alga = threeSpheres();

    System.out.println("Cell                  speed (um/s)  power (fW)  -ln(multiplier)");
    Cycle swimming = report("2 x 16 beads, free", calibrated(cell));
    report("2 x 16 beads, held", calibrated(cell.held()));
    report("three spheres, free", scaled(alga));
    report("three spheres, held", scaled(alga.held()));

    Figure figure =
        Plots.row(
                Plots.of(swimming.start()).withTitle("One instant"),
                Plots.flow(swimming).withTitle("The mean flow").withColorBarUnit("µm/s", 1))
            .withXUnit("µm", 1)
            .withYUnit("µm", 1);
    Path file = Path.of(args.length > 0 ? args[0] : "figures", "real-waveform.png");
    System.out.println(figure.withSize(1000, 440).save(file));
  }

  /** Gives the flagella the forces that make the waveform run evenly in time. */
  private static ColonySimulation calibrated(Body body) {
    return ColonySimulation.of(Colony.of(WATER).plus(body)).calibratedTo(HERTZ);
  }

  /** Scales the alga's constant force, and its spring with it. */
  private static ColonySimulation scaled(Swimmer alga) {
    return ColonySimulation.of(
        Colony.of(WATER).plus(Body.of(Calibration.toFrequency(alga, HERTZ))));
  }

  /** A positive −ln μ draws the two flagella into step. */
  private static Cycle report(String name, ColonySimulation simulation) {
    Cycle inPhase = Cycle.of(simulation, simulation.colony().start(0, 0));
    System.out.printf(
        Locale.ROOT,
        "%-21s %12.1f %11.1f %16.3f%n",
        name,
        inPhase.speed(),
        inPhase.power() / 1000,
        -inPhase.logMultiplier());
    return inPhase;
  }

  /** The alga of the manual, with a body of the same radius. Unlike the other, it has a spring. */
  private static Swimmer threeSpheres() {
    double b = 1.75;
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4 * b)
            .bodyRadius(2 * b)
            .orbitRadius(b)
            .halfSpacing(2.6 * b)
            .bodyOffset(3 * b)
            .orbit(Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(Fourier.cosine(1, -0.6)))
            .build();
    return Swimmer.of(geometry, WATER, Fourier.constant(1)).withCoupling(Coupling.spring(0.05 * b));
  }
}
