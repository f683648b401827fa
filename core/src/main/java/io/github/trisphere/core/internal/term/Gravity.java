package io.github.trisphere.core.internal.term;

/** Each body's weight along −z, and the torque T ŷ × ẑ that rights a bottom-heavy one. */
record Gravity(double weight, double torque) implements Term {
  @Override
  public void addTo(Loads loads, Mechanism at) {
    double righting = torque / (at.units.force() * at.units.length());
    for (int body = 0; body < at.bodies.length; body++) {
      loads.forces[3 * at.bodies[body] + 2] -= weight / at.units.force();
      loads.forces[at.spinRow(body)] += righting * at.forward[3 * body + 1];
      loads.forces[at.spinRow(body) + 1] -= righting * at.forward[3 * body];
    }
  }
}
