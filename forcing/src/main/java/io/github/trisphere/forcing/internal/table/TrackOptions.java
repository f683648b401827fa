package io.github.trisphere.forcing.internal.table;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of tracked points.
 *
 * @param columns those of time, x, y and perhaps z; none leaves them to the file
 * @param selection the rows to read; null takes all
 * @param decimalMark null leaves it to the file
 */
public record TrackOptions(
    List<Column> columns, @Nullable Selection selection, @Nullable Character decimalMark)
    implements Serializable {
  /** The rows that have a value in a column. */
  public record Selection(Column column, String value) implements Serializable {
    @Override
    public String toString() {
      return column + " = " + Row.quoted(value);
    }
  }
}
