package io.github.trisphere.core.internal.curve;

import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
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

  private final List<Zone> gradual;
  private final Jump[] jumps;
  private final double[] jumpPhases;

  /** For the stretch before each jump, the zones that matter there: of the jumps', only two. */
  private final Zone[][] nearby;

  /** The jumps are in order of phase. */
  Features(List<Zone> zones, List<Jump> jumps) {
    gradual = List.copyOf(zones);
    this.jumps = jumps.toArray(Jump[]::new);
    jumpPhases = jumps.stream().mapToDouble(Jump::phase).toArray();
    nearby = new Zone[Math.max(1, jumps.size())][];
    for (int i = 0; i < nearby.length; i++) {
      Stream<Jump> ends = jumps.size() > 2 ? Stream.of(before(i), jumps.get(i)) : jumps.stream();
      nearby[i] = withRamps(ends).toArray(Zone[]::new);
    }
  }

  private Stream<Zone> withRamps(Stream<Jump> some) {
    return Stream.concat(
        some.map(j -> new Zone(j.phase(), Jump.REACH, Jump.REACH)), gradual.stream());
  }

  /** Returns the index of the first jump after a phase; always 0 if there are only two. */
  private int next(double phase) {
    int found = jumps.length > 2 ? Arrays.binarySearch(jumpPhases, Angles.wrapped(phase)) : 0;
    int next = found < 0 ? -found - 1 : found;
    return next < jumps.length ? next : 0;
  }

  private Jump before(int index) {
    return jumps[(index == 0 ? jumps.length : index) - 1];
  }

  /** Returns features that keep every step below a scale, wherever it is. */
  public static Features everywhere(double scale) {
    return new Features(List.of(new Zone(0, Math.PI, scale)), List.of());
  }

  /** Adds another function's. Of two jumps in one place, only the place is of use after that. */
  public Features plus(Features other) {
    if (other.isEmpty()) {
      return this;
    }
    Stream<Jump> more = Stream.of(other.jumps).filter(jump -> jumpAt(jump.phase()) == null);
    return new Features(
        Stream.concat(gradual.stream(), other.gradual.stream()).toList(),
        Stream.concat(Stream.of(jumps), more)
            .sorted(Comparator.comparingDouble(Jump::phase))
            .toList());
  }

  public boolean isEmpty() {
    return nearby[0].length == 0;
  }

  public boolean hasJumps() {
    return jumps.length > 0;
  }

  public List<Zone> zones() {
    return withRamps(Stream.of(jumps)).toList();
  }

  /** Returns the jump whose ramp holds a phase. */
  public @Nullable Jump jumpAt(double phase) {
    return jumpWithin(Jump.REACH, phase);
  }

  /** Returns a jump that is within a short distance of a phase. */
  public @Nullable Jump jumpWithin(double reach, double phase) {
    if (jumps.length == 0) {
      return null;
    }
    int next = next(phase);
    Jump above = jumps[next];
    if (Math.abs(above.offset(phase)) < reach) {
      return above;
    }
    Jump below = before(next);
    return Math.abs(below.offset(phase)) < reach ? below : null;
  }

  /** Returns the length of a step that, at a steady rate, comes up to the next zone or into it. */
  public double longestStep(double phase, double rate) {
    double stride = Double.POSITIVE_INFINITY;
    for (Zone zone : nearby[next(phase)]) {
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
    for (Zone zone : nearby[next((from + to) / 2)]) {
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
    for (Zone zone : nearby[next(phase)]) {
      span = Math.min(span, Math.max(share * zone.scale, zone.distance(phase)));
    }
    return span;
  }

  /** Returns the distance over which the function's slope can change by all its size. */
  public double slopeScale(double phase) {
    double scale = Double.POSITIVE_INFINITY;
    for (Zone zone : nearby[next(phase)]) {
      double distance = zone.distance(phase);
      double inside = Math.min(zone.scale, -distance);
      scale = Math.min(scale, Math.max(zone.scale / 1e4, Math.max(distance, inside)));
    }
    return scale;
  }

  /** Returns phases that cut every zone into parts no longer than its scale. */
  public DoubleStream cuts() {
    return zones().stream()
        .flatMapToDouble(
            zone -> {
              int parts = 2 * (int) Math.ceil(zone.reach / zone.scale);
              return DoubleStream.iterate(0, k -> k <= parts, k -> k + 1)
                  .map(k -> zone.phase + zone.reach * (2 * k / parts - 1));
            });
  }
}
