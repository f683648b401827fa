package io.github.trisphere.analysis.internal.basin;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.ClosedArc;
import io.github.trisphere.analysis.internal.returnmap.FixedPointSearch;
import io.github.trisphere.analysis.internal.returnmap.Linearization;
import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.torus.LogChart;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The basin of a stable periodic orbit other than synchrony. Orbits cannot cross, so it is the band
 * between the two curves that the orbit's neighbours wind out to, backward in time.
 *
 * <p>As a rule those are unstable periodic orbits. For a symmetric swimmer a neighbour may end on a
 * line of synchrony instead. The band then reaches that line, less the lenses that the line's
 * singular points capture.
 *
 * @param logarithmic whether the curves are in the log chart, and so within one strip of δ
 * @param floor the orbit under the band, or else the lenses on δ = 0
 * @param ceiling the orbit over the band; none if it reaches δ = 2π
 * @param lenses the lenses on δ = 0 whose mirror images hang from δ = 2π into the band
 * @param slips the whole turns of δ from the chart to the state as the user has it
 * @param error a bound on the error of a share. It is taken off, so that shares never add up to
 *     more than 1.
 */
public record Annulus(
    boolean logarithmic,
    List<BoundaryCurve> floor,
    List<BoundaryCurve> ceiling,
    List<BoundaryCurve> lenses,
    double slips,
    double error)
    implements Region {

  /** The first and the greatest step off the stable orbit, along its section. */
  static final double LEAST_NUDGE = 1e-6, GREATEST_NUDGE = 1;

  /** The error of a share for smooth forces, and for forces with jumps. */
  private static final double SMOOTH_ERROR = 5e-8, JUMP_ERROR = 1e-6;

  /** Finds the basin of a stable orbit. */
  public static Annulus around(ClosedArc stable) {
    Dynamics dynamics = stable.map().dynamics();
    Budget budget = stable.map().budget();
    PoincareMap backward = new PoincareMap(dynamics, -1, budget);
    List<BoundaryCurve> floor = neighbour(backward, stable.arc(), -1);
    List<BoundaryCurve> ceiling = neighbour(backward, stable.arc(), 1);
    List<BoundaryCurve> lenses =
        floor.isEmpty() || ceiling.isEmpty()
            ? SeparatrixTracer.whole(dynamics, budget).boundaries()
            : List.of();
    Stream.of(floor, ceiling, lenses).flatMap(List::stream).forEach(BoundaryCurve::complete);
    return new Annulus(
        backward.logarithmic(),
        floor.isEmpty() ? lenses : floor,
        ceiling,
        ceiling.isEmpty() ? lenses : List.of(),
        stable.slips(),
        dynamics.features(true).plus(dynamics.features(false)).hasJumps()
            ? JUMP_ERROR
            : SMOOTH_ERROR);
  }

  /** Returns the unstable orbit below (−1) or above (+1), unless synchrony comes first. */
  private static List<BoundaryCurve> neighbour(PoincareMap backward, OrbitArc stable, int side) {
    double linearDepth = Linearization.depth(backward.dynamics());
    for (double nudge = LEAST_NUDGE; nudge < GREATEST_NUDGE; nudge *= 3) {
      double coordinate = stable.startCoordinate() + side * nudge;
      OrbitArc first =
          backward.from(
              backward.phaseBeside(stable.startPhase(), stable.startCoordinate(), coordinate),
              coordinate);
      if (backward.moves(first, side)) {
        FixedPointSearch search =
            FixedPointSearch.follow(
                backward, first, arc -> side * arc.end(LAG) > 0 && arc.depth() > linearDepth);
        return search.end() == FixedPointSearch.End.PERIODIC
            ? List.of(BoundaryCurve.orbit(backward, search.arc()))
            : List.of();
      }
    }
    throw backward
        .budget()
        .undecided("since the state attracts by no more than its error; try a finer Accuracy");
  }

  @Override
  public Slice line(double difference) {
    List<Part> parts = new ArrayList<>();
    if (!logarithmic) {
      // A curve may span more than a turn of δ, so every copy of the line that meets it counts.
      double lag = Angles.centred(difference);
      double turns = Math.rint(difference / TURN);
      for (double k = Math.ceil((floor.get(0).lowest() - lag) / TURN);
          lag + k * TURN <= ceiling.get(0).highest();
          k++) {
        double shift = Math.PI * (turns - k);
        parts.add(new Part(1, PhaseIntervals.of(ceiling, lag + k * TURN), shift));
        parts.add(new Part(-1, PhaseIntervals.of(floor, lag + k * TURN), shift));
      }
    } else if (Angles.centred(difference) != 0) {
      double w = LogChart.coordinate(difference);
      double shift = Math.PI * LogChart.strip(difference);
      parts.add(
          new Part(
              1, ceiling.isEmpty() ? PhaseIntervals.FULL : PhaseIntervals.of(ceiling, w), shift));
      parts.add(new Part(-1, PhaseIntervals.of(floor, w), shift));
      parts.add(new Part(-1, PhaseIntervals.of(lenses, -w), shift - Math.PI));
    }
    return new SignedSum(parts, error);
  }

  /** Intervals of φ less a shift, which are added to a slice (+1) or taken from it (−1). */
  private record Part(int sign, PhaseIntervals intervals, double shift) {}

  private record SignedSum(List<Part> parts, double error) implements Slice {
    @Override
    public boolean contains(double phase) {
      int count = 0;
      for (Part part : parts) {
        count += part.intervals.contains(phase - part.shift) ? part.sign : 0;
      }
      return count > 0;
    }

    @Override
    public double fraction() {
      double share = parts.stream().mapToDouble(p -> p.sign * p.intervals.fraction()).sum();
      return lessError(share, error);
    }
  }

  @Override
  public double fraction() {
    double share = (ceiling.isEmpty() ? 1 : under(ceiling)) - under(floor) - under(lenses);
    // However little a symmetric swimmer's band leaves, it leaves that to synchrony.
    return logarithmic && share < 1 ? Math.max(0, share - error) : lessError(share, error);
  }

  private static double under(List<BoundaryCurve> curves) {
    return curves.stream().mapToDouble(BoundaryCurve::share).sum();
  }

  private static double lessError(double share, double error) {
    return share > 1 - error ? 1 : Math.max(0, share - error);
  }

  @Override
  public List<Polyline> upperEdges() {
    return Stream.concat(
            ceiling.stream().map(BoundaryCurve::polyline),
            lenses.stream().map(lens -> lens.polyline().mirrored()))
        .map(edge -> edge.slipped(slips))
        .toList();
  }

  @Override
  public List<Polyline> lowerEdges() {
    return floor.stream().map(curve -> curve.polyline().slipped(slips)).toList();
  }
}
