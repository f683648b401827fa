package io.github.trisphere.analysis;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.forcing.internal.film.TrackOptions;
import io.github.trisphere.forcing.internal.table.Column;
import io.github.trisphere.forcing.internal.table.NumberParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final long serialVersionUID = 2;
  private static final TrackFormat STANDARD =
      new TrackFormat(TrackOptions.NONE, null, 0, false, null);

  /** How to read the table. */
  final TrackOptions options;

  /** The body's centre, in the file's coordinates; null if those are the cell frame. */
  final @Nullable Vector3 centre;

  /** The angle of the cell's heading, from the file's +y towards its +x. */
  private final double heading;

  /** Whether the file's coordinates are a mirror image. */
  private final boolean yDown;

  /** Where tangent angles start, in the file's coordinates; null for the body's centre. */
  final @Nullable Vector3 base;

  private TrackFormat(
      TrackOptions options,
      @Nullable Vector3 centre,
      double heading,
      boolean yDown,
      @Nullable Vector3 base) {
    this.options = options;
    this.centre = centre;
    this.heading = heading;
    this.yDown = yDown;
    this.base = base;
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
    return with(options.withColumns(columns, List.of()));
  }

  /**
   * Returns this format for a table with columns for each of several named points, as DeepLabCut
   * writes it, or with headings such as {@code tip.x}.
   *
   * @param names one point, or several along the flagellum from its base
   * @return the format
   * @since 0.3.0
   */
  public TrackFormat withBodyParts(String... names) {
    Checks.atLeast("number of names", Checks.notNull("names", names).length, 1);
    return with(options.withColumns(List.of(), List.of(names)));
  }

  /**
   * Returns this format with another threshold than 0.6 on a column headed {@code likelihood} or
   * {@code confidence}. A column {@code score} or {@code quality} then serves too.
   *
   * @param threshold below which a point counts as lost; 0 keeps all
   * @return the format
   * @since 0.3.0
   */
  public TrackFormat withMinLikelihood(double threshold) {
    return with(options.withRows(options.selections(), Checks.nonNegative("threshold", threshold)));
  }

  /**
   * Returns this format for only some rows, such as one flagellum's in a file that has both.
   *
   * @param heading the heading of a column
   * @param value what that column holds in the rows to read, as it is written but in any case
   * @return the format
   */
  public TrackFormat withRows(String heading, String value) {
    return with(options.withRows(List.of(), options.minLikelihood())).andRows(heading, value);
  }

  /**
   * Returns this format for only some of the rows that {@link #withRows} chose.
   *
   * @param heading the heading of another column
   * @param value what that column holds in the rows to read
   * @return the format
   * @since 0.3.0
   */
  public TrackFormat andRows(String heading, String value) {
    List<TrackOptions.Selection> rows = new ArrayList<>(options.selections());
    rows.add(
        new TrackOptions.Selection(
            Column.headed("heading", heading), Checks.notNull("value", value).strip()));
    return with(options.withRows(List.copyOf(rows), options.minLikelihood()));
  }

  /**
   * Returns this format with the decimal mark stated. The other mark may then group thousands.
   *
   * @param mark {@code '.'} or {@code ','}
   * @return the format
   */
  public TrackFormat withDecimalMark(char mark) {
    return with(options.withDecimalMark(NumberParser.checkedMark(mark)));
  }

  /**
   * Returns this format for the picture's own coordinates, in which a held cell lies still. They
   * are taken to be right-handed, unless {@link #withYDown} says otherwise.
   *
   * @param centre the body's centre, in the file's coordinates
   * @param forward the direction from there to between the flagella, of any length, with z = 0
   * @return the format
   */
  public TrackFormat withCellFrame(Vector3 centre, Vector3 forward) {
    Checks.finite("centre", centre);
    double length = Checks.notNull("forward", forward).norm();
    if (!(length > 0 && Double.isFinite(length) && forward.z() == 0)) {
      throw Checks.invalid("forward", forward, "finite, not zero, and in the plane z = 0");
    }
    return new TrackFormat(options, centre, Math.atan2(forward.x(), forward.y()), yDown, base);
  }

  /**
   * Returns this format for a y that runs down the picture, as in most images. Without it the beat
   * is the mirror image of the true one: left and right are swapped, and so is the sense of a roll.
   *
   * @return the format, in which z points at the viewer
   * @since 0.3.0
   */
  public TrackFormat withYDown() {
    return new TrackFormat(options, centre, heading, true, base);
  }

  /**
   * Returns this format with the place from which tangent angles start.
   *
   * @param base the flagellum's base, in the file's coordinates; the default is the body's centre
   * @return the format
   * @since 0.3.0
   */
  public TrackFormat withBase(Vector3 base) {
    return new TrackFormat(options, centre, heading, yDown, Checks.finite("base", base));
  }

  /**
   * Returns this format for tangent angles that come without their arc lengths: a matrix with a row
   * for each frame, or rows that only number their points.
   *
   * @param length from the first angle, at the base, to the last, at the tip; positive
   * @return the format
   * @since 0.3.0
   */
  public TrackFormat withTangentAngles(double length) {
    return with(options.withExtent(Checks.positive("length", length), options.period()));
  }

  /**
   * Returns this format for a beat whose period is known, such as one averaged beat.
   *
   * @param period in the unit of the times, positive
   * @return the format
   * @since 0.3.0
   */
  public TrackFormat withPeriod(double period) {
    return with(options.withExtent(options.length(), Checks.positive("period", period)));
  }

  private TrackFormat with(TrackOptions changed) {
    return new TrackFormat(changed, centre, heading, yDown, base);
  }

  Vector3 toCell(Vector3 point) {
    if (centre == null) {
      return yDown ? Vector3.of(point.x(), -point.y(), point.z()) : point;
    }
    Vector3 turned = point.minus(centre).turnedBy(-heading);
    return yDown ? Vector3.of(-turned.x(), turned.y(), turned.z()) : turned;
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(options, centre, heading, yDown, base);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrackFormat that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Track format: columns "
        + (options.columns().isEmpty() ? "from the file" : options.columns())
        + (options.bodyParts().isEmpty() ? "" : " for " + options.bodyParts())
        + (options.selections().isEmpty() ? ", all rows" : ", rows with " + options.selections())
        + said("decimal mark", options.decimalMark())
        + said("least likelihood", options.minLikelihood())
        + said("angles over", options.length())
        + said("base at", base)
        + said("period", options.period())
        + said(
            "body at",
            centre == null ? null : centre + " facing " + Vector3.of(0, 1).turnedBy(heading))
        + (yDown ? ", y down" : "");
  }

  private static String said(String what, @Nullable Object value) {
    return value == null ? "" : ", " + what + " " + value;
  }
}
