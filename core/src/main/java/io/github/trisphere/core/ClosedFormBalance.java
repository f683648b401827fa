package io.github.trisphere.core;

import io.github.trisphere.core.internal.balance.ForceBalance;

/** The force balance of a mobility that has a closed form. */
final class ClosedFormBalance extends ForceBalance implements ClosedForm.Terms {
  record Maker(ClosedForm form) implements ForceBalance.Factory {
    @Override
    public ForceBalance create() {
      return new ClosedFormBalance(form);
    }
  }

  private final ClosedForm form;

  private ClosedFormBalance(ClosedForm form) {
    this.form = form;
  }

  @Override
  public void solve() {
    form.solve(this);
  }

  @Override
  public double cos(Side side) {
    return side == Side.LEFT ? cosLeft : cosRight;
  }

  @Override
  public double sin(Side side) {
    return side == Side.LEFT ? sinLeft : sinRight;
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
      left = fixed;
      leftPerTurn = perTurn;
    } else {
      right = fixed;
      rightPerTurn = perTurn;
    }
  }

  @Override
  public void setVelocityX(double fixed, double perTurn) {
    x = fixed;
    xPerTurn = perTurn;
  }

  @Override
  public void setVelocityY(double fixed, double perTurn) {
    y = fixed;
    yPerTurn = perTurn;
  }
}
