package io.github.trisphere.core.internal.term;

/**
 * The friction inside one cilium, ζ |dR/dφ|² on its phase; the coefficient ζ is in the user's
 * units.
 */
public record InternalFriction(int cilium, double coefficient) implements Term {
  @Override
  public void addTo(Loads loads, Mechanism at) {
    loads.friction[cilium] +=
        coefficient * at.units.mobility() * at.speeds[cilium] * at.speeds[cilium];
  }
}
