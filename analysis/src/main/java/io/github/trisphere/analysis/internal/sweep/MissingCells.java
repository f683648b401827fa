package io.github.trisphere.analysis.internal.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The cells that a file lacks, numbered from 0. Held as ranges, so it is cheap to send. */
public final class MissingCells implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The first cell of each range. */
  private final int[] firsts;

  /** The number of missing cells before each range. */
  private final int[] offsets;

  private final int count;

  public MissingCells(BitSet done, int size) {
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder before = IntStream.builder();
    int missing = 0;
    for (int start = done.nextClearBit(0); start < size; ) {
      int next = done.nextSetBit(start);
      int end = next < 0 ? size : next;
      starts.add(start);
      before.add(missing);
      missing += end - start;
      start = done.nextClearBit(end);
    }
    firsts = starts.build().toArray();
    offsets = before.build().toArray();
    count = missing;
  }

  public int count() {
    return count;
  }

  /** Returns the k-th missing cell. */
  public int cell(int k) {
    int found = Arrays.binarySearch(offsets, k);
    int range = found >= 0 ? found : -found - 2;
    return firsts[range] + (k - offsets[range]);
  }
}
