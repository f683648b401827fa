import io.github.trisphere.analysis.AdlerFit;
import io.github.trisphere.analysis.PhaseModel;
import io.github.trisphere.analysis.PhaseRecord;
import io.github.trisphere.analysis.TrackFormat;
import io.github.trisphere.analysis.TrackedBeat;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Films a noisy alga on a pipette, reads the film back as a lab would, and fits Adler's equation.
 * Run it with {@code ./trisphere examples/TwoFlagella.java [folder]}.
 */
public class TwoFlagella {
  /** The model's units in the camera's. They make the beat about 50 Hz. */
  private static final double SECONDS = 0.003;

  private static final double PIXELS = 20;
  private static final Vector3 CENTRE = Vector3.of(128, 160);

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "figures"));
    Swimmer alga = heldAlga();
    Noise noise = Noise.white(phase -> 1, 0.015, 0.5);
    Path film = Files.writeString(folder.resolve("two-flagella.csv"), film(alga, noise));

    // The cell points up the picture, whose y runs down.
    TrackFormat format =
        TrackFormat.standard().withYDown().withCellFrame(CENTRE, Vector3.of(0, -1));
    TrackedBeat left = TrackedBeat.read(film, format.withRows("flagellum", "left"));
    TrackedBeat right = TrackedBeat.read(film, format.withRows("flagellum", "right"));
    PhaseRecord record = PhaseRecord.of(left, right);
    AdlerFit fit = AdlerFit.of(record);
    System.out.println(record);
    System.out.println(fit);

    PhaseModel theory = PhaseModel.of(alga, noise);
    System.out.printf(
        Locale.ROOT,
        "Phase reduction predicts a detuning of %.1f, a coupling of %.1f and a diffusion of %.1f%n",
        theory.detuning() / SECONDS,
        theory.coupling() / SECONDS,
        theory.diffusion() / SECONDS);

    Figure figures =
        Plots.row(
            Plots.of(record).withXUnit("s", 1),
            Plots.of(fit).withYLabel("drift of Δ (rad/s)"),
            Plots.density(record, fit.model()));
    System.out.println(figures.withSize(1260, 440).save(folder.resolve("two-flagella.png")));
  }

  /** The left flagellum is 2% stronger. */
  private static Swimmer heldAlga() {
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .orbit(Orbit.ellipse(0.7, 1.4).withBeadSize(Fourier.cosine(1, -0.6)))
            .build();
    Mobility fluid = RotnePrager.of(1 / (6 * Math.PI * 0.4)).withBodyRotation();
    return Swimmer.of(geometry, fluid, Fourier.constant(1.02), Fourier.constant(1))
        .withCoupling(Coupling.spring(0.05))
        .held();
  }

  /** Films for 12 s at 500 frames a second, with a tracker that errs by 0.3 pixels. */
  private static String film(Swimmer alga, Noise noise) {
    Trajectory path =
        Simulation.of(alga)
            .withTolerance(1e-4)
            .withNoise(noise, 1)
            .withSampling(Sampling.inTime(0.002 / SECONDS))
            .runFor(State.of(0, 0), 12 / SECONDS);
    Vector3 body = alga.geometry().position(Bead.BODY, path.state(0));
    Random tracker = new Random(1);
    StringBuilder csv = new StringBuilder("time,flagellum,x,y\n");
    for (int i = 0; i < path.size(); i++) {
      for (Bead bead : List.of(Bead.LEFT, Bead.RIGHT)) {
        Vector3 place = alga.geometry().position(bead, path.state(i)).minus(body);
        csv.append(
            String.format(
                Locale.ROOT,
                "%.3f,%s,%.2f,%.2f%n",
                path.time(i) * SECONDS,
                bead == Bead.LEFT ? "left" : "right",
                CENTRE.x() + PIXELS * place.x() + 0.3 * tracker.nextGaussian(),
                CENTRE.y() - PIXELS * place.y() + 0.3 * tracker.nextGaussian()));
      }
    }
    return csv.toString();
  }
}
