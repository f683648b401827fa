package io.github.trisphere.forcing.internal.film;

import io.github.trisphere.forcing.internal.table.Column;
import io.github.trisphere.forcing.internal.table.Row;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of tracked points.
 *
 * @param columns those of time, x, y and perhaps z; none leaves them to the file
 * @param selections what the rows to read have in common; none takes all
 * @param decimalMark null leaves it to the file
 * @param bodyParts those to read, from base to tip; none if the table has only one
 * @param minLikelihood null takes the default
 * @param length that of a flagellum given by angles; null leaves it to the arc lengths
 * @param period the time of a beat; null leaves it to a column of phases, or to the fit
 */
public record TrackOptions(
    List<Column> columns,
    List<Selection> selections,
    @Nullable Character decimalMark,
    List<String> bodyParts,
    @Nullable Double minLikelihood,
    @Nullable Double length,
    @Nullable Double period)
    implements Serializable {
  public static final TrackOptions NONE =
      new TrackOptions(List.of(), List.of(), null, List.of(), null, null, null);

  /** Columns and body parts say the same thing, so each replaces the other. */
  public TrackOptions withColumns(List<Column> chosen, List<String> parts) {
    return new TrackOptions(chosen, selections, decimalMark, parts, minLikelihood, length, period);
  }

  public TrackOptions withRows(List<Selection> rows, @Nullable Double threshold) {
    return new TrackOptions(columns, rows, decimalMark, bodyParts, threshold, length, period);
  }

  public TrackOptions withDecimalMark(char mark) {
    return new TrackOptions(columns, selections, mark, bodyParts, minLikelihood, length, period);
  }

  public TrackOptions withExtent(@Nullable Double arc, @Nullable Double beat) {
    return new TrackOptions(columns, selections, decimalMark, bodyParts, minLikelihood, arc, beat);
  }

  /** The rows that have a value in a column. */
  public record Selection(Column column, String value) implements Serializable {
    @Override
    public String toString() {
      return column + " = " + Row.quoted(value);
    }
  }
}
