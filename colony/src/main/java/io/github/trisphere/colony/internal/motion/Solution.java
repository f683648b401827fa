package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.balance.Blocks;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;
import io.github.trisphere.core.Vector3;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A colony's balance, solved at one state, in the lab and the user's units. A node is each sphere's
 * translation, and then each body's spin.
 */
public final class Solution implements Serializable {
  private static final long serialVersionUID = 1;

  /** The motors' power, and the part of it that is dissipated in the fluid. */
  public final double power;

  public final double dissipation;

  /** For each cilium, φ' and r'. */
  public final double[] phaseRates, amplitudeRates;

  private final PairMobility fluid;
  private final boolean walled;
  private final int[] firstBead;
  private final double[] positions;
  private final double[] radii;
  private final double[] velocities;
  private final double[] forces;

  /** Solves at a row and its time, and refuses one that has no rates. */
  public Solution(ColonySetup setup, double[] row) {
    ColonyEquations equations = new ColonyEquations(setup, setup.noiseFrom(row), false);
    ColonyMechanism at = equations.mechanism;
    at.time = row[ColonyModel.TIME];
    equations.refuse(equations.solve(row));
    for (int i = 0; i < at.phases.length; i++) {
      equations.rates[i] += equations.loads.rateNoise[i] / setup.units().time();
    }
    fluid = setup.fluid();
    walled = at.walled;
    firstBead = at.firstBead;
    positions = at.positions.clone();
    radii = at.radii.clone();
    forces = DoubleStream.of(equations.balance.drag).map(drag -> -drag).toArray();
    velocities = new double[forces.length];
    at.spheres.addMotion(1, equations.rates, velocities);
    phaseRates = Arrays.copyOf(equations.rates, at.phases.length);
    amplitudeRates = new double[phaseRates.length];
    for (int k = 0; k < at.soft.length; k++) {
      amplitudeRates[at.soft[k]] = equations.rates[phaseRates.length + k];
    }
    power =
        IntStream.range(0, phaseRates.length)
            .mapToDouble(i -> equations.motor(i) * phaseRates[i])
            .sum();
    dissipation =
        IntStream.range(0, forces.length)
            .mapToDouble(k -> forces[k] * (velocities[k] - equations.flow[k]))
            .sum();
  }

  public IntStream beadNodes(int cilium) {
    return IntStream.range(firstBead[cilium], firstBead[cilium + 1]);
  }

  public int bodyNode(int body) {
    return firstBead[phaseRates.length] + body;
  }

  public int spinNode(int body) {
    return radii.length + body;
  }

  public Vector3 velocity(int node) {
    return triple(velocities, node);
  }

  /** Returns the force or the torque of a node on the fluid. */
  public Vector3 force(int node) {
    return triple(forces, node);
  }

  private static Vector3 triple(double[] values, int node) {
    return Vector3.of(values[3 * node], values[3 * node + 1], values[3 * node + 2]);
  }

  /** Returns the flow that the spheres drive at a point: that of a sphere of no size there. */
  public Vector3 flow(Vector3 point) {
    if (walled && point.z() <= 0) {
      return Vector3.ZERO;
    }
    SpherePair pair = new SpherePair();
    pair.firstZ = point.z();
    double[] coefficients = new double[5];
    double[] block = new double[9];
    Vector3 sum = Vector3.ZERO;
    // The bodies come first, since a bead may lie inside one.
    for (int sphere = radii.length - 1; sphere >= 0; sphere--) {
      int body = sphere - bodyNode(0);
      Vector3 offset = point.minus(triple(positions, sphere));
      if (offset.norm() < radii[sphere]) {
        return velocity(sphere)
            .plus(body < 0 ? Vector3.ZERO : velocity(spinNode(body)).cross(offset));
      }
      pair.x = offset.x();
      pair.y = offset.y();
      pair.secondZ = positions[3 * sphere + 2];
      pair.secondRadius = radii[sphere];
      fluid.translation(pair, coefficients);
      Blocks.expand(pair, coefficients, block);
      sum = sum.plus(times(block, force(sphere)));
      if (body >= 0) {
        fluid.swirl(pair, block);
        sum = sum.plus(times(block, force(spinNode(body))));
      }
    }
    return sum;
  }

  private static Vector3 times(double[] block, Vector3 v) {
    return Vector3.of(triple(block, 0).dot(v), triple(block, 1).dot(v), triple(block, 2).dot(v));
  }
}
