package io.github.trisphere.colony;

import io.github.trisphere.analysis.TrackedBeat;
import io.github.trisphere.colony.internal.model.BodyModel;
import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Any number of cilia in one fluid, fixed in the lab or carried by bodies. Over all their
 * coordinates q, they obey (JᵀM⁻¹J + friction) q' = Q + JᵀM⁻¹w + Jᵀf, as a {@link Swimmer} does.
 *
 * <pre>{@code
 * Colony pair = Colony.of(Oseen.of(viscosity)).plus(rotor).plus(rotor.at(Vector3.of(20, 0, 0)));
 * ColonyState end = ColonySimulation.of(pair).runFor(pair.start(0, 1), 300).finalState();
 * }</pre>
 *
 * <p>Cilia count from 0 as they are added, those on bodies too, and so do bodies. There may be
 * 20,000 beads and bodies in all.
 *
 * @since 0.3.0
 */
public final class Colony implements Serializable {
  private static final long serialVersionUID = 1;

  /** A tracked flagellum's beads, and its length in their radii: 0.2 µm for one of 12 µm. */
  private static final int TRACKED_BEADS = 24;

  private static final double TRACKED_SLENDERNESS = 60;

  /** What the numerics see. */
  final ColonyModel model;

  Colony(ColonyModel model) {
    this.model = model;
  }

  /**
   * Returns a fluid with nothing in it yet.
   *
   * @param mobility one that offers {@link Mobility#pairwise}, as all the built-in ones do
   * @return the empty colony
   */
  public static Colony of(Mobility mobility) {
    if (Checks.notNull("mobility", mobility).pairwise().isEmpty()) {
      throw Checks.invalid(
          "mobility",
          Text.describe(mobility),
          "one that serves any number of spheres: override Mobility.pairwise(), or use Medium");
    }
    return new Colony(new ColonyModel(mobility, List.of(), List.of(), List.of()));
  }

  /**
   * Returns a free cell with a filmed flagellum and its {@linkplain Body#biflagellate copy}, the
   * left one first, {@linkplain ColonySimulation#calibratedTo calibrated} to the film's frequency.
   * Each has 24 beads, whose radius is a sixtieth of its length. For others, build the {@link
   * Cilium} from {@link TrackedBeat#waveform}.
   *
   * @param beat a track of the whole centre line, in the cell frame
   * @param mobility in the track's units, such as {@code RotnePrager.of(η).withBodyRotation()}
   * @param bodyRadius positive
   * @return the colony of that one cell, at the origin
   */
  public static Colony freeCell(TrackedBeat beat, Mobility mobility, double bodyRadius) {
    return calibrated(beat, mobility, tracked(beat, bodyRadius));
  }

  /**
   * Returns the cell of {@link #freeCell}, held and calibrated so.
   *
   * @param beat a track of the whole centre line, in the cell frame
   * @param mobility in the track's units, with body rotation
   * @param bodyRadius positive
   * @return the colony of that one cell, at the origin
   */
  public static Colony heldCell(TrackedBeat beat, Mobility mobility, double bodyRadius) {
    return calibrated(beat, mobility, tracked(beat, bodyRadius).held());
  }

  private static Body tracked(TrackedBeat beat, double bodyRadius) {
    Waveform wave = Checks.notNull("beat", beat).waveform();
    Cilium filmed = Cilium.of(wave, TRACKED_BEADS, wave.length() / TRACKED_SLENDERNESS, phase -> 1);
    return Body.biflagellate(bodyRadius, beat.side() == Side.LEFT ? filmed : Body.opposite(filmed));
  }

  private static Colony calibrated(TrackedBeat beat, Mobility mobility, Body cell) {
    return ColonySimulation.of(of(mobility).plus(cell)).calibratedTo(1 / beat.period()).colony();
  }

  /**
   * Adds a cilium that is fixed in the lab.
   *
   * @param cilium the cilium
   * @return the larger colony
   */
  public Colony plus(Cilium cilium) {
    return plusAll(List.of(Checks.notNull("cilium", cilium)));
  }

