package io.github.trisphere.forcing.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How well a separator cuts a text into a table. A note such as "cell 3 run 2" has numbers too, so
 * counting them is not enough.
 *
 * @param data the rows that have enough numbers
 * @param hasHeader whether a row of words above them has a cell for each of their columns
 */
record SeparatorEvidence(char separator, List<Row> data, boolean hasHeader) {
  static SeparatorEvidence of(char separator, List<Row> rows, int fewestNumbers) {
    Optional<Row> withNotes =
        rows.stream().filter(row -> row.numbers() == 0 && row.endsInNotes()).findFirst();
    List<Row> data =
        rows.stream()
            .filter(
                row ->
                    row.numbers() >= fewestNumbers
                        || withNotes.filter(top -> top.headsNotes(row)).isPresent())
            // In "0, 1.5" the comma separates, although "0," would pass for a number.
            .filter(row -> separator != ' ' || !row.cell(0).endsWith(","))
            .toList();
    if (data.isEmpty() || (separator == '\t' && rows.stream().anyMatch(Row::isTypedWithSpaces))) {
      return new SeparatorEvidence(separator, List.of(), false);
    }
    Row usual = data.get(data.size() / 2);
    boolean hasHeader =
        rows.stream()
            .takeWhile(row -> row.line() < usual.line())
            .filter(row -> row.numbers() == 0 && row.filled() >= 2)
            .anyMatch(row -> row.cells().size() == usual.cells().size() || row.headsNotes(usual));
    return new SeparatorEvidence(separator, data, hasHeader);
  }

  /**
   * Returns the best of the separators that find at least half as many rows as any. Rows of nothing
   * but numbers count most, then a header, then numbers at the start of the rows, then at their
   * end. Among equals, the first wins.
   */
  static SeparatorEvidence best(List<SeparatorEvidence> candidates) {
    int most = candidates.stream().mapToInt(each -> each.data.size()).max().orElseThrow();
    Comparator<SeparatorEvidence> byStrength =
        Comparator.comparing(
                (SeparatorEvidence each) -> each.holds(most, row -> row.numbers() == row.filled()))
            .thenComparing(SeparatorEvidence::hasHeader)
            .thenComparing(each -> each.holds(most, row -> hasPairAt(row, 0)))
            .thenComparing(
                each ->
                    each.holds(most, row -> hasPairAt(row, 0) || hasPairAt(row, row.width() - 2)));
    return candidates.stream()
        .filter(each -> 2 * each.data.size() >= most)
        .reduce((best, next) -> byStrength.compare(next, best) > 0 ? next : best)
        .orElseThrow();
  }

  private boolean holds(int rows, Predicate<Row> rule) {
    return 2 * data.stream().filter(rule).count() > rows;
  }

  private static boolean hasPairAt(Row row, int column) {
    return column >= 0
        && NumberParser.isNumber(row.cell(column))
        && NumberParser.isNumber(row.cell(column + 1));
  }
}
