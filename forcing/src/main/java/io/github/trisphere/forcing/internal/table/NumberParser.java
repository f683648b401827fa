package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Checks;
import java.util.regex.Pattern;

/** Numbers as people and spreadsheets write them, with a decimal point or a decimal comma. */
public final class NumberParser {
  private static final int LONGEST = 100;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");

  private NumberParser() {}

  private static Pattern pattern(String mark, String grouping) {
    return Pattern.compile(
        "[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[G'’ ]\\d{3})+)(?:M\\d*)?|M\\d+)(?:[eEdD][+-]?\\d+)?°?"
            .replace("G", grouping)
            .replace("M", mark));
  }

  /** Returns the mark if it can be a decimal mark. */
  public static char checkedMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw Checks.invalid("mark", "'" + mark + "'", "'.' or ','");
    }
    return mark;
  }

  /** Tells whether the cell is a number with either mark. */
  public static boolean isNumber(String cell) {
    return isNumber(cell, '.') || isNumber(cell, ',');
  }

  public static boolean isNumber(String cell, char mark) {
    return cell.length() <= LONGEST
        && (isPlain(cell, mark) || (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(cell).matches());
  }

  /** Most cells are a sign, digits and one mark, which a loop tells far faster than a pattern. */
  static boolean isPlain(String cell, char mark) {
    int digits = 0;
    for (int i = 0; i < cell.length(); i++) {
      digits += cell.charAt(i) >= '0' && cell.charAt(i) <= '9' ? 1 : 0;
    }
    int others = (cell.startsWith("-") ? 1 : 0) + (cell.indexOf(mark) >= 0 ? 1 : 0);
    return digits > 0 && digits + others == cell.length();
  }

  /** Returns the value of a cell that is a number with this mark. */
  static double parse(String cell, char mark) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == mark) {
        plain.append('.');
      } else if (Character.isLetter(c)) {
        plain.append('e');
      } else if (Character.isDigit(c) || c == '+' || c == '-') {
        plain.append(c);
      }
    }
    return Double.parseDouble(plain.toString());
  }
}