  /**
   * Adds cilia that are fixed in the lab.
   *
   * @param cilia such as a {@link Cilium#chain} or a {@link Cilium#lattice}
   * @return the larger colony
   */
  public Colony plusAll(Collection<Cilium> cilia) {
    return plus(Checks.notNull("cilia", cilia), ColonyModel.LAB, model.bodies());
  }

  /**
   * Adds a body with its cilia.
   *
   * @param body the body
   * @return the larger colony
   * @throws IllegalArgumentException if the mobility has no body rotation
   */
  public Colony plus(Body body) {
    if (!mobility().pairwise().orElseThrow().hasBodyRotation()) {
      throw Checks.invalid(
          "mobility",
          Text.describe(mobility()),
          "one with body rotation for a colony with a body: call withBodyRotation()");
    }
    List<BodyModel> bodies = new ArrayList<>(model.bodies());
    bodies.add(Checks.notNull("body", body).model);
    return plus(body.cilia(), bodyCount(), List.copyOf(bodies));
  }

  private Colony plus(Collection<Cilium> more, int carrier, List<BodyModel> bodies) {
    List<CiliumModel> cilia = new ArrayList<>(model.cilia());
    List<Integer> carriers = new ArrayList<>(model.carriers());
    for (Cilium cilium : more) {
      cilia.add(Checks.notNull("cilium " + cilia.size(), cilium).model);
      carriers.add(carrier);
    }
    var larger = new ColonyModel(mobility(), List.copyOf(cilia), List.copyOf(carriers), bodies);
    if (larger.spheres() > ColonyModel.MAX_SPHERES) {
      throw Checks.invalid(
          "the number of spheres, up to cilium " + (cilia.size() - 1),
          larger.spheres(),
          "at most " + ColonyModel.MAX_SPHERES);
    }
    return new Colony(larger);
  }

  /**
   * Returns the state at time 0, with each amplitude at b and each body where it was put.
   *
   * @param phases one for each cilium, in radians
   * @return the state
   */
  public ColonyState start(double... phases) {
    if (Checks.notNull("phases", phases).length != ciliumCount()) {
      throw Checks.invalid(
          "the number of phases", phases.length, ciliumCount() + ", one for each cilium");
    }
    for (int i = 0; i < phases.length; i++) {
      Checks.finite("the phase of cilium " + i, phases[i]);
    }
    return new ColonyState(this, model.start(phases));
  }

  /**
   * Returns a {@link #start} with phases that are independent, and uniform in [0, 2π).
   *
   * @param seed selects them
   * @return the state
   */
  public ColonyState randomStart(long seed) {
    return start(new SplittableRandom(seed).doubles(ciliumCount(), 0, Angles.TURN).toArray());
  }

  /** {@return the fluid's response} */
  public Mobility mobility() {
    return model.mobility();
  }

  /** {@return the number of cilia, with those on bodies} */
  public int ciliumCount() {
    return model.cilia().size();
  }

  /** {@return the number of bodies} */
  public int bodyCount() {
    return model.bodies().size();
  }

  /**
   * Returns a cilium.
   *
   * @param cilium its index
   * @return the cilium, placed in the lab or on its body
   */
  public Cilium cilium(int cilium) {
    return new Cilium(model.cilia().get(checkCilium(cilium)));
  }

  /**
   * Returns a body.
   *
   * @param body its index
   * @return the body, where it was put
   */
  public Body body(int body) {
    return new Body(
        model.bodies().get(checkBody(body)),
        IntStream.range(0, ciliumCount())
            .filter(i -> model.carriers().get(i) == body)
            .mapToObj(this::cilium)
            .toList());
  }

  int checkCilium(int index) {
    return checkIndex("cilium", index, ciliumCount());
  }

  int checkBody(int index) {
    return checkIndex("body", index, bodyCount());
  }

  static int checkIndex(String name, int index, int count) {
    if (index < 0 || index >= count) {
      throw Checks.invalid(name, index, "an index from 0, below the " + count + " that there are");
    }
    return index;
  }

  @Override
  public String toString() {
    return Text.format(
        "Colony[cilia: %d, bodies: %d, spheres: %d, %s]",
        ciliumCount(), bodyCount(), model.spheres(), Text.describe(mobility()));
  }
}
