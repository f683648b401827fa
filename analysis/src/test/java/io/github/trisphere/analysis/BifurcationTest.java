package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.forcing.Fourier;
import java.util.List;
import org.junit.jupiter.api.Test;

class BifurcationTest {
  @Test
  void aBifurcationDiagramJoinsStatesIntoBranches() {
    Bifurcation diagram =
        Bifurcation.of(Axis.linear("a", 0.4, 1, 13), a -> Models.withDrag(Fourier.cosine(1, a)));
    assertThat(diagram.states().failures()).hasSize(1);
    assertThat(diagram.branches().stream().map(Bifurcation.Branch::toString))
        .contains(
            "unstable from 0.4 to 0.6: SYNCHRONIZED",
            "stable   from 0.65 to 0.95: SYNCHRONIZED",
            "stable   from 0.4 to 0.95: ANTIPHASE");
    assertThat(diagram.branches().stream().mapToInt(b -> b.entries().size()).sum())
        .isEqualTo(diagram.states().successes().stream().mapToInt(List::size).sum());
  }
}
