package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FoldsAndPitchforksTest {
  private static Swimmer turning(Fourier left, Fourier right) {
    return Swimmer.of(Geometry.paper(), Models.FREE.withBodyRotation(), left, right);
  }

  /** Counts the states of a swimmer whose flow never stops, which alternate round the circle. */
  private static int count(Swimmer cell) {
    List<PeriodicState> states = PeriodicState.all(cell);
    for (int i = 0; i < states.size(); i++) {
      assertThat(states.get(i).isStable())
          .as("%s has %s", cell, states)
          .isNotEqualTo(states.get((i + 1) % states.size()).isStable());
    }
    return states.size();
  }

  /** Bisection looks ever closer to the bifurcation, from both sides. */
  private static List<Integer> countsAcross(
      DoubleFunction<Swimmer> family, double from, double to) {
    Threshold<Integer> change = Threshold.of(x -> count(family.apply(x)), from, to, 1e-8);
    return List.of(change.below(), change.above());
  }

  @Test
  void aPairLeavesSynchronyTogether() {
    assertThat(count(Models.withDrag(Fourier.cosine(1, 0.631022)))).isEqualTo(6);
    assertThat(countsAcross(a -> Models.withDrag(Fourier.cosine(1, a)), 0.631022, 0.6310225))
        .containsExactly(6, 4);
  }

  @Test
  void aPairMergesInAFold() {
    Fourier force = Fourier.cosine(1, 0.8);
    assertThat(count(turning(force, force.scaledBy(1.09851488)))).isEqualTo(2);
    assertThat(countsAcross(x -> turning(force, force.scaledBy(x)), 1.098514, 1.098516))
        .containsExactly(2, 0);
  }

  @Test
  void aSharpFoldOfPointBeadsKeepsBothItsStates() {
    Geometry geometry =
        Geometry.paper().toBuilder()
            .halfSpacing(3.4196638167683)
            .bodyOffset(0.5559819875147654)
            .build();
    Fourier force = Fourier.sine(1, 0.25974802012126713).plusCosine(4, -0.38495721183517145);
    assertThat(count(Swimmer.of(geometry, Models.FREE, force, force.scaledBy(1.002201031503285))))
        .isEqualTo(10);
  }

  /** Here δ' = −sin δ (x + 0.1 cos δ), so antiphase splits at x = 0.1. */
  @Test
  void aPairLeavesAntiphaseTogether() {
    DoubleFunction<Swimmer> family =
        x ->
            Paper.swimmer(p -> 1)
                .held()
                .withCoupling((l, r) -> -x / 2 * Math.cos(r - l) - Math.cos(2 * (r - l)) / 80);
    for (double distance = 1e-3; distance > 5e-8; distance /= 10) {
      assertThat(count(family.apply(0.1 - distance))).isEqualTo(4);
      assertThat(count(family.apply(0.1 + distance))).isEqualTo(2);
    }
    assertThat(countsAcross(family, 0.099999, 0.1000013)).containsExactly(4, 2);
  }

  @Provide
  Arbitrary<Models.Model> withBodyRotation() {
    return Models.random().filter(model -> model.medium() > 0 && model.medium() % 2 == 0);
  }

  @Property(tries = 6, seed = "13")
  void stableAndUnstableStatesAlternate(@ForAll("withBodyRotation") Models.Model model) {
    assertThat(count(model.symmetric())).isPositive();
    count(
        Swimmer.of(
            model.geometry(), model.mobility(1), model.left(), model.left().scaledBy(1.001)));
  }
}
