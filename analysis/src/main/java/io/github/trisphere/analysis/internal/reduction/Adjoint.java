package io.github.trisphere.analysis.internal.reduction;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.TIME;

import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.torus.TorusEquations;
import io.github.trisphere.core.internal.torus.TorusFlow.Chart;
import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Z, the gradient in φ and δ of the asymptotic phase, along a periodic orbit: Malkin's adjoint
 * method (Ermentrout and Terman, Mathematical Foundations of Neuroscience).
 *
 * <p>With f the flow in rescaled time, J its Jacobian and p = dt/dτ, Z is the periodic solution of
 * Z' = −JᵀZ + ω∇p on which Z·f = ωp. It is integrated backward, where a stable orbit damps its
 * errors, as a particular solution and a homogeneous one, of which one sum is periodic. In
 * synchrony, symmetry leaves Z no part along δ, and Z·f = ωp gives the rest.
 */
public final class Adjoint implements Serializable {
  private static final long serialVersionUID = 1;

  /** The variables beside the orbit's own: the place in its step, and Z's two solutions. */
  private static final int PLACE = 2, PARTICULAR = 4, HOMOGENEOUS = 6, DIMENSION = 8;

  private static final double TOLERANCE = 1e-10;

  /** The step of the central differences that give J. */
  private static final double INCREMENT = 1e-5;

  /** The share by which Z may miss its start after a beat. Jumps of a force leave about 1e-4. */
  private static final double MISMATCH = 1e-3;

  private final Dynamics dynamics;
  private final Chart chart;

  /** The reduced ω. */
  private final double frequency;

  /** A beat of the orbit; out of synchrony it runs backward, and carries the two solutions. */
  private final OrbitArc beat;

  /** The multiple of the homogeneous solution that makes Z periodic. */
  private final double multiple;

  /** Solves along a closed arc of a map that runs forward in time. */
  public Adjoint(PoincareMap search, OrbitArc closed) {
    dynamics = search.dynamics();
    chart = search.chart();
    // J holds the force's slope, so the orbit must keep its place in a feature as for a multiplier.
    Detail detail = chart == Chart.TANGENT ? Detail.MOTION : Detail.STABILITY;
    OrbitArc orbit =
        search.with(detail, search.budget()).from(closed.startPhase(), closed.startCoordinate());
    frequency = Angles.TURN / orbit.end(TIME);
    orbit.steps().forEach(Step::complete);
    if (chart == Chart.TANGENT) {
      beat = orbit;
      multiple = 0;
      return;
    }
    Equations equations = new Equations(orbit);
    beat = equations.solve();
    double[] start = beat.steps().get(0).state(0);
    double[] end = beat.last();
    multiple = dot(end, PARTICULAR, start) / (1 - dot(end, HOMOGENEOUS, start));
    double miss =
        Math.hypot(
            component(end, 0) - component(start, 0), component(end, 1) - component(start, 1));
    if (!(miss < MISMATCH * Math.hypot(start[PARTICULAR], start[PARTICULAR + 1]))) {
      throw new IllegalStateException(
          "The response cannot be resolved: the orbit passes so close to a singular point that"
              + " rounding decides it. Give the mobility withBodyRotation(), or the swimmer"
              + " withFriction");
    }
  }

  /**
   * Returns a solution's part along the normal to the orbit, on which the homogeneous one began.
   */
  private static double dot(double[] state, int solution, double[] start) {
    return state[solution] * start[HOMOGENEOUS] + state[solution + 1] * start[HOMOGENEOUS + 1];
  }

  private double component(double[] state, int index) {
    return state[PARTICULAR + index] + multiple * state[HOMOGENEOUS + index];
  }

  /** Returns the lasting advance, in radians, from a unit kick at a mean phase. */
  public double response(Kick kick, double meanPhase) {
    return response(kick, beat.stateAt(meanPhase), new TorusEquations(dynamics, false));
  }

  private double response(Kick kick, double[] state, TorusEquations equations) {
    kick.at(state[MEAN_PHASE], chart.difference(state[LAG]));
    if (chart == Chart.TANGENT) {
      equations.synchronous(state[MEAN_PHASE]);
      return frequency / equations.meanPhase * kick.meanPhase;
    }
    return component(state, 0) * kick.meanPhase + component(state, 1) * kick.difference;
  }

