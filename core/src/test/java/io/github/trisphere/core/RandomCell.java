package io.github.trisphere.core;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** A random swimmer with b = 1 and forces of about 1, and a state for it. */
public record RandomCell(
    Geometry geometry,
    Fluid fluid,
    ForceProfile left,
    ForceProfile right,
    Coupling link,
    State state) {
  private static final List<Orbit> ORBITS =
      List.of(
          Orbit.circle(),
          Alga.orbit(0),
          Alga.orbit(-0.45),
          Orbit.of(p -> Vector3.of(0.8 * Math.cos(p), Math.sin(p), 0.3 + 0.2 * Math.sin(2 * p))));

  /**
   * Returns cells with the paper's orbits, in any proportions and any fluid, lying in the plane.
   */
  public static Arbitrary<RandomCell> planar() {
    return Arbitraries.randomValue(
        random -> {
          double a = random.nextDouble(0.02, 0.14);
          Geometry geometry =
              Cells.geometry(
                  a,
                  random.nextBoolean() ? a : random.nextDouble(0.02, 0.3),
                  random.nextDouble(1.5, 4),
                  random.nextGaussian() * (random.nextBoolean() ? 1 : 0.3));
          double sign = random.nextInt(4) == 0 ? -1 : 1;
          State state =
              State.ofPhases(random.nextDouble(-7, 7), random.nextDouble(-7, 7))
                  .withOrientation(random.nextDouble(-4, 4))
                  .withPosition(random.nextGaussian(), random.nextGaussian());
          return new RandomCell(
              geometry,
              fluid(random, 1, random.nextBoolean()),
              profile(random).scaledBy(sign),
              profile(random).scaledBy(sign),
              Coupling.spring(0),
              state);
        });
  }

  /** Returns algae with any orbit, coupling, fluid and pose. */
  public static Arbitrary<RandomCell> inSpace() {
    return Arbitraries.randomValue(
        random -> {
          double spring = random.nextDouble(-0.3, 0.3);
          double lopsided = random.nextDouble(-0.03, 0.03);
          double second = random.nextDouble(-0.5, 0.5);
          Orbit orbit = ORBITS.get(random.nextInt(ORBITS.size()));
          // Only the paper's orbit can do without body rotation.
          boolean bodyRotation = !orbit.equals(Orbit.circle()) || random.nextBoolean();
          return new RandomCell(
              Alga.geometry(orbit, 1),
              fluid(random, Alga.VISCOSITY, bodyRotation),
              Cells.cosine(1, random.nextDouble(-0.5, 0.5)),
              p -> 1 + second * Math.sin(2 * p),
              (l, r) -> -spring * Math.cos(r - l) + lopsided * Math.sin(2 * l + r),
              State.ofPhases(random.nextDouble(-9, 9), random.nextDouble(-9, 9))
                  .withPosition(vector(random))
                  .rotatedBy(vector(random), random.nextDouble(7)));
        });
  }

  private static Fluid fluid(Random random, double viscosity, boolean bodyRotation) {
    Fluid.Interaction[] kinds = Fluid.Interaction.values();
    return new Fluid(viscosity, kinds[random.nextInt(kinds.length)], bodyRotation);
  }

  private static ForceProfile profile(Random random) {
    double depth = 0.95 * Math.sqrt(random.nextDouble());
    double share = random.nextDouble(-1, 1);
    double sine = depth * (1 - Math.abs(share)) * (random.nextBoolean() ? 1 : -1);
    int m = random.nextInt(1, 6);
    int n = random.nextInt(1, 4);
    return p -> 1 + depth * share * Math.cos(m * p) + sine * Math.sin(n * p);
  }

  private static Vector3 vector(Random random) {
    return Vector3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  public Swimmer swimmer() {
    return Swimmer.of(geometry, fluid, left, right).withCoupling(link);
  }

  /** Returns the same cell with another orbit radius, viscosity and scale of force. */
  public RandomCell in(double b, double viscosity, double force) {
    return new RandomCell(
        geometry.toBuilder()
            .beadRadius(geometry.beadRadius() * b)
            .bodyRadius(geometry.bodyRadius() * b)
            .orbitRadius(b)
            .halfSpacing(geometry.halfSpacing() * b)
            .bodyOffset(geometry.bodyOffset() * b)
            .build(),
        new Fluid(viscosity, fluid.interaction(), fluid.bodyRotation()),
        left.scaledBy(force),
        right.scaledBy(force),
        link.scaledBy(force * b),
        state.withPosition(state.position().scaledBy(b)));
  }
}
