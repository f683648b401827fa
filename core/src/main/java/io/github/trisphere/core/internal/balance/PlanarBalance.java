package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.term.Units;

/**
 * The force balance of a free swimmer on the paper's orbits, for any mobility.
 *
 * <p>The body's force is minus the sum of the other two, which leaves four components f: the normal
 * and tangential force on each flagellar bead. The velocities of those beads relative to the body
 * are A f, for a symmetric 4 × 4 matrix A. They must also equal k θ' plus the motion along the
 * orbits, where k is the velocity per unit of turning. The tangential forces are given, so a 2 × 2
 * system gives the normal ones, and the torque balance k·f + εθ' = 0 gives θ'.
 *
 * <p>A body that resists turning, with spin mobility 1/ε and coupling c, changes A to A − ε c cᵀ
 * and k to k + ε c. Internal friction Z takes its share of the generalized forces Q, so that the
 * tangential forces are Q − Z φ'.
 */
public final class PlanarBalance extends SingularBalance {
  private static final int LEFT = 0;
  private static final int RIGHT = 2;
  private static final int BODY = 4;
  private static final int SPIN = 6;
  private static final int SIZE = MobilityEntries.PLANAR;

  /** Makes a balance for each thread. */
  public record Setup(MobilityEntries.Source mobility, Scaffold scaffold, Units units)
      implements ForceBalance.Factory {
    @Override
    public PlanarBalance create() {
      return new PlanarBalance(this);
    }
  }

  private final MobilityEntries.Source mobility;
  private final MobilityEntries matrix = new MobilityEntries(false);
  private final Runnable writer;
  private final double[] m;
  private final double length;
  private final double halfSpacing;
  private final double bodyOffset;
  private final double perMobility;

  private double cosLeft, sinLeft, cosRight, sinRight;
  private double alongLeft, alongLeftPerTurn, alongRight, alongRightPerTurn;
  private double normalLeft, normalLeftPerTurn, normalRight, normalRightPerTurn;

  /** The anticlockwise torque of the body on the fluid. */
  private double bodyTorque, bodyTorquePerTurn;

  /** The forces on the fluid, in the order of the mobility's rows. */
  private final double[] forces = new double[SIZE];

  private PlanarBalance(Setup cell) {
    super(cell.scaffold, cell.units);
    mobility = cell.mobility;
    writer = mobility.writer(matrix);
    m = matrix.entries;
    length = cell.scaffold.length();
    halfSpacing = cell.scaffold.halfSpacing();
    bodyOffset = cell.scaffold.bodyOffset();
    perMobility = 1 / cell.units.mobility();
    double[] point = cell.scaffold.orbit().at(0);
    cell.scaffold.place(point, point, matrix.positions, matrix.radii);
  }

  /** Fills the matrix for the phases that have been set. */
  private void fill() {
    double[] positions = matrix.positions;
    positions[0] = length * (cosLeft - halfSpacing);
    positions[1] = length * sinLeft;
    positions[3] = length * (halfSpacing - cosRight);
    positions[4] = length * sinRight;
    matrix.refill(writer);
  }

  /** The reduced velocity along i, relative to the body, per force along j balanced on the body. */
  private double relative(int i, int j) {
    int bodyI = BODY + (i & 1);
    int bodyJ = BODY + (j & 1);
    return perMobility
        * (m[i * SIZE + j] - m[i * SIZE + bodyJ] - m[bodyI * SIZE + j] + m[bodyI * SIZE + bodyJ]);
  }

  /** The reduced velocity along i per unit of the body's torque. */
  private double coupling(int i) {
    return m[i * SIZE + SPIN] * perMobility * length;
  }