  /** Returns the size of the mean over time of the response times exp(iωt). */
  public double firstHarmonic(Kick kick) {
    TorusEquations equations = new TorusEquations(dynamics, false);
    double[] sums = new double[2];
    beat.integrate(
        (step, place, weight) -> {
          double[] state = step.state(place);
          double part = weight * step.rate(TIME, place) * response(kick, state, equations);
          sums[0] += part * Math.cos(frequency * state[TIME]);
          sums[1] += part * Math.sin(frequency * state[TIME]);
        });
    return Math.hypot(sums[0], sums[1]) * frequency / Angles.TURN;
  }

  /**
   * The adjoint equations on one step of the orbit at a time, against the distance from the step's
   * end. Those steps already resolve every sharp feature.
   */
  private final class Equations implements Ode {
    private final OrbitArc orbit;
    private final TorusEquations flow = new TorusEquations(dynamics, false);
    private Step along;

    Equations(OrbitArc orbit) {
      this.orbit = orbit;
      along = orbit.steps().get(orbit.steps().size() - 1);
    }

    OrbitArc solve() {
      double[] state = Arrays.copyOf(Arrays.copyOf(orbit.last(), TIME + 1), DIMENSION);
      flow.at(state[MEAN_PHASE], chart.difference(state[LAG]));
      double speed = Math.hypot(flow.meanPhase, flow.difference);
      state[PARTICULAR] = frequency * flow.pace * flow.meanPhase / (speed * speed);
      state[PARTICULAR + 1] = frequency * flow.pace * flow.difference / (speed * speed);
      state[HOMOGENEOUS] = -flow.difference / speed;
      state[HOMOGENEOUS + 1] = flow.meanPhase / speed;
      AdaptiveStepper stepper = new AdaptiveStepper(this);
      List<Step> steps = new ArrayList<>();
      for (int i = orbit.steps().size() - 1; i >= 0; i--) {
        along = orbit.steps().get(i);
        state[PLACE] = orbit.upTo(i);
        stepper.moveTo(state);
        for (double rest = orbit.upTo(i); rest > 0; ) {
          Step step = stepper.step(rest).kept();
          step.complete();
          steps.add(step);
          rest -= step.length();
        }
        state = stepper.state().clone();
      }
      return new OrbitArc(steps, 1, state, false, 0, 0);
    }

    @Override
    public void derivatives(double[] state, double[] rates) {
      double place = state[PLACE];
      double phase = along.value(MEAN_PHASE, place);
      double delta = chart.difference(along.value(LAG, place));
      Arrays.fill(rates, 0);
      rates[PLACE] = -1;
      for (int variable : new int[] {MEAN_PHASE, LAG, TIME}) {
        rates[variable] = -along.length() * along.rate(variable, place);
      }
      flow.linearizeProfiles(phase, delta);
      for (int k = 0; k < 2; k++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          flow.at(phase + (1 - k) * sign * INCREMENT, delta + k * sign * INCREMENT);
          double weight = sign * along.length() / (2 * INCREMENT);
          rates[PARTICULAR + k] += weight * (alongFlow(state, PARTICULAR) - frequency * flow.pace);
          rates[HOMOGENEOUS + k] += weight * alongFlow(state, HOMOGENEOUS);
        }
      }
      flow.restoreProfiles();
    }

    /** Returns Z·f, whose gradient at fixed Z is JᵀZ. */
    private double alongFlow(double[] state, int solution) {
      return state[solution] * flow.meanPhase + state[solution + 1] * flow.difference;
    }

    @Override
    public void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {
      for (int i = PARTICULAR; i < DIMENSION; i++) {
        int solution = i - i % 2;
        allowed[i] *= 1 + Math.hypot(state[solution], state[solution + 1]);
      }
    }

    @Override
    public int dimension() {
      return DIMENSION;
    }

    @Override
    public double tolerance() {
      return TOLERANCE;
    }

    @Override
    public String describe(double[] state) {
      return "mean phase " + Text.number(state[MEAN_PHASE]) + " of the adjoint";
    }
  }
}
