package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.RIGHT;
import static io.github.trisphere.analysis.Poses.UP;
import static io.github.trisphere.analysis.Poses.assertSamePlace;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run with the library's own wall, light and noises, which no one module can test. */
class AllModulesTogetherTest {
  private static final Surroundings WALL = Surroundings.none().withWall();
  private static final State START =
      State.of(0, 0.3).withPosition(Vector3.of(0, 0, 5)).rotatedBy(RIGHT, 0.3);
  private static final State DIVING =
      State.of(0, 0.3).withPosition(UP.scaledBy(2.5)).rotatedBy(RIGHT, -PI / 2);

  /** Everything at once, with the units of length, force and time that a viscosity gives. */
  static Simulation crowded(double b, double force, double time) {
    Mobility fluid = RotnePrager.of(Alga.VISCOSITY * force * time / (b * b)).withBodyRotation();
    Swimmer cell =
        Swimmer.of(Alga.geometry(Alga.orbit(-0.45), b), fluid, Fourier.constant(force))
            .withCoupling((l, r) -> -0.05 * force * b * Math.cos(r - l));
    return Simulation.of(cell)
        .withSurroundings(
            WALL.withGravity(3 * force, 0.2 * force * b)
                .withFlow((r, t) -> RIGHT.scaledBy(0.05 * r.z() / time * Math.cos(t / time)))
                .withForce((r, t) -> r.scaledBy(-0.02 * force / b)))
        .withSteering(
            Phototaxis.of(RIGHT, 0.1, 5 * time, 50 * time)
                .withLamp(RIGHT)
                .withLamp((r, t) -> r.scaledBy(Math.sin(t / time) / b)))
        .withNoise(Noise.ornsteinUhlenbeck(p -> 1, 0.1 * force, 3 * time), 5)
        .plusNoise(
            Noise.ornsteinUhlenbeck(Math::cos, 0.1 / time, 5 * time)
                .withTarget(Noise.Target.PHASE_RATE)
                .withSideFactors(0, 2));
  }

  @Test
  void siAndReducedUnitsAgree() {
    State reduced = crowded(1, 1, 1).runFor(DIVING, 12).finalState();
    State si =
        crowded(2e-6, 1e-11, 3e-3)
            .runFor(DIVING.withPosition(DIVING.position().scaledBy(2e-6)), 12 * 3e-3)
            .finalState();
    assertSamePlace(si.withPosition(si.position().scaledBy(1 / 2e-6)), reduced, 1e-7);
    assertThat(si.variables()).containsExactly(reduced.variables(), within(1e-7));
  }

  @Test
  void allOfItCanBeSentToACluster() throws Exception {
    Simulation simulation = crowded(1, 1, 1);
    Trajectory path = simulation.runFor(DIVING, 3);
    assertThat(copy(simulation).runFor(copy(DIVING), 3)).isEqualTo(path).isEqualTo(copy(path));
    assertThat(copy(path.finalSample())).isEqualTo(path.finalSample());
    assertThat(copy(Alga.CELL.geometry())).isEqualTo(Alga.CELL.geometry());

    Orbit rough =
        Orbit.of(
                p -> Vector3.of(Math.cos(p), Math.sin(p), 0.1 * Math.pow(Math.abs(Math.sin(p)), 3)))
            .tiltedBy(0.1)
            .withBeadSize(p -> 1 + 0.1 * Math.abs(Math.sin(p)));
    Swimmer held =
        Swimmer.of(Alga.geometry(rough, 1), Alga.FLUID, p -> 1)
            .withCoupling(Coupling.spring(0.1))
            .held();
    assertThat(copy(held).rates(START)).isEqualTo(held.rates(START));
    PeriodicState beat = Alga.beat(Alga.of(-0.45, 1.02));
    for (Object value :
        List.of(
            held.snapshot(START),
            beat,
            beat.helix(),
            Stroke.of(Alga.CELL),
            FlowField.of(held, START),
            Alga.FLUID.nearWall().orElseThrow(),
            simulation.swimmer().withForcesScaledBy(2),
            Calibration.profileFor(held, p -> 1))) {
      assertThat(copy(value)).hasToString(value.toString());
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
