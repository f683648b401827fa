import io.github.trisphere.analysis.Ensemble;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Noisy, rolling cells set out in random directions, in the dark and with a distant lamp along +x.
 * Reduced units; the parameters are illustrative. The figure goes to the folder given as the
 * argument; by default it is "figures".
 */
public class TowardsLight {
  private static final Vector3 X = Vector3.of(1, 0, 0);
  private static final Vector3 Y = Vector3.of(0, 1, 0);
  private static final Vector3 Z = Vector3.of(0, 0, 1);
  private static final int CELLS = 16;
  private static final int BEATS = 300;
  private static final int SAMPLES_PER_BEAT = 8;

  public static void main(String[] args) {
    Simulation dark =
        Simulation.of(alga())
            .withNoise(Noise.ornsteinUhlenbeck(phase -> 1, 0.03, 3).withStep(0.75), 1)
            .withSampling(Sampling.inPhase(SAMPLES_PER_BEAT))
            .withTolerance(1e-6);
    Simulation lit = dark.withSteering(Phototaxis.of(X, 0.1, 5, 50).withLamp(X));

    Random random = new Random(16);
    List<State> starts = Stream.generate(() -> anyHeading(random)).limit(CELLS).toList();
    List<Trajectory> inDark = Ensemble.of(dark, 1, CELLS).run(starts, BEATS).values();
    List<Trajectory> inLight = Ensemble.of(lit, 1, CELLS).run(starts, BEATS).values();

    double[] facingInDark = facing(inDark);
    double[] facingInLight = facing(inLight);
    System.out.println("Mean cosine of the angle between " + CELLS + " cells' headings and +x");
    System.out.println("Beats   Dark   Lamp");
    for (int beat = 0; beat <= BEATS; beat += BEATS / 5) {
      System.out.printf(
          Locale.ROOT, "%5d %6.2f %6.2f%n", beat, facingInDark[beat], facingInLight[beat]);
    }

    double[] beats = IntStream.rangeClosed(0, BEATS).asDoubleStream().toArray();
    Figure paths =
        fromAbove(inDark, "In the dark")
            .overlay(fromAbove(inLight, "With a lamp on the right"))
            .withTitle("Paths from above, in orbit radii");
    Figure headings =
        Plots.curve(beats, facingInDark)
            .overlay(Plots.curve(beats, facingInLight))
            .withTitle("Facing the lamp")
            .withYRange(-0.2, 1)
            .withXLabel("Beats")
            .withYLabel("Mean cosine of the angle to the lamp");
    Path file = Path.of(args.length > 0 ? args[0] : "figures", "towards-light.png");
    Plots.row(paths, headings).withSize(1100, 480).withScale(2).save(file);
    System.out.println("The paths and the headings are drawn in " + file);
  }

  private static Swimmer alga() {
    Orbit orbit = Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(Fourier.cosine(1, -0.6));
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .orbit(orbit)
            .build();
    RotnePrager fluid = RotnePrager.of(1 / (6 * Math.PI * 0.4)).withBodyRotation();
    return Swimmer.of(geometry, fluid, Fourier.constant(1)).withCoupling(Coupling.spring(0.05));
  }

  /** Rolls, pitches and turns a cell so that all attitudes are equally likely. */
  private static State anyHeading(Random random) {
    return State.of(0, 0)
        .rotatedBy(Y, random.nextDouble(2 * Math.PI))
        .rotatedBy(X, Math.asin(random.nextDouble(-1, 1)))
        .rotatedBy(Z, random.nextDouble(2 * Math.PI));
  }

  /** Returns, for each beat, the cells' mean forward component along +x. */
  private static double[] facing(List<Trajectory> paths) {
    double[] means = new double[BEATS + 1];
    for (Trajectory path : paths) {
      for (int beat = 0; beat <= BEATS; beat++) {
        means[beat] += path.state(beat * SAMPLES_PER_BEAT).toLab(Y).x() / paths.size();
      }
    }
    return means;
  }

  private static Figure fromAbove(List<Trajectory> paths, String label) {
    return Plots.paths(paths).panel(1).withLabel(label);
  }
}
