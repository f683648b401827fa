package io.github.trisphere.core.internal;

import io.github.trisphere.core.ClosedForm;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.balance.ClosedFormBalance;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.MobilityCheck;
import io.github.trisphere.core.internal.balance.MobilityEntries;
import io.github.trisphere.core.internal.balance.PlanarBalance;
import io.github.trisphere.core.internal.balance.Scaffold;
import io.github.trisphere.core.internal.balance.SpatialBalance;
import io.github.trisphere.core.internal.balance.TabulatedBalance;
import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.curve.ElasticForce;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.curve.PhaseTable;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Term;
import io.github.trisphere.core.internal.term.Terms;
import io.github.trisphere.core.internal.term.Units;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A swimmer as the numerics see it. */
public final class Dynamics implements Serializable {
  private static final long serialVersionUID = 3;

  /** The size of the grid on which each phase is searched for a stall. */
  private static final int STALL_GRID = 128;

  /** The least sum of the two reduced forces Q at which the beat counts as going on. */
  private static final double STALLED = 1e-9;

  /** A reduced resistance to turning below which δ can dip by many powers of ten, and come back. */
  private static final double EASY_TURNING = 0.1;

  /**
   * The share of a bead's drag below which an internal friction is lost in rounding, and taken as
   * 0.
   */
  private static final double NEGLIGIBLE_FRICTION = 1e-12;

  /**
   * The shortest run that is given a table, in beats, and the most solutions that the table may
   * cost.
   */
  private static final double TABLE_BEATS = 500, TABLE_BUDGET = 50_000;

  private final MobilityEntries.Source mobility;
  private final Scaffold scaffold;
  private final ForceBalance.Factory general;
  private final ForceBalance.Factory fastest;
  private final DrivingForce left;
  private final DrivingForce right;
  private final @Nullable ElasticForce elastic;
  private final double friction;
  private final boolean held;
  private final boolean freeOnCircles;

  /** The least resistance to turning of the cell, were it free, over ξb². */
  private final double rotationalDrag;

  private final boolean symmetric;
  private final Units units;
  private final Features leftFeatures;
  private final Features rightFeatures;
  private final double leftWork;
  private final double rightWork;
  private final @Nullable String stall;

  /** The table for a tolerance; none if the balance is too sharp for one. */
  private record Table(double tolerance, @Nullable PhaseTable values) {}

  /** The last one that was asked for, which an ensemble's members share. */
  private transient volatile @Nullable Table table;

  private transient volatile @Nullable Map<Object, Object> derived;

  /**
   * Checks the mobility, and chooses the force balance.
   *
   * @param right the same object as {@code left} if the two are equal
   * @param closedForm serves a free swimmer on the paper's orbits and without friction, if there is
   *     one
   */
  public Dynamics(
      Scaffold scaffold,
      MobilityEntries.Source mobility,
      @Nullable ClosedForm closedForm,
      DrivingForce left,
      DrivingForce right,
      @Nullable ElasticForce coupling,
      double friction,
      boolean held) {
    this.scaffold = scaffold;
    this.mobility = mobility;
    this.left = left;
    this.right = right;
    this.held = held;
    elastic = coupling == null || coupling.steepest == 0 ? null : coupling;
    OrbitCurve orbit = scaffold.orbit();
    MobilityCheck check = new MobilityCheck(mobility, scaffold, !orbit.isFlat());
    if (!orbit.isCircle() && check.rotationalDrag == 0) {
      throw needsBodyRotation("any orbit but the paper's");
    }
    double b = scaffold.length();
    double force = Math.abs(left.mean()) / 2 + Math.abs(right.mean()) / 2;
    this.friction = friction * check.unit < NEGLIGIBLE_FRICTION ? 0 : friction;
    double fluidShare = 1 / (1 + this.friction * check.unit);
    double time =
        Checks.positive(
            "the time scale b / (mobility * force)", b / (check.unit * fluidShare) / force);
    units = new Units(b, force, time);
    freeOnCircles = orbit.isCircle() && !held;
    general =
        freeOnCircles
            ? new PlanarBalance.Setup(mobility, scaffold, units)
            : new SpatialBalance.Setup(mobility, scaffold, units, held, false);
    fastest =
        freeOnCircles && closedForm != null && this.friction == 0
            ? new ClosedFormBalance.Factory(closedForm, scaffold, units)
            : general;
    // On the nearer singular point a turn moves no sphere, but drives both phases against their
    // friction.
    double lever = Math.hypot(halfSpacing(), bodyOffset()) - 1;
    rotationalDrag =
        check.rotationalDrag * fluidShare
            + (freeOnCircles ? 2 * (1 - fluidShare) * lever * lever : 0);
    symmetric = left.equals(right) && check.symmetric && hasSymmetricCoupling();
    Features shared = orbit.features().plus(elastic == null ? Features.NONE : elastic.features);
    leftFeatures = left.features().plus(shared);
    rightFeatures = right.features().plus(shared);
    leftWork = work(left, leftFeatures);
    rightWork = left.equals(right) ? leftWork : work(right, rightFeatures);
    stall = left.direction() == right.direction() ? findStall() : null;
  }

