package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Simulation} puts a swimmer in: an ambient flow, a wall, gravity and an outside
 * force. They enter the force balance as w and f in JᵀM⁻¹(J q' − w) = (0, 0, Q<sub>l</sub>,
 * Q<sub>r</sub>) + Jᵀf. Any of them needs a mobility with body rotation.
 *
 * <pre>{@code
 * Surroundings.none().withFlow((position, time) -> Vector3.of(0.05 * position.z(), 0, 0)).withWall();
 * }</pre>
 */
public final class Surroundings implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Surroundings NONE = new Surroundings(null, null, false, 0, 0);

  private final @Nullable VectorField flow;
  private final @Nullable VectorField force;
  private final boolean wall;
  private final double weight;
  private final double torque;

  private Surroundings(
      @Nullable VectorField flow,
      @Nullable VectorField force,
      boolean wall,
      double weight,
      double torque) {
    this.flow = flow;
    this.force = force;
    this.wall = wall;
    this.weight = weight;
    this.torque = torque;
  }

  /** {@return a fluid that is at rest and has no bounds} */
  public static Surroundings none() {
    return NONE;
  }

  /**
   * Sets the ambient flow. It carries each sphere's centre, and half its curl turns the body. The
   * stresslets that strain induces on the spheres are left out.
   *
   * @param flow the velocity that the fluid has without the swimmer
   * @return the changed surroundings
   */
  public Surroundings withFlow(VectorField flow) {
    return new Surroundings(Checks.notNull("flow", flow), force, wall, weight, torque);
  }

  /**
   * Adds a no-slip wall at z = 0, with the fluid above it. A repulsion keeps each sphere off the
   * wall, and is exactly zero once its gap is over a tenth of its radius. The mobility must offer
   * {@link Mobility#nearWall}, as {@code RotnePrager} does.
   *
   * @return the changed surroundings
   */
  public Surroundings withWall() {
    return new Surroundings(flow, force, true, weight, torque);
  }

  /**
   * Sets gravity, which points along the lab's −z.
   *
   * @param weight the force on the body's centre, finite; negative if the cell floats
   * @param torque T of the torque T ŷ × ẑ, finite, where ŷ is the cell's forward axis and ẑ the
   *     lab's; positive for a bottom-heavy cell, which turns upward
   * @return the changed surroundings
   */
  public Surroundings withGravity(double weight, double torque) {
    return new Surroundings(
        flow, force, wall, Checks.finite("weight", weight), Checks.finite("torque", torque));
  }

  /**
   * Sets an outside force on the body's centre, such as that of a trap.
   *
   * @param force the force, from the position of the body's centre and the time
   * @return the changed surroundings
   */
  public Surroundings withForce(VectorField force) {
    return new Surroundings(flow, Checks.notNull("force", force), wall, weight, torque);
  }

  /**
   * {@return the ambient flow, if one was set}
   *
   * @since 0.3.0
   */
  public Optional<VectorField> flow() {
    return Optional.ofNullable(flow);
  }

  /**
   * {@return the outside force, if one was set}
   *
   * @since 0.3.0
   */
  public Optional<VectorField> force() {
    return Optional.ofNullable(force);
  }

  /**
   * {@return whether there is a wall at z = 0}
   *
   * @since 0.3.0
   */
  public boolean hasWall() {
    return wall;
  }

  /**
   * {@return a body's weight; 0 without gravity}
   *
   * @since 0.3.0
   */
  public double weight() {
    return weight;
  }

  /**
   * {@return the T of gravity's torque; 0 without gravity}
   *
   * @since 0.3.0
   */
  public double torque() {
    return torque;
  }

  /**
   * {@return whether the fluid is at rest and unbounded, with no outside force}
   *
   * @since 0.3.0
   */
  public boolean isEmpty() {
    return flow == null && force == null && !wall && weight == 0 && torque == 0;
  }

  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(", ", "Surroundings[", "]");
    if (flow != null) {
      parts.add(Text.describe(flow) + " flow");
    }
    if (wall) {
      parts.add("wall at z = 0");
    }
    if (weight != 0 || torque != 0) {
      parts.add("weight " + Text.number(weight)).add("gravity's torque " + Text.number(torque));
    }
    if (force != null) {
      parts.add(Text.describe(force) + " force");
    }
    return parts.setEmptyValue("Surroundings[none]").toString();
  }
}
