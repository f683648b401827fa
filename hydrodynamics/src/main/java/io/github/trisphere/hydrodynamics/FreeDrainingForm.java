package io.github.trisphere.hydrodynamics;

import static io.github.trisphere.core.Side.LEFT;
import static io.github.trisphere.core.Side.RIGHT;

import io.github.trisphere.core.ClosedForm;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.internal.term.Terms;

/**
 * The equations of motion without interaction, as docs/model.md writes them.
 *
 * @param halfSpacing L / b
 * @param bodyOffset H / b
 * @param body the body's mobility over a flagellar bead's
 * @param drag the body's rotational drag over ξb²
 */
record FreeDrainingForm(double halfSpacing, double bodyOffset, double body, double drag)
    implements ClosedForm {

  static FreeDrainingForm of(Geometry geometry, boolean bodyRotation) {
    double b = geometry.orbitRadius();
    double body = geometry.beadRadius() / geometry.bodyRadius();
    double radius = geometry.bodyRadius() / b;
    double drag = bodyRotation ? 4 * radius * radius / (3 * body) : 0;
    return new FreeDrainingForm(geometry.halfSpacing() / b, geometry.bodyOffset() / b, body, drag);
  }

  @Override
  public void solve(Terms terms) {
    double cosL = terms.cos(LEFT);
    double sinL = terms.sin(LEFT);
    double cosR = terms.cos(RIGHT);
    double sinR = terms.sin(RIGHT);
    double forceL = terms.force(LEFT);
    double forceR = terms.force(RIGHT);

    double m = 1 + body;
    double g = body * (sinL * sinR - cosL * cosR);
    double h = body * (sinL * cosR + cosL * sinR);
    double inverse = 1 / (m * m - g * g);
    double sL = halfSpacing * sinL + bodyOffset * cosL;
    double sR = halfSpacing * sinR + bodyOffset * cosR;
    double cL = halfSpacing * cosL - bodyOffset * sinL - 1;
    double cR = halfSpacing * cosR - bodyOffset * sinR - 1;

    double slideL = m * forceL - g * forceR;
    double slideR = m * forceR - g * forceL;
    double normalL = -h * slideR * inverse;
    double normalR = -h * slideL * inverse;
    double turnL = (m * sL + g * sR) * inverse;
    double turnR = -(m * sR + g * sL) * inverse;

    double leftPerTurn = h * turnR - cL;
    double rightPerTurn = h * turnL + cR;

    // By reciprocity, a force's torque is its phase's rate per unit of turning.
    terms.setTurning(leftPerTurn * forceL + rightPerTurn * forceR, sL * turnL - sR * turnR + drag);
    terms.setPhaseRate(LEFT, slideL + h * normalR, leftPerTurn);
    terms.setPhaseRate(RIGHT, slideR + h * normalL, rightPerTurn);
    terms.setVelocityX(
        body * (normalR * cosR - normalL * cosL + forceL * sinL - forceR * sinR),
        body * (turnR * cosR - turnL * cosL) + bodyOffset);
    terms.setVelocityY(
        -body * (normalL * sinL + normalR * sinR + forceL * cosL + forceR * cosR),
        -body * (turnL * sinL + turnR * sinR));
  }
}
