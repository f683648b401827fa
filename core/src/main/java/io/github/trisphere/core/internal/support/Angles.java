package io.github.trisphere.core.internal.support;

/** Arithmetic on phases. */
public final class Angles {
  /** One whole turn, 2π. */
  public static final double TURN = 2 * Math.PI;

  private Angles() {}

  /** Returns the angle less the nearest whole number of turns, in [−π, π]. */
  public static double centred(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /** Returns the angle less whole turns, in [0, 2π). */
  public static double wrapped(double angle) {
    double rest = angle - TURN * Math.floor(angle / TURN);
    return rest > 0 && rest < TURN ? rest : 0;
  }
}
