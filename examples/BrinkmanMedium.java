import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Stroke;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Medium;
import io.github.trisphere.hydrodynamics.MobilityContract;
import java.util.Locale;

/**
 * A medium of your own: a porous gel, which screens the flow beyond a length 1/κ. Run it with
 * {@code ./trisphere examples/BrinkmanMedium.java}.
 */
public class BrinkmanMedium {
  static Mobility brinkman(double eta, double kappa) {
    double scale = 1 / (4 * Math.PI * eta * kappa * kappa);
    return Medium.of(
        a -> 1 / (6 * Math.PI * eta * a * (1 + kappa * a + kappa * a * kappa * a / 9)),
        r -> 2 * scale * (1 - (1 + kappa * r) * Math.exp(-kappa * r)) / (r * r * r),
        r -> scale * ((1 + kappa * r * (1 + kappa * r)) * Math.exp(-kappa * r) - 1) / (r * r * r));
  }

  public static void main(String[] args) {
    System.out.println(
        "The force 1 + 0.8 cos(phi) in a Brinkman medium, water as kappa falls to 0\n");
    System.out.println("kappa b      speed   period   stability");
    for (double kappa : new double[] {0.01, 0.3, 1, 3}) {
      Mobility gel = brinkman(Paper.VISCOSITY, kappa);
      MobilityContract.verify(gel, Geometry.paper());
      Swimmer cell = Swimmer.of(Geometry.paper(), gel, Fourier.cosine(1, 0.8));
      Stroke stroke = Stroke.of(cell);
      System.out.printf(
          Locale.ROOT,
          "%7.2f %10.6f %8.4f   %s%n",
          kappa,
          stroke.speed(),
          stroke.period(),
          Classifier.standard().classify(cell));
    }
  }
}