  private IllegalArgumentException needsBodyRotation(String cause) {
    return Checks.invalid(
        "mobility",
        mobility,
        "one with body rotation for " + cause + ": call withBodyRotation(), or setBodySpin");
  }

  private double work(DrivingForce drive, Features features) {
    double mean =
        scaffold.orbit().isCircle()
            ? drive.mean() / units.force()
            : Quadrature.mean(phase -> motor(drive, phase), features.cuts());
    return Angles.TURN * Math.abs(mean);
  }

  private double motor(DrivingForce drive, double phase) {
    return drive.at(phase) * scaffold.orbit().speed(phase) / units.force();
  }

  /** Writes the reduced generalized forces Q on the left phase and on the right. */
  public void drives(double leftPhase, double rightPhase, double[] out) {
    out[0] = 0;
    out[1] = 0;
    if (elastic != null) {
      elastic.slopes(leftPhase, rightPhase, out);
    }
    out[0] = motor(left, leftPhase) - out[0] / (units.force() * units.length());
    out[1] = motor(right, rightPhase) - out[1] / (units.force() * units.length());
  }

  /** Looks for phases at which the coupling cancels both motors together. */
  private @Nullable String findStall() {
    if (elastic == null) {
      return null;
    }
    double slowest = Minimum.of(scaffold.orbit()::speed, STALL_GRID).value();
    if (2 * elastic.steepestSum < (left.least() + right.least()) * slowest * units.length()) {
      return null;
    }
    double[] q = new double[2];
    Minimum worst = lowest(l -> lowestAt(l, q).value(), leftFeatures);
    return worst.value() > STALLED
        ? null
        : Text.format(
            "The coupling can stall the beat: at phases %s and %s it outweighs both motors, but"
                + " must not for beats to be counted; such a swimmer can only be simulated for a"
                + " duration",
            Text.number(worst.phase(), 4), Text.number(lowestAt(worst.phase(), q).phase(), 4));
  }

  private Minimum lowestAt(double leftPhase, double[] q) {
    return lowest(
        rightPhase -> {
          drives(leftPhase, rightPhase, q);
          return left.direction() * (q[0] + q[1]);
        },
        rightFeatures);
  }

  private static Minimum lowest(DoubleUnaryOperator function, Features features) {
    Minimum least = Minimum.of(function, STALL_GRID);
    for (double cut : features.cuts().toArray()) {
      least = least.orLower(cut, function.applyAsDouble(cut));
    }
    return least;
  }

  /** Returns a swimmer's dynamics. */
  public static Dynamics of(DynamicsHolder swimmer) {
    return Checks.notNull("swimmer", swimmer).dynamics;
  }

  public Scaffold scaffold() {
    return scaffold;
  }

