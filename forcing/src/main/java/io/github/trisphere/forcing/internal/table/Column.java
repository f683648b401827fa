package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.List;

/**
 * A column that the user chose: by its heading, or by its number from 1 if the heading is empty.
 */
public record Column(String heading, int number) implements Serializable {
  public static Column numbered(String parameter, int number) {
    return new Column("", Checks.atLeast(parameter, number, 1));
  }

  public static Column headed(String parameter, String heading) {
    if (Checks.notNull(parameter, heading).isBlank()) {
      throw Checks.invalid(parameter, "\"\"", "a heading that is not blank");
    }
    return new Column(heading.strip(), 0);
  }

  /** Returns the column's index in a table, from 0. */
  public int indexIn(Table table) {
    Row header = table.header();
    if (heading.isEmpty()) {
      int width = Math.max(table.usualWidth(), header == null ? 0 : header.width());
      if (number > width) {
        throw table.fault("there is no column " + this + "; choose from 1 to " + width);
      }
      return number - 1;
    }
    List<Integer> matches = table.columnsHeaded(heading::equalsIgnoreCase);
    if (matches.isEmpty()) {
      matches = table.columnsHeaded(cell -> heading.equalsIgnoreCase(Headings.name(cell)));
    }
    if (matches.isEmpty()) {
      matches = table.columnsUnder(heading::equalsIgnoreCase);
    }
    if (matches.size() != 1) {
      throw table.fault(
          (matches.isEmpty() ? "no column is headed " : "several columns are headed ")
              + this
              + (header == null ? "" : " among " + header.listed())
              + "; give another heading, or the columns' numbers");
    }
    return matches.get(0);
  }

  @Override
  public String toString() {
    return heading.isEmpty() ? Integer.toString(number) : '"' + heading + '"';
  }
}
