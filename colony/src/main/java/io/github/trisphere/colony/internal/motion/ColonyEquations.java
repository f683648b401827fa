package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.balance.Balance;
import io.github.trisphere.colony.internal.model.BodyModel;
import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.ElasticLink;
import io.github.trisphere.core.internal.term.InternalFriction;
import io.github.trisphere.core.internal.term.Loads;
import io.github.trisphere.core.internal.term.Motors;
import io.github.trisphere.core.internal.term.NoisePath;
import io.github.trisphere.core.internal.term.Term;
import io.github.trisphere.core.internal.term.Terms;
import io.github.trisphere.core.internal.term.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A colony's equations of motion: it places the mechanism, sums the terms and solves the balance.
 * The terms work in reduced units, and the balance in the user's. A workspace for one thread.
 */
public final class ColonyEquations {
  /** An orbit has collapsed once its amplitude is below this share of b. */
  private static final double COLLAPSED = 1e-3;

  /**
   * The accuracy of the balance, as a share of the tolerance, that leaves the steps as they are.
   */
  private static final double ACCURACY = 0.5;

  final ColonySetup setup;
  final ColonyModel model;
  final ColonyMechanism mechanism;
  final Loads loads;
  final Balance balance;

  /** The rates of the coordinates, in the user's units. */
  final double[] rates;

  /** The ambient flow at each node, in the user's units. */
  final double[] flow;

  /** Stands in for the mechanism and the balance in a long run of two rigid cilia. */
  @Nullable CellTable table;

  private final Units units;
  private final Features noiseFeatures;
  private final Term[] onCilia;
  private final Term[] onSpheres;
  private final @Nullable SphereRepulsion repulsion;
  private final double[] generalized;
  private final double[] outside;
  private final double[] friction;

  /** Makes a workspace; if the cilia are prescribed, it serves only {@link #motorsFor}. */
  public ColonyEquations(ColonySetup setup, @Nullable NoisePath noise, boolean prescribed) {
    setup.requireHeap();
    this.setup = setup;
    model = setup.model();
    units = setup.units();
    mechanism = new ColonyMechanism(model, units);
    mechanism.walled = setup.settings().surroundings().hasWall();
    loads = new Loads(mechanism);
    var parts =
        new Balance.Parts(
            mechanism.firstBead,
            mechanism.carriers,
            prescribed ? mechanism.firstRigid : 0,
            mechanism.firstRigid);
    balance =
        new Balance(
            setup.fluid(),
            mechanism.spheres,
            parts,
            mechanism.coordinates,
            ACCURACY * setup.tolerance(),
            setup.threads());
    rates = balance.rates;
    noiseFeatures = noise == null ? Features.NONE : noise.features();
    onCilia = ciliaTerms(noise).toArray(Term[]::new);
    List<Term> terms =
        new ArrayList<>(Terms.of(setup.settings().surroundings(), setup.beadRadius()));
    repulsion =
        setup.hasContacts()
            ? new SphereRepulsion(model, mechanism.owners(), setup.beadRadius())
            : null;
    if (repulsion != null) {
      terms.add(repulsion);
    }
    onSpheres = terms.toArray(Term[]::new);
    flow = new double[loads.flow.length];
    outside = new double[flow.length];
    generalized = new double[rates.length];
    friction = new double[rates.length];
  }

  private List<Term> ciliaTerms(@Nullable NoisePath noise) {
    List<Term> terms = new ArrayList<>();
    terms.add(
        new Motors(
            units, model.cilia().stream().map(CiliumModel::drive).toArray(DrivingForce[]::new)));
    if (noise != null) {
      terms.add(noise);
    }
    for (int i = 0; i < model.cilia().size(); i++) {
      if (model.cilia().get(i).friction() > 0) {
        terms.add(new InternalFriction(i, model.cilia().get(i).friction()));
      }
    }
    for (int j = 0; j < model.bodies().size(); j++) {
      int first = model.carriers().indexOf(j);
      for (BodyModel.Link link : model.bodies().get(j).links()) {
        terms.add(new ElasticLink(link.coupling(), first + link.first(), first + link.second()));
      }
    }
    return terms;
  }

  /**
   * Solves for the rates at a row, at the mechanism's time.
   *
   * @return what keeps that state from having any, if something does
   */
  @Nullable String solve(double[] row) {
    if (table != null) {
      table.solve(row);
      return null;
    }
    String trouble = load(row);
    if (trouble != null) {
      return trouble;
    }
    for (int i = 0; i < loads.motors.length; i++) {
      generalized[i] += motor(i);
    }
    return solveBalance();
  }

