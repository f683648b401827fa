package io.github.trisphere.colony.internal.balance;

import static io.github.trisphere.colony.internal.balance.Interactions.addScaled;
import static io.github.trisphere.colony.internal.balance.Interactions.dot;

import io.github.trisphere.core.PairMobility;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves (JᵀM⁻¹J + Z) q' = g + JᵀM⁻¹w for the rates, and gives the drag M⁻¹(w − J q') too. A
 * workspace for one thread.
 *
 * <p>A few spheres make one {@link Front}, which is factored. Among many, each <i>part</i> (a
 * cilium or a body) is a front, and these precondition conjugate gradients on the drag, which need
 * only products with the {@link Interactions} between the parts. Every iterate balances the forces
 * exactly. This is the projected method of Gould, Hribar and Nocedal (SIAM J. Sci. Comput. 23,
 * 1376, 2001), with their update of the residual.
 */
public final class Balance {
  /** Up to this many rows, factors are cheaper than iterations. */
  private static final int FEW_ROWS = 48;

  /** Flagella and bodies need more iterations than rotors; factors win up to these rows a part. */
  private static final int FEW_ROWS_A_PART = 24;

  private static final int MAX_FACTORED_ROWS = 240;
  private static final int MAX_ITERATIONS = 2000;

  /** A thread is given groups of at least about this many rows, which take some microseconds. */
  private static final int ROWS_PER_CHUNK = 192;

  /**
   * How the spheres and the coordinates are grouped.
   *
   * @param firstBead for each cilium its first sphere, and then that of the first body
   * @param carriers for each cilium its body, or −1
   * @param firstUnknown the rates of the coordinates before this one are prescribed
   * @param firstRigid the coordinates from this one on are those of the free bodies
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the arrays are shared.
  public record Parts(int[] firstBead, int[] carriers, int firstUnknown, int firstRigid) {}

  /** The force and torque of the fluid on each node. */
  public final double[] drag;

  public final double[] rates;
  public final Blocks blocks;

  private final Spheres spheres;
  private final Crew crew;
  private final Blocks[] workspaces;

  /**
   * Fronts that share no coordinate with other groups: one alone, or a body's after its cilia's.
   */
  private final Front[][] groups;

  private final int chunks;
  private volatile boolean definite;
  private final double[] loads;
  private final @Nullable Iteration iteration;
  private double[] friction = {};

  /**
   * Makes a workspace.
   *
   * @param accuracy the relative error, in the norm of the dissipation, at which iterations end
   */
  public Balance(
      PairMobility mobility,
      Spheres spheres,
      Parts parts,
      int coordinates,
      double accuracy,
      int threads) {
    this.spheres = spheres;
    crew = new Crew(threads);
    workspaces = new Blocks[crew.size];
    Arrays.setAll(workspaces, member -> new Blocks(mobility, spheres));
    blocks = workspaces[0];
    drag = new double[3 * spheres.nodes()];
    rates = new double[coordinates];
    loads = new double[coordinates];
    int cilia = parts.carriers.length;
    int bodies = spheres.nodes() - spheres.count();
    if (drag.length <= FEW_ROWS
        || (drag.length <= MAX_FACTORED_ROWS && drag.length > FEW_ROWS_A_PART * (cilia + bodies))) {
      int[] all = IntStream.range(0, spheres.nodes()).toArray();
      groups = new Front[][] {{new Front(spheres, all, parts.firstUnknown, coordinates)}};
      iteration = null;
    } else {
      int[] partStart = IntStream.range(0, spheres.count()).toArray();
      for (int i = 0; i < cilia; i++) {
        Arrays.fill(partStart, parts.firstBead[i], parts.firstBead[i + 1], parts.firstBead[i]);
      }
      groups = groups(parts, bodies);
      iteration = new Iteration(new Interactions(mobility, spheres, partStart, crew), accuracy);
    }
    chunks = Math.max(1, Math.min(groups.length, drag.length / ROWS_PER_CHUNK));
  }

  private Front[][] groups(Parts parts, int bodies) {
    int cilia = parts.carriers.length;
    List<List<Front>> all = new ArrayList<>();
    for (int j = 0; j < bodies; j++) {
      all.add(new ArrayList<>());
    }
    for (int i = 0; i < cilia; i++) {
      int[] beads = IntStream.range(parts.firstBead[i], parts.firstBead[i + 1]).toArray();
      Front front = new Front(spheres, beads, parts.firstUnknown, parts.firstRigid);
      if (parts.carriers[i] < 0) {
        all.add(List.of(front));
      } else {
        all.get(parts.carriers[i]).add(front);
      }
    }
    for (int j = 0; j < bodies; j++) {
      int[] nodes = {parts.firstBead[cilia] + j, spheres.count() + j};
      all.get(j).add(new Front(spheres, nodes, parts.firstUnknown, rates.length));
    }
    return all.stream().map(group -> group.toArray(Front[]::new)).toArray(Front[][]::new);
  }

  private int firstGroup(int chunk) {
    return chunk * groups.length / chunks;
  }

  /** Returns about how many bytes a balance needs, given the {@link Parts#firstBead}. */
  public static double bytes(int[] firstBead, int bodies) {
    double spheres = firstBead[firstBead.length - 1] + bodies;
    double entries = 2.5 * spheres * spheres + 9.0 * bodies * (spheres + bodies / 2.0);
    for (int i = 1; i < firstBead.length; i++) {
      entries += 2 * Math.pow(firstBead[i] - firstBead[i - 1], 2);
    }
    return Double.BYTES * entries;
  }

