package io.github.trisphere.core.internal.torus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaddleNodeTest {
  /** K for free draining and equal radii, as docs/method.md gives it. */
  @ParameterizedTest
  @CsvSource({"0.7, 1", "0.7, -1", "-0.4, 1", "0.05, 1"})
  void aPointCapturesIfItsKIsNegative(double sine, int timeDirection) {
    Swimmer cell = Cells.of(Cells.sine(sine));
    Geometry g = cell.geometry();
    List<SaddleNode> points = SaddleNode.of(Dynamics.of(cell), timeDirection);
    assertThat(points).hasSize(2);
    for (SaddleNode point : points) {
      double p = point.phase();
      double r = g.halfSpacing() * Math.cos(p) - g.bodyOffset() * Math.sin(p);
      double logSlope = sine * Math.cos(p) / (1 + sine * Math.sin(p));
      double bracket = (2 - Math.cos(2 * p)) * (r - 1) * logSlope - r * Math.sin(2 * p);
      double k = timeDirection * (r - 1) * (2 + Math.cos(2 * p)) * bracket / (3 * r * r);
      assertThat(point.coefficient()).isCloseTo(k, within(1e-7));
      assertThat(point.captures()).isEqualTo(k < 0);
    }
  }

  @Test
  void thereAreNoneWithDragOrWithUnequalForces() {
    assertThat(SaddleNode.of(Dynamics.of(Cells.withDrag(Cells.sine(0.7))), 1)).isEmpty();
    assertThat(SaddleNode.of(Dynamics.of(Cells.of(p -> 1, p -> 1.1)), 1)).isEmpty();
  }
}
