package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.forcing.Fourier;
import java.util.List;
import java.util.Set;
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

  @Test
  void aBranchIsNotCutWhereItsStatesAreListedATurnApart() {
    Bifurcation diagram =
        Bifurcation.of(
            Axis.linear("a", -0.65, -0.6, 51),
            a -> Paper.swimmer(Fourier.cosine(1, a), Fourier.cosine(1, 0.8)));
    assertThat(diagram.branches()).hasSize(2);
    for (Bifurcation.Branch branch : diagram.branches()) {
      List<Double> tops =
          branch.entries().stream().map(e -> e.state().maxPhaseDifference()).toList();
      assertThat(tops).hasSize(51);
      for (int i = 1; i < tops.size(); i++) {
        assertThat(tops.get(i)).isCloseTo(tops.get(i - 1), within(0.1));
      }
    }
  }

  private static List<List<String>> branchesAlong(double... values) {
    return Bifurcation.of(Axis.of("a", values), a -> Paper.swimmer(Fourier.cosine(1, a)))
        .branches()
        .stream()
        .map(branch -> branch.entries().stream().map(Bifurcation.Entry::toString).toList())
        .toList();
  }

  @Test
  void branchesDoNotDependOnTheOrderOfTheAxis() {
    List<List<String>> sorted = branchesAlong(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
    assertThat(branchesAlong(0.1, 0.3, 0.5, 0.7, 0.9, 0.2, 0.4, 0.6, 0.8))
        .hasSize(7)
        .isEqualTo(sorted);
    List<List<String>> falling = branchesAlong(0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1);
    assertThat(falling.get(0).get(0)).startsWith("0.9: ");
    assertThat(falling.stream().map(Set::copyOf))
        .containsExactlyInAnyOrderElementsOf(sorted.stream().map(Set::copyOf).toList());
  }

  /** Here δ' = −sin δ (x + 0.1 cos δ), so unstable antiphase splits at x = 0.1. */
  @Test
  void aStateThatSplitsJoinsNeitherMirrorImage() {
    Bifurcation diagram =
        Bifurcation.of(
            Axis.of("x", 0.09, 0.095, 0.105, 0.11),
            x ->
                Paper.swimmer(p -> 1)
                    .held()
                    .withCoupling((l, r) -> -x / 2 * Math.cos(r - l) - Math.cos(2 * (r - l)) / 80));
    assertThat(diagram.branches().stream().map(branch -> branch.entries().size()))
        .containsExactly(4, 2, 2, 2, 2);
  }
}
