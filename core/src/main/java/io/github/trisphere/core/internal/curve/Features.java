package io.github.trisphere.core.internal.curve;

import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places where a function of phase changes so sharply that a step could pass them unseen. */
public final class Features implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Features NONE = new Features(List.of(), List.of());

  /**
   * An interval of phase, repeated every turn.
   *
   * @param phase its middle
   * @param reach half its width
   * @param scale the furthest that a step which touches it may go
   */
  public record Zone(double phase, double reach, double scale) implements Serializable {
    double distance(double other) {
      return Math.abs(Angles.centred(other - phase)) - reach;
    }
  }

  private final Zone[] zones;
  private final Jump[] jumps;
  private final double[] jumpPhases;

  /** The jumps are in order of phase, and have their zones in the other list. */
  Features(List<Zone> zones, List<Jump> jumps) {
    this.zones = zones.toArray(Zone[]::new);
    this.jumps = jumps.toArray(Jump[]::new);
    jumpPhases = jumps.stream().mapToDouble(Jump::phase).toArray();
  }

  /** Adds the zones of a function that has no jumps. */
  public Features plus(Features other) {
    return other.isEmpty()
        ? this
        : new Features(
            Stream.concat(zones().stream(), other.zones().stream()).toList(), List.of(jumps));
  }

  public boolean isEmpty() {
    return zones.length == 0;
  }

  public boolean hasJumps() {
    return jumps.length > 0;
  }

  public List<Zone> zones() {
    return List.of(zones);
  }

  /** Returns the jump whose ramp holds a phase. */
  public @Nullable Jump jumpAt(double phase) {
    return jumpWithin(Jump.REACH, phase);
  }

  /** Returns a jump that is within a short distance of a phase. */
  public @Nullable Jump jumpWithin(double reach, double phase) {
    int count = jumps.length;
    if (count == 0) {
      return null;
    }
    int found = count > 2 ? Arrays.binarySearch(jumpPhases, Angles.wrapped(phase)) : 0;
    int next = found < 0 ? -found - 1 : found;
    Jump above = jumps[next == count ? 0 : next];
    if (Math.abs(above.offset(phase)) < reach) {
      return above;
    }
    Jump below = jumps[(next == 0 ? count : next) - 1];
    return Math.abs(below.offset(phase)) < reach ? below : null;
  }

  /** Returns the length of a step that, at a steady rate, comes up to the next zone or into it. */
  public double longestStep(double phase, double rate) {
    double stride = Double.POSITIVE_INFINITY;
    for (Zone zone : zones) {
      double past = Math.signum(rate) * Angles.centred(phase - zone.phase);
      double ahead = (past > zone.reach ? Angles.TURN : 0) - past - zone.reach;
      // The nearer the zone, the better the rate foretells the way there.
      stride = Math.min(stride, Math.max(0.7 * zone.scale, ahead * (ahead < 0.01 ? 0.98 : 0.85)));
    }
    return stride / Math.abs(rate);
  }

  /** Tells whether a step between two phases touches a zone and is too long for it. */
  public boolean skips(double from, double to) {
    double stride = Math.abs(to - from);
    for (Zone zone : zones) {
      if (stride > zone.scale && zone.distance((from + to) / 2) < stride / 2) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the span round a phase over which the function is smooth, as far as its features go:
   * the distance to a zone, or within it a share of its scale.
   */
  public double smoothSpan(double phase, double share) {
    double span = Double.POSITIVE_INFINITY;
    for (Zone zone : zones) {
      span = Math.min(span, Math.max(share * zone.scale, zone.distance(phase)));
    }
    return span;
  }

  /** Returns the distance over which the function's slope can change by all its size. */
  public double slopeScale(double phase) {
    double scale = Double.POSITIVE_INFINITY;
    for (Zone zone : zones) {
      double distance = zone.distance(phase);
      double inside = Math.min(zone.scale, -distance);
      scale = Math.min(scale, Math.max(zone.scale / 1e4, Math.max(distance, inside)));
    }
    return scale;
  }

  /** Returns phases that cut every zone into parts no longer than its scale. */
  public DoubleStream cuts() {
    return Stream.of(zones)
        .flatMapToDouble(
            zone -> {
              int parts = 2 * (int) Math.ceil(zone.reach / zone.scale);
              return DoubleStream.iterate(0, k -> k <= parts, k -> k + 1)
                  .map(k -> zone.phase + zone.reach * (2 * k / parts - 1));
            });
  }
}
