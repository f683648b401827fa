package io.github.trisphere.core.internal.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InternalFrictionTest {
  private static final Mobility FLUID =
      matrix -> {
        matrix.setSelf(Bead.LEFT, 0.5);
        matrix.setSelf(Bead.RIGHT, 0.5);
        matrix.setSelf(Bead.BODY, 0.2);
        matrix.setPair(Bead.LEFT, Bead.RIGHT, 0.06, 0.03);
        matrix.setBodySpin(0.3);
        matrix.setSwirl(Bead.LEFT, 0.02);
        matrix.setSwirl(Bead.RIGHT, 0.02);
      };
  private static final Swimmer CELL =
      Swimmer.of(Geometry.paper(), FLUID, p -> 2 + Math.sin(p), p -> 3 + Math.cos(p));
  private static final State STATE = State.of(0.7, 1.9);

  @Test
  void aFrictionOfZeroChangesNothing() {
    assertThat(Simulation.of(CELL.withFriction(3).withFriction(0)).run(STATE, 2))
        .isEqualTo(Simulation.of(CELL).run(STATE, 2));
    assertThat(CELL.withFriction(0)).hasToString(CELL.toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-9, Double.NaN, Double.POSITIVE_INFINITY})
  void aNegativeOrInfiniteOneIsRefused(double friction) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CELL.withFriction(friction))
        .withMessageStartingWith("friction = " + friction);
  }

  /** The fluid sees only what friction leaves of each force, F − ζ b φ'. */
  @ParameterizedTest
  @CsvSource({"0.3, false", "40, false", "0.3, true"})
  void takesItsShareOfEachForce(double friction, boolean held) {
    Snapshot loaded = (held ? CELL.held() : CELL).withFriction(friction).snapshot(STATE);
    Rates rates = loaded.rates();
    double left = CELL.profile(Side.LEFT).at(STATE.leftPhase()) - friction * rates.leftPhase();
    double right = CELL.profile(Side.RIGHT).at(STATE.rightPhase()) - friction * rates.rightPhase();
    Swimmer rest = Swimmer.of(Geometry.paper(), FLUID, p -> left, p -> right);
    Snapshot bare = (held ? rest.held() : rest).snapshot(STATE);
    for (Bead bead : Bead.values()) {
      assertThat(loaded.velocity(bead).minus(bare.velocity(bead)).norm()).isLessThan(1e-12);
      assertThat(loaded.force(bead).minus(bare.force(bead)).norm()).isLessThan(1e-12);
    }
    assertThat(loaded.dissipation()).isCloseTo(bare.power(), within(1e-12));
    assertThat(loaded.dissipation() + loaded.internalDissipation())
        .isCloseTo(loaded.power(), within(1e-12));
  }

  @Test
  void otherOptionsKeepIt() {
    Swimmer cell =
        CELL.withFriction(2).withCoupling(Coupling.spring(0.1)).withForcesScaledBy(3).held();
    assertThat(cell.friction()).isEqualTo(2);
    assertThat(cell.toString()).contains("friction 2");
  }
}
