package io.github.trisphere.colony;

import static io.github.trisphere.colony.internal.model.ColonyModel.PHASES;
import static io.github.trisphere.colony.internal.model.ColonyModel.TIME;

import io.github.trisphere.colony.internal.measure.PlaneWaves;
import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A colony at one instant: the time, each cilium's phase and amplitude, and each body's pose. A run
 * goes on from any state, with its time and so with its flow and its noise. Positions are in the
 * lab.
 *
 * @since 0.3.0
 */
public final class ColonyState implements Serializable {
  private static final long serialVersionUID = 1;

  /** Whose state this is. */
  private final Colony colony;

  /** The numbers, as the colony's model lays them out. */
  final double[] row;

  ColonyState(Colony colony, double[] row) {
    this.colony = colony;
    this.row = row;
    row[Row.PHASE] = 0; // A run counts its beats from its own start.
  }

  /** {@return the colony} */
  public Colony colony() {
    return colony;
  }

  /** {@return the time} */
  public double time() {
    return row[TIME];
  }

  /**
   * Sets the clock.
   *
   * @param time finite
   * @return the changed state
   */
  public ColonyState withTime(double time) {
    return with(TIME, Checks.finite("time", time));
  }

  /**
   * Sets one phase, as to disturb a cycle.
   *
   * @param cilium its index
   * @param phase in radians, finite
   * @return the changed state
   */
  public ColonyState withPhase(int cilium, double phase) {
    return with(PHASES + colony.checkCilium(cilium), Checks.finite("phase", phase));
  }

  private ColonyState with(int index, double value) {
    double[] changed = row.clone();
    changed[index] = value;
    return new ColonyState(colony, changed);
  }

  /**
   * Returns a cilium's phase.
   *
   * @param cilium its index
   * @return φ in radians, unwrapped
   */
  public double phase(int cilium) {
    return row[PHASES + colony.checkCilium(cilium)];
  }

  /** {@return all the phases, unwrapped, in a new array} */
  public double[] phases() {
    return Arrays.copyOfRange(row, PHASES, PHASES + colony.ciliumCount());
  }

  /**
   * Returns the factor on a cilium's curve.
   *
   * @param cilium its index
   * @return a rotor's r, which is b unless it is soft; 1 for a flagellum
   */
  public double amplitude(int cilium) {
    return row[colony.model.amplitudeAt(colony.checkCilium(cilium))];
  }

  /**
   * Returns where a body is.
   *
   * @param body its index
   * @return its centre
   */
  public Vector3 position(int body) {
    return pose(body).origin;
  }

  /**
   * Turns a direction of a body's frame into the lab's.
   *
   * @param body its index
   * @param direction such as (0, 1, 0), the way that it faces
   * @return that direction in the lab
   */
  public Vector3 toLab(int body, Vector3 direction) {
    return pose(body).direction(Checks.finite("direction", direction));
  }

  Frame pose(int body) {
    return Frame.read(row, colony.model.poseAt(colony.checkBody(body)));
  }

  /**
   * Returns where a cilium is.
   *
   * @param cilium its index
   * @return its origin
   */
  public Vector3 origin(int cilium) {
    return colony.model.toLab(row, colony.checkCilium(cilium), Vector3.ZERO);
  }

  /**
   * Returns where a cilium's beads are.
   *
   * @param cilium its index
   * @return their centres, from the base to the tip
   */
  public List<Vector3> beadPositions(int cilium) {
    return IntStream.range(0, colony.cilium(cilium).beads())
        .mapToObj(bead -> colony.model.bead(row, cilium, bead, phase(cilium)))
        .toList();
  }

  /**
   * Returns the size of a cilium's beads, which on an {@link Orbit} may change with the phase.
   *
   * @param cilium its index
   * @return their radius
   */
  public double beadRadius(int cilium) {
    return colony.cilium(cilium).model.beads().radius(0, phase(cilium));
  }

  /**
   * Returns the line to draw for a cilium: a flagellum's centre line from base to tip, or a rotor's
   * closed orbit at its present amplitude.
   *
   * @param cilium its index
   * @param points at least 2
   * @return the points, at even steps of length or of phase
   */
  public List<Vector3> curve(int cilium, int points) {
    Waveform wave = colony.cilium(cilium).waveform().orElse(null);
    return IntStream.range(0, Checks.atLeast("points", points, 2))
        .mapToDouble(k -> k / (points - 1.0))
        .mapToObj(
            share ->
                wave == null
                    ? colony.model.bead(row, cilium, 0, Angles.TURN * share)
                    : colony.model.toLab(row, cilium, wave.at(share, phase(cilium))))
        .toList();
  }

  /** {@return Kuramoto's order parameter |⟨exp iφ⟩|: 1 in synchrony, and near 0 in disorder} */
  public double orderParameter() {
    return orderParameter(Vector3.ZERO);
  }

  /**
   * Returns how near the phases are to the plane wave φ = ωt − k·x, where x is a cilium's origin.
   *
   * @param waveVector k, in radians per unit of length
   * @return |⟨exp i(φ + k·x)⟩|, from 0 to 1
   */
  public double orderParameter(Vector3 waveVector) {
    return waves().order(Checks.finite("waveVector", waveVector));
  }

  /**
   * Returns the wave that best fits the phases of a chain or a lattice: the k with the greatest
   * {@link #orderParameter(Vector3)}. Rising phases carry it along k, and its length is 2π over the
   * wavelength. Of the vectors that look alike on the lattice, it is the shortest.
   *
   * @return k, along the chain or in the lattice's plane
   * @throws IllegalArgumentException unless there are two cilia or more, on a chain or a flat
   *     lattice of even spacing, which may have gaps
   */
  public Vector3 dominantWaveVector() {
    return waves().dominant();
  }

  private PlaneWaves waves() {
    int count = Checks.atLeast("the number of cilia", colony.ciliumCount(), 1);
    return new PlaneWaves(IntStream.range(0, count).mapToObj(this::origin).toList(), phases());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColonyState that && Arrays.equals(row, that.row);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(row);
  }

  @Override
  public String toString() {
    int shown = 6;
    return Text.format(
        "ColonyState[t = %s, phases (%s%s)%s]",
        Text.number(time()),
        DoubleStream.of(phases())
            .limit(shown)
            .mapToObj(Text::number)
            .collect(Collectors.joining(", ")),
        colony.ciliumCount() > shown ? ", …" : "",
        colony.bodyCount() > 0 ? ", body 0 at " + position(0) : "");
  }
}
