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
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The phase model of a swimmer. */
class AveragedModelTest {
  private static final Swimmer HELD = Alga.of(0, 1).held();

  /** Beads that feel each other through a spring alone, and so turn at F + k sin δ. */
  private static Swimmer rotors(ForceProfile left, ForceProfile right, double spring) {
    return Swimmer.of(Geometry.paper(), Models.FREE, left, right)
        .withCoupling(Coupling.spring(spring))
        .held();
  }

  /** Reads the first columns of a reference table: held, spring, friction and the left force. */
  static Swimmer alga(ArgumentsAccessor row) {
    Swimmer cell =
        Alga.of(0, row.getDouble(3))
            .withCoupling(Coupling.spring(row.getDouble(1)))
            .withFriction(row.getDouble(2));
    return row.getInteger(0) == 1 ? cell.held() : cell;
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/phase-models.csv", numLinesToSkip = 1)
  void reference(ArgumentsAccessor row) {
    PhaseModel model = PhaseModel.of(alga(row));
    assertThat(model.detuning()).isCloseTo(row.getDouble(4), within(1e-9));
    assertThat(model.coupling()).isCloseTo(row.getDouble(5), within(1e-9));
    assertThat(model.drift(1)).isCloseTo(row.getDouble(6), within(1e-9));
    assertThat(model.drift(-2.5)).isCloseTo(row.getDouble(7), within(1e-9));
    assertThat(model.diffusion()).isZero();
  }

  @Property(tries = 4, seed = "24")
  void theSlopeInSynchronyIsTheFloquetExponent(@ForAll("models") Models.Model model) {
    Swimmer cell = model.symmetric();
    cell = model.medium() == 2 ? cell : cell.withFriction(0.3 * model.medium() + 0.1);
    double exponent = Floquet.of(cell).exponent();
    assertThat(-PhaseModel.of(cell).restoringRate(0))
        .isCloseTo(exponent, within(1e-7 * (1 + Math.abs(exponent))));
  }

  @Provide
  Arbitrary<Models.Model> models() {
    return Models.random();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aSpringAloneGivesAdlersEquationWhicheverWayTheBeadsRun(int sign) {
    PhaseModel model = PhaseModel.of(rotors(p -> sign, p -> sign * 1.25, 0.1));
    PhaseModel adler = PhaseModel.adler(0.25, 0.2, 0);
    assertThat(model.drift(2)).isCloseTo(adler.drift(2), within(1e-12));
    assertThat(model.slipRate()).isCloseTo(adler.slipRate(), within(1e-10));
    assertThat(model.lockedLag()).isEmpty();
  }

  @Test
  void aSquareWaveAgreesWithAPlainSum() {
    // The bead spends 3/4 of a beat in the slow half, and dθ/dφ is 0.75 / F.
    ForceProfile square = p -> Math.sin(p) > 0 ? 1.5 : 0.5;
    DoubleUnaryOperator raw =
        theta -> {
          double t = theta - TURN * Math.floor(theta / TURN);
          return t < TURN / 4 ? 2 * t : Math.PI + (t - TURN / 4) * 2 / 3;
        };
    double sum = 0;
    for (int i = 0; i < 200_000; i++) {
      double l = raw.applyAsDouble(TURN * (i + 0.5) / 200_000);
      double r = raw.applyAsDouble(TURN * (i + 0.5) / 200_000 + 2);
      sum -= 0.1 * Math.sin(r - l) * 0.75 * (1 / square.at(l) + 1 / square.at(r)) / 200_000;
    }
    assertThat(PhaseModel.of(rotors(square, square, 0.1)).drift(2)).isCloseTo(sum, within(1e-6));
  }

  @Test
  void eachHarmonicOfTheShapePicksUpTheNoiseAtItsOwnFrequency() {
    Swimmer cell = rotors(p -> 2, p -> 2, 0.1);
    Fourier shape = Fourier.cosine(1, 0.5).plusSine(3, 2);
    for (double tau : new double[] {1e-4, 0.3, 50}) {
      double spectrum = 1 + 0.125 / (1 + 4 * tau * tau) + 2 / (1 + 36 * tau * tau);
      Noise noise = Noise.ornsteinUhlenbeck(shape, 0.1, tau).withSideFactors(1, 2);
      assertThat(PhaseModel.of(cell, noise).diffusion())
          .isCloseTo(5 * 0.01 * tau * spectrum, withinPercentage(1e-3));
    }
  }

  @Test
  void whiteNoiseIsWeighedByTheSlownessWhereItActs() {
    // With φ' = 1 + a cos φ, ω = √(1 − a²), and the mean of (ω/φ')² over time is (1 + a²/2)/ω².
    Swimmer cell = rotors(Fourier.cosine(1, 0.6), Fourier.cosine(1, 0.6), 0);
    Noise even = Noise.white(p -> 1, 0.01, 0.01).withTarget(Noise.Target.PHASE_RATE);
    assertThat(PhaseModel.of(cell, even).diffusion()).isCloseTo(0.02 * 1.18 / 0.64, within(1e-8));
    ForceProfile pulse = p -> Math.cos(p - 1) > Math.cos(0.01) ? 1 : 0;
    assertThat(PhaseModel.of(rotors(p -> 1, p -> 1, 0), Noise.white(pulse, 1, 0.01)).diffusion())
        .isCloseTo(2 * 0.02 / TURN, within(1e-7));
  }

  @Test
  void siAndReducedUnitsAgree() {
    double b = 2e-6;
    double force = 3e-12;
    double drag = 6 * Math.PI * 1e-3 * 0.4 * b;
    double time = drag * b / force;
    Swimmer si =
        Swimmer.of(
                Alga.geometry(Alga.orbit(0), b),
                RotnePrager.of(1e-3).withBodyRotation(),
                Fourier.constant(1.02 * force),
                Fourier.constant(force))
            .withCoupling(Coupling.spring(0.05 * force * b))
            .withFriction(drag)
            .held();
    Swimmer reduced = Alga.of(0, 1.02).withFriction(1).held();
    PhaseModel model = PhaseModel.of(si, Noise.ornsteinUhlenbeck(Math::cos, 0.1 * force, 2 * time));
    PhaseModel expected = PhaseModel.of(reduced, Noise.ornsteinUhlenbeck(Math::cos, 0.1, 2));
    assertThat(model.drift(1) * time).isCloseTo(expected.drift(1), withinPercentage(1e-6));
    assertThat(model.diffusion() * time).isCloseTo(expected.diffusion(), withinPercentage(1e-6));
    assertThat(model.slipRate() * time).isCloseTo(expected.slipRate(), withinPercentage(1e-5));

    PhaseResponse response = PhaseResponse.of(si);
    PhaseResponse unit = PhaseResponse.of(reduced);
    Vector3 flow = Vector3.of(1, 2, 0);
    assertThat(response.toForce(Side.RIGHT, 2) * force * time)
        .isCloseTo(unit.toForce(Side.RIGHT, 2), within(1e-8));
    assertThat(response.toFlow(flow, 2) * b).isCloseTo(unit.toFlow(flow, 2), within(1e-8));
    assertThat(response.lockingRange(flow.scaledBy(b / time)) * time)
        .isCloseTo(unit.lockingRange(flow), within(1e-8));
  }

  /** The first case is quick, but leaves K uncertain; -Dfit.beats=100000 measures all closely. */
  @ParameterizedTest
  @MethodSource("noises")
  void aFitToANoisySimulationAgrees(Noise noise) {
    Swimmer cell = Alga.of(0, 1.1).withCoupling(Coupling.spring(0.02)).held();
    PhaseModel model = PhaseModel.of(cell, noise);
    PhaseRecord record = film(cell, noise);
    AdlerFit fit = AdlerFit.of(record);
    PhaseModel fitted = fit.model();
    assertThat(model.diffusion()).isGreaterThanOrEqualTo(2 * model.coupling());
    assertThat(fitted.detuning()).isCloseTo(model.detuning(), withinPercentage(10));
    assertThat(fitted.coupling())
        .isCloseTo(
            model.coupling(), within(Math.max(0.1 * model.coupling(), 3 * fit.couplingError())));
    assertThat(fitted.diffusion()).isCloseTo(model.diffusion(), withinPercentage(10));
    assertThat(record.netSlips() / record.duration())
        .isCloseTo(model.slipRate(), withinPercentage(10));
  }

  static Stream<Noise> noises() {
    return Stream.of(
            Noise.white(p -> 1, 0.04, 0.2),
            Noise.ornsteinUhlenbeck(Fourier.cosine(1, 0.5), 0.3, 0.5).withStep(0.125),
            Noise.white(p -> 1, 0.025, 0.2).withTarget(Noise.Target.PHASE_RATE))
        .limit(Integer.getInteger("fit.beats") == null ? 1 : 3);
  }

  @Test
  void aFitToATightlyLockedCellSeesTheSlopeAndNotTheCoupling() {
    PhaseModel model = PhaseModel.of(HELD);
    AdlerFit fit = AdlerFit.of(film(HELD, Noise.white(p -> 1, 2e-4, 0.4)));
    assertThat(model.restoringRate()).isGreaterThan(1.4 * model.coupling());
    assertThat(fit.model().restoringRate()).isCloseTo(model.restoringRate(), withinPercentage(10));
  }

  private static PhaseRecord film(Swimmer cell, Noise noise) {
    return PhaseRecord.of(
        Simulation.of(cell)
            .withNoise(noise, 24)
            .withTolerance(1e-4)
            .withSampling(Sampling.inTime(0.4))
            .run(State.of(0, 0), Integer.getInteger("fit.beats", 3000)));
  }

  @Test
  void refusesWhatHasNoUniformPhase() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhaseModel.of(Paper.swimmer(p -> 1)))
        .withMessageContainingAll("singular points", "withFriction");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhaseModel.of(Paper.swimmer(p -> 1).withFriction(1e-12)))
        .withMessageContainingAll("all but has singular points", "more friction");
    Swimmer dragged = rotors(p -> 1, p -> 1, 0).withCoupling((l, r) -> 2 * Math.sin(r - l));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhaseModel.of(dragged))
        .withMessageContaining("right flagellum is dragged backward");
  }
}
