import io.github.trisphere.analysis.Ensemble;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Segment;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.analysis.TumbleStatistics;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Runs and tumbles of a swimmer with the forces 1 - 0.7 cos(phi) and 1 + 0.7 cos(phi), and noise on
 * both coefficients. Reduced units, free draining, and a body with rotational drag. One swimmer's
 * figure goes to the folder given as the argument; by default it is "figures".
 */
public class RunAndTumble {
  public static void main(String[] args) {
    Swimmer cell =
        Swimmer.of(
            Geometry.paper(),
            FreeDraining.of(Paper.VISCOSITY).withBodyRotation(),
            Fourier.cosine(1, -0.7),
            Fourier.cosine(1, 0.7));
    Simulation simulation =
        Simulation.of(cell).withSampling(Sampling.inPhase(16)).withTolerance(1e-8);
    State start = State.of(0, 0.1);
    TumbleDetector detector = TumbleDetector.standard();

    Trajectory path = simulation.withNoise(noise(0.002), 42L).run(start, 240);
    List<Segment> segments = detector.segments(path);
    System.out.println("One swimmer at sigma = 0.002, a mark for each beat (- run, # tumble):");
    printStrip(segments);
    segments.stream().limit(6).forEach(System.out::println);
    Path file = Path.of(args.length > 0 ? args[0] : "figures", "run-and-tumble.png");
    Plots.row(Plots.phaseDifference(path).withoutInset(), Plots.path(path, detector))
        .withSize(1100, 480)
        .save(file);
    System.out.println("Its phase difference and its path are drawn in " + file);

    for (double sigma : new double[] {0.002, 0.05}) {
      Ensemble ensemble = Ensemble.of(simulation, noise(sigma), 42L, 4);
      TumbleStatistics statistics = ensemble.tumbleStatistics(detector, start, 1500);
      System.out.printf(Locale.ROOT, "%n%d swimmers at sigma = %s: ", ensemble.size(), sigma);
      System.out.println(statistics);
      System.out.printf(
          Locale.ROOT,
          "%.1f slips per 1000 time units; orientation correlation %.2f after 100%n",
          1000 * statistics.slipsPerTime(),
          statistics.orientationCorrelation().at(100));
    }
  }

  private static Noise noise(double sigma) {
    return Noise.ornsteinUhlenbeck(Math::cos, sigma, 1.0);
  }

  private static void printStrip(List<Segment> segments) {
    StringBuilder strip = new StringBuilder();
    for (Segment segment : segments) {
      strip.append((segment.kind() == Segment.Kind.RUN ? "-" : "#").repeat((int) segment.beats()));
    }
    System.out.println(strip.toString().replaceAll(".{1,80}", "  $0\n"));
  }
}
