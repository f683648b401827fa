import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.forcing.Fourier;

/** The launcher runs this after a build, to learn which classes a typical program loads. */
public class Rehearsal {
  public static void main(String[] args) {
    var map =
        Sweep.over(Axis.of("a", 0.3, 0.8))
            .map(p -> Classifier.standard().classify(Paper.swimmer(Fourier.cosine(1, p.get("a")))));
    for (var cell : map.cells()) {
      System.out.printf("%s%n", "rehearsed " + cell);
    }
  }
}
