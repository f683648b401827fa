import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.hydrodynamics.Oseen;

/** Classifies a profile and a mobility that the library has never seen. */
public class OwnSwimmer {
  /** Point forces in a fluid of unit viscosity, with their interaction scaled by a factor. */
  record Weakened(double factor) implements Mobility {
    @Override
    public void fill(MobilityMatrix matrix) {
      for (Bead bead : Bead.values()) {
        matrix.setSelf(bead, 1 / (6 * Math.PI * matrix.radius(bead)));
        for (Bead other : Bead.values()) {
          if (other.compareTo(bead) < 0) {
            double across = factor / (8 * Math.PI * matrix.distance(bead, other));
            matrix.setPair(bead, other, 2 * across, across);
          }
        }
      }
    }
  }

  public static void main(String[] args) {
    System.out.println("Half the interaction: " + classify(new Weakened(0.5)));

    // At full strength the mobility is Oseen's, so the library can check the answer.
    Classification own = classify(new Weakened(1));
    System.out.println("All the interaction:  " + own);
    if (own.count() == 0 || !own.equals(classify(Oseen.of(1)))) {
      throw new AssertionError("expected some synchrony, and " + classify(Oseen.of(1)));
    }
  }

  private static Classification classify(Mobility mobility) {
    ForceProfile beat = phase -> Math.exp(1.2 * Math.cos(phase + 2));
    return Classifier.standard().classify(Swimmer.of(Geometry.paper(), mobility, beat));
  }
}