  /**
   * Takes up the spheres' present places, and the friction Z.
   *
   * @return false if the mobility of a front is not positive definite
   */
  public boolean factor(double[] friction) {
    this.friction = friction;
    definite = true;
    crew.run(
        chunks,
        false,
        (chunk, member) -> {
          for (int g = firstGroup(chunk), end = firstGroup(chunk + 1); g < end; g++) {
            factor(groups[g], workspaces[member]);
          }
        });
    return definite;
  }

  private void factor(Front[] group, Blocks workspace) {
    Front last = group[group.length - 1];
    last.assemble(workspace, friction);
    for (int i = 0; i < group.length - 1; i++) {
      group[i].assemble(workspace, friction);
      if (!group[i].factor()) {
        definite = false;
      }
      last.absorb(group[i]);
    }
    if (!last.factor()) {
      definite = false;
    }
  }

  /**
   * Solves for the flow w and the generalized forces g, after {@link #factor}.
   *
   * @return false if the mobility is found not to be positive definite
   */
  public boolean solve(double[] flow, double[] forces) {
    if (iteration != null) {
      return iteration.solve(flow, forces);
    }
    solveApart(flow, forces);
    return true;
  }

  /** Solves each front as if the others were not there. */
  private void solveApart(double[] flow, double[] forces) {
    for (int k = 0; k < loads.length; k++) {
      loads[k] = -forces[k];
    }
    solveFronts(flow, drag, rates);
  }

  private void solveFronts(double[] flow, double[] toDrag, double[] toRates) {
    crew.run(
        chunks,
        false,
        (chunk, member) -> {
          for (int g = firstGroup(chunk), end = firstGroup(chunk + 1); g < end; g++) {
            for (Front front : groups[g]) {
              front.forward(flow, loads);
            }
            for (int i = groups[g].length - 1; i >= 0; i--) {
              groups[g][i].backward(toDrag, toRates);
            }
          }
        });
  }

  /** The conjugate gradients. */
  private final class Iteration {
    private final Interactions interactions;
    private final double accuracy;
    private final int rows = drag.length;

    /** The interactions times the drag. The first guess is a forecast of it. */
    private final double[] induced = new double[rows];

    private final Forecast forecast = new Forecast(spheres.positions().length, rows);
    private final double[] residual = new double[rows];
    private final double[] dragChange = new double[rows];
    private final double[] rateChange = new double[rates.length];
    private final double[] freeChange = new double[rates.length];
    private final double[] dragDirection = new double[rows];
    private final double[] rateDirection = new double[rates.length];

    /** The velocities that the direction causes within the parts, and between them. */
    private final double[] within = new double[rows];

    private final double[] between = new double[rows];

    Iteration(Interactions interactions, double accuracy) {
      this.interactions = interactions;
      this.accuracy = accuracy;
    }

    boolean solve(double[] flow, double[] forces) {

      forecast.guess(spheres.positions(), induced);
      Arrays.setAll(residual, i -> flow[i] - induced[i]);
      solveApart(residual, forces);

      System.arraycopy(induced, 0, residual, 0, rows);
      if (!interactions.fillAndMultiply(drag, induced)) {
        return false;
      }
      addScaled(rows, induced, -1, residual);
      double last = Double.POSITIVE_INFINITY;
      for (int count = 0; count < MAX_ITERATIONS; count++) {
        double size = precondition();
        double dissipation =
            dot(rows, drag, flow) + dot(rates.length, rates, forces) - dot(rows, drag, induced);
        if (size <= accuracy * accuracy * Math.abs(dissipation)) {
          addScaled(rows, dragChange, 1, drag);
          addScaled(rates.length, rateChange, 1, rates);
          forecast.learn(spheres.positions(), induced);
          return true;
        }
        if (!descend(size, size / last)) {
          break;
        }
        last = size;
      }
      for (double[] stale : new double[][] {dragDirection, rateDirection, within}) {
        Arrays.fill(stale, 0);
      }
      return false;
    }

    /** Finds what the fronts make of the residual, and returns the dissipation of that change. */
    private double precondition() {
      Arrays.fill(loads, 0);
      solveFronts(residual, dragChange, rateChange);
      // A rate without friction takes up its part of the residual at no cost. Were that part left
      // in, its rounding error would swamp the rest.
      for (int k = 0; k < rates.length; k++) {
        freeChange[k] = friction[k] == 0 ? rateChange[k] : 0;
        rateChange[k] -= freeChange[k];
        rates[k] += freeChange[k];
      }
      spheres.addMotion(-1, freeChange, residual);
      return dot(rows, residual, dragChange);
    }

    /** Takes one step, unless its direction shows that the mobility is not positive definite. */
    private boolean descend(double size, double kept) {
      for (int i = 0; i < rows; i++) {
        dragDirection[i] = dragChange[i] + kept * dragDirection[i];
        within[i] = residual[i] + kept * within[i];
      }
      for (int k = 0; k < rates.length; k++) {
        rateDirection[k] = rateChange[k] + kept * rateDirection[k];
      }
      interactions.multiply(dragDirection, between);
      double step = size / (dot(rows, dragDirection, within) + dot(rows, dragDirection, between));
      addScaled(rows, dragDirection, step, drag);
      addScaled(rates.length, rateDirection, step, rates);
      addScaled(rows, between, step, induced);
      addScaled(rows, between, -step, residual);
      addScaled(rows, within, -step, residual);
      return step > 0 && Double.isFinite(step);
    }
  }
}
