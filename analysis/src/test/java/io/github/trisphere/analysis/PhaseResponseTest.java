package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.forcing.Fourier;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class PhaseResponseTest {
  private static final Vector3 X = Vector3.of(1, 0, 0);
  private static final Vector3 Y = Vector3.of(0, 1, 0);

  /** The length of a kick, and the beats after which its lasting effect is read. */
  private static final double PULSE = 1e-4;

  private static final int BEATS = 40;

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/responses.csv", numLinesToSkip = 1)
  void reference(ArgumentsAccessor row) {
    PhaseResponse response = PhaseResponse.of(AveragedModelTest.alga(row));
    double phase = row.getDouble(4);
    assertThat(response.toForce(Side.LEFT, phase)).isCloseTo(row.getDouble(5), within(1e-8));
    assertThat(response.toFlow(X, phase)).isCloseTo(row.getDouble(6), within(1e-8));
    assertThat(response.toFlow(Y.scaledBy(3), phase)).isCloseTo(row.getDouble(7), within(1e-8));
    assertThat(response.lockingRange(Y)).isCloseTo(row.getDouble(8), within(1e-8));
  }

  static Stream<Arguments> states() {
    ForceProfile square = p -> Math.sin(p - 0.3) > 0 ? 1.2 : 0.8;
    Swimmer antiphase = Alga.CELL.withCoupling(Coupling.spring(-0.1)).held();
    return Stream.of(
        Arguments.of(Alga.CELL.held(), State.of(0, TURN)),
        Arguments.of(Alga.of(-0.45, 1.02).withFriction(0.5), State.of(0, -TURN)),
        Arguments.of(antiphase, State.of(0, 3)),
        Arguments.of(antiphase, State.of(0, -3)),
        Arguments.of(Paper.swimmer(p -> Math.sin(p - 0.3) > 0 ? 0.6 : 1.4), State.of(0, 3)),
        Arguments.of(Paper.swimmer(Fourier.cosine(1, 0.8)), State.of(0, Math.PI)),
        Arguments.of(
            Paper.swimmer(Fourier.cosine(1, -0.7), Fourier.cosine(1, 0.8)), State.of(0, 0)),
        Arguments.of(
            Swimmer.of(Geometry.paper(), Alga.FLUID, square.scaledBy(-1), p -> -1)
                .withCoupling(Coupling.spring(0.1))
                .held(),
            State.of(0, 0)));
  }

  @ParameterizedTest
  @MethodSource("states")
  void smallKicksInASimulationAgree(Swimmer cell, State start) {
    PeriodicState state = Fate.of(cell, start).periodicState().orElseThrow();
    PhaseResponse response = PhaseResponse.of(cell, state);
    Simulation calm = Simulation.of(cell).withTolerance(1e-12);
    State at = calm.runFor(state.start(), 0.37 * state.period()).finalState();
    double phase = calm.runFor(at, PULSE / 2).finalState().meanPhase();

    double force =
        cell.profile(Side.RIGHT).at(calm.runFor(at, PULSE / 2).finalState().rightPhase());
    double advance =
        advance(
            state,
            at,
            sign -> calm.withSteering((side, t, s) -> side == Side.RIGHT ? 1 + sign : 1));
    assertThat(response.toForce(Side.RIGHT, phase) * force)
        .isCloseTo(advance, withinPercentage(0.1));

    if (!Dynamics.of(cell).singular()) {
      Vector3 flow = Vector3.of(0.6, 0.64, 0.48);
      advance =
          advance(
              state,
              at,
              sign ->
                  calm.withSurroundings(
                      Surroundings.none().withFlow((p, t) -> flow.scaledBy(sign))));
      assertThat(response.toFlow(flow, phase)).isCloseTo(advance, within(1e-4));
    }
  }

  /** Returns the advance per unit of a kick's length, from kicks of both signs. */
  private static double advance(PeriodicState state, State at, DoubleFunction<Simulation> kick) {
    double[] phases = new double[2];
    double rate = 0;
    for (int i = 0; i < 2; i++) {
      Simulation kicked = kick.apply(i - 0.5);
      Swimmer cell = kicked.swimmer();
      State end =
          Simulation.of(cell)
              .withTolerance(1e-12)
              .withSampling(Sampling.oncePerBeat())
              .runFor(kicked.runFor(at, PULSE).finalState(), BEATS * state.period())
              .finalState();
      phases[i] = end.meanPhase();
      rate += cell.rates(end).meanPhase() / 2;
    }
    return (phases[1] - phases[0]) / rate * TURN / state.period() / PULSE;
  }

  @Test
  void theTongueIsAsWideAsPredicted() {
    Swimmer cell = Alga.CELL.held();
    PhaseResponse response = PhaseResponse.of(cell);
    double range = response.lockingRange(Y.scaledBy(0.1));
    assertThat(range).isCloseTo(0.0228, within(5e-5));
    for (double share : new double[] {-1.1, -0.9, 0.9, 1.1}) {
      double omega = TURN / response.state().period() + share * range;
      Simulation driven =
          Simulation.of(cell)
              .withTolerance(1e-6)
              .withSampling(Sampling.oncePerBeat())
              .withSurroundings(
                  Surroundings.none().withFlow((p, t) -> Y.scaledBy(0.1 * Math.cos(omega * t))));
      double duration = 200 * TURN / omega;
      double slips = driven.runFor(State.of(0, 0), duration).finalState().meanPhase() / TURN - 200;
      assertThat(Math.abs(slips) < 1).as("locked at %s", share).isEqualTo(Math.abs(share) < 1);
    }
  }

  @Test
  void aHeldCellNeedsNoBodyRotation() {
    // A free-draining bead is carried along its circle by the flow's tangential part.
    PhaseResponse response = PhaseResponse.of(Paper.swimmer(p -> 1).held());
    assertThat(response.toFlow(Y, 1)).isCloseTo(Math.cos(1), within(1e-10));
    assertThat(response.toForce(Side.LEFT, 1)).isCloseTo(0.5, within(1e-10));
    assertThat(response.lockingRange(Y)).isCloseTo(0.5, within(1e-10));
    assertThat(response.lockingRange(Vector3.ZERO)).isZero();
  }

  @Test
  void survivesSerialization() throws Exception {
    PhaseResponse response = PhaseResponse.of(Alga.of(0, 1.02).held());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(response);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(((PhaseResponse) copy).toFlow(X, 2)).isEqualTo(response.toFlow(X, 2));
  }

  @Test
  void refusesWhatHasNoLinearResponse() {
    Swimmer cell = Alga.of(0, 1.02);
    PeriodicState unstable = PeriodicState.all(cell).get(1);
    Swimmer sticking = Paper.swimmer(p -> Math.sin(p - 0.3) > 0 ? 1.4 : 0.6);
    assertRefused(() -> PhaseResponse.of(cell, unstable), "must be stable");
    assertRefused(() -> PhaseResponse.of(cell.held(), Alga.beat(cell)), "this swimmer's");
    assertRefused(() -> PhaseResponse.of(Alga.of(0, 1.3)), "DRIFTING");
    assertRefused(() -> PhaseResponse.of(Paper.swimmer(p -> 1)), "singular points");
    assertRefused(() -> PhaseResponse.of(sticking, PeriodicState.all(sticking).get(1)), "sticks");
    assertRefused(() -> PhaseResponse.of(cell).toFlow(Vector3.ZERO, 0), "direction");
    assertRefused(() -> PhaseResponse.of(cell).toForce(Side.LEFT, Double.NaN), "meanPhase");
  }

  private static void assertRefused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}
