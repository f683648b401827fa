import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.analysis.TumbleStatistics;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * Streams a long noisy record into run-and-tumble statistics, and shows that time grows in
 * proportion to its length while memory does not. The argument is the number of beats (5000).
 */
public class LongRecord {
  public static void main(String[] args) {
    double beats = args.length > 0 ? Double.parseDouble(args[0]) : 5000;
    Swimmer cell =
        Swimmer.of(
            Geometry.paper(),
            FreeDraining.of(Paper.VISCOSITY).withBodyRotation(),
            Fourier.cosine(1, -0.7),
            Fourier.cosine(1, 0.7));
    Simulation simulation =
        Simulation.of(cell)
            .withSampling(Sampling.inPhase(16))
            .withTolerance(1e-8)
            .withNoise(Noise.ornsteinUhlenbeck(Math::cos, 0.002, 1.0), 42L);

    statistics(simulation, beats / 10); // Lets the compiler warm up.
    System.out.printf("Heap limit: %s MB%n", Runtime.getRuntime().maxMemory() >> 20);
    double shorter = measure(simulation, beats / 10);
    double longer = measure(simulation, beats);
    System.out.printf(
        Locale.ROOT, "%nTen times the beats took %.1f times the CPU time.%n", longer / shorter);
  }

  private static TumbleStatistics statistics(Simulation simulation, double beats) {
    return TumbleDetector.standard().statistics(simulation.stream(State.of(0, 0.1), beats));
  }

  /** Prints the statistics and their cost, and returns the CPU time in seconds. */
  private static double measure(Simulation simulation, double beats) {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    TumbleStatistics statistics = statistics(simulation, beats);
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
    System.out.printf(Locale.ROOT, "%n%s%nCPU time %.2f s%n", statistics, seconds);
    return seconds;
  }
}
