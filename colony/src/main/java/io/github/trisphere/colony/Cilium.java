package io.github.trisphere.colony;

import io.github.trisphere.colony.internal.model.Beads;
import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Beads on closed curves, with one phase φ, a driving force F(φ), and an origin and axes of their
 * own. The force on the phase is F(φ) v, where v is the root mean square of the beads' |∂R/∂φ|.
 *
 * <ul>
 *   <li>A {@linkplain #rotor rotor} is one bead at r u(φ), with u an {@link Orbit}. The amplitude r
 *       is the orbit's radius b, unless the rotor is {@linkplain #withStiffness soft}.
 *   <li>A {@linkplain #of flagellum} is a chain of beads along a {@link Waveform}, and is rigid.
 * </ul>
 *
 * <pre>{@code
 * Cilium upright = Cilium.rotor(0.2, 1, phase -> 1).rotatedBy(Vector3.of(1, 0, 0), Math.PI / 2);
 * List<Cilium> carpet = upright.at(Vector3.of(0, 0, 2)).lattice(8, 8, 3);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Cilium implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_BEADS = 500;

  /** Beads further apart than this many diameters let the fluid through. */
  private static final double SPARSE = 3;

  /** What the numerics see. */
  final CiliumModel model;

  Cilium(CiliumModel model) {
    this.model = model;
  }

  /**
   * Returns a rigid rotor on the circle b (cos φ, sin φ, 0) about the origin.
   *
   * @param beadRadius a, positive
   * @param orbitRadius b, positive
   * @param force F(φ): continuous, 2π-periodic and never zero; if negative, φ falls
   * @return the rotor
   */
  public static Cilium rotor(double beadRadius, double orbitRadius, ForceProfile force) {
    Checks.positive("the rotor's beadRadius", beadRadius);
    Checks.positive("the rotor's orbitRadius", orbitRadius);
    Beads bead = Beads.on(Orbit.circle(), beadRadius, orbitRadius);
    return new Cilium(CiliumModel.of(bead, "the rotor's force", force));
  }

  /**
   * Returns a flagellum, with beads at the middles of equal parts of a waveform. Under {@code
   * RotnePrager} they may overlap each other and a body. Beads more than three diameters apart are
   * warned of.
   *
   * @param waveform its centre line, about its origin
   * @param beads from 1 to 500
   * @param beadRadius positive
   * @param force as for a {@link #rotor}; {@link ColonySimulation#calibratedTo} can replace it
   * @return the flagellum
   */
  public static Cilium of(Waveform waveform, int beads, double beadRadius, ForceProfile force) {
    double length = Checks.notNull("waveform", waveform).length();
    Checks.count("the flagellum's beads", beads, 1, MAX_BEADS);
    double diameters = length / (2 * Checks.positive("the flagellum's beadRadius", beadRadius));
    if (diameters > SPARSE * beads) {
      Warnings.once(
          Cilium.class,
          "too few beads",
          () ->
              Text.format(
                  "A flagellum of length %s has %s of radius %s, which is too few: the fluid passes"
                      + " between them, and its drag is too low. Take %.0f or more, or larger ones",
                  Text.number(length, 4),
                  Text.count(beads, "bead"),
                  Text.number(beadRadius),
                  Math.ceil(diameters / 2)));
    }
    Beads chain = Beads.along(waveform, beads, beadRadius);
    return new Cilium(CiliumModel.of(chain, "the flagellum's force", force));
  }

  /**
   * Puts a rotor on another orbit.
   *
   * @param orbit u(φ), in the rotor's own frame
   * @return the changed rotor
   * @throws IllegalArgumentException for a flagellum
   */
  public Cilium withOrbit(Orbit orbit) {
    Beads old = rotorBead("an orbit");
    Beads bead = Beads.on(Checks.notNull("orbit", orbit), old.radius(), old.amplitude());
    return new Cilium(model.with(bead, model.stiffness(), model.friction()));
  }

  /**
   * Makes a rotor soft: its amplitude r becomes a coordinate, with the force −k (r − b).
   *
   * @param stiffness k, positive; a rotor without one is rigid
   * @return the changed rotor
   * @throws IllegalArgumentException for a flagellum
   */
  public Cilium withStiffness(double stiffness) {
    Checks.positive("the rotor's stiffness", stiffness);
    return new Cilium(model.with(rotorBead("a stiffness"), stiffness, model.friction()));
  }

  private Beads rotorBead(String option) {
    if (waveform().isPresent()) {
      throw Checks.invalid("the cilium", this, "a rotor to take " + option);
    }
    return model.beads();
  }

  /**
   * Sets the internal friction, which adds ζ v² to the phase's own friction, and nothing to r's.
   *
   * @param friction ζ, a force per speed, zero or positive
   * @return the changed cilium
   */
  public Cilium withFriction(double friction) {
    Checks.nonNegative("the cilium's friction", friction);
    return new Cilium(model.with(model.beads(), model.stiffness(), friction));
  }

  /**
   * Replaces the driving force.
   *
   * @param force as for a {@link #rotor}
   * @return the changed cilium
   */
  public Cilium withForce(ForceProfile force) {
    return new Cilium(model.withForce("the cilium's force", force));
  }

  /**
   * Turns the cilium about its origin, after any earlier turn.
   *
   * @param axis a direction of the lab, or of the body that will carry it
   * @param angle in radians, right-handed
   * @return the turned cilium
   */
  public Cilium rotatedBy(Vector3 axis, double angle) {
    return new Cilium(model.with(model.pose().rotatedBy(axis, angle)));
  }

  /**
   * Places the cilium's origin.
   *
   * @param position in the lab, or from the centre of the body that will carry it
   * @return the moved cilium
   */
  public Cilium at(Vector3 position) {
    return new Cilium(model.with(model.pose().at("the cilium's position", position)));
  }

  /**
   * Returns copies in a row, of which the first is where this one is.
   *
   * @param count from 1 to 20,000
   * @param step from each to the next
   * @return the cilia
   */
  public List<Cilium> chain(int count, Vector3 step) {
    Checks.positive("the length of step", Checks.notNull("step", step).norm());
    return IntStream.range(0, Checks.count("count", count, 1, ColonyModel.MAX_SPHERES))
        .mapToObj(i -> at(position().plus(step.scaledBy(i))))
        .toList();
  }

  /**
   * Returns copies on a square lattice along +x and +y, with x fastest. For any other lattice, take
   * a {@link #chain} of each member of a chain.
   *
   * @param columns the number along x, at least 1
   * @param rows the number along y, at least 1; there may be 20,000 cilia in all
   * @param spacing positive
   * @return the cilia, of which the first is where this one is
   */
  public List<Cilium> lattice(int columns, int rows, double spacing) {
    long count = (long) Checks.atLeast("columns", columns, 1) * Checks.atLeast("rows", rows, 1);
    if (count > ColonyModel.MAX_SPHERES) {
      throw Checks.invalid(
          "the number of cilia, columns × rows", count, "at most " + ColonyModel.MAX_SPHERES);
    }
    return chain(rows, Vector3.of(0, Checks.positive("spacing", spacing))).stream()
        .flatMap(first -> first.chain(columns, Vector3.of(spacing, 0)).stream())
        .toList();
  }

  /** {@return the driving force} */
  public ForceProfile force() {
    return model.force();
  }

  /** {@return the origin, in the lab or from its body's centre} */
  public Vector3 position() {
    return model.pose().origin;
  }

  /** {@return the number of beads; 1 for a rotor} */
  public int beads() {
    return model.beads().count();
  }

  /** {@return a flagellum's waveform; none for a rotor} */
  public Optional<Waveform> waveform() {
    return Optional.ofNullable(model.beads().waveform());
  }

  @Override
  public String toString() {
    Beads beads = model.beads();
    return Text.format(
        "Cilium[%s of radius %s on %s, at %s, F = %s%s%s]",
        Text.count(beads(), "bead"),
        Text.number(beads.radius()),
        waveform().map(String::valueOf).orElse("an orbit of " + Text.number(beads.amplitude())),
        position(),
        Text.describe(force()),
        model.soft() ? ", stiffness " + Text.number(model.stiffness()) : "",
        model.friction() > 0 ? ", friction " + Text.number(model.friction()) : "");
  }
}
