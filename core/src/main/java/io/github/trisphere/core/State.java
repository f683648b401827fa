package io.github.trisphere.core;

import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Quaternions;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a swimmer is: φ = (φ<sub>l</sub> + φ<sub>r</sub>)/2, δ = φ<sub>r</sub> − φ<sub>l</sub>, the
 * lab position of the scaffold's origin, and the cell's attitude. A {@link Steering} keeps its
 * variables here too, so a state is all that a run needs to go on.
 *
 * <p>Angles are in radians and are not wrapped, so φ/2π counts beats and δ/2π counts slips. In the
 * plane z = 0 the attitude is the orientation θ alone: at θ = 0 the cell faces the lab's +y, and θ
 * grows <b>clockwise</b>. In space, {@link #toLab} gives the attitude.
 */
public final class State implements Serializable {
  private static final long serialVersionUID = 1;

  /** Beyond this a double no longer holds an angle to a useful number of places. */
  private static final double LARGEST_ANGLE = 1e12;

  private static final int Z = Row.Z - Row.REMAINDER;
  private static final int ATTITUDE = Row.ATTITUDE - Row.REMAINDER;
  private static final int VARIABLES = Row.VARIABLES - Row.REMAINDER;

  // The names and meanings of these fields are a stored format.
  private final double meanPhase;
  private final double phaseDifference;
  private final double x;
  private final double y;
  private final double orientation;

  /** The rest of the {@link Row}, without its final zeros; null if that leaves nothing. */
  private final double @Nullable [] rest;

  /** Adding zero turns −0 into 0, so that equal states have equal hash codes. */
  private State(double[] row, int at, int width) {
    meanPhase = row[at + Row.PHASE] + 0.0;
    phaseDifference = row[at + Row.DIFFERENCE] + 0.0;
    x = row[at + Row.X] + 0.0;
    y = row[at + Row.Y] + 0.0;
    double heading = row[at + Row.ORIENTATION];
    double[] more = null;
    if (width > Row.REMAINDER) {
      more = new double[Math.max(VARIABLES, width - Row.REMAINDER)];
      for (int i = Row.REMAINDER; i < width; i++) {
        more[i - Row.REMAINDER] = row[at + i] + 0.0;
      }
      if (more[ATTITUDE + 1] == 0 && more[ATTITUDE + 2] == 0) {
        heading = Quaternions.heading(more, ATTITUDE, heading);
        Arrays.fill(more, ATTITUDE, VARIABLES, 0);
      }
      int used = more.length;
      while (used > VARIABLES && Double.isNaN(more[used - 1])) {
        used--;
      }
      if (used == VARIABLES && more[ATTITUDE + 1] == 0 && more[ATTITUDE + 2] == 0) {
        used = more[Z] != 0 ? Z + 1 : more[0] != 0 ? 1 : 0;
      }
      more = used == 0 ? null : used == more.length ? more : Arrays.copyOf(more, used);
    }
    orientation = heading + 0.0;
    rest = more;
  }

  /** Reads a {@link Row} that begins at an index. Variables that are NaN are not there. */
  static State ofRow(double[] rows, int at, int width) {
    return new State(rows, at, width);
  }

  static State ofRow(double[] row) {
    return new State(row, 0, row.length);
  }

  /** Returns the shortest {@link Row} that holds this state. */
  double[] toRow(double time) {
    double[] row = {time, meanPhase, phaseDifference, x, y, orientation()};
    if (rest != null) {
      row = Arrays.copyOf(row, Row.REMAINDER + rest.length);
      System.arraycopy(rest, 0, row, Row.REMAINDER, rest.length);
    }
    return row;
  }

  private double[] fullRow() {
    double[] row = toRow(0);
    return Arrays.copyOf(row, Math.max(row.length, Row.VARIABLES));
  }

  /**
   * Returns a state at the origin with θ = 0.
   *
   * @param meanPhase φ
   * @param phaseDifference δ; a whole number of turns is synchrony
   * @return the state
   */
  public static State of(double meanPhase, double phaseDifference) {
    return ofRow(
        new double[] {
          0, angle("meanPhase", meanPhase), angle("phaseDifference", phaseDifference), 0, 0, 0
        });
  }

  /**
   * Returns a state at the origin with θ = 0.
   *
   * @param leftPhase φ<sub>l</sub>
   * @param rightPhase φ<sub>r</sub>
   * @return the state
   */
  public static State ofPhases(double leftPhase, double rightPhase) {
    double sum = angle("leftPhase", leftPhase) + angle("rightPhase", rightPhase);
    return ofRow(new double[] {0, sum / 2, rightPhase - leftPhase, 0, 0, 0});
  }

  private static double angle(String name, double value) {
    return Checks.between(name, Checks.finite(name, value), -LARGEST_ANGLE, LARGEST_ANGLE);
  }

  /**
   * Moves the swimmer, and leaves its z as it is.
   *
   * @param x the origin's lab x, finite
   * @param y the origin's lab y, finite
   * @return the moved state
   */
  public State withPosition(double x, double y) {
    return withPosition(Vector3.of(Checks.finite("x", x), Checks.finite("y", y), z()));
  }

  /**
   * Moves the swimmer.
   *
   * @param position the origin's place in the lab, finite
   * @return the moved state
   */
  public State withPosition(Vector3 position) {
    double[] row = fullRow();
    row[Row.X] = Checks.finite("position", position).x();
    row[Row.Y] = position.y();
    row[Row.Z] = position.z();
    return ofRow(row);
  }

  /**
   * Turns the swimmer about the lab's z axis through its origin, to a heading.
   *
   * @param orientation θ, clockwise from the lab's +y
   * @return the turned state
   */
  public State withOrientation(double orientation) {
    double[] row = fullRow();
    row[Row.ORIENTATION] = angle("orientation", orientation);
    return tilt() == null ? ofRow(row) : turned(row, 0, 0, -1, orientation - orientation());
  }

  /**
   * Turns the swimmer about its origin, which stays where it is.
   *
   * @param axis a direction in the lab, of any length but zero
   * @param angle radians, right-handed about the axis; about +z that is the opposite of {@link
   *     Vector3#turnedBy} and of θ
   * @return the turned state
   */
  public State rotatedBy(Vector3 axis, double angle) {
    Vector3 unit = Checks.direction("axis", axis);
    double turn = angle("angle", angle);
    if (unit.x() == 0 && unit.y() == 0) {
      return withOrientation(orientation() - Math.signum(unit.z()) * turn);
    }
    return turned(fullRow(), unit.x(), unit.y(), unit.z(), turn);
  }

  private State turned(double[] row, double axisX, double axisY, double axisZ, double angle) {
    double[] tilt = tilt();
    double[] before =
        tilt == null
            ? Quaternions.about(0, 0, -1, orientation)
            : Arrays.copyOfRange(tilt, ATTITUDE, VARIABLES);
    double[] after = Quaternions.product(Quaternions.about(axisX, axisY, axisZ, angle), before);
    System.arraycopy(after, 0, row, Row.ATTITUDE, after.length);
    return ofRow(row);
  }

  /**
   * Takes the right bead round by whole turns, so that no bead moves and {@link #phaseLag} keeps
   * all its digits: δ gains 2π a turn, and φ gains π.
   *
   * @param turns of either sign
   * @return the changed state
   */
  public State slippedBy(long turns) {
    double[] row = fullRow();
    double whole = Math.rint(phaseDifference / Angles.TURN) + turns;
    row[Row.PHASE] = angle("meanPhase", meanPhase + Math.PI * turns);
    row[Row.DIFFERENCE] = angle("phaseDifference", Angles.TURN * whole + phaseLag());
    row[Row.REMAINDER] = Row.remainder(row[Row.DIFFERENCE], phaseLag());
    return turns == 0 ? this : ofRow(row);
  }

  /**
   * Sets the variables of a {@link Steering}.
   *
   * @param variables finite; none at all makes a run begin with the steering's own
   * @return the changed state
   */
  public State withVariables(double... variables) {
    double[] row =
        Arrays.copyOf(fullRow(), Row.VARIABLES + Checks.notNull("variables", variables).length);
    for (int i = 0; i < variables.length; i++) {
      row[Row.VARIABLES + i] = Checks.finite("the steering's variable " + i, variables[i]);
    }
    return ofRow(row);
  }

  /** {@return φ, the mean of the two phases} */
  public double meanPhase() {
    return meanPhase;
  }

  /** {@return δ, the right phase less the left} */
  public double phaseDifference() {
    return phaseDifference;
  }

  /**
   * Returns δ less its nearest whole number of turns, with the digits that {@link #phaseDifference}
   * is too coarse to show beside a whole turn.
   *
   * @return from −π to π; exactly 0 only in synchrony
   */
  public double phaseLag() {
    return Angles.centred(phaseDifference) + (rest == null ? 0 : rest[0]);
  }

  /** {@return the left bead's phase, φ − δ/2} */
  public double leftPhase() {
    return meanPhase - phaseDifference / 2;
  }

  /** {@return the right bead's phase, φ + δ/2} */
  public double rightPhase() {
    return meanPhase + phaseDifference / 2;
  }

  /** {@return the lab x of the scaffold's origin} */
  public double x() {
    return x;
  }

  /** {@return the lab y of the scaffold's origin} */
  public double y() {
    return y;
  }

  /** {@return the lab z of the scaffold's origin} */
  public double z() {
    return rest == null || rest.length <= Z ? 0 : rest[Z];
  }

  /** {@return the place of the scaffold's origin in the lab} */
  public Vector3 position() {
    return Vector3.of(x, y, z());
  }

  /**
   * Returns θ. In space it is the heading of the forward axis as seen from the lab's +z, which
   * swings by up to half a turn when that axis passes the vertical.
   *
   * @return radians, clockwise from the lab's +y
   */
  public double orientation() {
    double[] tilt = tilt();
    return tilt == null ? orientation : Quaternions.heading(tilt, ATTITUDE, orientation) + 0.0;
  }

  /** Returns the array that holds the quaternion, if θ is not the whole attitude. */
  private double @Nullable [] tilt() {
    return rest != null
            && rest.length >= VARIABLES
            && (rest[ATTITUDE + 1] != 0 || rest[ATTITUDE + 2] != 0)
        ? rest
        : null;
  }

  /** {@return whether the cell's own plane is the lab's z = 0, with the same side up} */
  public boolean isPlanar() {
    return z() == 0 && tilt() == null;
  }

  /**
   * Turns a direction of the cell frame into the lab frame. The cell frame has x to the right, y
   * forward, and z = x × y.
   *
   * @param direction a vector in the cell frame
   * @return the same vector in the lab frame
   */
  public Vector3 toLab(Vector3 direction) {
    Vector3 v = Checks.notNull("direction", direction);
    double[] q = tilt();
    if (q == null) {
      return v.turnedBy(orientation);
    }
    double w = q[ATTITUDE];
    Vector3 axis = Vector3.of(q[ATTITUDE + 1], q[ATTITUDE + 2], q[ATTITUDE + 3]);
    Vector3 twice = axis.cross(v).scaledBy(2 / (w * w + axis.dot(axis)));
    return v.plus(twice.scaledBy(w)).plus(axis.cross(twice));
  }

  /** {@return a copy of the steering's variables; none unless a steering has them} */
  public double[] variables() {
    return rest == null || rest.length <= VARIABLES
        ? new double[0]
        : Arrays.copyOfRange(rest, VARIABLES, rest.length);
  }

  /**
   * Returns one of the steering's variables.
   *
   * @param index from 0
   * @return its value
   */
  public double variable(int index) {
    if (rest == null || index < 0 || index >= rest.length - VARIABLES) {
      throw Checks.invalid(
          "index", index, "that of one of the state's " + variables().length + " variables");
    }
    return rest[VARIABLES + index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that && Arrays.equals(toRow(0), that.toRow(0));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(toRow(0));
  }

  @Override
  public String toString() {
    String pose =
        isPlanar()
            ? Text.format(
                "x = %s, y = %s, theta = %s",
                Text.number(x), Text.number(y), Text.number(orientation))
            : Text.format(
                "at %s, forward %s, up %s",
                position(), toLab(Vector3.of(0, 1, 0)), toLab(Vector3.of(0, 0, 1)));
    String more =
        Arrays.stream(variables()).mapToObj(Text::number).collect(Collectors.joining(", "));
    return Text.format(
        "State[phi = %s, delta = %s, %s%s]",
        Text.number(meanPhase),
        Text.number(phaseDifference),
        pose,
        more.isEmpty() ? "" : ", variables " + more);
  }
}
