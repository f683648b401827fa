package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.term.Loads;
import io.github.trisphere.core.internal.term.Mechanism;
import io.github.trisphere.core.internal.term.Term;
import io.github.trisphere.core.internal.term.WallRepulsion;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a free body's spheres off those of other bodies and of the lab, by the law of the {@link
 * WallRepulsion}, with the gap in units of the smaller radius. It reads the loads, so it is last.
 */
final class SphereRepulsion implements Term {
  private final int[] owners;
  private final boolean[] free;
  private final double beadRadius;

  /** Two spheres that the last call found to touch, if any did. */
  int @Nullable [] touching;

  /** Makes the term, given the radius of a sphere whose drag is about the unit. */
  SphereRepulsion(ColonyModel model, int[] owners, double beadRadius) {
    this.owners = owners;
    this.beadRadius = beadRadius;
    free = new boolean[owners.length];
    for (int i = 0; i < owners.length; i++) {
      free[i] = model.isFree(owners[i]);
    }
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    touching = null;
    double pressure = 0;
    for (int i = 0; i < owners.length; i++) {
      for (int j = 0; free[i] && j < owners.length; j++) {
        if (owners[i] == owners[j] || (free[j] && j < i)) {
          continue;
        }
        Vector3 apart = at.centre(i).minus(at.centre(j));
        double gap =
            (apart.norm() - at.radii[i] - at.radii[j]) / Math.min(at.radii[i], at.radii[j]);
        if (gap <= 0) {
          touching = new int[] {i, j};
        } else if (gap < WallRepulsion.RANGE) {
          pressure = pressure > 0 ? pressure : pressure(loads, at);
          double force = pressure * WallRepulsion.push(gap);
          push(loads, i, apart.scaledBy(force / apart.norm()));
          push(loads, j, apart.scaledBy(-force / apart.norm()));
        }
      }
    }
  }

  /** Returns the size of all that can press two spheres together: motors, loads and flow. */
  private double pressure(Loads loads, Mechanism at) {
    double strongest = 0;
    for (int row = 0; row < at.positions.length; row++) {
      double drag = Math.abs(loads.flow[row]) * at.radii[row / 3] / beadRadius;
      strongest = Math.max(strongest, Math.abs(loads.forces[row]) + drag);
    }
    return 1 + strongest;
  }

  private static void push(Loads loads, int sphere, Vector3 force) {
    loads.forces[3 * sphere] += force.x();
    loads.forces[3 * sphere + 1] += force.y();
    loads.forces[3 * sphere + 2] += force.z();
    loads.swelling[sphere] -= force.norm();
  }
}
