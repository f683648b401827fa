package io.github.trisphere.analysis.internal.sweep;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hipparchus.random.MersenneTwister;
import org.jspecify.annotations.Nullable;

/**
 * The product of some axes, with its cells numbered from 0 so that the last axis runs fastest, and
 * the seed of their random numbers if they have one.
 */
public final class GridShape implements Serializable {
  private static final long serialVersionUID = 2L;

  static final int MAX_CELLS = 2_000_000_000;

  /** The share of the heap that results may fill, as for the samples of one run. */
  private static final double USABLE_HEAP = 0.75;

  private final List<AxisValues> axes;
  private final int[] strides;
  private final int size;
  private final @Nullable Long seed;

  public GridShape(List<AxisValues> axes) {
    this(axes, null);
  }

  public GridShape(List<AxisValues> axes, @Nullable Long seed) {
    this.seed = seed;
    Checks.atLeast("the number of axes", axes.size(), 1);
    List<String> names = new ArrayList<>();
    for (AxisValues axis : axes) {
      if (names.contains(axis.name())) {
        throw Checks.invalid("axis name", axis.name() + " twice", "different for each axis");
      }
      names.add(axis.name());
    }
    this.axes = List.copyOf(axes);
    strides = new int[axes.size()];
    long cells = 1;
    for (int a = strides.length - 1; a >= 0; a--) {
      strides[a] = (int) cells;
      cells *= axes.get(a).size();
      if (cells > MAX_CELLS) {
        throw Checks.invalid("axes", this, "no more than " + MAX_CELLS + " cells in all");
      }
    }
    size = (int) cells;
  }

  public List<AxisValues> axes() {
    return axes;
  }

  public List<String> names() {
    return axes.stream().map(AxisValues::name).toList();
  }

  public int size() {
    return size;
  }

  public @Nullable Long seed() {
    return seed;
  }

  /**
   * Returns a cell's own seed: the first number of a Mersenne Twister whose key is the sweep's seed
   * and the cell's parameters, in the order of their names. Users' seeded results depend on this.
   */
  public long seedOf(int cell) {
    if (seed == null) {
      throw new AxisMisuseException("This sweep has no seed. Give it one with Sweep.withSeed.");
    }
    IntStream.Builder key = IntStream.builder().add((int) (seed >>> 32)).add(seed.intValue());
    for (int a : names().stream().sorted().mapToInt(this::find).toArray()) {
      double value = axes.get(a).value(index(cell, a));
      if (value == (int) value) {
        key.add((int) value);
      } else {
        long bits = Double.doubleToLongBits(value);
        key.add((int) (bits >>> 32)).add((int) bits);
      }
    }
    return new MersenneTwister(key.build().toArray()).nextLong();
  }

  /** Refuses to keep a result of so many bytes for each cell, if they would crowd the heap. */
  public void requireRoom(double bytesEach) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytesEach * size > USABLE_HEAP * heap) {
      throw Checks.invalid(
          "the memory of " + Text.count(size, "result"),
          Math.round(bytesEach * size / (1 << 20)) + " MB",
          "at most three quarters of this heap of "
              + (heap >> 20)
              + " MB; take fewer samples with withSampling, map each run to the figures that you"
              + " need, or raise -Xmx");
    }
  }

  /** Returns an array with room for each cell, unless even that is more than the heap holds. */
  public Object[] newOutcomes() {
    long heap = Runtime.getRuntime().maxMemory();
    if ((long) Integer.BYTES * size > heap) {
      throw new IllegalStateException(
          "A grid of "
              + size
              + " cells does not fit a heap of "
              + (heap >> 20)
              + " MB. Raise -Xmx, or keep the results in a file with Sweep.write.");
    }
    return new Object[size];
  }

  /** Returns the position of the named axis among the axes. */
  public int find(String name) {
    for (int a = 0; a < strides.length; a++) {
      if (axes.get(a).name().equals(name)) {
        return a;
      }
    }
    throw new AxisMisuseException("axis name = " + name + ", but must be one of " + names());
  }

  /** Returns a cell's position along one axis. */
  public int index(int cell, int axis) {
    return cell / strides[axis] % axes.get(axis).size();
  }

  /** Returns the number of the cell at the given position along each axis. */
  public int cell(int[] indices) {
    checkRank("indices", indices.length);
    int cell = 0;
    for (int a = 0; a < strides.length; a++) {
      axes.get(a).checkIndex(indices[a]);
      cell += indices[a] * strides[a];
    }
    return cell;
  }

  public void checkRank(String what, int count) {
    if (count != strides.length) {
      throw Checks.invalid(
          "the number of " + what, count, strides.length + ", one for each of " + names());
    }
  }

  /** Adds a cell's value on each axis to the fields of a row. */
  public void addCoordinates(int cell, List<String> fields) {
    for (int a = 0; a < strides.length; a++) {
      fields.add(axes.get(a).text(index(cell, a)));
    }
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" by ");
    axes.forEach(axis -> text.add(axis.toString()));
    return text.toString();
  }
}
