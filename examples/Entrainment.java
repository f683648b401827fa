import io.github.trisphere.analysis.PhaseResponse;
import io.github.trisphere.analysis.Threshold;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Plots;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws the frequencies to which a held alga locks in the flow u cos ωt, as simulated and as its
 * phase response predicts. Run it with {@code ./trisphere examples/Entrainment.java [folder]}.
 */
public class Entrainment {
  /** A tongue's outline goes down its slow edge to the tip, and up its fast edge. */
  private static final double[] SIGNED_FLOWS = {-0.6, -0.4, -0.2, 0, 0.2, 0.4, 0.6};

  private static final int STARTS = 24;

  public static void main(String[] args) {
    Figure tongues =
        tongue(0, "blue")
            .overlay(tongue(1, "red"))
            .withXLabel("angular frequency ω of the flow")
            .withYLabel("amplitude u of the flow");
    System.out.println(
        tongues.save(Path.of(args.length > 0 ? args[0] : "figures", "entrainment.png")));
  }

  private static Figure tongue(double friction, String color) {
    Swimmer alga = heldAlga().withFriction(friction);
    PhaseResponse response = PhaseResponse.of(alga);
    double own = 2 * Math.PI / response.state().period();
    double slope = response.lockingRange(Vector3.of(0, 1));
    double[] flows = Arrays.stream(SIGNED_FLOWS).map(Math::abs).toArray();
    double[] predicted = Arrays.stream(SIGNED_FLOWS).map(u -> own + slope * u).toArray();
    double[] simulated =
        Arrays.stream(SIGNED_FLOWS)
            .map(u -> edge(alga, Math.abs(u), own, own + 2 * slope * u))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "Friction %.0f, u = 0.6: it locks from %.3f to %.3f; predicted, %.3f to %.3f%n",
        friction,
        simulated[0],
        simulated[flows.length - 1],
        predicted[0],
        predicted[flows.length - 1]);
    String name = String.format(Locale.ROOT, "friction %.0f, ", friction);
    return Plots.region(simulated, flows)
        .withColor(color)
        .withLabel(name + "simulated")
        .overlay(
            Plots.curve(predicted, flows)
                .withColor(color)
                .withDash("dashed")
                .withLabel(name + "predicted"));
  }

  /** Finds where locking ends, between the cell's own frequency and one that is too far off. */
  private static double edge(Swimmer alga, double u, double own, double far) {
    DoubleFunction<Boolean> locked = omega -> locks(alga, u, omega);
    return u == 0
        ? own
        : Threshold.of(locked, Math.min(own, far), Math.max(own, far), 1e-3).value();
  }

  /**
   * The beat locks if one period of the flow is exactly one beat from some starting phase. That is
   * so if it is more than a beat from one phase, and less from another.
   */
  private static boolean locks(Swimmer alga, double u, double omega) {
    VectorField flow = (place, time) -> Vector3.of(0, u * Math.cos(omega * time));
    Simulation simulation =
        Simulation.of(alga)
            .withSurroundings(Surroundings.none().withFlow(flow))
            .withSampling(Sampling.oncePerBeat())
            .withTolerance(1e-6);
    return IntStream.range(0, STARTS)
            .mapToObj(k -> State.of(2 * Math.PI * k / STARTS, 0))
            .map(start -> simulation.runFor(start, 2 * Math.PI / omega).beats() > 1)
            .distinct()
            .limit(2)
            .count()
        == 2;
  }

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
    return Swimmer.of(geometry, fluid, Fourier.constant(1))
        .withCoupling(Coupling.spring(0.05))
        .held();
  }
}
