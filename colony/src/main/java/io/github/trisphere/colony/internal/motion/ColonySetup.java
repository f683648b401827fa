package io.github.trisphere.colony.internal.motion;

import static io.github.trisphere.colony.internal.model.ColonyModel.LAB;

import io.github.trisphere.colony.internal.balance.Balance;
import io.github.trisphere.colony.internal.model.Beads;
import io.github.trisphere.colony.internal.model.BodyModel;
import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.simulation.RunSettings;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.NoisePath;
import io.github.trisphere.core.internal.term.Units;
import io.github.trisphere.core.internal.term.WallRepulsion;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A colony under a simulation's settings, checked to be one that can be run.
 *
 * @param fluid the mobility in those surroundings
 */
public record ColonySetup(
    ColonyModel model, RunSettings settings, int threads, PairMobility fluid, Units units)
    implements Serializable {
  /**
   * The fastest that a spring may relax, per radian of the beat. An explicit method needs about as
   * many steps for each beat.
   */
  private static final double STIFFEST = 2e5;

  /** The share of the heap that the mobility may fill. */
  private static final double HEAP_SHARE = 0.8;

  /** The phases at which a bead's height is looked at. */
  private static final int PROBES = 16;

  /** Checks a colony in some surroundings. */
  public static ColonySetup of(ColonyModel model, RunSettings settings, int threads) {
    Checks.atLeast("the number of cilia and bodies", model.spheres(), 1);
    Surroundings around = settings.surroundings();
    Optional<Mobility> mobility =
        around.hasWall() ? model.mobility().nearWall() : Optional.of(model.mobility());
    PairMobility fluid =
        mobility
            .flatMap(Mobility::pairwise)
            .orElseThrow(
                () ->
                    Checks.invalid(
                        "mobility",
                        Text.describe(model.mobility()),
                        "one that can have a wall: RotnePrager, or your own whose nearWall() offers"
                            + " pairwise()"));
    ColonySetup setup = new ColonySetup(model, settings, threads, fluid, units(model, around));
    setup.requireSoftSprings();
    if (around.hasWall()) {
      setup.requirePathsAboveWall();
    }
    return setup;
  }

  /** Changes settings other than the surroundings, or the threads. */
  public ColonySetup with(RunSettings other, int otherThreads) {
    return new ColonySetup(model, other, otherThreads, fluid, units);
  }

  /** Returns the means of the cilia's strokes and forces, and the time that those give a radian. */
  private static Units units(ColonyModel model, Surroundings around) {
    if (model.cilia().isEmpty()) {
      double radius = model.bodies().get(0).radius();
      double stokes = drag(model, radius) * radius;
      double load = Math.abs(around.weight()) + Math.abs(around.torque()) / radius;
      return load > 0 ? new Units(radius, load, stokes / load) : new Units(radius, stokes, 1);
    }
    double length = mean(model, cilium -> cilium.beads().stroke());
    double force = mean(model, cilium -> Math.abs(cilium.drive().mean()));
    double drag =
        mean(model, c -> c.beads().count() * drag(model, c.beads().radius()) + c.friction());
    return new Units(length, force, Checks.positive("the time scale", drag * length / force));
  }

  private static double mean(ColonyModel model, ToDoubleFunction<CiliumModel> quantity) {
    return model.cilia().stream().mapToDouble(quantity).average().orElse(1);
  }

  /** Returns the force per speed of a lone sphere in the colony's unbounded fluid. */
  public static double drag(ColonyModel model, double radius) {
    SpherePair alone = new SpherePair();
    alone.firstRadius = radius;
    alone.secondRadius = radius;
    alone.same = true;
    double[] coefficients = new double[5];
    model.mobility().pairwise().orElseThrow().translation(alone, coefficients);
    return 1 / Checks.positive("the mobility of a sphere of radius " + radius, coefficients[0]);
  }

  /** Returns the radius of a sphere whose drag is about the unit. */
  double beadRadius() {
    return model.cilia().isEmpty()
        ? units.length()
        : mean(model, cilium -> cilium.beads().count() * cilium.beads().radius());
  }

  private void requireSoftSprings() {
    for (int i : model.softCilia()) {
      CiliumModel cilium = model.cilia().get(i);
      double limit = STIFFEST * drag(model, cilium.beads().radius()) / units.time();
      if (cilium.stiffness() > limit) {
        throw Checks.invalid(
            "the stiffness of cilium " + i,
            cilium.stiffness(),
            "at most "
                + Text.number(limit, 3)
                + ", or the run would crawl; leave the stiffness out, for a rigid rotor");
      }
    }
    for (int j = 0; j < model.bodies().size(); j++) {
      for (BodyModel.Link link : model.bodies().get(j).links()) {
        double limit = STIFFEST * units.force() * units.length();
        if (link.coupling().steepest > limit) {
          throw Checks.invalid(
              Text.format(
                  "the slope of the coupling of cilium %d and cilium %d on body %d",
                  link.first(), link.second(), j),
              Text.number(link.coupling().steepest),
              "at most " + Text.number(limit, 3) + ", or the run would crawl");
        }
      }
    }
  }

  /** A bead that cannot give way would stop against the wall, and quietly end its cilium's beat. */
  private void requirePathsAboveWall() {
    double[] row = model.start(new double[model.cilia().size()]);
    int[] first = model.firstBeads();
    for (int i = 0; i < model.cilia().size(); i++) {
      Beads beads = model.cilia().get(i).beads();
      boolean yields = model.cilia().get(i).soft() || model.isFree(model.carriers().get(i));
      for (int k = 0; !yields && k < beads.count(); k++) {
        int cilium = i;
        int bead = k;
        Minimum gap =
            Minimum.of(p -> model.bead(row, cilium, bead, p).z() - beads.radius(bead, p), PROBES);
        if (!(gap.value() > 0)) {
          throw new IllegalArgumentException(
              Text.format(
                  "At phase %s, %s reaches %s into the wall at z = 0, but must stay clear above"
                      + " it: raise it with at()",
                  Text.number(gap.phase(), 4),
                  model.name(first[i] + k),
                  Text.number(-gap.value(), 4)));
        }
      }
    }
  }

  /** Refuses a colony whose mobility would not fit in this JVM's heap. */
  void requireHeap() {
    double bytes = Balance.bytes(model.firstBeads(), model.bodies().size());
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > HEAP_SHARE * heap) {
      throw new IllegalArgumentException(
          Text.format(
              "The %d spheres up to cilium %d need %.0f MB, but the heap holds %.0f MB: take fewer,"
                  + " or start Java with -Xmx%.0fm",
              model.spheres(),
              model.cilia().size() - 1,
              bytes / 0x1p20,
              heap / 0x1p20,
              1.5 * bytes / 0x1p20));
    }
  }

  /** Returns the path of the noise from a row's time on, if there is any. */
  @Nullable NoisePath noiseFrom(double[] row) {
    return settings.noises().path(row[ColonyModel.TIME], units, model.cilia().size());
  }

  /** Tells whether a free body has anything to bump into. */
  boolean hasContacts() {
    return model.freeBodies().length > 0
        && (model.bodies().size() > 1 || model.carriers().contains(LAB));
  }

  /** Tells whether there is one body and nothing else, so that its pose does not matter. */
  public boolean isLoneBody() {
    return model.bodies().size() == 1
        && !model.carriers().contains(LAB)
        && settings.surroundings().isEmpty();
  }

  /** Returns the tolerance, which a repulsion may need finer than it was set. */
  double tolerance() {
    double smallest =
        DoubleStream.concat(
                model.cilia().stream().mapToDouble(cilium -> cilium.beads().radius()),
                model.bodies().stream().mapToDouble(BodyModel::radius))
            .min()
            .orElseThrow();
    return hasContacts() || (settings.surroundings().hasWall() && model.freeBodies().length > 0)
        ? Math.min(settings.tolerance(), WallRepulsion.loosestTolerance(smallest / units.length()))
        : settings.tolerance();
  }
}
