package io.github.trisphere.analysis;

import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.torus.SaddleNode;
import java.io.Serializable;
import java.util.List;

/**
 * A point on δ = 0 where the scaffold can turn while no bead moves. Close to it dδ/du = Kδ/u², with
 * u the phase past the point in the direction of beating.
 *
 * @param phase φ<sub>s</sub> = −atan(H/L), or φ<sub>s</sub> + π
 * @param coefficient K; exactly 0 if it is below 1e-9 in size
 * @param captures whether the orbits in a wedge before the point reach δ = 0 exactly, in finite
 *     time. They do if K &lt; 0; if K &gt; 0 any δ is thrown out to a finite size; if K = 0 the
 *     next order decides.
 */
public record SingularPoint(double phase, double coefficient, boolean captures)
    implements Serializable {

  /**
   * Returns a swimmer's singular points, with no integration.
   *
   * @param swimmer a symmetric swimmer
   * @return the points at φ<sub>s</sub> and φ<sub>s</sub> + π; none if the body resists turning
   */
  public static List<SingularPoint> all(Swimmer swimmer) {
    return SaddleNode.of(Symmetry.require(swimmer, "SingularPoint"), 1).stream()
        .map(point -> new SingularPoint(point.phase() + 0.0, point.coefficient(), point.captures()))
        .toList();
  }

  @Override
  public String toString() {
    return Text.format(
        "K = %s at phi = %s (%s)",
        Text.number(coefficient, 4),
        Text.number(phase, 4),
        captures ? "captures" : coefficient > 0 ? "repels" : "neutral");
  }
}
