package io.github.trisphere.analysis.internal.basin;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;

import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.FixedPointSearch;
import io.github.trisphere.analysis.internal.returnmap.Linearization;
import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.torus.LogChart;
import io.github.trisphere.core.internal.torus.SaddleNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the basin of synchrony by following its edge backward in time.
 *
 * <p>A capturing point's separatrix ends in a repelling point and bounds a lens, or winds out to an
 * unstable periodic orbit, or reaches the mirrored side and leaves nothing outside. Without
 * singular points the edge is the unstable orbit that a tiny δ winds out to.
 *
 * <p>The starts that dip below a resolution are bounded in the same way, by the orbits that just
 * touch the line δ = resolution.
 *
 * @param gap the δ down to which the edge is needed
 * @param enough tells when an arc has wound out so far that the rest does not matter
 */
public record SeparatrixTracer(
    Dynamics dynamics, Budget budget, double gap, Predicate<OrbitArc> enough) {
  /** An H/b below which the orbits of an even profile may creep within their rounding error. */
  private static final double TINY_OFFSET = 1e-6;

  /**
   * The stretch over the linear band, a factor of 400 in δ, in which the flow is still much the
   * same.
   */
  private static final double NEARLY_LINEAR = 6;

  /** The widest stretch of a section over which rounding may blur the place of a boundary. */
  private static final double BLURRED = 0.5;

  /** Returns the basin, good for every δ. */
  public static BasinRegion whole(Dynamics dynamics, Budget budget) {
    return new SeparatrixTracer(dynamics, budget, Double.MIN_NORMAL, arc -> false).trace();
  }

  /**
   * Returns the basin's part of one line of constant δ, with less work than the whole.
   *
   * @param resolution a δ below which any dip counts as synchrony, or 0
   * @return parts that may overlap
   */
  public static List<BasinRegion.Line> line(
      Dynamics dynamics, Budget budget, double difference, double resolution) {
    double coordinate = -Math.abs(LogChart.coordinate(difference));
    SeparatrixTracer tracer =
        new SeparatrixTracer(
            dynamics, budget, LogChart.gap(coordinate), arc -> arc.clears(coordinate));
    List<BasinRegion> parts =
        resolution > 0 ? tracer.traceDips(resolution) : List.of(tracer.trace());
    return parts.stream().map(part -> part.line(difference)).toList();
  }

  private BasinRegion trace() {
    List<BoundaryCurve> lenses = new ArrayList<>();
    List<SaddleNode> points = SaddleNode.of(dynamics, 1);
    Optional<Linearization> band = Linearization.of(dynamics, budget);
    Budget fine = Linearization.resolving(points, band, budget);
    for (SaddleNode point : points) {
      if (point.captures()) {
        PoincareMap map = new PoincareMap(dynamics, -1, fine);
        OrbitArc arc = map.alongSeparatrix(point, gap);
        if (!arc.captured()) {
          OrbitArc next = map.onSharpSection(map.after(arc));
          return windOut(map, next, arc);
        }
        if (arc.end(LAG) > 0) {
          return BasinRegion.ALL;
        }
        BoundaryCurve lens = BoundaryCurve.lens(map, arc, point);
        if (Math.abs(arc.end(MEAN_PHASE) - point.phase()) > 1.5 * Math.PI) {
          // With K = 0 a lens can arch over the other point, and over that point's lens.
          return new BasinRegion(false, List.of(lens));
        }
        lenses.add(lens);
      }
    }
    if (band.isEmpty()) {
      return new BasinRegion(false, lenses);
    }
    double phase = band.get().peakPhase();
    double linear = -Linearization.depth(dynamics) - band.get().rise();
    double offset = Math.abs(dynamics.bodyOffset());
    boolean creeps = points.isEmpty() && !dynamics.held() && offset > 0 && offset < TINY_OFFSET;
    if (band.get().logMultiplier() < 0) {
      PoincareMap map = new PoincareMap(dynamics, -1, fine);
      OrbitArc arc = map.from(phase, linear);
      BasinRegion region = windOut(map, arc, arc);
      for (BoundaryCurve edge : creeps ? region.boundaries() : List.<BoundaryCurve>of()) {
        requireRepelled(edge.arc.startPhase(), edge.arc.startCoordinate(), BLURRED);
      }
      return region;
    }
    if (creeps && band.get().logMultiplier() == 0) {
      requireRepelled(phase, linear, NEARLY_LINEAR);
    }
    return new BasinRegion(false, lenses);
  }

  /**
   * Refuses to end the basin at a point unless an orbit within reach over it clearly moves away
   * from synchrony. Otherwise it may only be a place where orbits creep by less than their rounding
   * error.
   */
  private void requireRepelled(double phase, double from, double reach) {
    PoincareMap map = new PoincareMap(dynamics, 1, budget.noLooserThan(Budget.FINEST));
    for (double nudge = reach; nudge > Annulus.LEAST_NUDGE; nudge /= 3) {
      if (map.moves(map.from(map.phaseBeside(phase, from, from + nudge), from + nudge), 1)) {
        return;
      }
    }
    throw budget.undecided(
        "since the swimmer's orbits creep by less than their rounding error, as they do for a tiny"
            + " H with an even profile; make H larger, or 0");
  }

  private List<BasinRegion> traceDips(double resolution) {
    if (gap < resolution) {
      return List.of(BasinRegion.ALL);
    }
    Optional<Linearization> band = Linearization.of(dynamics, budget);
    Budget fine =
        Linearization.resolving(
            SaddleNode.of(dynamics, 1),
            band,
            NearMissSearch.resolving(dynamics, budget, resolution));
    PoincareMap map = new PoincareMap(dynamics, -1, fine);
    double depth = LogChart.depth(resolution);
    List<BasinRegion> lenses = new ArrayList<>();
    for (double phase : GrazingPoints.of(dynamics, resolution)) {
      OrbitArc arc = map.untilBeyond(phase, depth, gap);
      if (arc.captured() || Math.abs(arc.end(LAG)) > depth) {
        if (arc.end(LAG) > 0) {
          return List.of(BasinRegion.ALL);
        }
        lenses.add(new BasinRegion(false, List.of(BoundaryCurve.lens(map, arc, null))));
      } else {
        return List.of(windOut(map, map.onSharpSection(arc), arc));
      }
    }
    return lenses;
  }

  /** Follows an arc to the unstable orbit; the beat before it serves if it falls back. */
  private BasinRegion windOut(PoincareMap map, OrbitArc first, OrbitArc inner) {
    FixedPointSearch search = FixedPointSearch.follow(map, first, enough);
    OrbitArc last = search.arc();
    return switch (search.end()) {
      case PERIODIC -> new BasinRegion(false, List.of(BoundaryCurve.orbit(map, last)));
      case STOPPED -> BasinRegion.ALL;
      // Falling back takes K = 0, where a separatrix can join a point to its own next copy.
      case CAPTURED ->
          last.end(LAG) > 0
              ? BasinRegion.ALL
              : new BasinRegion(false, List.of(BoundaryCurve.orbit(map, inner)));
    };
  }
}
