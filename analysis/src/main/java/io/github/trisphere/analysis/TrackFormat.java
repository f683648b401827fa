package io.github.trisphere.analysis;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.forcing.internal.table.Column;
import io.github.trisphere.forcing.internal.table.NumberParser;
import io.github.trisphere.forcing.internal.table.TrackOptions;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a file of tracked points does not say for itself. Most files need none of this; when one
 * does, the error message names the option.
 *
 * <pre>{@code
 * TrackedBeat.read(file, TrackFormat.standard().withColumns("frame", "u", "v").withRows("side", "cis"));
 * }</pre>
 */
public final class TrackFormat implements Serializable {
  private static final long serialVersionUID = 1;
  private static final TrackFormat STANDARD =
      new TrackFormat(new TrackOptions(List.of(), null, null), Vector3.ZERO, 0);

  /** How to read the table. */
  final TrackOptions options;

  /** The body's centre, in the file's coordinates. */
  private final Vector3 centre;

  /** The cell's heading, clockwise from the file's +y. */
  private final double heading;

  private TrackFormat(TrackOptions options, Vector3 centre, double heading) {
    this.options = options;
    this.centre = centre;
    this.heading = heading;
  }

  /**
   * {@return the format that takes everything from the file, whose points are in the cell frame}
   */
  public static TrackFormat standard() {
    return STANDARD;
  }

  /**
   * Returns this format with the columns chosen by position.
   *
   * @param columns those of the time or frame, x, y and optionally z, counted from 1
   * @return the format
   */
  public TrackFormat withColumns(int... columns) {
    return withColumns(
        Arrays.stream(Checks.notNull("columns", columns))
            .mapToObj(n -> Column.numbered("column", n))
            .toList());
  }

  /**
   * Returns this format with the columns chosen by heading. Case does not matter, and a unit in
   * brackets may be left out.
   *
   * @param headings those of the time or frame, x, y and optionally z
   * @return the format
   */
  public TrackFormat withColumns(String... headings) {
    return withColumns(
        Arrays.stream(Checks.notNull("headings", headings))
            .map(h -> Column.headed("heading", h))
            .toList());
  }

  private TrackFormat withColumns(List<Column> columns) {
    if (columns.size() < 3 || columns.size() > 4) {
      throw Checks.invalid("columns", columns, "three or four: the time, x, y and optionally z");
    }
    return with(new TrackOptions(columns, options.selection(), options.decimalMark()));
  }

  /**
   * Returns this format for only some rows, such as one flagellum's in a file that has both.
   *
   * @param heading the heading of a column
   * @param value what that column holds in the rows to read, as it is written but in any case
   * @return the format
   */
  public TrackFormat withRows(String heading, String value) {
    TrackOptions.Selection rows =
        new TrackOptions.Selection(
            Column.headed("heading", heading), Checks.notNull("value", value).strip());
    return with(new TrackOptions(options.columns(), rows, options.decimalMark()));
  }

  /**
   * Returns this format with the decimal mark stated. The other mark may then group thousands.
   *
   * @param mark {@code '.'} or {@code ','}
   * @return the format
   */
  public TrackFormat withDecimalMark(char mark) {
    return with(
        new TrackOptions(options.columns(), options.selection(), NumberParser.checkedMark(mark)));
  }

  /**
   * Returns this format for the picture's own coordinates, in which a held cell lies still. They
   * are taken to be right-handed. If y runs down the picture, the beat is the mirror image of the
   * true one, which for a flat orbit only swaps left and right.
   *
   * @param centre the body's centre, in the file's coordinates
   * @param forward the direction from there to between the flagella, of any length, with z = 0
   * @return the format
   */
  public TrackFormat withCellFrame(Vector3 centre, Vector3 forward) {
    if (!Double.isFinite(Checks.notNull("centre", centre).norm())) {
      throw Checks.invalid("centre", centre, "finite");
    }
    double length = Checks.notNull("forward", forward).norm();
    if (!(length > 0 && Double.isFinite(length) && forward.z() == 0)) {
      throw Checks.invalid("forward", forward, "finite, not zero, and in the plane z = 0");
    }
    return new TrackFormat(options, centre, Math.atan2(forward.x(), forward.y()));
  }

  private TrackFormat with(TrackOptions changed) {
    return new TrackFormat(changed, centre, heading);
  }

  Vector3 toCell(Vector3 point) {
    return point.minus(centre).turnedBy(-heading);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrackFormat that
        && options.equals(that.options)
        && centre.equals(that.centre)
        && Double.compare(heading, that.heading) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(options, centre, heading);
  }

  @Override
  public String toString() {
    return "Track format: columns "
        + (options.columns().isEmpty() ? "from the file" : options.columns())
        + (options.selection() == null ? ", all rows" : ", rows with " + options.selection())
        + (options.decimalMark() == null ? "" : ", decimal mark '" + options.decimalMark() + "'")
        + ", body at "
        + centre
        + " facing "
        + Vector3.of(0, 1).turnedBy(heading);
  }
}
