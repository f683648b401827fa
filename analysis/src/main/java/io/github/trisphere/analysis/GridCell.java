package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweepfile.Codecs;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a {@link Grid}: its point, and either a value or the reason why there is none.
 *
 * @param <T> the type of the value
 */
public final class GridCell<T> implements Serializable {
  private static final long serialVersionUID = 2L;

  /** The parameters. */
  private final GridPoint point;

  /** A T or a {@link Failure}. */
  private final Object outcome;

  GridCell(GridPoint point, Object outcome) {
    this.point = point;
    this.outcome = outcome;
  }

  /** {@return the cell's parameters} */
  public GridPoint point() {
    return point;
  }

  /**
   * Tells whether the cell was invalid or its computation failed.
   *
   * @return true if it has no value
   */
  public boolean failed() {
    return outcome instanceof Failure;
  }

  /**
   * Returns the value.
   *
   * @return what the function gave at this point
   * @throws NoSuchElementException with the reason, if the cell failed
   */
  @SuppressWarnings("unchecked")
  public T value() {
    if (outcome instanceof Failure failure) {
      throw new NoSuchElementException("The cell at " + point + " failed: " + failure.reason());
    }
    return (T) outcome;
  }

  /**
   * Returns the reason why the cell failed.
   *
   * @return the reason, or nothing if the cell has a value
   */
  public Optional<String> failure() {
    return outcome instanceof Failure failure ? Optional.of(failure.reason()) : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridCell<?> cell
        && point.equals(cell.point)
        && Objects.deepEquals(outcome, cell.outcome);
  }

  @Override
  public int hashCode() {
    return point.hashCode();
  }

  @Override
  public String toString() {
    if (outcome instanceof Failure failure) {
      return point + ": failed (" + failure.reason() + ")";
    }
    return point + ": " + (outcome instanceof Double x ? Text.number(x) : Codecs.print(outcome));
  }
}
