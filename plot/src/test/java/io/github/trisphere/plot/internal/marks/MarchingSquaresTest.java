package io.github.trisphere.plot.internal.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.Axis;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarchingSquaresTest {
  @Test
  void isolinesCloseRoundAHillAndPartAtASaddle() {
    double[] at = Axis.linear("x", -1, 1, 40).values();
    double[][] hill = new double[at.length][at.length];
    double[][] saddle = new double[at.length][at.length];
    for (int j = 0; j < at.length; j++) {
      for (int i = 0; i < at.length; i++) {
        hill[j][i] = Math.hypot(at[i], at[j]);
        saddle[j][i] = at[i] * at[j];
      }
    }
    List<Points> loops = MarchingSquares.trace(at, at, hill, 0.5);
    assertThat(loops).hasSize(1);
    Points loop = loops.get(0);
    assertThat(loop.x(loop.size() - 1)).isEqualTo(loop.x(0));
    for (int i = 0; i < loop.size(); i++) {
      assertThat(Math.hypot(loop.x(i), loop.y(i))).isCloseTo(0.5, within(1e-3));
    }
    for (double level : new double[] {1e-5, -1e-5}) {
      assertThat(MarchingSquares.trace(at, at, saddle, level))
          .hasSize(2)
          .allMatch(arm -> Arrays.stream(arm.xs()).allMatch(x -> x * arm.x(0) > 0));
    }
  }
}
