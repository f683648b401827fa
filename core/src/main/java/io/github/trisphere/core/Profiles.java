package io.github.trisphere.core;

import io.github.trisphere.core.internal.Text;

/** Profiles made from other profiles. */
final class Profiles {
  private Profiles() {}

  /** Names a profile or a mobility for a person; a lambda's own text means nothing. */
  static String describe(Object value) {
    String text = String.valueOf(value);
    boolean inherited = text.startsWith(value.getClass().getName() + "@");
    return inherited ? "custom" : text;
  }

  record Sum(ForceProfile first, ForceProfile second) implements ForceProfile {
    @Override
    public double at(double phase) {
      return first.at(phase) + second.at(phase);
    }

    @Override
    public String toString() {
      return "(" + describe(first) + ") + (" + describe(second) + ")";
    }
  }

  record Scaled(ForceProfile profile, double factor) implements ForceProfile {
    @Override
    public double at(double phase) {
      return factor * profile.at(phase);
    }

    @Override
    public String toString() {
      return Text.number(factor) + " * (" + describe(profile) + ")";
    }
  }

  record Shifted(ForceProfile profile, double shift) implements ForceProfile {
    @Override
    public double at(double phase) {
      return profile.at(phase - shift);
    }

    @Override
    public String toString() {
      return "(" + describe(profile) + ") shifted by " + Text.number(shift);
    }
  }
}
