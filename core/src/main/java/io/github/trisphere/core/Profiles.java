package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;

/** Profiles made from other profiles. */
final class Profiles {
  private Profiles() {}

  record Sum(ForceProfile first, ForceProfile second) implements ForceProfile {
    @Override
    public double at(double phase) {
      return first.at(phase) + second.at(phase);
    }

    @Override
    public String toString() {
      return "(" + Text.describe(first) + ") + (" + Text.describe(second) + ")";
    }
  }

  record Scaled(ForceProfile profile, double factor) implements ForceProfile {
    @Override
    public double at(double phase) {
      return factor * profile.at(phase);
    }

    @Override
    public String toString() {
      return Text.number(factor) + " * (" + Text.describe(profile) + ")";
    }
  }

  record Shifted(ForceProfile profile, double shift) implements ForceProfile {
    @Override
    public double at(double phase) {
      return profile.at(phase - shift);
    }

    @Override
    public String toString() {
      return "(" + Text.describe(profile) + ") shifted by " + Text.number(shift);
    }
  }
}
