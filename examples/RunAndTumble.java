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
 * Runs and tumbles of a cell with a large body, long flat orbits, a stiff spring between its
 * flagella, and slow, strong noise on each force. While the two forces are alike, the spring keeps
 * the flagella in step and the cell swims straight. When they differ by more than it can hold, one
 * flagellum outruns the other and the cell turns sharply.
 *
 * <p>The units are reduced, and the parameters illustrative: they are fitted to no real cell. The
 * arguments are the folder for the figure ("figures"), and the beats of each of four more swimmers
 * (750). A diffusion constant takes about 50000.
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
            .withCoupling(Coupling.spring(0.3));
    Simulation simulation =
        Simulation.of(alga)
            .withSampling(Sampling.inPhase(16))
            .withTolerance(1e-7)
            .withNoise(Noise.ornsteinUhlenbeck(phase -> 1, 0.2, 300), 42L);
    // Delta is read at the start's phase, and half a turn on after a slip: here the two are alike.
    State start = State.of(Math.PI / 2, 0);
    // In a run delta follows the noise by up to a radian either way, so the band is wide.
    TumbleDetector detector = TumbleDetector.standard().withBand(2).withShortestRun(10);

    Trajectory path = simulation.run(start, 3000);
    System.out.println("One swimmer's first tumbles:");
    detector.segments(path).stream()
        .filter(segment -> segment.kind() == Segment.Kind.TUMBLE)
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
    double beats = args.length > 1 ? Double.parseDouble(args[1]) : 750;
    TumbleStatistics statistics = ensemble.tumbleStatistics(detector, start, beats);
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
