package io.github.trisphere.core.internal.curve;

import io.github.trisphere.core.ForceProfile;

/**
 * A function of phase in an orbit. Stored geometries name this type and its method, so both stay.
 */
public interface PhaseFunction extends ForceProfile {
  @Override
  double at(double phase);
}
