package io.github.trisphere.core.internal.curve;

import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The places where a function of phase changes so sharply that a step could pass them unseen, as
 * {@link FeatureScan} finds them. Each is a {@link Zone}; a {@link Jump}'s zone is its ramp.
 *
 * <p>Error control cannot see what lies between its stages, so steps are bounded in two ways:
 * {@link #longestStep} proposes one that ends at the next zone, and {@link #skips} rejects one that
 * has gone too far all the same.
 */
public final class Features implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Features NONE = new Features(List.of(), List.of());

  /** Within a zone, a step aims at this share of its scale, so that few are rejected. */
  private static final double AIM_INSIDE = 0.7;

  /** Towards a zone, a step aims at this share of the way, since the rate changes as it goes. */
  private static final double AIM_FAR = 0.85;

  /** Within NEAR radians of a zone the rate hardly changes, and the step aims closer. */
  private static final double AIM_NEAR = 0.98;

  private static final double NEAR = 0.01;

  /** A zone's scale over the least {@link #slopeScale}, which would else be zero on its edge. */
  private static final double EDGE_REFINEMENT = 1e4;

  /**
   * An interval of phase, repeated every turn.
   *
   * @param phase its middle
   * @param reach half its width
   * @param scale the furthest that a step which touches it may go
   */
  public record Zone(double phase, double reach, double scale) implements Serializable {
    /** Returns how far a phase lies outside the zone; negative inside. */
    double distance(double other) {
      return Math.abs(Angles.centred(other - phase)) - reach;
    }
  }

  /** The zones that are not the ramps of jumps. */
  private final List<Zone> gradual;

  private final Jump[] jumps;
  private final double[] jumpPhases;

  /**
   * For the stretch before each jump: the gradual zones, and the ramps at the stretch's two ends. A
   * staircase has hundreds of jumps, and a step need not look at them all.
   */
  private final Zone[][] nearby;

  /** The jumps are in order of phase. */
  Features(List<Zone> zones, List<Jump> jumps) {
    gradual = List.copyOf(zones);
    this.jumps = jumps.toArray(Jump[]::new);
    jumpPhases = jumps.stream().mapToDouble(Jump::phase).toArray();
    nearby = new Zone[Math.max(1, jumps.size())][];
    for (int i = 0; i < nearby.length; i++) {
      Stream<Jump> ends =
          jumps.size() > 2 ? Stream.of(jumpBefore(i), jumps.get(i)) : jumps.stream();
      nearby[i] = withRamps(ends).toArray(Zone[]::new);
    }
  }

  private Stream<Zone> withRamps(Stream<Jump> some) {
    return Stream.concat(
        some.map(j -> new Zone(j.phase(), Jump.REACH, Jump.REACH)), gradual.stream());
  }

  /** Returns the index of the first jump after a phase. Up to two jumps share the one stretch 0. */
  private int nextJump(double phase) {
    int found = jumps.length > 2 ? Arrays.binarySearch(jumpPhases, Angles.wrapped(phase)) : 0;
    int next = found < 0 ? -found - 1 : found;
    return next < jumps.length ? next : 0;
  }

  private Jump jumpBefore(int index) {
    return jumps[(index == 0 ? jumps.length : index) - 1];
  }

  /** Returns features that keep every step below a scale, wherever it is. */
  public static Features everywhere(double scale) {
    return new Features(List.of(new Zone(0, Math.PI, scale)), List.of());
  }

  /**
   * Returns these features and another function's. Of two jumps in one place only this one is kept,
   * so the result tells where jumps are, but not their values.
   */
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
    int next = nextJump(phase);
    Jump above = jumps[next];
    if (Math.abs(above.offset(phase)) < reach) {
      return above;
    }
    Jump below = jumpBefore(next);
    return Math.abs(below.offset(phase)) < reach ? below : null;
  }

  /**
   * Returns the length of a step that, at a steady rate, nears the next zone or crosses a part of
   * it.
   */
  public double longestStep(double phase, double rate) {
    double stride = Double.POSITIVE_INFINITY;
    for (Zone zone : nearby[nextJump(phase)]) {
      double past = Math.signum(rate) * Angles.centred(phase - zone.phase);
      double ahead = (past > zone.reach ? Angles.TURN : 0) - past - zone.reach;
      double approach = ahead * (ahead < NEAR ? AIM_NEAR : AIM_FAR);
      stride = Math.min(stride, Math.max(AIM_INSIDE * zone.scale, approach));
    }
    return stride / Math.abs(rate);
  }

  /** Tells whether a step between two phases touches a zone and is too long for it. */
  public boolean skips(double from, double to) {
    double stride = Math.abs(to - from);
    for (Zone zone : nearby[nextJump((from + to) / 2)]) {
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
    for (Zone zone : nearby[nextJump(phase)]) {
      span = Math.min(span, Math.max(share * zone.scale, zone.distance(phase)));
    }
    return span;
  }

  /**
   * Returns the distance over which the function's slope can change by all its size. That is least
   * on a zone's edge, where the slope sets in.
   */
  public double slopeScale(double phase) {
    double scale = Double.POSITIVE_INFINITY;
    for (Zone zone : nearby[nextJump(phase)]) {
      double distance = zone.distance(phase);
      double inside = Math.min(zone.scale, -distance);
      scale = Math.min(scale, Math.max(zone.scale / EDGE_REFINEMENT, Math.max(distance, inside)));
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
