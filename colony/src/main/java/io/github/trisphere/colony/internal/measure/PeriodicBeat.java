package io.github.trisphere.colony.internal.measure;

import static io.github.trisphere.colony.internal.measure.OneTurn.FIRST;
import static io.github.trisphere.colony.internal.measure.OneTurn.largest;
import static io.github.trisphere.colony.internal.model.ColonyModel.TIME;

import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.colony.internal.motion.CiliaBlock;
import io.github.trisphere.colony.internal.motion.ColonyRun;
import io.github.trisphere.colony.internal.motion.ColonySetup;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.core.internal.simulation.RunSettings;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Units;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * A periodic state in which every cilium makes one turn, by Newton's method on {@link OneTurn}.
 *
 * @param start the row at its beginning
 * @param end the row a period later
 * @param work of all the motors in that time
 * @param multipliers by falling modulus, each over exp(logScale) so that it cannot underflow
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the arrays are shared.
public record PeriodicBeat(
    double[] start, double[] end, double work, List<Complex> multipliers, double logScale)
    implements Serializable {
  /** The loosest tolerance of the integration. Weak coupling magnifies its error in the cycle. */
  private static final double TOLERANCE = 1e-12;

  /** A state is periodic if it returns within this many radians, or Newton's step is as short. */
  private static final double CLOSED = 1e-11;

  private static final double SETTLED = 1e-9;

  /** A singular value below this is the differences' error on that of a neutral direction. */
  private static final double NEUTRAL = 1e-8;

  /** The longest of Newton's steps, so that the search ends on the cycle that is nearest. */
  private static final double LONGEST = 0.4;

  /** The growth of rounding errors that keeps a beat from closing, and that spoils a closed one. */
  private static final double WILDEST = 1e6, WILDEST_CLOSED = 1e12;

  private static final int MAX_ITERATIONS = 40;

  /** The most phases and amplitudes; each needs two more copies of the colony. */
  private static final int MAX_VARIABLES = 512;

  /** Finds the cycle that is nearest to a row. */
  public static PeriodicBeat near(ColonySetup setup, double[] row) {
    requireRepeatable(setup, row);
    RunSettings settings = setup.settings();
    settings = settings.withTolerance(Math.min(TOLERANCE, settings.tolerance()));
    ColonyRun run = new ColonyRun(setup.with(settings, setup.threads()), row);
    List<CiliumModel> cilia = setup.model().cilia();
    OneTurn turn = new OneTurn(run);
    double[] state = run.system.start(row);
    double missed = Double.NaN;
    for (int n = 0;
        n < MAX_ITERATIONS && turn.follow(state, cilia.get(0).drive().direction());
        n++) {
      double[] miss = new double[turn.size];
      for (int k = 0; k < miss.length; k++) {
        int turns = k + 1 < cilia.size() ? cilia.get(k + 1).drive().direction() : 0;
        miss[k] = turn.end[FIRST + k] - state[FIRST + k] - Angles.TURN * turns;
      }
      missed = largest(miss);
      if (turn.peak > (missed <= SETTLED ? WILDEST_CLOSED : WILDEST)) {
        throw new IllegalStateException(
            Text.format(
                "The cycle near the start is too unstable to follow: one beat magnifies a rounding"
                    + " error by %s or more. For a lone cell, Floquet.of(swimmer) has no such limit",
                Text.number(turn.peak, 1)));
      }
      double[] change = missed <= CLOSED ? miss : newtonStep(turn, miss);
      if (largest(change) <= SETTLED && missed <= SETTLED) {
        return of(run, setup, state, turn);
      }
      for (int k = 0; k < miss.length; k++) {
        // An amplitude may at most be halved.
        double most = k + 1 < cilia.size() ? LONGEST : state[FIRST + k] / 2;
        state[FIRST + k] -= Math.min(most, change[k] * Math.min(1, LONGEST / largest(change)));
      }
    }
    throw new IllegalStateException(
        "No cycle in which every cilium makes one turn was found near the start: "
            + (Double.isNaN(missed)
                ? "cilium 0 stalls"
                : "a beat still misses by " + Text.number(missed, 3))
            + ". The cilia may not lock; if they do, start from the end of a run");
  }

  /** Solves (P' − I) x = miss, and leaves alone any direction along which all states are cycles. */
  private static double[] newtonStep(OneTurn turn, double[] miss) {
    RealMatrix slope =
        MatrixUtils.createRealMatrix(turn.derivative).scalarMultiply(Math.exp(turn.logScale));
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(miss.length);
    var svd = new SingularValueDecomposition(slope.subtract(identity));
    double[] values = svd.getSingularValues();
    double[] parts = svd.getUT().operate(miss);
    Arrays.setAll(parts, k -> values[k] > NEUTRAL ? parts[k] / values[k] : 0);
    return svd.getV().operate(parts);
  }

  private static PeriodicBeat of(ColonyRun run, ColonySetup setup, double[] state, OneTurn turn) {
    double[][] rows = new double[2][setup.model().width()];
    run.system.write(state, rows[0]);
    run.system.write(turn.end, rows[1]);
    Units units = setup.units();
    double work = turn.end[CiliaBlock.WORK] * setup.model().cilia().size();
    Complex[] values =
        turn.size == 0
            ? new Complex[0]
            : new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(turn.derivative))
                .getEigenvalues();
    return new PeriodicBeat(
        rows[0],
        rows[1],
        work * units.force() * units.length(),
        Stream.of(values).sorted(Comparator.comparingDouble(value -> -value.norm())).toList(),
        turn.logScale);
  }

  private static void requireRepeatable(ColonySetup setup, double[] row) {
    ColonyModel model = setup.model();
    int variables = model.cilia().size() + model.softCilia().length;
    Checks.count("the number of a cycle's phases and amplitudes", variables, 1, MAX_VARIABLES);
    if (setup.settings().noises().sources().stream().anyMatch(s -> !s.noise().isSilent())) {
      throw new IllegalArgumentException(
          "A cycle needs a motion that repeats: leave the noise out");
    }
    if (model.freeBodies().length > 0 && !setup.isLoneBody()) {
      throw new IllegalArgumentException(
          Text.format(
              "A cycle needs a motion that repeats, but body %d is free among other things: hold"
                  + " it, or leave it alone in a fluid without surroundings",
              model.freeBodies()[0]));
    }
    Surroundings around = setup.settings().surroundings();
    for (int i = 0; around.flow().isPresent() && i < model.cilia().size(); i++) {
      VectorField flow = around.flow().get();
      Vector3 bead = model.bead(row, i, 0, row[ColonyModel.PHASES + i]);
      // Times from a small part of a beat to a million beats, in steps that no period divides.
      for (double later = 0.01; later < 1e7; later *= Math.E / 2) {
        if (!flow.at(bead, row[TIME])
            .equals(flow.at(bead, row[TIME] + later * setup.units().time()))) {
          throw new IllegalArgumentException(
              "A cycle needs steady surroundings, but the flow at cilium "
                  + i
                  + " changes in time");
        }
      }
    }
  }
}
