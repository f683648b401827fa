package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.internal.curve.ElasticForce;

/** A coupling between two cilia, which adds −∂U/∂φ to the generalized force on each. */
public final class ElasticLink implements Term {
  private final ElasticForce coupling;
  private final int first;
  private final int second;
  private final double[] slopes = new double[2];

  public ElasticLink(ElasticForce coupling, int first, int second) {
    this.coupling = coupling;
    this.first = first;
    this.second = second;
  }

  @Override
  public String name() {
    return "the coupling";
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    coupling.slopes(at.phases[first], at.phases[second], slopes);
    double perEnergy = 1 / (at.units.force() * at.units.length());
    loads.generalized[first] -= slopes[0] * perEnergy;
    loads.generalized[second] -= slopes[1] * perEnergy;
  }
}