  /**
   * Returns something that follows from the swimmer alone, and is worked out only once for each
   * key.
   */
  @SuppressWarnings("unchecked")
  public <T> T derived(Object key, Supplier<T> maker) {
    Map<Object, Object> known = derived;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      derived = known;
    }
    return (T) known.computeIfAbsent(key, absent -> maker.get());
  }

  /** Returns a new force balance in still fluid: the fastest there is. */
  public ForceBalance balance() {
    return fastest.create();
  }

  /**
   * Returns a new force balance in still fluid for a run of about so many beats, from a table if
   * that pays.
   */
  public ForceBalance balance(double beats, double tolerance) {
    // A table is no quicker than the planar balance, and cannot follow an orbit's sharp features.
    if (beats < TABLE_BEATS || (freeOnCircles || !scaffold.orbit().features().isEmpty())) {
      return balance();
    }
    Table kept = table;
    if (kept == null || kept.tolerance != tolerance) {
      kept =
          new Table(
              tolerance,
              TabulatedBalance.tabulate(general.create(), held, tolerance / 10, TABLE_BUDGET));
      table = kept;
    }
    return kept.values == null ? balance() : new TabulatedBalance(scaffold, units, kept.values);
  }

  /** Returns a new force balance for some surroundings, which gives the beads' forces too. */
  public ForceBalance generalBalance(Surroundings around) {
    if (around.isEmpty()) {
      return general.create();
    }
    MobilityEntries.Source fluid = around.hasWall() ? mobility.nearWall() : mobility;
    ForceBalance balance = new SpatialBalance.Setup(fluid, scaffold, units, held, true).create();
    balance.spheres.walled = around.hasWall();
    return balance;
  }

  /** Refuses surroundings that the mobility cannot serve. */
  public void requireSuited(Surroundings around) {
    if (!around.isEmpty()) {
      generalBalance(around);
      if (new MobilityCheck(mobility, scaffold, true).rotationalDrag == 0) {
        throw needsBodyRotation("any surroundings");
      }
    }
  }

  /** Returns new terms for all that the swimmer brings with it, beside its motors. */
  public List<Term> terms() {
    return Terms.ofFlagella(elastic, friction);
  }

  /** Returns the left profile, in the user's units. */
  public DrivingForce left() {
    return left;
  }

  /** Returns the right profile; the same object as the left if they are equal. */
  public DrivingForce right() {
    return right;
  }

  /** Returns the coupling, unless it exerts no force. */
  public @Nullable ElasticForce elastic() {
    return elastic;
  }

  /** Returns the sharp features that one bead meets, in its force, its orbit or the coupling. */
  public Features features(boolean ofLeft) {
    return ofLeft ? leftFeatures : rightFeatures;
  }

  /** Returns the cuts of the features that the beads meet along φ, on a line of constant δ. */
  public DoubleStream cuts(double difference) {
    return DoubleStream.concat(
        leftFeatures.cuts().map(phase -> phase + difference / 2),
        rightFeatures.cuts().map(phase -> phase - difference / 2));
  }

  public boolean held() {
    return held;
  }

  /** Tells whether the swimmer is free and has the paper's orbits, so that it can be singular. */
  public boolean freeOnCircles() {
    return freeOnCircles;
  }

  /** Tells whether the swimmer by itself leaves its plane. */
  public boolean spatial() {
    return !scaffold.orbit().isFlat();
  }

  /** Returns L / b. */
  public double halfSpacing() {
    return scaffold.halfSpacing();
  }

  /** Returns H / b. */
  public double bodyOffset() {
    return scaffold.bodyOffset();
  }

  /** Tells whether the cell turns so easily that δ can dip by many powers of ten, and come back. */
  public boolean turnsEasily() {
    return !held && rotationalDrag < EASY_TURNING;
  }

  /**
   * Returns the δ, at most 1, on which the flow bends: √ε over the beads' distance from the body.
   */
  public double bendingScale() {
    return held ? 1 : Math.min(1, Math.sqrt(rotationalDrag) / halfSpacing());
  }

  /** Tells whether left and right are mirror images, so that δ = 0 is invariant. */
  public boolean symmetric() {
    return symmetric;
  }

  public boolean hasSymmetricCoupling() {
    return elastic == null || elastic.symmetric;
  }

  /** Tells whether the coupling drives or brakes the beat anywhere on δ = 0. */
  public boolean couplingActsInSynchrony() {
    double[] slopes = new double[2];
    for (int i = 0; elastic != null && i < STALL_GRID; i++) {
      elastic.slopes(Angles.TURN * i / STALL_GRID, Angles.TURN * i / STALL_GRID, slopes);
      if (Math.abs(slopes[0] + slopes[1]) > 100 * elastic.rounding) {
        return true;
      }
    }
    return false;
  }

  public Units units() {
    return units;
  }

  /** Returns the rounding error that the coupling and the orbit add to the reduced rates. */
  public double rounding() {
    // A small body's spin is a large mobility times a torque that nearly cancels, and in plain time
    // the beads amplify that error again where they line up with the body.
    double looseness =
        held || freeOnCircles ? 0 : Math.hypot(halfSpacing(), bodyOffset()) / rotationalDrag;
    return scaffold.orbit().rounding()
        + 1e-19 * looseness * looseness
        + (elastic == null ? 0 : elastic.rounding / (units.force() * units.length()));
  }

  /** Tells whether the equations have their two singular points. */
  public boolean singular() {
    return !held && rotationalDrag == 0;
  }

  /** Returns φ<sub>s</sub>; the other singular point is half a turn on. */
  public double singularPhase() {
    return -Math.atan(bodyOffset() / halfSpacing());
  }

  /** Returns the sign of φ's advance, and refuses a swimmer whose φ has none. */
  public int direction() {
    if (stall != null) {
      throw new IllegalArgumentException(stall);
    }
    return motorDirection();
  }

  /** Returns the sign of the two motors' forces, and refuses them if they have none in common. */
  public int motorDirection() {
    if (left.direction() != right.direction()) {
      throw new IllegalArgumentException(
          Text.format(
              "The left and right forces have means %s and %s, but must have one sign for beats to"
                  + " be counted; such a swimmer can only be simulated for a duration, with"
                  + " Sampling.inTime",
              Text.number(left.mean()), Text.number(right.mean())));
    }
    return left.direction();
  }

  /** Returns the reduced work of one of the two motors in one turn of its bead. */
  public double workPerTurn(DrivingForce drive) {
    return drive.equals(left) ? leftWork : rightWork;
  }

  /** Returns the reduced work of both motors in one beat. */
  public double workPerBeat() {
    return leftWork + rightWork;
  }
}
