package io.github.trisphere.colony;

import io.github.trisphere.colony.internal.model.BodyModel;
import io.github.trisphere.colony.internal.model.BodyModel.Link;
import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.curve.ElasticForce;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A sphere that carries cilia, and is free or held. Its frame is a cell's: x to the right, y
 * forward, and its centre as the origin. It starts at the lab's origin, with the lab's axes.
 *
 * <pre>{@code
 * Body cell = Body.of(2, List.of(left, right)).withCoupling(0, 1, Coupling.spring(0.05));
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Body implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the numerics see. */
  final BodyModel model;

  /** Its cilia, in its own frame. */
  private final List<Cilium> cilia;

  Body(BodyModel model, List<Cilium> cilia) {
    this.model = model;
    this.cilia = cilia;
  }

  /**
   * Returns a free body.
   *
   * @param radius positive
   * @param cilia any number, placed from its centre
   * @return the body
   */
  public static Body of(double radius, List<Cilium> cilia) {
    return new Body(
        new BodyModel(Checks.positive("the body's radius", radius), Frame.HOME, false, List.of()),
        Checks.notNull("cilia", cilia).stream().map(c -> Checks.notNull("a cilium", c)).toList());
  }

  /**
   * Returns a free body with two cilia: one as given, and its copy turned half a turn about y,
   * which for a flat beat is its mirror image.
   *
   * @param radius positive
   * @param cilium the first, placed from the body's centre
   * @return the body
   */
  public static Body biflagellate(double radius, Cilium cilium) {
    return of(radius, List.of(Checks.notNull("cilium", cilium), opposite(cilium)));
  }

  static Cilium opposite(Cilium cilium) {
    Vector3 origin = cilium.position();
    return cilium
        .rotatedBy(Vector3.of(0, 1, 0), Math.PI)
        .at(Vector3.of(-origin.x(), origin.y(), -origin.z()));
  }

  /**
   * Returns a swimmer as a body with two rotors, the left one first, with its forces, coupling,
   * friction and holding. Its mobility is not taken: that is the colony's. A body is placed by its
   * centre, which is H behind the origin by which a swimmer is placed.
   *
   * @param swimmer one whose forces have no jumps
   * @return the body
   */
  public static Body of(Swimmer swimmer) {
    Geometry shape = Checks.notNull("swimmer", swimmer).geometry();
    Cilium left =
        Cilium.rotor(shape.beadRadius(), shape.orbitRadius(), swimmer.profile(Side.LEFT))
            .withOrbit(shape.orbit())
            .withFriction(swimmer.friction())
            .at(Vector3.of(-shape.halfSpacing(), shape.bodyOffset()));
    Cilium right = opposite(left).withForce(swimmer.profile(Side.RIGHT));
    Body body = of(shape.bodyRadius(), List.of(left, right)).withCoupling(0, 1, swimmer.coupling());
    return swimmer.isHeld() ? body.held() : body;
  }

  /**
   * Links two of the cilia, in place of any link that those two had.
   *
   * @param first the index, on this body, of the cilium whose phase is the energy's first
   * @param second that of another
   * @param coupling the elastic energy
   * @return the changed body
   */
  public Body withCoupling(int first, int second, Coupling coupling) {
    Checks.count("the coupling's first cilium", first, 0, cilia.size() - 1);
    if (Checks.count("the coupling's second cilium", second, 0, cilia.size() - 1) == first) {
      throw Checks.invalid("the coupling's second cilium", second, "another than the first");
    }
    ElasticForce force = new ElasticForce(Checks.notNull("coupling", coupling));
    List<Link> links = new ArrayList<>(model.links());
    links.removeIf(link -> Set.of(link.first(), link.second()).equals(Set.of(first, second)));
    if (force.steepest > 0) {
      links.add(new Link(first, second, force));
    }
    return new Body(new BodyModel(radius(), model.pose(), isHeld(), List.copyOf(links)), cilia);
  }

  /**
   * Turns the body and its cilia about its centre, after any earlier turn.
   *
   * @param axis a direction of the lab
   * @param angle in radians, right-handed
   * @return the turned body
   */
  public Body rotatedBy(Vector3 axis, double angle) {
    return with(model.pose().rotatedBy(axis, angle), isHeld());
  }

  /**
   * Places the body.
   *
   * @param centre in the lab
   * @return the moved body
   */
  public Body at(Vector3 centre) {
    return with(model.pose().at("the body's centre", centre), isHeld());
  }

  /** {@return this body held still, as by a pipette; it still stands in the fluid} */
  public Body held() {
    return with(model.pose(), true);
  }

  private Body with(Frame pose, boolean held) {
    return new Body(new BodyModel(radius(), pose, held, model.links()), cilia);
  }

  /** {@return whether the body is held} */
  public boolean isHeld() {
    return model.held();
  }

  /** {@return the sphere's radius} */
  public double radius() {
    return model.radius();
  }

  /** {@return the cilia, in the body's frame} */
  public List<Cilium> cilia() {
    return cilia;
  }

  @Override
  public String toString() {
    return Text.format(
        "Body[radius %s, %s at %s, cilia: %d, couplings: %d]",
        Text.number(radius()),
        isHeld() ? "held" : "free",
        model.pose().origin,
        cilia.size(),
        model.links().size());
  }
}
