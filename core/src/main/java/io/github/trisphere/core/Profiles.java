package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.util.List;
import java.util.stream.Stream;

/** Profiles made from other profiles. */
final class Profiles {
  private Profiles() {}

  record Marked(ForceProfile profile, NarrowFeature feature) implements ForceProfile {
    @Override
    public double at(double phase) {
      return profile.at(phase);
    }

    @Override
    public List<NarrowFeature> narrowFeatures() {
      return Stream.concat(profile.narrowFeatures().stream(), Stream.of(feature)).toList();
    }

    @Override
    public String toString() {
      return Text.describe(profile) + " with " + feature;
    }
  }

  record Sum(ForceProfile first, ForceProfile second) implements ForceProfile {
    @Override
    public double at(double phase) {
      return first.at(phase) + second.at(phase);
    }

    @Override
    public List<NarrowFeature> narrowFeatures() {
      return Stream.of(first, second).flatMap(part -> part.narrowFeatures().stream()).toList();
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
    public List<NarrowFeature> narrowFeatures() {
      return profile.narrowFeatures();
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
    public List<NarrowFeature> narrowFeatures() {
      return profile.narrowFeatures().stream()
          .map(feature -> new NarrowFeature(feature.phase() + shift, feature.width()))
          .toList();
    }

    @Override
    public String toString() {
      return "(" + Text.describe(profile) + ") shifted by " + Text.number(shift);
    }
  }
}
