package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Any isotropic medium, from a bead's self mobility and the pair Green's function G(r) = along(r)
 * r̂r̂ + across(r) (I − r̂r̂). Water with point beads, for example, is
 *
 * <pre>{@code
 * Medium.of(a -> 1 / (6 * PI * eta * a), r -> 2 / (8 * PI * eta * r), r -> 1 / (8 * PI * eta * r))
 * }</pre>
 *
 * <p>The same Green's function gives the flow field, and serves a colony. There one body's torque
 * spins another by half the curl of its swirl.
 */
public final class Medium implements Mobility {
  private static final long serialVersionUID = 1;

  /** A mobility as a function of one length: a radius or a distance. */
  @FunctionalInterface
  public interface Response extends Serializable {
    /**
     * Returns the mobility.
     *
     * @param length the radius or the distance, in the user's units
     * @return the mobility there
     */
    double at(double length);
  }

  private record Spin(Response self, Response swirl) implements Serializable {}

  private final Response self;
  private final Response along;
  private final Response across;
  private final @Nullable Spin spin;

  private Medium(Response self, Response along, Response across, @Nullable Spin spin) {
    this.self = self;
    this.along = along;
    this.across = across;
    this.spin = spin;
  }

  /**
   * Returns a medium in which the body turns without drag.
   *
   * @param self a sphere's velocity per force, from its radius
   * @param along the fluid's velocity per force at a distance along the force
   * @param across the fluid's velocity per force at a distance across the force
   * @return the medium
   */
  public static Medium of(Response self, Response along, Response across) {
    return new Medium(
        Checks.notNull("self", self),
        Checks.notNull("along", along),
        Checks.notNull("across", across),
        null);
  }

  /**
   * Makes the body resist turning, which removes the singular points.
   *
   * @param self a sphere's spin per torque, from its radius; 1/(8πηa³) in water
   * @param swirl the fluid's speed round the torque's axis, per torque, at a distance in the plane
   *     normal to it; 1/(8πηr²) in water, or zero for the drag alone
   * @return the changed medium
   */
  public Medium withBodyRotation(Response self, Response swirl) {
    Spin given = new Spin(Checks.notNull("self", self), Checks.notNull("swirl", swirl));
    return new Medium(this.self, along, across, given);
  }

  @Override
  public void fill(MobilityMatrix matrix) {
    matrix.setSelf(Bead.LEFT, self.at(matrix.radius(Bead.LEFT)));
    matrix.setSelf(Bead.RIGHT, self.at(matrix.radius(Bead.RIGHT)));
    matrix.setSelf(Bead.BODY, self.at(matrix.radius(Bead.BODY)));
    fillPair(matrix, Bead.LEFT, Bead.RIGHT);
    fillPair(matrix, Bead.LEFT, Bead.BODY);
    fillPair(matrix, Bead.RIGHT, Bead.BODY);
    if (spin != null) {
      double mobility = spin.self.at(matrix.radius(Bead.BODY));
      matrix.setBodySpin(Checks.positive("the body's spin per torque", mobility));
    }
  }

  private void fillPair(MobilityMatrix matrix, Bead first, Bead second) {
    double r = matrix.distance(first, second);
    matrix.setPair(first, second, along.at(r), across.at(r));
    if (spin != null && second == Bead.BODY) {
      matrix.setSwirl(first, spin.swirl.at(r));
    }
  }

  @Override
  public Optional<PairMobility> pairwise() {
    return Optional.of(new Pairs(this));
  }

  private record Pairs(Medium medium) implements PairMobility {
    /** The step, as a share of the distance, of the difference that gives the swirl's slope. */
    private static final double STEP = 1e-5;

    @Override
    public void translation(SpherePair pair, double[] coefficients) {
      if (pair.same) {
        pair.writeIsotropic(medium.self.at(pair.firstRadius), 0, coefficients);
      } else {
        double r = pair.distance();
        double across = medium.across.at(r);
        pair.writeIsotropic(across, (medium.along.at(r) - across) / (r * r), coefficients);
      }
    }

    @Override
    public boolean hasBodyRotation() {
      return medium.spin != null;
    }

    @Override
    public void swirl(SpherePair pair, double[] block) {
      double r = pair.distance();
      pair.writeSwirl(pair.same ? 0 : Checks.notNull("spin", medium.spin).swirl.at(r) / r, block);
    }

    @Override
    public void spin(SpherePair pair, double[] coefficients) {
      Spin spin = Checks.notNull("spin", medium.spin);
      if (pair.same) {
        pair.writeIsotropic(spin.self.at(pair.firstRadius), 0, coefficients);
      } else {
        double r = pair.distance();
        double along = spin.swirl.at(r) / r;
        double rise = spin.swirl.at(r * (1 + STEP)) - spin.swirl.at(r * (1 - STEP));
        double across = (along + rise / (2 * STEP * r)) / 2;
        pair.writeIsotropic(across, (along - across) / (r * r), coefficients);
      }
    }
  }

  @Override
  public Optional<BeadFlow> beadFlow() {
    return Optional.of(
        (offset, radius, force, torque) -> {
          double r = offset.norm();
          Vector3 radial = offset.scaledBy(offset.dot(force) / (r * r));
          Vector3 pushed =
              radial.scaledBy(along.at(r)).plus(force.minus(radial).scaledBy(across.at(r)));
          return spin == null
              ? pushed
              : pushed.plus(torque.cross(offset).scaledBy(spin.swirl.at(r) / r));
        });
  }

  @Override
  public String toString() {
    return spin == null ? "Medium[custom]" : "Medium[custom, with body rotation]";
  }
}
