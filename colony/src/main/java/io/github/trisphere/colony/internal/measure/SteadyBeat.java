package io.github.trisphere.colony.internal.measure;

import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.colony.internal.model.Harmonics;
import io.github.trisphere.colony.internal.motion.ColonyEquations;
import io.github.trisphere.colony.internal.motion.ColonySetup;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.forcing.Fourier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the forces with which all the cilia beat in phase at a steady rate. */
public final class SteadyBeat {
  /** Enough for about eight digits where beads come to overlap, and the force is not smooth. */
  private static final int MAX_SAMPLES = 1024;

  /** The error of a series is far below that of the one with half its samples, which is tested. */
  private static final double TOLERANCE = 1e-9;

  private SteadyBeat() {}

  /** Returns the colony with those forces, for a rate in radians per unit of time. */
  public static ColonyModel calibrate(ColonySetup setup, double rate) {
    ColonyModel model = setup.model();
    int count = Checks.atLeast("the number of cilia to calibrate", model.cilia().size(), 1);
    ColonySetup exact =
        setup.with(setup.settings().withTolerance(TOLERANCE / 100), setup.threads());
    ColonyEquations equations = new ColonyEquations(exact, null, true);
    int[] directions = model.cilia().stream().mapToInt(c -> c.drive().direction()).toArray();
    double[] rates = IntStream.of(directions).mapToDouble(direction -> direction * rate).toArray();
    List<Fourier> series =
        Harmonics.of(
                phase -> {
                  double[] phases = IntStream.of(directions).mapToDouble(d -> d * phase).toArray();
                  return equations.motorsFor(model.start(phases), rates);
                },
                TOLERANCE,
                MAX_SAMPLES)
            .series();
    List<CiliumModel> cilia = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Fourier force = directions[i] > 0 ? series.get(i) : reversed(series.get(i));
      cilia.add(model.cilia().get(i).withForce("The calibrated force of cilium " + i, force));
    }
    return new ColonyModel(model.mobility(), List.copyOf(cilia), model.carriers(), model.bodies());
  }

  /** Returns F(−φ). */
  private static Fourier reversed(Fourier f) {
    int[] harmonics = IntStream.rangeClosed(1, f.highestHarmonic()).toArray();
    return Fourier.of(
        f.mean(),
        IntStream.of(harmonics).mapToDouble(f::cosineCoefficient).toArray(),
        IntStream.of(harmonics).mapToDouble(n -> -f.sineCoefficient(n)).toArray());
  }
}