  /** Returns a motor's generalized force F v. */
  double motor(int cilium) {
    return loads.motors[cilium] * mechanism.speeds[cilium] * units.force() * units.length();
  }

  /**
   * Returns the forces F that give the phases these rates, while the amplitudes stay as they are.
   */
  public double[] motorsFor(double[] row, double[] phaseRates) {
    refuse(load(row));
    mechanism.spheres.addMotion(-1, Arrays.copyOf(phaseRates, rates.length), flow);
    refuse(solveBalance());
    mechanism.spheres.addGeneralized(balance.drag, generalized);
    double[] forces = new double[phaseRates.length];
    Arrays.setAll(
        forces,
        i ->
            (friction[i] * phaseRates[i] - generalized[i])
                / (mechanism.speeds[i] * units.length()));
    return forces;
  }

  /** Places the spheres, and sums all the forces but the motors'. */
  private @Nullable String load(double[] row) {
    Arrays.fill(generalized, 0);
    int count = loads.motors.length;
    for (int k = 0; k < mechanism.soft.length; k++) {
      int i = mechanism.soft[k];
      CiliumModel rotor = model.cilia().get(i);
      double amplitude = row[model.amplitudeAt(i)];
      if (!(amplitude > COLLAPSED * rotor.beads().amplitude())) {
        return "the orbit of cilium " + i + " collapses onto its origin: give it more stiffness";
      }
      generalized[count + k] = -rotor.stiffness() * (amplitude - rotor.beads().amplitude());
    }
    mechanism.placePhases(row);
    mechanism.placeSpheres(row);
    if (mechanism.isInWall()) {
      return model.name(mechanism.deepestSphere())
          + " is in the wall at z = 0, but every sphere must be clear above it: raise it with at()";
    }
    loadCilia();
    for (int i = 0; i < count; i++) {
      friction[i] = loads.friction[i] * units.force() * units.length() * units.time();
      generalized[i] = loads.generalized[i] * units.force() * units.length();
    }
    return loadSpheres();
  }

  /** Sums the terms that need only the cilia's phases and speeds. */
  void loadCilia() {
    loads.clearCilia();
    for (Term term : onCilia) {
      term.addTo(loads, mechanism);
    }
  }

  private @Nullable String loadSpheres() {
    Arrays.fill(flow, 0);
    if (onSpheres.length == 0) {
      return null;
    }
    loads.clearSpheres();
    for (Term term : onSpheres) {
      term.addTo(loads, mechanism);
    }
    if (repulsion != null && repulsion.touching != null) {
      return names(repulsion.touching)
          + " overlap, but a free body's spheres must be clear of all others: move them apart";
    }
    for (int row = 0; row < flow.length; row++) {
      boolean spin = row >= mechanism.positions.length;
      flow[row] = loads.flow[row] * (spin ? 1 : units.length()) / units.time();
      outside[row] = loads.forces[row] * units.force() * (spin ? units.length() : 1);
    }
    mechanism.spheres.addGeneralized(outside, generalized);
    for (int i = 0; i < loads.motors.length; i++) {
      for (int bead = mechanism.firstBead[i]; bead < mechanism.firstBead[i + 1]; bead++) {
        generalized[i] += loads.swelling[bead] * units.force() * mechanism.swelling[bead];
      }
    }
    return null;
  }

  private @Nullable String solveBalance() {
    return balance.factor(friction) && balance.solve(flow, generalized)
        ? null
        : "the mobility is not positive definite, above all for "
            + names(balance.blocks.worstPair())
            + ": keep the spheres further apart. RotnePrager lets them overlap, but not coincide";
  }

  private String names(int[] spheres) {
    return IntStream.of(spheres)
        .sorted()
        .distinct()
        .mapToObj(model::name)
        .collect(Collectors.joining(" and "));
  }

  /** Returns what each term has just added, by which a rough one can be named. */
  Map<String, double[]> contributions() {
    return Terms.contributions(
        Stream.of(onCilia, onSpheres).flatMap(Stream::of).toList(), mechanism);
  }

  /** Throws if there is any trouble. */
  void refuse(@Nullable String trouble) {
    if (trouble != null) {
      throw new IllegalArgumentException("At time " + Text.number(mechanism.time) + ", " + trouble);
    }
  }

  /**
   * Returns the sharp features that a cilium meets in its force, its curves, noise and couplings.
   */
  Features features(int cilium) {
    CiliumModel own = model.cilia().get(cilium);
    Features features = own.drive().features().plus(own.beads().features()).plus(noiseFeatures);
    int body = mechanism.carriers[cilium];
    for (var link : body < 0 ? List.<BodyModel.Link>of() : model.bodies().get(body).links()) {
      features = features.plus(link.coupling().features);
    }
    return features;
  }
}
