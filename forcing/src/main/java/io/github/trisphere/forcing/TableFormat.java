package io.github.trisphere.forcing;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.table.AngleUnit;
import io.github.trisphere.forcing.internal.table.Column;
import io.github.trisphere.forcing.internal.table.NumberParser;
import io.github.trisphere.forcing.internal.table.ReadOptions;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a file of phases and forces does not say for itself. Most files need none of this; when one
 * does, the error message names the option.
 *
 * <pre>{@code
 * Tabulated.read(file, TableFormat.standard().withPhaseUnit(PhaseUnit.DEGREES).withColumns(2, 4));
 * }</pre>
 */
public final class TableFormat implements Serializable {
  private static final long serialVersionUID = 3L;
  private static final TableFormat STANDARD = new TableFormat(ReadOptions.NONE);

  /** The options given so far. */
  final ReadOptions options;

  private TableFormat(ReadOptions options) {
    this.options = options;
  }

  /**
   * Returns the format that takes everything from the file.
   *
   * @return the format with no option set
   */
  public static TableFormat standard() {
    return STANDARD;
  }

  /**
   * Returns this format with the unit of phase stated, in place of any period.
   *
   * @param unit the unit; a file whose header names another is refused
   * @return the format
   */
  public TableFormat withPhaseUnit(PhaseUnit unit) {
    return new TableFormat(
        options.withScale(AngleUnit.valueOf(Checks.notNull("unit", unit).name()), null));
  }

  /**
   * Returns this format with the length of a beat stated, in place of any unit of phase. A value v
   * in the column of phases then stands for 2πv / period, and that column may be headed as a time,
   * a frame or a sample. With {@linkplain #withEvenPhases() even phases}, v counts the forces from
   * 0.
   *
   * @param period positive: 20 for a beat whose samples are numbered 0 to 19
   * @return the format
   */
  public TableFormat withPeriod(double period) {
    return new TableFormat(options.withScale(null, Checks.positive("period", period)));
  }

  /**
   * Returns this format for forces without phases, in one column or one row. The k-th of N forces,
   * counted from 0, is at the phase 2πk / N.
   *
   * <p>If the forces are not exactly one beat, give the number in a beat with {@link #withPeriod}.
   * A last force that equals the first may or may not begin the next beat, so it needs that too.
   *
   * @return the format
   */
  public TableFormat withEvenPhases() {
    return new TableFormat(options.withColumns(null, null));
  }

  /**
   * Returns this format with {@linkplain #withEvenPhases() even phases} for one of several columns.
   *
   * @param force the column of forces, counted from 1
   * @return the format
   */
  public TableFormat withEvenPhases(int force) {
    return new TableFormat(options.withColumns(null, Column.numbered("force column", force)));
  }

  /**
   * Returns this format with {@linkplain #withEvenPhases() even phases} for one of several columns.
   *
   * @param force the heading of the forces, as for {@link #withColumns(String, String)}
   * @return the format
   */
  public TableFormat withEvenPhases(String force) {
    return new TableFormat(options.withColumns(null, Column.headed("force column", force)));
  }

  /**
   * Returns this format with the columns chosen by position.
   *
   * @param phase the column of phases, counted from 1
   * @param force the column of forces, counted from 1
   * @return the format
   */
  public TableFormat withColumns(int phase, int force) {
    return withColumns(
        Column.numbered("phase column", phase), Column.numbered("force column", force));
  }

  /**
   * Returns this format with the columns chosen by heading. Case does not matter, and a unit in
   * brackets may be left out.
   *
   * @param phase the heading of the phases
   * @param force the heading of the forces
   * @return the format
   */
  public TableFormat withColumns(String phase, String force) {
    return withColumns(Column.headed("phase column", phase), Column.headed("force column", force));
  }

  private TableFormat withColumns(Column phase, Column force) {
    if (phase.equals(force)) {
      throw Checks.invalid("force column", force, "different from the phase column");
    }
    return new TableFormat(options.withColumns(phase, force));
  }

  /**
   * Returns this format with the decimal mark stated. The other mark may then group thousands.
   *
   * @param mark {@code '.'} or {@code ','}
   * @return the format
   */
  public TableFormat withDecimalMark(char mark) {
    return new TableFormat(options.withDecimalMark(NumberParser.checkedMark(mark)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableFormat that && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return options.hashCode();
  }

  @Override
  public String toString() {
    String scale =
        options.period() != null
            ? "period " + Text.number(options.period())
            : "phase unit "
                + (options.phaseUnit() == null ? "from the file" : options.phaseUnit().word());
    String columns =
        options.forceColumn() == null
            ? "from the file"
            : (options.evenPhases() ? "" : options.phaseColumn() + " and ") + options.forceColumn();
    return "Table format: "
        + scale
        + (options.evenPhases() ? ", even phases, column " : ", columns ")
        + columns
        + ", decimal mark "
        + (options.decimalMark() == null ? "from the file" : "'" + options.decimalMark() + "'");
  }
}
