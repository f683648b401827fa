package io.github.trisphere.colony;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The colonies of the reference tables and of the manual, in units where 6πηa = b = F = 1. */
final class Cases {
  static final Vector3 X = Vector3.of(1, 0, 0);
  static final Vector3 Y = Vector3.of(0, 1, 0);
  static final Vector3 Z = Vector3.of(0, 0, 1);
  static final Surroundings WALL = Surroundings.none().withWall();
  static final Mobility WATER = RotnePrager.of(0.001).withBodyRotation();

  private Cases() {}

  static RotnePrager fluid(double beadRadius) {
    return RotnePrager.of(1 / (6 * Math.PI * beadRadius)).withBodyRotation();
  }

  static Oseen oseen(double beadRadius) {
    return Oseen.of(1 / (6 * Math.PI * beadRadius));
  }

  /** A stiffness of 0 is rigid. */
  static Cilium soft(Cilium rotor, double stiffness) {
    return stiffness == 0 ? rotor : rotor.withStiffness(stiffness);
  }

  static Cilium upright(double radius, double cos1, double stiffness, double height) {
    return soft(Cilium.rotor(radius, 1, Fourier.constant(1).plusCosine(1, cos1)), stiffness)
        .rotatedBy(X, Math.PI / 2)
        .at(Z.scaledBy(height));
  }

  static Colony pair(Mobility fluid, Cilium rotor, double distance) {
    return Colony.of(fluid).plusAll(rotor.chain(2, X.scaledBy(distance)));
  }

  static Orbit algaOrbit(double tilt) {
    return Orbit.ellipse(0.7, 1.4).tiltedBy(tilt).withBeadSize(p -> 1 - 0.6 * Math.cos(p));
  }

  static Swimmer alga(double tilt) {
    Geometry shape =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .orbit(algaOrbit(tilt))
            .build();
    return Swimmer.of(shape, fluid(0.4), phase -> 1).withCoupling(Coupling.spring(0.05));
  }

  static Cilium algaRotor(double tilt, double stiffness, double friction) {
    return soft(Cilium.rotor(0.4, 1, phase -> 1), stiffness)
        .withOrbit(algaOrbit(tilt))
        .withFriction(friction)
        .at(Vector3.of(-2.6, 3));
  }

  static Body crown(int count, double stiffness, double friction, double spring) {
    Cilium left = algaRotor(0, stiffness, friction);
    List<Cilium> cilia = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      cilia.add(
          left.rotatedBy(Y, angle)
              .at(Vector3.of(-2.6 * Math.cos(angle), 3, 2.6 * Math.sin(angle))));
    }
    Body body = Body.of(2, cilia);
    for (int i = 0; i < count; i++) {
      body = body.withCoupling(i, (i + 1) % count, Coupling.spring(spring));
    }
    return body;
  }

  /** In µm, s and pN. */
  static final Waveform BEAT =
      Waveform.ofTangentAngle(
          11, (s, phase) -> 2.2 + 0.2 * s + Math.sin(phase - 2 * Math.PI * s / 15));

  static Body flagellate(int beads, double radius) {
    return Body.biflagellate(
        3.5, Cilium.of(BEAT, beads, radius, phase -> 30).at(Vector3.of(-1.2, 3.8)));
  }

  /** Cilium i starts at 2.4 i, less whole turns. */
  static ColonyState scattered(Colony colony) {
    return colony.start(
        IntStream.range(0, colony.ciliumCount())
            .mapToDouble(i -> 2.4 * i % (2 * Math.PI))
            .toArray());
  }

  static ColonyState end(ColonySimulation simulation, double time) {
    return simulation.runFor(scattered(simulation.colony()), time).finalState();
  }

  static void assertNear(Vector3 found, Vector3 expected, double error) {
    assertThat(found.minus(expected).norm())
        .as("%s against %s", found, expected)
        .isLessThanOrEqualTo(error);
  }
}
