package io.github.trisphere.core.internal.torus;

/** The chart in which δ stands for itself: for a swimmer that is not symmetric, or is disturbed. */
final class PlainPhases extends TorusPhases {
  /** The pace below which the equations may be stiff. */
  private static final double NEAR_SINGULAR = 1e-3;

  /** The least reach of the added drag, which keeps it defined where nothing contracts. */
  private static final double LEAST_REACH = 1e-20;

  private final double stiffnessLimit;

  /** Makes the block, for time that runs forward (+1) or backward (−1). */
  PlainPhases(TorusEquations equations, boolean keepsSign, double tolerance, int timeDirection) {
    super(equations, keepsSign, tolerance, timeDirection);
    stiffnessLimit = 0.1 * Math.pow(tolerance, 2.0 / 3);
  }

  @Override
  public double evaluate(double phase, double lag) {
    equations.at(phase, lag);
    if (equations.pace < NEAR_SINGULAR) {
      easeStiffness(phase, lag);
    }
    return lagRate(lag);
  }

  /**
   * When the two forces differ by a small amount m, an orbit creeps past a singular point at a
   * distance of about m, held there by a contraction at rate λ, and takes λ/m explicit steps to do
   * so. Noise makes m arbitrarily small now and then. So within a distance r = |λ|·∛tolerance of
   * the point, a rotational drag of order r² is added. That bounds the steps by 1/∛tolerance, and
   * what it leaves behind is of order r³, the tolerance itself.
   */
  private void easeStiffness(double phase, double delta) {
    TorusEquations e = equations;
    double squaredDistance = e.pace;
    double rate = e.difference;
    // A difference across a jump would switch the drag on and off.
    double contraction = 1;
    if (sliding == null) {
      e.at(phase, delta + Divergence.INCREMENT);
      contraction = (e.difference - rate) / Divergence.INCREMENT;
    }
    double reach =
        Math.min(NEAR_SINGULAR, stiffnessLimit * contraction * contraction + LEAST_REACH);
    e.addDrag(dragWithin(reach, squaredDistance));
    e.at(phase, delta);
    e.addDrag(0);
  }

  @Override
  double gap(double lag) {
    return 1;
  }

  /** Here one bead can move alone. */
  @Override
  double move(double[] state, int side, double by) {
    state[MEAN_PHASE] += by / 2;
    state[LAG] += side == 0 ? -by : by;
    return by * (side == 0 ? equations.balance.forceLeft : equations.balance.forceRight);
  }

  @Override
  double divergence(double phase, double lag) {
    return Divergence.at(equations, this::evaluate, phase, lag);
  }
}
