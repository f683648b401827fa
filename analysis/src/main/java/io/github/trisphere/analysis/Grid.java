package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.analysis.internal.sweep.EarlierResults;
import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import io.github.trisphere.analysis.internal.sweepfile.GridCsv;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The results of a {@link Sweep}: for each combination of the values of its axes, a value or the
 * reason why there is none. A grid is immutable and serializable if its values are.
 *
 * @param <T> the type of a value
 */
public final class Grid<T> implements Serializable {
  private static final long serialVersionUID = 2L;

  private static final int CELLS_SHOWN = 6;
  private static final int MAX_LINE = 110;

  /** The axes. */
  private final GridShape shape;

  /** For each cell a T or a {@link Failure}. */
  private final Object[] outcomes;

  Grid(GridShape shape, Object[] outcomes) {
    this.shape = shape;
    this.outcomes = outcomes;
  }

  /** {@return the axes, in the sweep's order} */
  public List<Axis> axes() {
    return shape.axes().stream().map(Axis::new).toList();
  }

  /**
   * Returns one axis.
   *
   * @param name its name
   * @return the axis
   */
  public Axis axis(String name) {
    return axes().get(shape.find(name));
  }

  /** {@return the number of cells, failed ones included} */
  public int size() {
    return outcomes.length;
  }

  /**
   * Returns a cell by its position.
   *
   * @param indices a position along each axis, from 0
   * @return the cell, which may have failed
   */
  public GridCell<T> cell(int... indices) {
    return numbered(shape.cell(indices));
  }

  /**
   * Returns a value by its position.
   *
   * @param indices a position along each axis, from 0
   * @return the value
   * @throws NoSuchElementException with the reason, if that cell failed
   */
  public T atIndex(int... indices) {
    return cell(indices).value();
  }

  /**
   * Returns a value by its parameters: {@code at(1, 0.8)} is the value for n = 1 and a = 0.8.
   *
   * @param parameters a value of each axis
   * @return the value
   * @throws NoSuchElementException with the reason, if that cell failed
   */
  public T at(double... parameters) {
    shape.checkRank("parameters", parameters.length);
    int[] indices = new int[parameters.length];
    Arrays.setAll(indices, a -> shape.axes().get(a).indexOf(parameters[a]));
    return atIndex(indices);
  }

  /** {@return every cell, in an unmodifiable list in which the last axis runs fastest} */
  public List<GridCell<T>> cells() {
    return new Cells();
  }

  /**
   * Returns every value, so that the list lines up with the axes.
   *
   * @return an unmodifiable list, in the order of {@link #cells}
   * @throws NoSuchElementException with the first reason, if any cell failed
   * @see #successes
   */
  public List<T> values() {
    List<GridCell<T>> failed = failures();
    if (!failed.isEmpty()) {
      GridCell<T> first = failed.get(0);
      throw new NoSuchElementException(
          Text.format(
              "%d of %s failed; successes() gives the values of the rest. The first, at %s: %s",
              failed.size(),
              Text.count(size(), "cell"),
              first.point(),
              first.failure().orElseThrow()));
    }
    return successes();
  }

  /**
   * Returns the values of the cells that did not fail. If any did, positions in the list no longer
   * match the axes.
   *
   * @return an unmodifiable list, in the order of {@link #cells}
   */
  public List<T> successes() {
    return cells().stream().filter(cell -> !cell.failed()).map(GridCell::value).toList();
  }

  /** {@return the cells that failed, in an unmodifiable list in the order of {@link #cells}} */
  public List<GridCell<T>> failures() {
    return cells().stream().filter(GridCell::failed).toList();
  }

  /**
   * Applies a function to each value, on the calling thread. Failed cells stay as they are, and a
   * cell for which the function throws an exception or returns null fails.
   *
   * @param <R> the type of a new value
   * @param function gives the new value from the old
   * @return the grid of new values, on the same axes
   */
  public <R> Grid<R> map(Function<? super T, ? extends R> function) {
    Checks.notNull("function", function);
    Object[] mapped = outcomes.clone();
    for (int i = 0; i < mapped.length; i++) {
      if (!(mapped[i] instanceof Failure)) {
        mapped[i] = Failure.attempt(function, numbered(i).value());
      }
    }
    return new Grid<>(shape, mapped);
  }

  /**
   * Holds one parameter fixed, as when a plane of a larger grid is to be plotted.
   *
   * @param name the axis to drop, which must not be the only one
   * @param value the value at which to hold it
   * @return the grid over the other axes
   */
  public Grid<T> slice(String name, double value) {
    int axis = shape.find(name);
    List<AxisValues> others = new ArrayList<>(shape.axes());
    int index = others.remove(axis).indexOf(value);
    if (others.isEmpty()) {
      throw Checks.invalid("name", name, "one of several axes; read a single value with at");
    }
    Object[] kept =
        IntStream.range(0, size())
            .filter(cell -> shape.index(cell, axis) == index)
            .mapToObj(cell -> outcomes[cell])
            .toArray();
    return new Grid<>(new GridShape(others, shape.seed()), kept);
  }

  /**
   * Writes the grid as tidy CSV in UTF-8: a row for each cell, with a column for each axis, the
   * columns of the value, and {@code failure}. A record has a column for each component, this
   * library's results have one for each of their figures, and a value of any other type is written
   * as its text. States have columns for z, the attitude and a steering's variables if any of them
   * needs those. Doubles read back exactly.
   *
   * @param file the file to make or replace; missing folders are made
   * @throws IllegalArgumentException if it is a {@link SweepFile}, which is never replaced
   * @throws java.io.UncheckedIOException if it cannot be written
   */
  public void writeCsv(Path file) {
    GridCsv.write(shape, outcomes, ResultCodecs.suiting(outcomes), Checks.notNull("file", file));
  }

  /** Returns these results, as they fall on the cells of another sweep. */
  EarlierResults matchedTo(GridShape other) {
    return new EarlierResults(other, shape, outcomes);
  }

  private GridCell<T> numbered(int cell) {
    return new GridCell<>(new GridPoint(shape, cell), outcomes[cell]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid<?> grid
        && axes().equals(grid.axes())
        && Arrays.deepEquals(outcomes, grid.outcomes);
  }

  @Override
  public int hashCode() {
    return 31 * axes().hashCode() + Arrays.deepHashCode(outcomes);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("Grid of " + Text.count(size(), "cell") + ", " + shape);
    int head = size() <= CELLS_SHOWN ? size() : CELLS_SHOWN / 2;
    cells().subList(0, head).forEach(cell -> text.append("\n  ").append(brief(cell)));
    if (head < size()) {
      text.append("\n  ...");
      cells().subList(size() - head, size()).forEach(c -> text.append("\n  ").append(brief(c)));
      List<GridCell<T>> failures = failures();
      if (!failures.isEmpty()) {
        text.append("\n" + failures.size() + " failed, the first at " + brief(failures.get(0)));
      }
    }
    return text.toString();
  }

  private static String brief(GridCell<?> cell) {
    String whole = cell.toString();
    String line = whole.lines().findFirst().orElse("");
    line = line.substring(0, Math.min(line.length(), MAX_LINE));
    return line.length() < whole.length() ? line + " ..." : line;
  }

  private final class Cells extends AbstractList<GridCell<T>> implements RandomAccess {
    @Override
    public GridCell<T> get(int cell) {
      return numbered(cell);
    }

    @Override
    public int size() {
      return outcomes.length;
    }
  }
}
