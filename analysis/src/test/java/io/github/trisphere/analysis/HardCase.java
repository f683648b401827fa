package io.github.trisphere.analysis;

import static java.lang.Math.PI;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One swimmer and start from where the numerics are hardest: H zero or tiny, even profiles, jumps
 * (on the singular points too), negative forces, large bodies, and starts beside 0 and 2π.
 */
record HardCase(long seed, Swimmer swimmer, int index, State start) {
  private static final int STARTS = 21;

  /** A start this near the basin's boundary, in φ or as a share of δ, may be put on either side. */
  private static final double BOUNDARY = 1e-4;

  private record Steps(double from, double duty, double depth, boolean sawtooth)
      implements ForceProfile {
    @Override
    public double at(double phase) {
      double share = (phase - from) / (2 * PI) - Math.floor((phase - from) / (2 * PI));
      return 1 + depth * (sawtooth ? 2 * share - 1 : share < duty ? 1 : -1);
    }
  }

  static HardCase of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double spacing = random.nextDouble(1.5, 5);
    double offset =
        switch (random.nextInt(5)) {
          case 0, 1 -> 0;
          case 2, 3 -> Math.pow(10, random.nextDouble(-12, -2)) * sign(random);
          default -> random.nextDouble(-3, 3);
        };
    double bead = random.nextDouble(0.02, 0.2);
    double room = Math.hypot(spacing, offset) - 1 - bead;
    double body = random.nextInt(3) == 0 ? room * random.nextDouble(0.3, 0.95) : bead;
    Geometry geometry = Models.geometry(bead, body, spacing, offset);
    Mobility mobility =
        switch (random.nextInt(6)) {
          case 0 -> FreeDraining.of(1).withBodyRotation();
          case 1 -> RotnePrager.of(1).withBodyRotation();
          case 2 -> RotnePrager.of(1);
          default -> FreeDraining.of(1);
        };
    ForceProfile force = profile(random).scaledBy(random.nextInt(4) == 0 ? -1 : 1);
    double small = Math.pow(10, random.nextDouble(-12, -1));
    double delta =
        switch (random.nextInt(5)) {
          case 0 -> small;
          case 1 -> 2 * PI - small;
          case 2 -> random.nextDouble(0, 2 * PI);
          default -> 0.1;
        };
    int index = random.nextInt(STARTS);
    return new HardCase(
        seed,
        Swimmer.of(geometry, mobility, force),
        index,
        State.of(2 * PI * index / STARTS, delta));
  }

  private static ForceProfile profile(SplittableRandom random) {
    double depth = random.nextDouble(0.05, 0.9) * sign(random);
    double share = random.nextBoolean() ? 1 : random.nextDouble();
    Fourier first = Fourier.cosine(random.nextInt(1, 7), depth * share);
    double from = random.nextBoolean() ? random.nextInt(4) * PI / 2 : random.nextDouble(0, 2 * PI);
    double duty = random.nextBoolean() ? 0.5 : random.nextDouble(0.02, 0.98);
    return switch (random.nextInt(6)) {
      case 0 -> new Steps(from, duty, depth, false);
      case 1 -> new Steps(from, duty, depth, random.nextBoolean());
      case 2 ->
          first.plusSine(
              random.nextInt(1, 4), 0.9 * depth * random.nextDouble(-1, 1) * (1 - share));
      default -> first.plusCosine(random.nextInt(1, 7), depth * (1 - share) * sign(random));
    };
  }

  private static int sign(SplittableRandom random) {
    return random.nextBoolean() ? 1 : -1;
  }

  /** Returns what Fate, Classifier and Simulation say against the Basin. */
  List<String> disagreements() {
    Basin basin = Basin.of(swimmer);
    boolean inside = basin.contains(start);
    Fate fate = Fate.of(swimmer, start);
    boolean classified =
        Classifier.standard()
            .withStarts(STARTS)
            .withPhaseDifference(start.phaseDifference())
            .classify(swimmer)
            .synchronizes(index);
    State end = Simulation.of(swimmer).run(start, 5.25).finalState();

    List<String> faults = new ArrayList<>();
    if (fate.kind() == Fate.Kind.UNDECIDED) {
      faults.add("Fate is undecided");
    }
    if (!isOnBoundary(basin, start)) {
      if ((fate.kind() == Fate.Kind.SYNCHRONIZED) != inside) {
        faults.add("Fate gives " + fate);
      }
      if (classified != inside) {
        faults.add("Classifier gives " + classified);
      }
      if (basin.contains(end) != inside && !isOnBoundary(basin, end)) {
        faults.add("Simulation goes to " + end);
      }
    }
    faults.replaceAll(fault -> fault + ", but Basin " + inside + ", for " + this);
    return faults;
  }

  private static boolean isOnBoundary(Basin basin, State state) {
    double phase = state.meanPhase() - PI * Math.rint(state.phaseDifference() / (2 * PI));
    boolean differs = false;
    for (SingularPoint point : basin.singularPoints()) {
      // The boundary runs into a point with K = 0, and is drawn only roughly in its core.
      double distance =
          Math.hypot(Math.IEEEremainder(phase - point.phase(), 2 * PI), state.phaseLag());
      differs |= point.coefficient() == 0 && distance < BOUNDARY;
    }
    for (double by : new double[] {-BOUNDARY, BOUNDARY}) {
      differs |= basin.contains(State.of(phase + by, state.phaseLag())) != basin.contains(state);
      differs |=
          basin.contains(State.of(phase, state.phaseLag() * (1 + by))) != basin.contains(state);
    }
    return differs;
  }
}
