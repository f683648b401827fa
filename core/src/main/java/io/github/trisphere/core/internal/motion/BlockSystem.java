package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@link StateBlock}s, end to end, as one system to integrate. Variable 0 is the mean phase, by
 * which beats are counted. For one thread.
 */
public final class BlockSystem implements Ode {
  /**
   * A mean phase beyond the first, or the next variable beyond the second, shows that a trial step
   * has run away.
   */
  private static final double RUNAWAY = 1e6, OVERFLOWING = 1e100;

  /** A few times the rounding error of the time, which the {@link Clock} keeps small. */
  private static final double TIME_ROUNDING = 5e-14;

  private final StateBlock[] blocks;
  private final double tolerance;
  private final boolean exposed;
  private final boolean switches;
  private final int dimension;
  private final int[] coupled;

  /**
   * The variable that tells the time: the clock. A swimmer's phases alone have none, and their work
   * stands in for it.
   */
  private final int time;

  /** The greatest size of each rate in the step that is being tried, if the system is exposed. */
  private final double[] fastest;

  /**
   * Joins blocks, which are in the order of their variables.
   *
   * @param exposed whether any term depends on the time or on a pose, so that the blocks must
   *     {@link StateBlock#place} the mechanism
   */
  public BlockSystem(List<StateBlock> blocks, double tolerance, boolean exposed) {
    this.blocks = blocks.toArray(new StateBlock[0]);
    this.tolerance = tolerance;
    this.exposed = exposed;
    int size = 0;
    IntStream.Builder indices = IntStream.builder();
    boolean any = false;
    int clock = this.blocks[0].size - 1;
    for (StateBlock block : blocks) {
      size += block.size;
      for (int i = block.first; i < block.first + block.size; i++) {
        if (exposed || block.isCoupled(i)) {
          indices.add(i);
        }
      }
      any |= block.switches();
      clock = block instanceof Clock ? block.first : clock;
    }
    dimension = size;
    coupled = indices.build().toArray();
    switches = any;
    time = clock;
    fastest = new double[exposed ? size : 0];
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int[] coupled() {
    return coupled;
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  public boolean prefersLowOrder() {
    return blocks[0].prefersLowOrder();
  }

  public boolean isExposed() {
    return exposed;
  }

  /** Returns the state for the row of a run's start. */
  public double[] start(double[] row) {
    double[] state = new double[dimension];
    for (StateBlock block : blocks) {
      block.start(row, state);
    }
    return state;
  }

  /** Writes a state as a sample. */
  public void write(double[] state, double[] row) {
    for (StateBlock block : blocks) {
      block.write(state, row);
    }
  }

  /** Returns what has been moved out of the mean phase. */
  public double phaseOffset() {
    return blocks[0].offset[0];
  }

  /** Tells the mechanism its time and its pose, if any term needs them. */
  public void place(double[] state) {
    for (int i = 0; exposed && i < blocks.length; i++) {
      blocks[i].place(state);
    }
  }

  @Override
  public void derivatives(double[] state, double[] rates) {
    if (!(Math.abs(state[0]) < RUNAWAY && Math.abs(state[1]) < OVERFLOWING)) {
      // This rejects the step, without blaming the user's functions for what they would give there.
      Arrays.fill(rates, Double.NaN);
      return;
    }
    place(state);
    // The first block does nearly all the work. Outside the loop, the JIT compiles it once and not
    // once for each pass that it unrolls.
    blocks[0].rates(state, rates);
    for (int i = 1; i < blocks.length; i++) {
      blocks[i].rates(state, rates);
    }
    for (int i = 0; i < fastest.length; i++) {
      fastest[i] = Math.abs(rates[i]) > fastest[i] ? Math.abs(rates[i]) : fastest[i];
    }
  }

  @Override
  public void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {
    for (StateBlock block : blocks) {
      block.scaleErrors(state, rates, length, allowed);
    }
    // No step can place a switch, such as that of a bright lamp, finer than the time is rounded.
    for (int i = 0; i < fastest.length; i++) {
      allowed[i] += TIME_ROUNDING * fastest[i];
      fastest[i] = 0;
    }
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    double longest = Double.POSITIVE_INFINITY;
    for (StateBlock block : blocks) {
      longest = Math.min(longest, block.longestStep(state, rates));
    }
    return longest;
  }

  @Override
  public boolean skips(double[] start, double[] end) {
    return blocks[0].skips(start, end);
  }

  @Override
  public boolean switches() {
    return switches;
  }

  @Override
  public boolean prepare(double[] state) {
    if (switches) {
      place(state);
    }
    boolean changed = false;
    for (StateBlock block : blocks) {
      changed |= block.prepare(state);
    }
    return changed;
  }

  /**
   * Lets the first block hand over to its {@link StateBlock#successor}, and tells whether it has.
   */
  public boolean handOver(Step last, double[] state) {
    StateBlock before = blocks[0];
    blocks[0] = before.successor(last, state);
    return !blocks[0].equals(before);
  }

  /** Makes all the variables small again if any has grown large, and tells whether it has. */
  public boolean rebase(double[] state) {
    boolean large = false;
    for (StateBlock block : blocks) {
      large |= block.isLarge(state);
    }
    for (int i = 0; large && i < blocks.length; i++) {
      blocks[i].rebase(state);
    }
    return large;
  }

  @Override
  public double elapsed(double[] start, double[] end) {
    return end[time] - start[time];
  }

  @Override
  public Map<String, double[]> sources(double[] state) {
    double[] rates = new double[dimension];
    derivatives(state, rates);
    Map<String, double[]> sources = new LinkedHashMap<>();
    for (StateBlock block : blocks) {
      sources.putAll(block.sources(rates));
    }
    return sources;
  }

  @Override
  public String describe(double[] state) {
    return Stream.of(blocks).map(block -> block.describe(state)).collect(Collectors.joining())
        + " (tolerance "
        + Text.number(tolerance)
        + ")";
  }
}
