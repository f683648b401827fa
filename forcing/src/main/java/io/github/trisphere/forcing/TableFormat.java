package io.github.trisphere.forcing;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.forcing.internal.table.AngleUnit;
import io.github.trisphere.forcing.internal.table.ReadOptions;
import io.github.trisphere.forcing.internal.table.ReadOptions.Column;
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
  private static final long serialVersionUID = 2L;
  private static final TableFormat STANDARD = new TableFormat(null, null, null, null);

  /** The options given so far. */
  final ReadOptions options;

  private TableFormat(
      @Nullable AngleUnit unit,
      @Nullable Column phase,
      @Nullable Column force,
      @Nullable Character mark) {
    options = new ReadOptions(unit, phase, force, mark);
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
   * Returns this format with the unit of phase stated.
   *
   * @param unit the unit; a file whose header names another is refused
   * @return the format
   */
  public TableFormat withPhaseUnit(PhaseUnit unit) {
    return new TableFormat(
        AngleUnit.valueOf(Checks.notNull("unit", unit).name()),
        options.phaseColumn(),
        options.forceColumn(),
        options.decimalMark());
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
        new Column("", Checks.atLeast("phase column", phase, 1)),
        new Column("", Checks.atLeast("force column", force, 1)));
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
    return withColumns(named("phase column", phase), named("force column", force));
  }

  private TableFormat withColumns(Column phase, Column force) {
    if (phase.equals(force)) {
      throw Checks.invalid("force column", force, "different from the phase column");
    }
    return new TableFormat(options.phaseUnit(), phase, force, options.decimalMark());
  }

  private static Column named(String parameter, String heading) {
    if (Checks.notNull(parameter, heading).isBlank()) {
      throw Checks.invalid(parameter, "\"\"", "a heading that is not blank");
    }
    return new Column(heading.strip(), 0);
  }

  /**
   * Returns this format with the decimal mark stated. The other mark may then group thousands.
   *
   * @param mark {@code '.'} or {@code ','}
   * @return the format
   */
  public TableFormat withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw Checks.invalid("mark", "'" + mark + "'", "'.' or ','");
    }
    return new TableFormat(options.phaseUnit(), options.phaseColumn(), options.forceColumn(), mark);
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
    return "Table format: phase unit "
        + (options.phaseUnit() == null ? "from the file" : options.phaseUnit().word())
        + ", columns "
        + (options.phaseColumn() == null
            ? "from the file"
            : options.phaseColumn() + " and " + options.forceColumn())
        + ", decimal mark "
        + (options.decimalMark() == null ? "from the file" : "'" + options.decimalMark() + "'");
  }
}
