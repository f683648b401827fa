package io.github.trisphere.analysis;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Swimmers for the tests: the paper's with one thing changed, and random ones. */
final class Models {
  static final FreeDraining FREE = FreeDraining.of(Paper.VISCOSITY);

  /** A random model, which can be rebuilt in other units. */
  record Model(Geometry geometry, int medium, Fourier left, Fourier right, State state) {
    Mobility mobility(double viscosity) {
      return switch (medium) {
        case 0, 1 -> FreeDraining.of(viscosity);
        case 2 -> FreeDraining.of(viscosity).withBodyRotation();
        case 3 -> Oseen.of(viscosity);
        case 4 -> Oseen.of(viscosity).withBodyRotation();
        case 5 -> RotnePrager.of(viscosity);
        default -> RotnePrager.of(viscosity).withBodyRotation();
      };
    }

    Swimmer symmetric() {
      return Swimmer.of(geometry, mobility(1), left);
    }

    Swimmer mismatched() {
      return Swimmer.of(geometry, mobility(1), left, right);
    }
  }

  private Models() {}

  static Arbitrary<Model> random() {
    return Arbitraries.randomValue(
        random -> {
          double a = random.nextDouble(0.02, 0.14);
          Geometry geometry =
              Geometry.builder()
                  .beadRadius(a)
                  .bodyRadius(random.nextBoolean() ? a : random.nextDouble(0.02, 0.3))
                  .orbitRadius(1)
                  .halfSpacing(random.nextDouble(1.5, 4))
                  .bodyOffset(random.nextGaussian() * (random.nextBoolean() ? 1 : 0.3))
                  .build();
          double sign = random.nextInt(4) == 0 ? -1 : 1;
          State state =
              State.ofPhases(random.nextDouble(-7, 7), random.nextDouble(-7, 7))
                  .withOrientation(random.nextDouble(-4, 4))
                  .withPosition(random.nextGaussian(), random.nextGaussian());
          return new Model(
              geometry,
              random.nextInt(7),
              profile(random).scaledBy(sign),
              profile(random).scaledBy(sign),
              state);
        });
  }

  private static Fourier profile(Random random) {
    double depth = 0.95 * Math.sqrt(random.nextDouble());
    double share = random.nextDouble(-1, 1);
    return Fourier.cosine(random.nextInt(1, 6), depth * share)
        .plusSine(
            random.nextInt(1, 4), depth * (1 - Math.abs(share)) * (random.nextBoolean() ? 1 : -1));
  }

  /** Returns a geometry with b = 1. */
  static Geometry geometry(double bead, double body, double halfSpacing, double bodyOffset) {
    return Geometry.builder()
        .beadRadius(bead)
        .bodyRadius(body)
        .orbitRadius(1)
        .halfSpacing(halfSpacing)
        .bodyOffset(bodyOffset)
        .build();
  }

  static Swimmer withOffset(double bodyOffset, Mobility mobility, ForceProfile profile) {
    return Swimmer.of(
        Geometry.paper().toBuilder().bodyOffset(bodyOffset).build(), mobility, profile);
  }

  static Swimmer withDrag(ForceProfile profile) {
    return withOffset(0.2, FREE.withBodyRotation(), profile);
  }

  /** K for equal, free-draining point beads, from the expansion in docs/method.md. */
  static double closedFormK(Geometry geometry, Fourier force, double phase) {
    double slope = 0;
    for (int n = 1; n <= force.highestHarmonic(); n++) {
      slope +=
          n
              * (force.sineCoefficient(n) * Math.cos(n * phase)
                  - force.cosineCoefficient(n) * Math.sin(n * phase));
    }
    double r = geometry.halfSpacing() * Math.cos(phase) - geometry.bodyOffset() * Math.sin(phase);
    double cos = Math.cos(2 * phase);
    double bracket = (2 - cos) * (r - 1) * slope / force.at(phase) - r * Math.sin(2 * phase);
    return Math.signum(force.mean()) * (r - 1) * (2 + cos) * bracket / (3 * r * r);
  }

  /** Reads a reference table's terms, such as "1:0.4 2:-0.3"; null is none. */
  static Fourier profile(String cosines, String sines) {
    Fourier profile = Fourier.constant(1);
    for (String term : cosines == null ? new String[0] : cosines.split(" ", -1)) {
      String[] parts = term.split(":", -1);
      profile = profile.plusCosine(Integer.parseInt(parts[0]), Double.parseDouble(parts[1]));
    }
    for (String term : sines == null ? new String[0] : sines.split(" ", -1)) {
      String[] parts = term.split(":", -1);
      profile = profile.plusSine(Integer.parseInt(parts[0]), Double.parseDouble(parts[1]));
    }
    return profile;
  }
}
