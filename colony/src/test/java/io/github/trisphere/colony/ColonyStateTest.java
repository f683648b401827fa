package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.WATER;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.Y;
import static io.github.trisphere.colony.Cases.Z;
import static io.github.trisphere.colony.Cases.assertNear;
import static io.github.trisphere.colony.Cases.flagellate;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.oseen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ColonyStateTest {
  private static final Cilium ROTOR = Cilium.rotor(0.1, 1, phase -> 1);

  private static ColonyState wave(List<Cilium> cilia, Vector3 k) {
    return Colony.of(oseen(0.1))
        .plusAll(cilia)
        .start(cilia.stream().mapToDouble(c -> 40 - k.dot(c.position())).toArray());
  }

  @Property(tries = 30, seed = "1")
  void aPlaneWaveGivesItsVectorOnAnyLattice(@ForAll long seed) {
    Random random = new Random(seed);
    Vector3 k = Vector3.of(random.nextDouble(-0.7, 0.7), random.nextDouble(-0.7, 0.7));
    Vector3 slanted = Vector3.of(1.5, 1.5 * Math.sqrt(3));
    List<Cilium> hexagonal =
        new ArrayList<>(
            ROTOR.chain(4, slanted).stream()
                .flatMap(c -> c.chain(5, X.scaledBy(3)).stream())
                .toList());
    Collections.shuffle(hexagonal, random);
    for (List<Cilium> cilia : List.of(ROTOR.at(Z).lattice(6, 3, 3), hexagonal.subList(0, 18))) {
      ColonyState state = wave(cilia, k);
      assertNear(state.dominantWaveVector(), k, 1e-7);
      assertThat(state.orderParameter(k)).isCloseTo(1, within(1e-12));
    }
    assertNear(
        wave(ROTOR.chain(7, Y.scaledBy(-4)), k).dominantWaveVector(), Y.scaledBy(k.y()), 1e-7);
  }

  @Test
  void aWaveThatIsTooShortForTheChainGivesItsAlias() {
    assertNear(
        wave(ROTOR.chain(8, X), X.scaledBy(5)).dominantWaveVector(),
        X.scaledBy(5 - 2 * Math.PI),
        1e-7);
  }

  @Test
  void theOrderParameterIsOneInSynchronyAndZeroForAWholeWave() {
    assertThat(wave(ROTOR.chain(8, X), Vector3.ZERO).orderParameter()).isCloseTo(1, within(1e-15));
    assertThat(wave(ROTOR.chain(8, X), X.scaledBy(Math.PI / 4)).orderParameter())
        .isCloseTo(0, within(1e-14));
  }

  @Test
  void ciliaOffALatticeHaveNoDominantWave() {
    ColonyState state = wave(List.of(ROTOR, ROTOR.at(X), ROTOR.at(X.scaledBy(2.5))), X);
    assertThatThrownBy(state::dominantWaveVector).hasMessageContaining("cilium 2");
  }

  @Test
  void turnsFollowEachOtherAboutTheOrigin() {
    Cilium turned = ROTOR.at(X.scaledBy(5)).rotatedBy(Z, Math.PI / 2).rotatedBy(X, Math.PI / 2);
    ColonyState state =
        Colony.of(fluid(1))
            .plus(turned)
            .plus(Body.of(1, List.of(turned)).rotatedBy(Z, Math.PI / 2).at(Z))
            .start(0, 0);
    assertNear(state.beadPositions(0).get(0), Vector3.of(5, 0, 1), 1e-14);
    assertNear(state.beadPositions(1).get(0), Vector3.of(0, 5, 2), 1e-14);
    assertNear(state.curve(0, 3).get(1), Vector3.of(5, 0, -1), 1e-14);
  }

  @Test
  void beadsLieAtTheMiddlesOfEqualPartsOfTheCentreLine() {
    ColonyState state = Colony.of(WATER).plus(flagellate(8, 0.5).rotatedBy(X, 1)).start(0.7, 2);
    for (int k = 0; k < 8; k++) {
      assertNear(state.beadPositions(1).get(k), state.curve(1, 17).get(2 * k + 1), 1e-12);
    }
  }
}
