package io.github.trisphere.analysis;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The velocity of the fluid round a swimmer, in three dimensions, with the fluid at rest far away:
 * the sum of the flows that the mobility gives each bead. Inside a bead it is the bead's own
 * velocity. Far from a free swimmer it falls as 1/r², and far from a held one as 1/r.
 */
public final class FlowField implements Serializable {
  private static final long serialVersionUID = 1;

  /** The instants in a mean over a beat. */
  private static final int INSTANTS = 256;

  private record Source(
      Vector3 position, double radius, Vector3 velocity, Vector3 force, Vector3 torque)
      implements Serializable {}

  private record Instant(double weight, List<Source> sources) implements Serializable {
    static Instant of(Swimmer swimmer, Snapshot now, double weight) {
      List<Source> sources = new ArrayList<>();
      for (Bead bead : Bead.values()) {
        sources.add(
            new Source(
                now.position(bead),
                swimmer.geometry().radius(bead, now.state()),
                now.velocity(bead),
                now.force(bead),
                now.torque(bead)));
      }
      return new Instant(weight, sources);
    }
  }

  private final Swimmer swimmer;
  private final @Nullable State state;
  private final BeadFlow flow;
  private final List<Instant> instants;

  private FlowField(Swimmer swimmer, @Nullable State state, List<Instant> instants) {
    this.swimmer = swimmer;
    this.state = state;
    this.instants = instants;
    flow =
        swimmer
            .mobility()
            .beadFlow()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The swimmer's mobility gives no flow round a bead, but must for a"
                            + " FlowField: override Mobility.beadFlow(), or use Medium"));
  }

  /**
   * Returns the flow at one instant, in the lab frame.
   *
   * @param swimmer the swimmer
   * @param state its state
   * @return the flow
   */
  public static FlowField of(Swimmer swimmer, State state) {
    Snapshot now = Checks.notNull("swimmer", swimmer).snapshot(state);
    return new FlowField(swimmer, state, List.of(Instant.of(swimmer, now, 1)));
  }

  /**
   * Returns the flow averaged over the time of one synchronized beat, at points that are fixed in
   * the cell frame. It sums 256 instants, which is exact to rounding at more than a fifth of an
   * orbit radius from the beads' paths, and coarse on them.
   *
   * @param swimmer a symmetric swimmer
   * @return the mean flow
   */
  public static FlowField meanOverBeat(Swimmer swimmer) {
    Symmetry.require(swimmer, "FlowField.meanOverBeat");
    double period = Stroke.of(swimmer).period();
    List<Instant> instants = new ArrayList<>();
    for (int i = 0; i < INSTANTS; i++) {
      // The profile cancels between the flow and the time spent, so even steps of phase are best.
      Snapshot now = swimmer.snapshot(State.of(Angles.TURN * i / INSTANTS, 0));
      double time = Angles.TURN / INSTANTS / Math.abs(now.rates().meanPhase());
      instants.add(Instant.of(swimmer, now, time / period));
    }
    return new FlowField(swimmer, null, instants);
  }

  /** {@return the swimmer that drives the flow} */
  public Swimmer swimmer() {
    return swimmer;
  }

  /** {@return the swimmer's state; none for a mean over a beat} */
  public Optional<State> state() {
    return Optional.ofNullable(state);
  }

  /**
   * Returns the velocity at a point of the plane z = 0.
   *
   * @param x the point's x
   * @param y the point's y
   * @return the fluid's velocity
   */
  public Vector3 velocity(double x, double y) {
    return velocity(Vector3.of(x, y));
  }

  /**
   * Returns the velocity at any point.
   *
   * @param point the point, finite
   * @return the fluid's velocity
   */
  public Vector3 velocity(Vector3 point) {
    if (!Double.isFinite(Checks.notNull("point", point).norm())) {
      throw Checks.invalid("point", point, "finite");
    }
    Vector3 sum = Vector3.ZERO;
    for (Instant instant : instants) {
      sum = sum.plus(velocity(instant, point).scaledBy(instant.weight));
    }
    return sum;
  }

  private Vector3 velocity(Instant instant, Vector3 point) {
    Vector3 sum = Vector3.ZERO;
    for (Source source : instant.sources) {
      Vector3 offset = point.minus(source.position);
      if (offset.norm() < source.radius) {
        return source.velocity;
      }
      sum = sum.plus(flow.velocity(offset, source.radius, source.force, source.torque));
    }
    return sum;
  }

  /**
   * Returns the force dipole about the body's centre, which sets a free swimmer's far field. For a
   * swimmer that is not planar it lacks xz and yz: see {@link #stressletMatrix}.
   *
   * @return the dipole
   */
  public Stresslet stresslet() {
    double[][] s = stressletMatrix();
    return new Stresslet(s[0][0], s[0][1], s[1][1]);
  }

  /** {@return all of the {@link #stresslet}, as a symmetric and traceless 3 × 3 matrix} */
  public double[][] stressletMatrix() {
    double[][] s = new double[3][3];
    for (Instant instant : instants) {
      for (Source source : instant.sources) {
        Vector3 arm = source.position.minus(instant.sources.get(2).position);
        Vector3 force = source.force.scaledBy(instant.weight);
        double[] r = {arm.x(), arm.y(), arm.z()};
        double[] f = {force.x(), force.y(), force.z()};
        for (int i = 0; i < 3; i++) {
          for (int j = 0; j < 3; j++) {
            s[i][j] += (r[i] * f[j] + r[j] * f[i]) / 2 - (i == j ? arm.dot(force) / 3 : 0);
          }
        }
      }
    }
    return s;
  }

  @Override
  public String toString() {
    return "FlowField "
        + (state == null ? "averaged over a beat" : "at " + state)
        + ": "
        + stresslet();
  }
}
