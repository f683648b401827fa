package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweepfile.CsvText;
import io.github.trisphere.analysis.internal.sweepfile.RowFormat;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * A sweep as lines of text that can be computed anywhere, in any order: for schedulers that write
 * the results where they are computed. The spark module is built on it.
 *
 * <p>{@link SweepFile#load} reads a folder that holds {@link #manifest} in a file named {@code
 * _manifest.sweep}, and files whose names begin with {@code part-}, each with the {@link #header}
 * and then some of the rows, in UTF-8.
 */
public final class SweepRows implements Serializable {
  private static final long serialVersionUID = 2L;

  /** How a row is written. */
  final RowFormat format;

  /** Gives the result at a point. */
  private final SerializableFunction<GridPoint, ?> function;

  SweepRows(RowFormat format, SerializableFunction<GridPoint, ?> function) {
    this.format = format;
    this.function = function;
  }

  /** {@return the number of rows, one for each cell of the sweep} */
  public int size() {
    return format.shape().size();
  }

  /**
   * Returns the record of the versions, label, axes and columns.
   *
   * @return the whole text of the manifest
   */
  public String manifest() {
    return format.manifest().text();
  }

  /**
   * Returns the names of the columns.
   *
   * @return a line of CSV, without its line end
   */
  public String header() {
    return CsvText.line(format.header());
  }

  /**
   * Computes one cell.
   *
   * @param number the cell's number, from 0 to {@code size() - 1}
   * @return a line of CSV with its value or its failure, without the line end
   */
  public String row(int number) {
    if (number < 0 || number >= size()) {
      throw new IndexOutOfBoundsException(
          "number = " + number + ", but must be between 0 and " + (size() - 1));
    }
    return compute(number).line();
  }

  RowFormat.Row compute(int cell) {
    return format.write(cell, Failure.attempt(function, new GridPoint(format.shape(), cell)));
  }

  @Override
  public String toString() {
    return Text.count(size(), "row") + " of " + header();
  }
}
