package io.github.trisphere.colony;

import io.github.trisphere.colony.internal.measure.PeriodicBeat;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.colony.internal.motion.ColonySetup;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/**
 * A periodic state of a colony in which every cilium makes one turn, stable or not, with its
 * Floquet multipliers, its speed and its power.
 *
 * <pre>{@code
 * Cycle inPhase = Cycle.of(simulation, colony.start(0, 0));
 * inPhase.logMultiplier();    // negative if the two cilia synchronize
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Cycle implements Serializable {
  private static final long serialVersionUID = 1;

  /** The instants in a mean of the flow. */
  private static final int INSTANTS = 128;

  /** What it is a cycle of. */
  private final ColonySimulation simulation;

  /** What the search found. */
  private final PeriodicBeat beat;

  private Cycle(ColonySimulation simulation, PeriodicBeat beat) {
    this.simulation = simulation;
    this.beat = beat;
  }

  /**
   * Finds the cycle that is nearest to a start, by Newton's method. The first cilium keeps the
   * start's phase. With d phases and amplitudes, each of a few iterations costs 2d − 1 beats at a
   * tolerance of 1e-12.
   *
   * @param simulation without noise: held bodies and fixed cilia in steady surroundings, or one
   *     free body in none
   * @param start a guess
   * @return the cycle
   * @throws IllegalArgumentException if the motion cannot repeat, or d is over 512
   * @throws IllegalStateException if no cycle is found, as when the cilia do not lock, or if a beat
   *     magnifies errors by over about 1e6
   */
  public static Cycle of(ColonySimulation simulation, ColonyState start) {
    double[] row = Checks.notNull("simulation", simulation).rowOf(start);
    return new Cycle(simulation, PeriodicBeat.near(simulation.setup, row));
  }

  /** {@return the time of one beat} */
  public double period() {
    return end().time() - start().time();
  }

  /** {@return the state on the cycle in which the first cilium has the guess's phase} */
  public ColonyState start() {
    return new ColonyState(simulation.colony(), beat.start().clone());
  }

  private ColonyState end() {
    return new ColonyState(simulation.colony(), beat.end().clone());
  }

  /**
   * Returns one beat, at even steps of time.
   *
   * @param intervals at least 1
   * @return one more sample than that, from the {@link #start} to a period later
   */
  public ColonyTrajectory trajectory(int intervals) {
    double interval = period() / Checks.atLeast("intervals", intervals, 1);
    return simulation.withSampling(Sampling.inTime(interval)).runFor(start(), period());
  }

  /**
   * Returns the growth in one beat of the disturbance that grows most, or fades least.
   *
   * @return the first of the {@link #logMultipliers}; −∞ for one rigid cilium, which has none
   */
  public double logMultiplier() {
    return DoubleStream.of(logMultipliers()).max().orElse(Double.NEGATIVE_INFINITY);
  }

  /**
   * Returns ln |μ| for all the Floquet multipliers but those of time and of rigid motion. A μ of up
   * to 10 is good to 1e-7, and the logarithm of the largest to 1e-5 of itself however far that is
   * from 1. A value that is over 15 below the first only says that its disturbance is gone in one
   * beat.
   *
   * @return one less than there are phases and amplitudes, falling
   */
  public double[] logMultipliers() {
    return beat.multipliers().stream()
        .mapToDouble(mu -> Math.log(mu.norm()) + beat.logScale())
        .toArray();
  }

  /** {@return the arguments of the multipliers, from −π to π, in the same order} */
  public double[] multiplierAngles() {
    return beat.multipliers().stream().mapToDouble(Complex::getArgument).toArray();
  }

  /**
   * {@return the way of a free body's centre in one beat, along its axes at the start; else zero}
   */
  public Vector3 displacement() {
    return swims()
        ? start().pose(0).toLocal(end().position(0).minus(start().position(0)))
        : Vector3.ZERO;
  }

  private boolean swims() {
    return simulation.setup.model().freeBodies().length > 0;
  }

  /** {@return the length of the displacement over the period; negative if it is towards −y} */
  public double speed() {
    Vector3 way = displacement();
    return (way.y() < 0 ? -way.norm() : way.norm()) / period();
  }

  /** {@return the mean power of all the motors} */
  public double power() {
    return beat.work() / period();
  }

  /** {@return the power that would tow a free body alone at that speed, over the power spent} */
  public double efficiency() {
    ColonyModel model = simulation.setup.model();
    double drag = swims() ? ColonySetup.drag(model, model.bodies().get(0).radius()) : 0;
    return drag * speed() * speed() / power();
  }

  /**
   * Returns the {@linkplain ColonySnapshot#flow flow} averaged over the time of the beat, from 128
   * instants. It is in the lab, or for a free body at points that move with it, in its frame.
   *
   * @return the field, which does not depend on the time
   */
  public VectorField meanFlow() {
    List<ColonySnapshot> instants =
        trajectory(INSTANTS).stream().limit(INSTANTS).map(simulation::snapshot).toList();
    boolean carried = swims();
    return (point, time) -> {
      Vector3 sum = Vector3.ZERO;
      for (ColonySnapshot now : instants) {
        Frame frame = carried ? now.state().pose(0) : Frame.HOME;
        sum = sum.plus(frame.toLocal(now.flow(frame.point(point))));
      }
      return sum.scaledBy(1.0 / INSTANTS);
    };
  }

  @Override
  public String toString() {
    return Text.format(
        "Cycle: period %s, ln μ %s, power %s%s",
        Text.number(period()),
        Text.number(logMultiplier()),
        Text.number(power()),
        swims()
            ? ", speed " + Text.number(speed()) + ", efficiency " + Text.number(efficiency(), 4)
            : "");
  }
}
