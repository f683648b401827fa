package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.curve.PhaseTable;
import io.github.trisphere.core.internal.term.Units;
import org.jspecify.annotations.Nullable;

/**
 * A balance in still fluid that is looked up, not solved. The fluid's friction on the two phases,
 * and the cell's motion per unit of each phase's rate, depend on those phases alone. It gives no
 * forces on the fluid.
 */
public final class TabulatedBalance extends ForceBalance {
  /**
   * The table's values: three of friction, and then pairs for x, y and turning, and for z, pitch
   * and roll.
   */
  private static final int HELD = 3, PLANAR = 9, SPATIAL = 15;

  private final PhaseTable table;
  private final double[] values = new double[SPATIAL];
  private double lastLeft = Double.NaN, lastRight;

  public TabulatedBalance(Scaffold scaffold, Units units, PhaseTable table) {
    super(new ThreeSpheres(scaffold, units, false));
    this.table = table;
  }

  /** Tabulates a general balance to a tolerance, unless that takes more than so many solutions. */
  public static @Nullable PhaseTable tabulate(
      ForceBalance exact, boolean held, double tolerance, double budget) {
    int count = held ? HELD : exact.spheres.scaffold.orbit().isFlat() ? PLANAR : SPATIAL;
    return PhaseTable.of(
        (leftPhase, rightPhase, out) -> {
          exact.spheres.place(leftPhase, rightPhase);
          double[] byLeft = response(exact, 1, 0);
          double[] byRight = response(exact, 0, 1);
          double inverse = 1 / (byLeft[0] * byRight[1] - byLeft[1] * byRight[0]);
          out[0] = byRight[1] * inverse;
          out[1] = -(byLeft[1] + byRight[0]) / 2 * inverse;
          out[2] = byLeft[0] * inverse;
          for (int k = 2, i = HELD; i < count; k++, i += 2) {
            out[i] = byLeft[k] * out[0] + byRight[k] * out[1];
            out[i + 1] = byLeft[k] * out[1] + byRight[k] * out[2];
          }
        },
        count,
        tolerance,
        budget / 2);
  }

  private static double[] response(ForceBalance b, double forceLeft, double forceRight) {
    b.forceLeft = forceLeft;
    b.forceRight = forceRight;
    b.solve();
    return new double[] {b.left, b.right, b.x, b.y, b.turning, b.z, b.pitch, b.roll};
  }

  @Override
  public void solve() {
    double[] v = values;
    // When the noise changes, the same phases are met twice.
    if (spheres.phases[0] != lastLeft || spheres.phases[1] != lastRight) {
      lastLeft = spheres.phases[0];
      lastRight = spheres.phases[1];
      table.at(lastLeft, lastRight, v);
    }
    double ll = v[0] + loads.friction[0];
    double rr = v[2] + loads.friction[1];
    double inverse = 1 / (ll * rr - v[1] * v[1]);
    left = (rr * forceLeft - v[1] * forceRight) * inverse;
    right = (ll * forceRight - v[1] * forceLeft) * inverse;
    x = v[3] * left + v[4] * right;
    y = v[5] * left + v[6] * right;
    turning = v[7] * left + v[8] * right;
    z = v[9] * left + v[10] * right;
    pitch = v[11] * left + v[12] * right;
    roll = v[13] * left + v[14] * right;
  }
}
