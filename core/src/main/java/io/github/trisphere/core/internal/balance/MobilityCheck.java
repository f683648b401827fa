package io.github.trisphere.core.internal.balance;

import static io.github.trisphere.core.internal.balance.MobilityEntries.SIZE;
import static io.github.trisphere.core.internal.balance.MobilityEntries.SPIN;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import java.util.List;

/**
 * What a look at a mobility, over a grid of phases, shows.
 *
 * @param unit the reduced unit of mobility: the left bead's self mobility at phase zero
 * @param rotationalDrag the body's reduced rotational drag at phase zero
 * @param symmetric whether the mobility treats left and right alike
 */
public record MobilityCheck(double unit, double rotationalDrag, boolean symmetric) {
  /** The row that each row becomes in the mirror, and its change of sign. */
  private static final int[] MIRROR_ROW = {2, 3, 0, 1, 4, 5, 6};

  private static final int[] MIRROR_SIGN = {-1, 1, -1, 1, -1, 1, -1};

  /** Refuses a mobility that is not finite and positive definite. */
  public static MobilityCheck of(
      MobilityEntries.Source mobility, double b, double halfSpacing, double bodyOffset) {
    PlanarBalance probe =
        new PlanarBalance.Factory(mobility, b, halfSpacing, bodyOffset, 1).create();
    // Nearest to the other bead, nearest to the body, and three more round the orbit.
    double nearBody = -Math.atan(bodyOffset / halfSpacing);
    double[] phases = {0, nearBody, 1.6, 3.1, 4.7};
    double[] scratch = new double[SIZE * SIZE];

    probe.place(0, 0);
    double[] entries = probe.fill().entries;
    double unit = entries[0];
    double spin = entries[SPIN * SIZE + SPIN];
    double drag = spin == 0 ? 0 : unit / (spin * b * b);

    boolean symmetric = true;
    for (int i = 0; i < phases.length; i++) {
      for (int j = 0; j <= i; j++) {
        probe.place(phases[i], phases[j]);
        requirePositiveDefinite(mobility, probe, spin != 0, scratch);
        System.arraycopy(entries, 0, scratch, 0, scratch.length);
        probe.place(phases[j], phases[i]);
        probe.fill();
        if (!areMirrorImages(entries, scratch)) {
          symmetric = false;
          requirePositiveDefinite(mobility, probe, spin != 0, scratch);
        }
      }
    }
    return new MobilityCheck(unit, drag, symmetric);
  }

  /**
   * Elimination in place, since this runs for every cell of a sweep; all pivots must be positive.
   */
  private static void requirePositiveDefinite(
      MobilityEntries.Source mobility, PlanarBalance probe, boolean spins, double[] a) {
    MobilityEntries matrix = probe.fill();
    for (double entry : matrix.entries) {
      if (!Double.isFinite(entry)) {
        throw refusal(mobility, probe, "has the entry " + entry, "finite");
      }
    }
    for (int i = 0; i < 3; i++) {
      if (matrix.entries[2 * i * (SIZE + 1)] == 0) {
        String fault =
            "is not positive definite: bead "
                + List.of("LEFT", "RIGHT", "BODY").get(i)
                + " has no mobility";
        throw refusal(mobility, probe, fault, "given one with setSelf");
      }
    }
    if (matrix.hasBodyRotation() != spins) {
      throw refusal(mobility, probe, "switches the body's spin", "set at all phases or at none");
    }
    System.arraycopy(matrix.entries, 0, a, 0, a.length);
    int size = spins ? SIZE : SPIN;
    for (int k = 0; k < size; k++) {
      double pivot = a[k * SIZE + k];
      if (!(pivot > 1e-12 * Math.abs(matrix.entries[k * SIZE + k]))) {
        throw notPositiveDefinite(mobility, probe);
      }
      for (int i = k + 1; i < size; i++) {
        double factor = a[k * SIZE + i] / pivot;
        for (int j = i; j < size; j++) {
          a[i * SIZE + j] -= factor * a[k * SIZE + j];
        }
      }
    }
  }

  private static boolean areMirrorImages(double[] a, double[] b) {
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++) {
        double image = MIRROR_SIGN[i] * MIRROR_SIGN[j] * b[MIRROR_ROW[i] * SIZE + MIRROR_ROW[j]];
        double error = a[i * SIZE + j] - image;
        if (!(error * error <= 1e-26 * a[i * SIZE + i] * a[j * SIZE + j])) {
          return false;
        }
      }
    }
    return true;
  }

  static IllegalArgumentException notPositiveDefinite(
      MobilityEntries.Source mobility, ForceBalance at) {
    return refusal(
        mobility,
        at,
        "is not positive definite",
        "so wherever the beads go: every motion dissipates energy");
  }

  private static IllegalArgumentException refusal(
      MobilityEntries.Source mobility, ForceBalance at, String fault, String rule) {
    return new IllegalArgumentException(
        Text.format(
            "mobility (%s) %s at phases %s and %s, but must be %s",
            mobility,
            fault,
            Text.number(Angles.wrapped(Math.atan2(at.sinLeft, at.cosLeft))),
            Text.number(Angles.wrapped(Math.atan2(at.sinRight, at.cosRight))),
            rule));
  }
}
