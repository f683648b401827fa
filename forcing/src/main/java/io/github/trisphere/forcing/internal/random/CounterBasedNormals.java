package io.github.trisphere.forcing.internal.random;

import io.github.trisphere.core.Side;
import org.hipparchus.special.Erf;

/**
 * Independent standard normal numbers, looked up by address (level, index) and not drawn in turn.
 * The address is hashed with the SplitMix64 finalizer and put through the inverse distribution.
 * (Hipparchus's generators draw in turn, and cannot jump to a time.)
 */
public final class CounterBasedNormals {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
  private static final double SQRT_2 = Math.sqrt(2);

  private final long indexKey;
  private final long levelKey;

  public CounterBasedNormals(long seed, Side side) {
    indexKey = mix(mix(seed + GOLDEN_RATIO) + (side == Side.LEFT ? 1 : 2) * GOLDEN_RATIO);
    levelKey = mix(indexKey + GOLDEN_RATIO);
  }

  double at(int level, long index) {
    long bits = mix(mix(indexKey + index * GOLDEN_RATIO) ^ mix(levelKey + level * GOLDEN_RATIO));
    double strictlyInsideUnitRange = ((bits >> 12) + 0.5) * 0x1p-51;
    return SQRT_2 * Erf.erfInv(strictlyInsideUnitRange);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
