package io.github.trisphere.core;

import io.github.trisphere.core.internal.DrivingForce;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.PhaseFunction;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import java.util.List;
import java.util.stream.Stream;

/** Profiles made from other profiles, and for the numerics. */
final class Profiles {
  private Profiles() {}

  /** Checks a profile as a swimmer needs it; the name is for messages. */
  static DrivingForce checked(String name, ForceProfile profile) {
    return new DrivingForce(name, new Force(profile), zones(profile.narrowFeatures()));
  }

  static List<Features.Zone> zones(List<ForceProfile.NarrowFeature> named) {
    return named.stream()
        .map(f -> new Features.Zone(Angles.wrapped(f.phase()), f.width(), f.width() / 2))
        .toList();
  }

  private record Force(ForceProfile profile) implements PhaseFunction {
    @Override
    public double at(double phase) {
      return profile.at(phase);
    }

    @Override
    public double at(double phase, double cos, double sin) {
      return profile.atCosSin(phase, cos, sin);
    }
  }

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
