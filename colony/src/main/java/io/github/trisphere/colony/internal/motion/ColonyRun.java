package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.motion.BlockSystem;
import io.github.trisphere.core.internal.motion.Clock;
import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.motion.StateBlock;
import io.github.trisphere.core.internal.simulation.Propagator;
import io.github.trisphere.core.internal.simulation.RunSettings;
import io.github.trisphere.core.internal.simulation.Sampler;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.term.NoisePath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Puts together the terms, the balance and the blocks that one run of a colony needs. */
public final class ColonyRun {
  /** The longest step, in reduced time, under a flow or a force, so that no pulse passes unseen. */
  private static final double EXPOSED_STEP = Angles.TURN / 8;

  /**
   * The solutions that a table may cost for each beat of a run, which itself takes a few hundred.
   */
  private static final double TABLE_BUDGET = 100;

  public final BlockSystem system;
  public final Clock clock;

  private final ColonySetup setup;
  private final ColonyEquations equations;
  private final double[] start;
  private final @Nullable NoisePath noise;

  /** Prepares a run from a row. */
  public ColonyRun(ColonySetup setup, double[] start) {
    this.setup = setup;
    this.start = start;
    RunSettings settings = setup.settings();
    noise = setup.noiseFrom(start);
    equations = new ColonyEquations(setup, noise, false);
    double[] row = start.clone();
    CiliaBlock cilia = new CiliaBlock(equations, row);
    Surroundings around = settings.surroundings();
    boolean exposed = around.flow().isPresent() || around.force().isPresent();
    clock =
        new Clock(
            cilia.size,
            equations.mechanism,
            null,
            exposed ? EXPOSED_STEP : Double.POSITIVE_INFINITY);
    List<StateBlock> blocks = new ArrayList<>(List.of(cilia, clock));
    for (int k = 0; k < equations.mechanism.free.length; k++) {
      blocks.add(new BodyBlock(clock.first + 1 + Frame.WIDTH * k, equations, row, k));
    }
    system = new BlockSystem(blocks, setup.tolerance(), true);
  }

  /** Starts the run. */
  public Sampler until(Sampler.Mark end) {
    if (end.inBeats()) {
      Checks.atLeast(
          "the number of cilia, for beats to be counted,", setup.model().cilia().size(), 1);
    }
    double beats = end.amount() / (end.inBeats() ? 1 : Angles.TURN * setup.units().time());
    equations.table = CellTable.of(equations, TABLE_BUDGET * beats);
    // A step that ends on the last sample gives it more exactly than one that is interpolated.
    RunSettings settings = setup.settings();
    DoubleStream last =
        end.inBeats() ? DoubleStream.empty() : DoubleStream.of(start[Row.TIME] + end.amount());
    DoubleStream named = settings.breakpoints().stream().mapToDouble(time -> time);
    RunSettings ending = settings.withBreakpoints(DoubleStream.concat(named, last).toArray());
    return new Sampler(new Propagator(system, clock, start, noise, ending), end, 1);
  }
}
