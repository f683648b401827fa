package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The doubts that a single column raises: 1,8 may be two numbers, and an empty line a lost one. */
final class SingleColumn {
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+]?\\.?\\d");

  private SingleColumn() {}

  /** Tells whether each line that starts as a number is one, and their starts are not a count. */
  static boolean isPossible(List<String> lines) {
    List<String> data =
        lines.stream().map(Tokenizer::trimmed).filter(SingleColumn::isData).toList();
    if (data.size() < 3 || !data.stream().allMatch(NumberParser::isNumber)) {
      return false;
    }
    int first = data.get(0).startsWith("0") ? 0 : 1;
    return !IntStream.range(0, data.size())
        .allMatch(i -> data.get(i).matches((first + i) + "[, ].*"));
  }

  /** Tells whether the lines are one column, and refuses them if a heading leaves that in doubt. */
  static boolean isCertain(List<String> lines, @Nullable Character decimalMark) {
    if (!isPossible(lines)) {
      return false;
    }
    List<String> trimmed = lines.stream().map(Tokenizer::trimmed).toList();
    List<String> above = trimmed.stream().takeWhile(line -> !isData(line)).toList();
    boolean twoHeadings =
        above.stream()
            .filter(line -> !line.isEmpty())
            .reduce((earlier, later) -> later)
            .filter(line -> line.matches("[^,]+,[^,]+"))
            .isPresent();
    if (!twoHeadings
        || !trimmed.stream().filter(SingleColumn::isData).allMatch(s -> s.contains(","))) {
      return true;
    }
    if (decimalMark == null) {
      throw new IllegalArgumentException(
          Text.format(
              "line %d: %s could be one number or two; say which with withDecimalMark(',') or ('.')",
              above.size() + 1, Row.quoted(trimmed.get(above.size()))));
    }
    return decimalMark == ',';
  }

  /** Refuses an empty line under the heading or among the values, unless each value has one. */
  static void checkHasNoHole(Table table, List<String> lines) {
    List<Row> body = table.body();
    if (table.usualWidth() > 1 || body.get(0).line() == body.get(body.size() - 1).line()) {
      return;
    }
    List<Integer> empty =
        body.stream()
            .skip(Headings.isJust(table.heading(0), Headings.FORCE) ? 0 : 1)
            .map(row -> row.line() - 1)
            .filter(line -> Tokenizer.trimmed(lines.get(line - 1)).isEmpty())
            .toList();
    if (!empty.isEmpty() && empty.size() < body.size() - 1) {
      throw new IllegalArgumentException(
          "line "
              + empty.get(0)
              + ": the line is empty, and a missing force would move every later phase; write the"
              + " force there, or remove the line");
    }
  }

  private static boolean isData(String line) {
    return STARTS_AS_NUMBER.matcher(line).lookingAt();
  }
}
