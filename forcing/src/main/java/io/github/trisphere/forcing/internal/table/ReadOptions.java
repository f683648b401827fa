package io.github.trisphere.forcing.internal.table;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the user has said about a table of forces; null leaves it to the file. */
public record ReadOptions(
    @Nullable AngleUnit phaseUnit,
    @Nullable Double period,
    boolean evenPhases,
    @Nullable Column phaseColumn,
    @Nullable Column forceColumn,
    @Nullable Character decimalMark)
    implements Serializable {
  public static final ReadOptions NONE = new ReadOptions(null, null, false, null, null, null);

  /** A unit and a period say the same thing, so each replaces the other. */
  public ReadOptions withScale(@Nullable AngleUnit unit, @Nullable Double beat) {
    return new ReadOptions(unit, beat, evenPhases, phaseColumn, forceColumn, decimalMark);
  }

  /** Without a column of phases, they are even. */
  public ReadOptions withColumns(@Nullable Column phase, @Nullable Column force) {
    return new ReadOptions(phaseUnit, period, phase == null, phase, force, decimalMark);
  }

  public ReadOptions withDecimalMark(char mark) {
    return new ReadOptions(phaseUnit, period, evenPhases, phaseColumn, forceColumn, mark);
  }
}