  @Override
  public void split() {
    cosLeft = spheres.cosines[0];
    sinLeft = spheres.sines[0];
    cosRight = spheres.cosines[1];
    sinRight = spheres.sines[1];
    fill();
    // Normals are (cl, sl) and (−cr, sr); tangents are (−sl, cl) and (sr, cr).
    double cl = cosLeft;
    double sl = sinLeft;
    double cr = cosRight;
    double sr = sinRight;

    double xx = relative(LEFT, LEFT);
    double xy = relative(LEFT, LEFT + 1);
    double yy = relative(LEFT + 1, LEFT + 1);
    double nlnl = cl * cl * xx + 2 * cl * sl * xy + sl * sl * yy;
    double nltl = cl * sl * (yy - xx) + (cl * cl - sl * sl) * xy;
    double tltl = xx + yy - nlnl;

    xx = relative(RIGHT, RIGHT);
    xy = relative(RIGHT, RIGHT + 1);
    yy = relative(RIGHT + 1, RIGHT + 1);
    double nrnr = cr * cr * xx - 2 * cr * sr * xy + sr * sr * yy;
    double nrtr = cr * sr * (yy - xx) - (cr * cr - sr * sr) * xy;
    double trtr = xx + yy - nrnr;

    xx = relative(LEFT, RIGHT);
    xy = relative(LEFT, RIGHT + 1);
    double yx = relative(LEFT + 1, RIGHT);
    yy = relative(LEFT + 1, RIGHT + 1);
    double xnr = sr * xy - cr * xx;
    double ynr = sr * yy - cr * yx;
    double xtr = sr * xx + cr * xy;
    double ytr = sr * yx + cr * yy;
    double nlnr = cl * xnr + sl * ynr;
    double nltr = cl * xtr + sl * ytr;
    double nrtl = cl * ynr - sl * xnr;
    double tltr = cl * ytr - sl * xtr;

    double knl = halfSpacing * sl + bodyOffset * cl;
    double ktl = halfSpacing * cl - bodyOffset * sl - 1;
    double knr = -(halfSpacing * sr + bodyOffset * cr);
    double ktr = -(halfSpacing * cr - bodyOffset * sr - 1);

    double drag = 0;
    double cnl = 0;
    double ctl = 0;
    double cnr = 0;
    double ctr = 0;
    if (matrix.hasBodyRotation()) {
      drag = 1 / (m[SPIN * SIZE + SPIN] * perMobility * length * length);
      double cx = coupling(LEFT) - coupling(BODY);
      double cy = coupling(LEFT + 1) - coupling(BODY + 1);
      cnl = cl * cx + sl * cy;
      ctl = cl * cy - sl * cx;
      cx = coupling(RIGHT) - coupling(BODY);
      cy = coupling(RIGHT + 1) - coupling(BODY + 1);
      cnr = sr * cy - cr * cx;
      ctr = sr * cx + cr * cy;
      nlnl -= drag * cnl * cnl;
      nltl -= drag * cnl * ctl;
      tltl -= drag * ctl * ctl;
      nrnr -= drag * cnr * cnr;
      nrtr -= drag * cnr * ctr;
      trtr -= drag * ctr * ctr;
      nlnr -= drag * cnl * cnr;
      nltr -= drag * cnl * ctr;
      nrtl -= drag * cnr * ctl;
      tltr -= drag * ctl * ctr;
      knl += drag * cnl;
      ktl += drag * ctl;
      knr += drag * cnr;
      ktr += drag * ctr;
    }

    double determinant = nlnl * nrnr - nlnr * nlnr;
    double inverse = 1 / determinant;
    // The normal forces that a unit force along the left orbit calls for, and one along the right.
    double nlByLeft = (nlnr * nrtl - nrnr * nltl) * inverse;
    double nrByLeft = (nlnr * nltl - nlnl * nrtl) * inverse;
    double nlByRight = (nlnr * nrtr - nrnr * nltr) * inverse;
    double nrByRight = (nlnr * nltr - nlnl * nrtr) * inverse;
    normalLeftPerTurn = (nrnr * knl - nlnr * knr) * inverse;
    normalRightPerTurn = (nlnl * knr - nlnr * knl) * inverse;
    resistance = knl * normalLeftPerTurn + knr * normalRightPerTurn + drag;
    leftPerTurn = nltl * normalLeftPerTurn + nrtl * normalRightPerTurn - ktl;
    rightPerTurn = nltr * normalLeftPerTurn + nrtr * normalRightPerTurn - ktr;
    drivePhases(
        tltl + nltl * nlByLeft + nrtl * nrByLeft,
        tltr + nltl * nlByRight + nrtl * nrByRight,
        trtr + nltr * nlByRight + nrtr * nrByRight);

    double power = alongLeft * leftFixed + alongRight * rightFixed;
    if (!(nlnl > 0 && determinant > 0 && drag >= 0 && power >= 0)) {
      throw MobilityCheck.notPositiveDefinite(mobility, Math.atan2(sl, cl), Math.atan2(sr, cr));
    }
    if (wantsVelocity) {
      normalLeft = nlByLeft * alongLeft + nlByRight * alongRight;
      normalRight = nrByLeft * alongLeft + nrByRight * alongRight;
      normalLeftPerTurn += nlByLeft * alongLeftPerTurn + nlByRight * alongRightPerTurn;
      normalRightPerTurn += nrByLeft * alongLeftPerTurn + nrByRight * alongRightPerTurn;
      bodyTorque =
          -drag * (cnl * normalLeft + cnr * normalRight + ctl * alongLeft + ctr * alongRight);
      bodyTorquePerTurn =
          -drag
              * (1
                  + cnl * normalLeftPerTurn
                  + cnr * normalRightPerTurn
                  + ctl * alongLeftPerTurn
                  + ctr * alongRightPerTurn);
      findForces(1, 0);
      xFixed = bodyVelocity(BODY);
      yFixed = bodyVelocity(BODY + 1);
      findForces(0, 1);
      xPerTurn = bodyOffset + bodyVelocity(BODY);
      yPerTurn = bodyVelocity(BODY + 1);
    }
  }

