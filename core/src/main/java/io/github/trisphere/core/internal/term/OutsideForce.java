package io.github.trisphere.core.internal.term;

/** A force on each body's centre, such as that of a trap. */
record OutsideForce(CheckedField force) implements Term {
  @Override
  public String name() {
    return "the outside force";
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    for (int sphere : at.bodies) {
      force.add(at, sphere, 1 / at.units.force(), loads.forces);
    }
  }
}
