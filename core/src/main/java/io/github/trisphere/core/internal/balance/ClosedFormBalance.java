package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.ClosedForm;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.term.Units;

/** The force balance of a mobility that has a closed form. */
public final class ClosedFormBalance extends SingularBalance implements ClosedForm.Terms {
  /** Makes a balance for each thread. */
  public record Factory(ClosedForm form, Scaffold scaffold, Units units)
      implements ForceBalance.Factory {
    @Override
    public ForceBalance create() {
      return new ClosedFormBalance(this);
    }
  }

  private final ClosedForm form;

  private ClosedFormBalance(Factory maker) {
    super(maker.scaffold, maker.units);
    form = maker.form;
  }

  @Override
  public void split() {
    form.solve(this);
  }

  @Override
  public double cos(Side side) {
    return spheres.cosines[side == Side.LEFT ? 0 : 1];
  }

  @Override
  public double sin(Side side) {
    return spheres.sines[side == Side.LEFT ? 0 : 1];
  }

  @Override
  public double force(Side side) {
    return side == Side.LEFT ? forceLeft : forceRight;
  }

  @Override
  public void setTurning(double torque, double resistance) {
    this.torque = torque;
    this.resistance = resistance;
  }

  @Override
  public void setPhaseRate(Side side, double fixed, double perTurn) {
    if (side == Side.LEFT) {
      leftFixed = fixed;
      leftPerTurn = perTurn;
    } else {
      rightFixed = fixed;
      rightPerTurn = perTurn;
    }
  }

  @Override
  public void setVelocityX(double fixed, double perTurn) {
    xFixed = fixed;
    xPerTurn = perTurn;
  }

  @Override
  public void setVelocityY(double fixed, double perTurn) {
    yFixed = fixed;
    yPerTurn = perTurn;
  }
}
