package io.github.trisphere.analysis.internal.returnmap;

import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import java.util.function.Predicate;

/**
 * Where an orbit ends up, found by following the return map.
 *
 * <p>The map keeps order, so an orbit moves one way along the section until it meets the first
 * fixed point. Where it creeps, the search strides ahead of it, as far as {@link StrideControl}
 * finds safe. Once the gain changes sign, Brent's method finds its zero.
 *
 * @param end how the search ended
 * @param arc the last arc; a closed orbit if the end is PERIODIC
 */
public record FixedPointSearch(End end, OrbitArc arc) {
  public enum End {
    PERIODIC,
    CAPTURED,
    /** The caller's test held for the arc, which is short of any fixed point. */
    STOPPED
  }

  /** An arc closes if its gain is within this many tolerances. */
  static final double CLOSURE = 30;

  /** A gain within this many tolerances may be the integrator's own error. */
  static final double DOUBT = 1e4;

  /** An orbit creeps where its gain changes by less than this for each unit of coordinate. */
  private static final double CREEP = 0.01;

  /** The factor by which the tolerance is cut where a creeping orbit seems to close. */
  private static final double REFINEMENT = 1e3;

  /** The same, to see whether a gain is only the integrator's error. */
  private static final double ERROR_CHECK = 300;

  /** A gain that is below this after that cut counts as none. */
  private static final double NO_GAIN = 1e-10;

  static boolean closes(OrbitArc arc, Budget budget) {
    return Math.abs(arc.gain()) <= CLOSURE * budget.tolerance() + arc.rounding();
  }

  /** Follows the orbit that begins with an arc, until it closes, is captured or passes a test. */
  public static FixedPointSearch follow(PoincareMap map, OrbitArc first, Predicate<OrbitArc> stop) {
    double direction = Math.signum(first.gain());
    StrideControl control = new StrideControl(map);
    OrbitArc behind = first;
    OrbitArc arc = first;
    boolean gainChecked = false;
    while (true) {
      if (arc.captured()) {
        return new FixedPointSearch(End.CAPTURED, arc);
      }
      if (closes(arc, map.budget())) {
        // An orbit that creeps may only be slow here, which a finer tolerance shows.
        double apart = Math.abs(arc.startCoordinate() - behind.startCoordinate());
        double tolerance = map.budget().tolerance();
        if (Math.abs(arc.gain() - behind.gain()) < CREEP * apart && tolerance > Budget.FINE) {
          PoincareMap finer =
              map.with(Detail.PHASES, map.budget().noLooserThan(tolerance / REFINEMENT));
          return follow(finer, finer.from(arc.startPhase(), arc.startCoordinate()), stop);
        }
        return new FixedPointSearch(End.PERIODIC, arc);
      }
      double gain = direction * arc.gain();
      if (gain < 0) {
        return new FixedPointSearch(End.PERIODIC, bracketed(map, behind, arc));
      }
      if (stop.test(arc)) {
        return new FixedPointSearch(End.STOPPED, arc);
      }
      double stride = control.propose(arc);
      // Before the first long stride on a tiny gain, make sure that the gain is real.
      if (!gainChecked && stride > 3 * gain && gain < DOUBT * map.budget().tolerance()) {
        gainChecked = true;
        if (isOnlyError(map, arc)) {
          return new FixedPointSearch(End.PERIODIC, arc);
        }
      }
      behind = arc;
      arc = advance(map, control, behind, stride);
    }
  }

  /** Goes ahead by a stride, or by less if that is unsafe, down to the orbit's own next beat. */
  private static OrbitArc advance(
      PoincareMap map, StrideControl control, OrbitArc from, double stride) {
    double gain = Math.abs(from.gain());
    for (double tried = stride; tried > gain + map.budget().tolerance(); tried /= 3) {
      OrbitArc arc = map.beside(from, from.startCoordinate() + Math.copySign(tried, from.gain()));
      if (control.allows(arc)) {
        return arc;
      }
    }
    return map.after(from);
  }

  /** Tells whether a gain vanishes with the tolerance, as it does where every orbit is periodic. */
  private static boolean isOnlyError(PoincareMap map, OrbitArc arc) {
    Budget finer = map.budget().noLooserThan(map.budget().tolerance() / ERROR_CHECK);
    OrbitArc again = map.with(Detail.PHASES, finer).from(arc.startPhase(), arc.startCoordinate());
    double floor = Math.min(NO_GAIN, CLOSURE * map.budget().tolerance());
    return Math.abs(again.gain()) < Math.max(Math.abs(arc.gain()) / 4, floor);
  }

  /** Returns the closed arc between two whose gains have opposite signs. */
  private static OrbitArc bracketed(PoincareMap map, OrbitArc before, OrbitArc beyond) {
    OrbitArc[] best = {Math.abs(before.gain()) < Math.abs(beyond.gain()) ? before : beyond};
    Roots.between(
        coordinate -> {
          OrbitArc arc = map.beside(best[0], coordinate);
          if (Math.abs(arc.gain()) < Math.abs(best[0].gain())) {
            best[0] = arc;
          }
          return closes(arc, map.budget()) ? 0 : arc.gain();
        },
        before.startCoordinate(),
        before.gain(),
        beyond.startCoordinate(),
        beyond.gain(),
        map.budget().tolerance());
    return best[0];
  }
}