  /**
   * Given φ' = P f + p θ', with the entries of P here and p in the rates per turn, finds the
   * tangential forces f = (I + Z P)⁻¹ (Q − Z p θ'). By reciprocity, their torque is p·f.
   */
  private void drivePhases(double ll, double lr, double rr) {
    double zl = loads.friction[0];
    double zr = loads.friction[1];
    if (zl == 0 && zr == 0) {
      // Without friction, what follows need not wait for a division.
      alongLeft = forceLeft;
      alongRight = forceRight;
      alongLeftPerTurn = 0;
      alongRightPerTurn = 0;
    } else {
      double inverse = 1 / ((1 + zl * ll) * (1 + zr * rr) - zl * zr * lr * lr);
      alongLeft = ((1 + zr * rr) * forceLeft - zl * lr * forceRight) * inverse;
      alongRight = ((1 + zl * ll) * forceRight - zr * lr * forceLeft) * inverse;
      alongLeftPerTurn = zl * (zr * lr * rightPerTurn - (1 + zr * rr) * leftPerTurn) * inverse;
      alongRightPerTurn = zr * (zl * lr * leftPerTurn - (1 + zl * ll) * rightPerTurn) * inverse;
    }
    torque = leftPerTurn * alongLeft + rightPerTurn * alongRight;
    resistance -= leftPerTurn * alongLeftPerTurn + rightPerTurn * alongRightPerTurn;
    leftFixed = ll * alongLeft + lr * alongRight;
    rightFixed = lr * alongLeft + rr * alongRight;
    leftPerTurn += ll * alongLeftPerTurn + lr * alongRightPerTurn;
    rightPerTurn += lr * alongLeftPerTurn + rr * alongRightPerTurn;
  }

  /** Sets {@link #forces} to a share of their fixed parts, plus their parts at a turning rate. */
  private void findForces(double fixed, double turningRate) {
    double onLeft = normalLeft * fixed + normalLeftPerTurn * turningRate;
    double onRight = normalRight * fixed + normalRightPerTurn * turningRate;
    double byLeft = alongLeft * fixed + alongLeftPerTurn * turningRate;
    double byRight = alongRight * fixed + alongRightPerTurn * turningRate;
    forces[LEFT] = onLeft * cosLeft - byLeft * sinLeft;
    forces[LEFT + 1] = onLeft * sinLeft + byLeft * cosLeft;
    forces[RIGHT] = byRight * sinRight - onRight * cosRight;
    forces[RIGHT + 1] = onRight * sinRight + byRight * cosRight;
    forces[BODY] = -forces[LEFT] - forces[RIGHT];
    forces[BODY + 1] = -forces[LEFT + 1] - forces[RIGHT + 1];
    forces[SPIN] = bodyTorque * fixed + bodyTorquePerTurn * turningRate;
  }

  /** Returns one component of the body's velocity under those forces. */
  private double bodyVelocity(int row) {
    double sum = 0;
    for (int j = 0; j < SPIN; j++) {
      sum += m[row * SIZE + j] * forces[j];
    }
    return sum * perMobility + coupling(row) * forces[SPIN];
  }

  @Override
  public double[] forcesOnFluid(double turningRate) {
    findForces(1, turningRate);
    double[] inSpace = new double[MobilityEntries.SPATIAL];
    for (int row = 0; row < SIZE; row++) {
      inSpace[matrix.inSpace(row)] = forces[row];
    }
    return inSpace;
  }
}
