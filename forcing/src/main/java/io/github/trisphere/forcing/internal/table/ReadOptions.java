package io.github.trisphere.forcing.internal.table;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the user has said about a table; null leaves it to the file. */
public record ReadOptions(
    @Nullable AngleUnit phaseUnit,
    @Nullable Column phaseColumn,
    @Nullable Column forceColumn,
    @Nullable Character decimalMark)
    implements Serializable {
  /** A column by its heading, or by its number from 1 if the heading is empty. */
  public record Column(String heading, int number) implements Serializable {
    @Override
    public String toString() {
      return heading.isEmpty() ? Integer.toString(number) : '"' + heading + '"';
    }
  }
}
