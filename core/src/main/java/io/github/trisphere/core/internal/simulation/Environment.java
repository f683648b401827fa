package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.MobilityEntries;
import io.github.trisphere.core.internal.balance.Scaffold;
import io.github.trisphere.core.internal.balance.SpatialBalance;
import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.flow.Exterior;
import io.github.trisphere.core.internal.flow.PhaseFlow;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Quaternions;

/** A {@link Scene} at work on one run: the flow, forces and steering at each of its states. */
final class Environment implements Exterior, SpatialBalance.Load {
  private static final int BODY = 6;
  private static final int SPIN = 9;

  /** The step, in orbit radii, of the differences that give the flow's curl. */
  private static final double CURL_STEP = 0x1p-14;

  /** The gap to the wall, in radii, at which the repulsion begins. */
  private static final double REPULSION_RANGE = 0.1;

  /** The share of that range below which the repulsion levels off, so that any start can leave. */
  private static final double REPULSION_CORE = 1e-6;

  /** The phases over which the time of a bead's lap is summed. */
  private static final int PROBES = 32;

  /**
   * The longest step, in reduced time: an eighth of a lone bead's lap. Without it, smooth motion
   * would be stepped through so fast that a pulse of flow or steering passed unseen.
   */
  final double longest;

  /**
   * The loosest tolerance. The repulsion is stiff, so a sample inside a step can be thousands of
   * times further off than the step's end, and that must still be a small part of a gap.
   */
  final double loosest;

  private final Dynamics dynamics;
  private final Dynamics.Units units;
  private final Scene scene;
  private final Readout readout;
  private final double[] row;
  private final double[] variableRates;
  private final double[] attitude = new double[9];
  private final double[] point = new double[3];
  private final double[] vector = new double[3];

  Environment(Dynamics dynamics, Scene scene, Readout readout) {
    this.dynamics = dynamics;
    units = dynamics.units();
    this.scene = scene;
    this.readout = readout;
    row = new double[readout.start.length];
    variableRates = new double[row.length - Row.VARIABLES];
    Scaffold scaffold = dynamics.scaffold();
    double lap = 0;
    double smallest = scaffold.bodyRadius();
    for (int i = 0; i < PROBES; i++) {
      double[] bead = scaffold.orbit().at(Angles.TURN * i / PROBES);
      lap += OrbitCurve.speed(bead) * bead[OrbitCurve.SIZE] * Angles.TURN / PROBES;
      smallest = Math.min(smallest, scaffold.beadRadius() * bead[OrbitCurve.SIZE]);
    }
    longest = lap / scaffold.orbit().size().at(0) / 8;
    loosest = scene.wall() ? 1e-6 * REPULSION_RANGE * smallest / units.length() : 1;
  }

  @Override
  public int variables() {
    return variableRates.length;
  }

  @Override
  public ForceBalance balance() {
    SpatialBalance.Factory surrounded = scene.balance();
    return surrounded == null ? dynamics.kernels().create() : surrounded.create().under(this);
  }

  @Override
  public void observe(double[] state, double[] factors, double[] rates) {
    readout.write(state, row);
    Scene.Control control = scene.control();
    if (control != null) {
      control.at(row, factors, variableRates);
      for (int i = 0; i < variableRates.length; i++) {
        rates[PhaseFlow.VARIABLES + i] = variableRates[i] * units.time();
      }
    }
  }

  @Override
  public double[] attitude() {
    Quaternions.toMatrix(row, Row.ATTITUDE, attitude);
    return attitude;
  }

  @Override
  public double height() {
    return row[Row.Z];
  }

  @Override
  public boolean addTo(MobilityEntries spheres, double[] flow, double[] forces) {
    for (int i = 0; scene.wall() && i < 3; i++) {
      if (!(spheres.positions[3 * i + 2] > spheres.radii[i])) {
        return false;
      }
    }
    Scene.Field ambient = scene.flow();
    if (ambient != null) {
      for (int i = 0; i <= BODY; i += 3) {
        locate(spheres, i);
        add(ambient, units.time() / units.length(), flow, i);
      }
      addHalfCurl(ambient, flow);
    }
    Scene.Field outside = scene.force();
    if (outside != null) {
      locate(spheres, BODY);
      add(outside, 1 / units.force(), forces, BODY);
    }
    double righting = scene.righting() / (units.force() * units.length());
    forces[BODY + 2] -= scene.weight() / units.force();
    forces[SPIN] += righting * attitude[4];
    forces[SPIN + 1] -= righting * attitude[1];
    if (scene.wall()) {
      repel(spheres, flow, forces, Math.abs(righting));
    }
    return true;
  }

  private void locate(MobilityEntries spheres, int index) {
    point[0] = row[Row.X] + spheres.positions[index];
    point[1] = row[Row.Y] + spheres.positions[index + 1];
    point[2] = spheres.positions[index + 2];
  }

  private void add(Scene.Field field, double scale, double[] sums, int index) {
    field.at(point[0], point[1], point[2], row[Row.TIME], vector);
    for (int k = 0; k < 3; k++) {
      sums[index + k] += scale * vector[k];
    }
  }

  private void addHalfCurl(Scene.Field ambient, double[] flow) {
    for (int k = 0; k < 3; k++) {
      int p = (k + 1) % 3;
      int q = (k + 2) % 3;
      double centre = point[k];
      double high = centre + CURL_STEP * units.length();
      double low = centre - CURL_STEP * units.length();
      point[k] = high;
      ambient.at(point[0], point[1], point[2], row[Row.TIME], vector);
      double alongP = vector[p];
      double alongQ = vector[q];
      point[k] = low;
      ambient.at(point[0], point[1], point[2], row[Row.TIME], vector);
      point[k] = centre;
      double scale = units.time() / (2 * (high - low));
      flow[SPIN + q] += scale * (alongP - vector[p]);
      flow[SPIN + p] -= scale * (alongQ - vector[q]);
    }
  }

  /**
   * Pushes each sphere off with P (1 − s)⁴/s, where s is its gap as a share of the range. P is the
   * size of all that can press it on, so the gap stays a fair part of the range, and the equations
   * are no stiffer than they must be.
   */
  private void repel(MobilityEntries spheres, double[] flow, double[] forces, double torque) {
    double pressure = 1 + torque + Math.abs(forces[BODY + 2]);
    for (int i = 0; i < 3; i++) {
      pressure += Math.abs(flow[3 * i + 2]) * spheres.radii[i] / dynamics.scaffold().beadRadius();
    }
    for (int i = 0; i < 3; i++) {
      double s = (spheres.positions[3 * i + 2] / spheres.radii[i] - 1) / REPULSION_RANGE;
      if (s < 1) {
        double push = pressure * (1 - s) * (1 - s) * (1 - s) * (1 - s) / (s + REPULSION_CORE);
        forces[3 * i + 2] += push;
        if (i < 2) {
          // A bead that swells closes its gap too.
          forces[MobilityEntries.SPATIAL + i] -=
              push * dynamics.scaffold().beadRadius() / units.length();
        }
      }
    }
  }
}
