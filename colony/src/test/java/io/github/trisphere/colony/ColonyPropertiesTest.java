package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.WALL;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.Y;
import static io.github.trisphere.colony.Cases.Z;
import static io.github.trisphere.colony.Cases.alga;
import static io.github.trisphere.colony.Cases.algaRotor;
import static io.github.trisphere.colony.Cases.assertNear;
import static io.github.trisphere.colony.Cases.end;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.pair;
import static io.github.trisphere.colony.Cases.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any colony, on random ones that take both ways of solving the balance. */
class ColonyPropertiesTest {
  private static final Cilium ROTOR = algaRotor(-0.45, 0, 0);
  private static final Cilium FLAGELLUM =
      Cilium.of(
          Waveform.of((s, p) -> Vector3.of(s * Math.cos(p - s), 3 * s, s * Math.sin(p - s))),
          5,
          0.4,
          p -> 2);

  private static Vector3 vector(Random random) {
    return Vector3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  /** A soft rotor, a rigid one with friction, or a flagellum, with a root in its body's surface. */
  private static Cilium anyCilium(Random random, int index) {
    Cilium kind =
        List.of(ROTOR.withStiffness(3), ROTOR.withFriction(0.5), FLAGELLUM).get(random.nextInt(3));
    double angle = 2.1 * index;
    return kind.rotatedBy(Z, angle).at(Vector3.of(-2.2 * Math.sin(angle), 2.2 * Math.cos(angle)));
  }

  /** Bodies far enough apart not to touch, of which the third is held. */
  private static List<Body> bodies(Random random) {
    List<Body> bodies = new ArrayList<>();
    for (int j = 0, count = 1 + random.nextInt(4); j < count; j++) {
      Body body =
          Body.of(
                  2,
                  IntStream.range(0, 2 + random.nextInt(2))
                      .mapToObj(i -> anyCilium(random, i))
                      .toList())
              .withCoupling(0, 1, Coupling.spring(0.1))
              .rotatedBy(vector(random), 2);
      bodies.add(j == 2 ? body.held() : body);
    }
    return bodies;
  }

  private static Vector3 site(int j) {
    return Vector3.of(14 * j, 0, 8 + j);
  }

  private static Colony placed(List<Body> bodies) {
    Colony colony = Colony.of(fluid(0.4));
    for (int j = 0; j < bodies.size(); j++) {
      colony = colony.plus(bodies.get(j).at(site(j)));
    }
    return colony.plus(ROTOR.at(site(-1)));
  }

  @Property(tries = 20, seed = "1")
  void everyFreeBodyIsFreeOfForceAndTorque(@ForAll long seed, @ForAll boolean wall) {
    Colony colony = placed(bodies(new Random(seed)));
    Surroundings around =
        (wall ? WALL : Surroundings.none()).withFlow((at, t) -> X.scaledBy(0.02 * at.z()));
    ColonyState state = colony.randomStart(seed);
    ColonySnapshot now = ColonySimulation.of(colony).withSurroundings(around).snapshot(state);
    for (int j = 0, i = 0; j < colony.bodyCount(); j++) {
      Vector3 force = now.force(j);
      Vector3 torque = now.torque(j);
      for (int last = i + colony.body(j).cilia().size(); i < last; i++) {
        for (int k = 0; k < colony.cilium(i).beads(); k++) {
          force = force.plus(now.beadForces(i).get(k));
          torque =
              torque.plus(
                  state
                      .beadPositions(i)
                      .get(k)
                      .minus(state.position(j))
                      .cross(now.beadForces(i).get(k)));
        }
      }
      if (colony.body(j).isHeld()) {
        assertThat(now.velocity(j).norm() + now.angularVelocity(j).norm()).isZero();
      } else {
        assertNear(force, Vector3.ZERO, 1e-11);
        assertNear(torque, Vector3.ZERO, 1e-11);
      }
    }
  }

  @Property(tries = 6, seed = "2")
  void movingTurningOrRenumberingChangesNothingElse(@ForAll long seed) {
    Random random = new Random(seed);
    List<Body> bodies = bodies(random);
    Colony colony = placed(bodies);
    Vector3 axis = vector(random);
    Vector3 shift = vector(random).scaledBy(50);
    ColonyState frame = Colony.of(fluid(1)).plus(Body.of(1, List.of()).rotatedBy(axis, 1)).start();
    UnaryOperator<Vector3> move = point -> frame.toLab(0, point).plus(shift);

    // The lone rotor now comes first, and the bodies in reverse.
    Colony other = Colony.of(fluid(0.4)).plus(ROTOR.rotatedBy(axis, 1).at(move.apply(site(-1))));
    List<Integer> before = new ArrayList<>(List.of(colony.ciliumCount() - 1));
    for (int j = bodies.size() - 1, next = colony.ciliumCount() - 1; j >= 0; j--) {
      other = other.plus(bodies.get(j).rotatedBy(axis, 1).at(move.apply(site(j))));
      IntStream.range(next - bodies.get(j).cilia().size(), next).forEach(before::add);
      next -= bodies.get(j).cilia().size();
    }
    ColonyState start = colony.randomStart(seed);
    ColonyState end = ColonySimulation.of(colony).runFor(start, 1).finalState();
    ColonyState otherStart = other.start(before.stream().mapToDouble(start::phase).toArray());
    ColonyState otherEnd = ColonySimulation.of(other).runFor(otherStart, 1).finalState();
    for (int i = 0; i < before.size(); i++) {
      assertThat(otherEnd.phase(i)).isCloseTo(end.phase(before.get(i)), within(1e-7));
      assertNear(
          otherEnd.beadPositions(i).get(0),
          move.apply(end.beadPositions(before.get(i)).get(0)),
          1e-7);
    }
  }

  @Property(tries = 12, seed = "3")
  void theBodyOfASwimmerMovesAsTheSwimmerDoes(
      @ForAll long seed, @ForAll boolean held, @ForAll boolean exposed) {
    Random random = new Random(seed);
    Swimmer swimmer =
        Swimmer.of(
                alga(random.nextDouble(-1, 1)).geometry(),
                fluid(0.4),
                Fourier.cosine(1, 0.3),
                p -> 1.1)
            .withCoupling((left, right) -> 0.05 * Math.sin(left - 2 * right))
            .withFriction(random.nextDouble());
    swimmer = held ? swimmer.held() : swimmer;
    Surroundings around =
        exposed
            ? WALL.withGravity(0.3, 0.2)
                .withFlow((at, t) -> Vector3.of(0.05 * at.z(), 0.1 * Math.cos(t)))
            : Surroundings.none();
    NoiseSource noise = Noise.ornsteinUhlenbeck(p -> 1, 0.1, 3);
    NoiseSource jitter =
        Noise.white(Math::cos, 0.01, 0.3).withTarget(NoiseSource.Target.PHASE_RATE);
    Vector3 axis = vector(random);
    Vector3 toCentre = Y.scaledBy(-3);
    State start = State.ofPhases(0.3, 1.9).rotatedBy(axis, 1).withPosition(Z.scaledBy(9));
    State expected =
        Simulation.of(swimmer)
            .withSurroundings(around)
            .withNoise(noise, seed)
            .plusNoise(jitter)
            .runFor(start, 10)
            .finalState();
    Colony colony =
        Colony.of(fluid(0.4))
            .plus(
                Body.of(swimmer)
                    .rotatedBy(axis, 1)
                    .at(start.position().plus(start.toLab(toCentre))));
    ColonyState end =
        ColonySimulation.of(colony)
            .withSurroundings(around)
            .withNoise(noise, seed)
            .plusNoise(jitter)
            .runFor(colony.start(0.3, 1.9), 10)
            .finalState();
    assertThat(end.phases())
        .containsExactly(new double[] {expected.leftPhase(), expected.rightPhase()}, within(1e-7));
    assertNear(end.position(0), expected.position().plus(expected.toLab(toCentre)), 1e-7);
    assertNear(end.toLab(0, X), expected.toLab(X), 1e-7);
  }

  @Property(tries = 3, seed = "6")
  void theTableOfALongRunAgreesWithTheBalanceWithinTheTolerance(
      @ForAll long seed, @ForAll boolean held) {
    Random random = new Random(seed);

    Cilium left =
        FLAGELLUM
            .rotatedBy(Y, random.nextDouble(6))
            .at(Vector3.of(-2, 3))
            .withFriction(random.nextDouble());
    Body body =
        Body.of(2, List.of(left, ROTOR.rotatedBy(Y, Math.PI).at(Vector3.of(3.5, 2))))
            .withCoupling(0, 1, Coupling.spring(0.1))
            .rotatedBy(vector(random), 2);
    Colony cell = Colony.of(fluid(0.4)).plus(held ? body.held() : body);
    ColonySimulation simulation =
        ColonySimulation.of(cell)
            .withNoise(Noise.ornsteinUhlenbeck(p -> 1, 0.1, 3), seed)
            .withTolerance(1e-7)
            .withSampling(Sampling.inTime(10));
    ColonyState start = cell.randomStart(seed);
    ColonyState tabulated = simulation.streamFor(start, 1e6).skip(1).findFirst().orElseThrow();
    // Surroundings that do nothing rule the table out.
    Surroundings still = Surroundings.none().withFlow((at, time) -> Vector3.ZERO);
    ColonyState solved =
        simulation.withSurroundings(still).streamFor(start, 1e6).skip(1).findFirst().orElseThrow();
    assertThat(tabulated.phases()).containsExactly(solved.phases(), within(1e-7));
    assertThat(Math.abs(tabulated.phase(0) - solved.phase(0)))
        .as("a trace of the table")
        .isGreaterThan(1e-13);
    assertNear(tabulated.position(0), solved.position(0), 1e-7);
    assertNear(tabulated.toLab(0, X), solved.toLab(0, X), 1e-7);
  }

  @Test
  void aBodyThatRestsOnTheWallMovesAsTheSwimmerDoes() {
    Surroundings around = WALL.withGravity(3, 0);
    State expected =
        Simulation.of(alga(0))
            .withSurroundings(around)
            .runFor(State.of(0, 0).withPosition(Z.scaledBy(2.3)), 15)
            .finalState();
    Colony colony = Colony.of(fluid(0.4)).plus(Body.of(alga(0)).at(Vector3.of(0, -3, 2.3)));
    ColonyState end =
        ColonySimulation.of(colony)
            .withSurroundings(around)
            .runFor(colony.start(0, 0), 15)
            .finalState();
    assertThat(end.position(0).z()).isBetween(2.0, 2.2);
    assertNear(end.position(0), expected.position().plus(expected.toLab(Y.scaledBy(-3))), 1e-7);
  }

  @Test
  void aStiffRotorTendsToARigidOneAsOneOverItsStiffness() {
    double[] phases =
        DoubleStream.of(0, 1000, 10_000)
            .map(k -> end(ColonySimulation.of(pair(fluid(0.4), algaRotor(0, k, 0), 4)), 3).phase(1))
            .toArray();
    assertThat(phases[2]).isCloseTo(phases[0], within(1e-4));
    assertThat((phases[1] - phases[0]) / (phases[2] - phases[0])).isCloseTo(10, within(0.5));
  }

  @Property(tries = 4, seed = "4")
  void theNumberOfThreadsChangesNoBit(@ForAll long seed) {
    Colony colony =
        placed(bodies(new Random(seed)))
            .plusAll(upright(0.2, 0.3, 2, 2).at(Vector3.of(0, 20, 2)).lattice(8, 7, 3));
    ColonySimulation simulation = ColonySimulation.of(colony).withSurroundings(WALL);
    ColonyTrajectory alone = simulation.runFor(colony.randomStart(seed), 0.2);
    assertThat(simulation.withThreads(2).runFor(colony.randomStart(seed), 0.2)).isEqualTo(alone);
    assertThat(simulation.withThreads(7).runFor(colony.randomStart(seed), 0.2)).isEqualTo(alone);
  }

  @Property(tries = 30, seed = "5")
  void overlappingBeadsDissipateTheMotorsPower(@ForAll long seed) {
    Random random = new Random(seed);
    Colony heap = Colony.of(fluid(0.4)).plus(Body.of(1, List.of(ROTOR.at(Vector3.ZERO))).held());
    for (int i = 0, count = 2 + random.nextInt(25); i < count; i++) {
      heap =
          heap.plus(
              Cilium.rotor(random.nextDouble(0.1, 1), 1, p -> 1)
                  .rotatedBy(vector(random), 2)
                  .at(vector(random)));
    }
    ColonySnapshot now = ColonySimulation.of(heap).snapshot(heap.randomStart(seed));
    assertThat(now.power()).isPositive().isCloseTo(now.dissipation(), withinPercentage(1e-6));
  }

  @Test
  void anyConsistentUnitsServe() {
    double[][] phases = new double[2][];
    for (int k = 0; k < 2; k++) {
      double length = k == 0 ? 1 : 1e-6;
      double force = k == 0 ? 1 : 1e-11;
      double time = k == 0 ? 1 : 3e-3;
      Cilium rotor =
          Cilium.rotor(0.4 * length, length, p -> force)
              .withStiffness(2 * force / length)
              .withFriction(force * time / length);
      Colony colony =
          Colony.of(RotnePrager.of(force * time / (length * length)).withBodyRotation())
              .plusAll(rotor.at(Vector3.of(0, 9, 2).scaledBy(length)).lattice(6, 3, 3 * length))
              .plus(
                  Body.biflagellate(length, rotor.at(X.scaledBy(3 * length)))
                      .withCoupling(0, 1, Coupling.spring(force * length))
                      .at(Z.scaledBy(4 * length)));
      Surroundings around =
          WALL.withGravity(force, force * length)
              .withFlow((at, t) -> X.scaledBy(0.01 * at.z() / time));
      phases[k] = end(ColonySimulation.of(colony).withSurroundings(around), 10 * time).phases();
    }
    assertThat(phases[1]).containsExactly(phases[0], within(1e-8));
  }

  /** The lowest rotors are repelled by the wall, which no table knows of. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 1.162})
  void aLongRunOfTwoRotorsBeginsAsAShortOneDoes(double height) {
    Colony pair =
        Cases.pair(Cases.fluid(0.15), Cases.upright(0.15, 0.3, 0, height).withFriction(0.5), 4);
    ColonySimulation run =
        ColonySimulation.of(pair)
            .withSurroundings(Cases.WALL)
            .withSampling(Sampling.inTime(10))
            .withTolerance(1e-9);
    ColonyState first = run.streamFor(pair.start(0, 1), 1e5).skip(1).findFirst().orElseThrow();
    assertThat(first.phases())
        .containsExactly(
            run.withTolerance(1e-12).runFor(pair.start(0, 1), 10).finalState().phases(),
            within(1e-7));
  }
}
