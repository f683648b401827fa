package io.github.trisphere.core;

import java.io.Serializable;

/**
 * The equations of motion, solved by hand for one mobility and geometry. It is a short cut only:
 * the results must equal those that follow from {@link Mobility#fill}. It serves a free swimmer on
 * the paper's orbits, with no surroundings.
 *
 * <p>Everything is in the cell frame and in reduced units. The unit of length is the orbit radius,
 * and the unit of mobility is the left bead's xx self mobility when both phases are zero. The
 * turning rate is given as a quotient, θ' = T/D, since D vanishes at the singular points; each
 * other rate is given as {@code fixed + perTurn·θ'}.
 */
@FunctionalInterface
public interface ClosedForm extends Serializable {

  /**
   * Reads the phases and forces, and writes every rate.
   *
   * @param terms the workspace of the calling thread
   */
  void solve(Terms terms);

  /** The arguments and results of a closed form. */
  interface Terms {
    /**
     * Returns the cosine of a phase.
     *
     * @param side the flagellum
     * @return cos φ<sub>i</sub>
     */
    double cos(Side side);

    /**
     * Returns the sine of a phase.
     *
     * @param side the flagellum
     * @return sin φ<sub>i</sub>
     */
    double sin(Side side);

    /**
     * Returns a tangential force, with any noise, steering and coupling in it.
     *
     * @param side the flagellum
     * @return F<sub>i</sub>
     */
    double force(Side side);

    /**
     * Sets the turning rate θ' = T/D.
     *
     * @param torque T, the clockwise torque on a scaffold that is kept from turning
     * @param resistance D ≥ 0, the resistance to turning
     */
    void setTurning(double torque, double resistance);

    /**
     * Sets a phase rate.
     *
     * @param side the flagellum
     * @param fixed the rate at θ' = 0
     * @param perTurn its change per unit of θ'
     */
    void setPhaseRate(Side side, double fixed, double perTurn);

    /**
     * Sets the x velocity of the scaffold's origin.
     *
     * @param fixed the velocity at θ' = 0
     * @param perTurn its change per unit of θ'
     */
    void setVelocityX(double fixed, double perTurn);

    /**
     * Sets the y velocity of the scaffold's origin.
     *
     * @param fixed the velocity at θ' = 0
     * @param perTurn its change per unit of θ'
     */
    void setVelocityY(double fixed, double perTurn);
  }
}
