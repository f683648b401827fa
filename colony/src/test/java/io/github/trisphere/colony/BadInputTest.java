package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.BEAT;
import static io.github.trisphere.colony.Cases.WALL;
import static io.github.trisphere.colony.Cases.WATER;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.Y;
import static io.github.trisphere.colony.Cases.Z;
import static io.github.trisphere.colony.Cases.alga;
import static io.github.trisphere.colony.Cases.end;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.oseen;
import static io.github.trisphere.colony.Cases.pair;
import static io.github.trisphere.colony.Cases.upright;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each refusal names what is wrong, and the cilium. */
class BadInputTest {
  private static final Cilium ROTOR = Cilium.rotor(0.2, 1, phase -> 1);
  private static final Colony PAIR = pair(fluid(0.2), ROTOR, 4);

  private static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void sizesThatAreNotPositive() {
    refused(() -> Cilium.rotor(0, 1, p -> 1), "rotor's beadRadius = 0");
    refused(() -> Cilium.rotor(1, Double.NaN, p -> 1), "rotor's orbitRadius = NaN");
    refused(() -> ROTOR.withStiffness(-1), "stiffness = -1");
    refused(() -> ROTOR.withFriction(-1), "friction = -1");
    refused(() -> Cilium.of(BEAT, 0, 1, p -> 1), "beads = 0");
    refused(() -> Body.of(-2, List.of()), "radius = -2");
    refused(() -> ROTOR.rotatedBy(Vector3.ZERO, 1), "axis");
  }

  @Test
  void forcesThatVanishOrJump() {
    refused(() -> Cilium.rotor(1, 1, Math::sin), "rotor's force reaches zero");
    refused(() -> ROTOR.withForce(p -> Math.sin(p) > 0.5 ? 1 : 2), "jumps at phase");
    Surroundings torrent = Surroundings.none().withFlow((at, time) -> X.scaledBy(3));
    refused(
        () -> ColonySimulation.of(PAIR).withSurroundings(torrent).calibratedTo(0.1),
        "force of cilium 0 reaches zero");
  }

  @Test
  void optionsOfARotorOnAFlagellum() {
    Cilium flagellum = Cilium.of(BEAT, 4, 1, p -> 1);
    refused(() -> flagellum.withStiffness(1), "a rotor to take a stiffness");
    refused(() -> flagellum.withOrbit(Orbit.circle()), "a rotor to take an orbit");
  }

  @Test
  void startsAndIndicesThatDoNotFit() {
    refused(() -> PAIR.start(0), "number of phases = 1", "2, one for each cilium");
    refused(() -> PAIR.start(0, Double.NaN), "phase of cilium 1");
    refused(() -> PAIR.start(0, 0).phase(2), "cilium = 2");
    refused(() -> PAIR.start(0, 0).position(0), "body = 0");
    refused(
        () -> ColonySimulation.of(PAIR.plus(ROTOR.at(Z))).runFor(PAIR.start(0, 0), 1),
        "the state's colony");
    refused(
        () -> Body.biflagellate(1, ROTOR).withCoupling(1, 1, Coupling.spring(1)),
        "second cilium = 1");
    refused(() -> ColonySimulation.of(Colony.of(WATER)), "number of cilia and bodies = 0");
  }

  @Test
  void mobilitiesThatCannotServe() {
    refused(() -> Colony.of(matrix -> WATER.fill(matrix)), "pairwise()", "Medium");
    refused(() -> Colony.of(RotnePrager.of(1)).plus(Body.of(1, List.of())), "withBodyRotation()");
    refused(
        () -> ColonySimulation.of(pair(oseen(0.2), ROTOR, 4)).withSurroundings(WALL),
        "can have a wall");
  }

  @Test
  void aBeadInTheWall() {
    Colony low =
        Colony.of(fluid(0.2))
            .plus(upright(0.2, 0, 0, 2))
            .plus(upright(0.2, 0, 0, 0).at(Vector3.of(4, 0, 1.1)));
    refused(
        () -> ColonySimulation.of(low).withSurroundings(WALL),
        "phase 4.712",
        "cilium 1",
        "0.1 into the wall");
    Colony cell = Colony.of(fluid(0.4)).plus(Body.of(alga(0)).rotatedBy(Y, 1).at(Z.scaledBy(2.05)));
    refused(
        () -> end(ColonySimulation.of(cell).withSurroundings(WALL), 1),
        "time 0",
        "cilium 1 is in the wall");
  }

  @Test
  void aFreeBodyThatOverlapsAnotherSphere() {
    refused(
        () -> end(ColonySimulation.of(PAIR.plus(Body.of(1, List.of()).at(X.scaledBy(3)))), 1),
        "cilium 1 and body 0 overlap");
  }

  @Test
  void anOrbitThatCollapses() {
    Colony colony = PAIR.plus(ROTOR.withStiffness(0.1).at(Y.scaledBy(50)));
    VectorField sink =
        (at, time) ->
            at.y() > 25
                ? at.minus(Y.scaledBy(50)).scaledBy(-1 / at.minus(Y.scaledBy(50)).norm())
                : Vector3.ZERO;
    refused(
        () ->
            end(
                ColonySimulation.of(colony).withSurroundings(Surroundings.none().withFlow(sink)),
                10),
        "orbit of cilium 2 collapses");
  }

  @Test
  void springsThatWouldMakeTheRunCrawl() {
    refused(
        () -> ColonySimulation.of(PAIR.plus(ROTOR.withStiffness(1e9).at(Z))),
        "stiffness of cilium 2",
        "crawl");
    Body stiff = Body.of(alga(0)).withCoupling(1, 0, Coupling.spring(1e9));
    refused(
        () -> ColonySimulation.of(Colony.of(fluid(0.4)).plus(stiff)),
        "cilium 1 and cilium 0 on body 0",
        "crawl");
  }

  @Test
  void moreSpheresThanTheLimitOrTheHeap() {
    Colony full = Colony.of(fluid(0.2)).plusAll(ROTOR.lattice(200, 100, 3));
    refused(() -> full.plus(ROTOR), "cilium 20000", "at most 20000");
    refused(() -> ROTOR.lattice(100_000, 100_000, 3), "columns × rows = 10000000000");
    assumeTrue(Runtime.getRuntime().maxMemory() < 9e9);
    refused(() -> end(ColonySimulation.of(full), 1), "20000 spheres", "-Xmx");
  }

  @Test
  void twoCiliaInOnePlace() {
    refused(
        () -> ColonySimulation.of(PAIR.plus(ROTOR)).runFor(PAIR.plus(ROTOR).start(0, 0, 0), 1),
        "cilium 0 and the bead of cilium 2",
        "not coincide");
  }

  /** Two beads meet head on, alone or among enough others for the balance to be iterated. */
  @ParameterizedTest
  @ValueSource(ints = {1, 30})
  void aMobilityThatStopsBeingPositiveDefinite(int others) {
    Colony colony =
        pair(oseen(0.2), ROTOR, 2.1).plusAll(ROTOR.at(Y.scaledBy(20)).chain(others, X.scaledBy(5)));
    ColonyState start =
        colony.start(new double[others + 2]).withPhase(0, -1).withPhase(1, Math.PI - 1);
    assertThatThrownBy(() -> ColonySimulation.of(colony).runFor(start, 10))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageMatching(
            "At time \\d\\.\\d+, the mobility is not positive definite.*cilium 0 and the bead of cilium 1.*");
  }
}
