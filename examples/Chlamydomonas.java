import io.github.trisphere.analysis.Calibration;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.PeriodicState;
import io.github.trisphere.analysis.Stroke;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A cell of the size of Chlamydomonas that beats at 50 Hz in water, in SI. Its parameters are
 * illustrative: none is fitted to a measurement. The figure goes to the folder given as the
 * argument; by default it is "figures".
 */
public class Chlamydomonas {
  private static final double MICRON = 1e-6;
  private static final double B = 2 * MICRON;

  public static void main(String[] args) {
    Swimmer even = alga(1);
    Stroke stroke = Stroke.of(even);
    System.out.println("A cell at 50 Hz in water. Its parameters are illustrative, not fitted.");
    print("Force of a flagellum", even.profile(Side.LEFT).at(0) / 1e-12, "pN");
    print("Speed", stroke.speed() / MICRON, "um/s");
    double rolls = stroke.helix().spinPerBeat() / (2 * Math.PI * stroke.period());
    print("Roll rate", Math.abs(rolls), rolls < 0 ? "Hz, left-handed" : "Hz, right-handed");
    print("Power", stroke.power() / 1e-15, "fW");

    Swimmer uneven = alga(1.02);
    PeriodicState beat = Fate.of(uneven, State.of(0, 0)).periodicState().orElseThrow();
    double beatsPerTurn = 2 * Math.PI / Math.abs(beat.helix().spinPerBeat());
    System.out.println("With the left flagellum 2% stronger, it swims along a helix:");
    print("Radius", beat.helix().radius() / MICRON, "um");
    print("Pitch", beat.helix().advancePerBeat() * beatsPerTurn / MICRON, "um");

    Trajectory fourBeats = Simulation.of(even).run(State.of(0, 0), 4);
    Figure advance =
        Plots.curve(fourBeats.times(), fourBeats.values(State::y))
            .withTitle("Four beats")
            .withXLabel("t")
            .withXUnit("ms", 1e-3)
            .withYLabel("y")
            .withYUnit("µm", MICRON);
    Figure helix =
        Plots.path(Simulation.of(uneven).runFor(beat.start(), 2))
            .panel(3)
            .withTitle("2 s of the helix, from behind")
            .withXUnit("µm", MICRON)
            .withYUnit("µm", MICRON);
    Path file = Path.of(args.length > 0 ? args[0] : "figures", "chlamydomonas.png");
    Figure cell =
        Plots.of(even.geometry())
            .panel(0)
            .withTitle("The cell, from above")
            .withXUnit("µm", MICRON);
    Plots.row(cell, advance, helix).withSize(1260, 440).withScale(2).save(file);
    System.out.println("The cell, its advance and that helix are drawn in " + file);
  }

  private static Swimmer alga(double leftShare) {
    Orbit orbit = Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(Fourier.cosine(1, -0.6));
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4 * B)
            .bodyRadius(2 * B)
            .orbitRadius(B)
            .halfSpacing(2.6 * B)
            .bodyOffset(3 * B)
            .orbit(orbit)
            .build();
    Mobility water = RotnePrager.of(1e-3).withBodyRotation();
    // Any force will do here, since the calibration scales it, and the spring with it.
    Fourier force = Fourier.constant(1e-12);
    Swimmer cell =
        Swimmer.of(geometry, water, force.scaledBy(leftShare), force)
            .withCoupling(Coupling.spring(0.05 * 1e-12 * B));
    return Calibration.toFrequency(cell, 50);
  }

  private static void print(String name, double value, String unit) {
    System.out.printf(Locale.ROOT, "  %-21s %.3g %s%n", name, value, unit);
  }
}
