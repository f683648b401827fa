package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.support.SineCosine;
import io.github.trisphere.core.internal.term.Mechanism;
import io.github.trisphere.core.internal.term.Units;
import java.util.Arrays;

/**
 * The swimmer's mechanism: the left bead, the right bead and the body. It stays in the cell frame
 * unless it has been put into surroundings, whose terms need the lab's.
 */
public final class ThreeSpheres extends Mechanism {
  /** The matrix that turns the cell frame into the lab frame, row after row. */
  public final double[] attitude = new double[9];

  /** The lab z of the scaffold's origin. */
  public double height;

  final Scaffold scaffold;
  final boolean inLab;

  /** The two beads' points of the orbit, as {@link OrbitCurve#evaluate} leaves them. */
  final double[][] points = new double[2][OrbitCurve.VALUES];

  /** The reduced dR/dφ of the left bead and of the right. */
  final double[] tangents = new double[6];

  private final boolean circle;
  private final SineCosine angle = new SineCosine();

  public ThreeSpheres(Scaffold scaffold, Units units, boolean inLab) {
    super(units, 2, 3, 2);
    this.scaffold = scaffold;
    this.inLab = inLab;
    circle = scaffold.orbit().isCircle();
    Arrays.fill(speeds, 1);
  }

  /** Sets the phases; in the lab, the positions too. */
  public void place(double leftPhase, double rightPhase) {
    setPhase(0, leftPhase);
    setPhase(1, rightPhase);
    if (inLab) {
      locate();
    }
  }

  private void setPhase(int side, double phase) {
    angle.of(phase);
    phases[side] = phase;
    cosines[side] = angle.cos;
    sines[side] = angle.sin;
    if (!circle) {
      scaffold.orbit().evaluate(phase, angle.cos, angle.sin, points[side]);
      speeds[side] = OrbitCurve.speed(points[side]);
    }
  }

  /** Works out the positions, radii and tangents, which a balance on the paper's orbits skips. */
  void locate() {
    for (int side = 0; circle && side < 2; side++) {
      scaffold.orbit().evaluate(phases[side], cosines[side], sines[side], points[side]);
    }
    scaffold.place(points[0], points[1], positions, radii);
    for (int k = 0; k < 3; k++) {
      tangents[k] = points[0][2 * k + 1];
      tangents[3 + k] = k == 1 ? points[1][2 * k + 1] : -points[1][2 * k + 1];
    }
    for (int k = 0; inLab && k < 3; k++) {
      MobilityEntries.rotate(attitude, positions, 3 * k);
      positions[3 * k + 2] += height;
      forward[k] = attitude[3 * k + 1];
      if (k < 2) {
        MobilityEntries.rotate(attitude, tangents, 3 * k);
      }
    }
  }
}
