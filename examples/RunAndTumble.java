import io.github.trisphere.analysis.Ensemble;
import io.github.trisphere.analysis.Segment;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.analysis.TumbleStatistics;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Runs and tumbles of a cell with a large body, long flat orbits, a spring between its flagella and
 * noise on each force. The units are reduced, and the parameters illustrative. One swimmer's figure
 * goes to the folder given as the argument; by default it is "figures".
 */
public class RunAndTumble {
  public static void main(String[] args) {
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .orbit(Orbit.ellipse(0.7, 1.4).withBeadSize(phase -> 1 - 0.6 * Math.cos(phase)))
            .build();
    double viscosity = 1 / (6 * Math.PI * geometry.beadRadius());
    Swimmer alga =
        Swimmer.of(geometry, RotnePrager.of(viscosity).withBodyRotation(), Fourier.constant(1))
            .withCoupling(Coupling.spring(0.05));
    Simulation simulation =
        Simulation.of(alga)
            .withSampling(Sampling.inPhase(16))
            .withTolerance(1e-7)
            .withNoise(Noise.ornsteinUhlenbeck(phase -> 1, 0.1, 3), 42L);
    // Delta is read at the start's phase, and half a turn on after a slip: here the two are alike.
    State start = State.of(Math.PI / 2, 0);
    // This much noise makes delta jitter by about a radian, so the band of a run is wide.
    TumbleDetector detector = TumbleDetector.standard().withBand(3).withShortestRun(10);

    Trajectory path = simulation.run(start, 2000);
    System.out.println("One swimmer's first tumbles in which a flagellum gains a beat:");
    detector.segments(path).stream()
        .filter(segment -> segment.kind() == Segment.Kind.TUMBLE)
        .filter(tumble -> Math.abs(tumble.phaseDifferenceChange()) > Math.PI)
        .limit(5)
        .forEach(System.out::println);
    Path file = Path.of(args.length > 0 ? args[0] : "figures", "run-and-tumble.png");
    Plots.row(
            Plots.column(
                Plots.phaseDifference(path).withoutInset(), Plots.orientation(path).withoutInset()),
            Plots.path(path, detector))
        .withSize(1100, 560)
        .save(file);
    System.out.println("Its phase difference, heading and path are drawn in " + file);

    Ensemble ensemble = Ensemble.of(simulation, 42L, 4);
    TumbleStatistics statistics = ensemble.tumbleStatistics(detector, start, 1000);
    System.out.printf(Locale.ROOT, "%n%d swimmers: %s%n", ensemble.size(), statistics);
    System.out.printf(
        Locale.ROOT,
        "%.1f slips in 1000 beats; after time 1000, distance %.0f and orientation correlation %.2f%n",
        1000.0 * statistics.slips() / statistics.beats(),
        Math.sqrt(statistics.meanSquaredDisplacement().at(1000)),
        statistics.orientationCorrelation().at(1000));
    System.out.println("Diffusion: " + statistics.diffusion());
  }
}
