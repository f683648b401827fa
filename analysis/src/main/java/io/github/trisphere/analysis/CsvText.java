package io.github.trisphere.analysis;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How text is spelled in the CSV of a sweep, so that it stays text, stays on one line, and reads
 * back exactly.
 */
final class CsvText {
  private static final Pattern NUMBER = Pattern.compile("[0-9.]++([eE][-+]?[0-9]++)?");

  /** The starts of a formula, their full-width forms, and the guard itself. */
  private static final String GUARDED = "=+-@\uff1d\uff0b\uff0d\uff20'";

  private CsvText() {}

  static CsvWriter.CsvWriterBuilder writer() {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF);
  }

  /** Returns the escaped names of groups of columns, with a number added to any that repeats. */
  static List<String> header(List<String> axes, List<String> values, List<String> others) {
    List<String> names = new ArrayList<>();
    for (List<String> group : List.of(axes, values, others)) {
      for (String name : group) {
        String unique = name;
        for (int n = 2; names.contains(unique); n++) {
          unique = name + "_" + n;
        }
        names.add(unique);
      }
    }
    names.replaceAll(CsvText::escape);
    return names;
  }

  /** Returns the field for a text. It is never empty, since an empty field means no value. */
  static String escape(String text) {
    StringBuilder field = new StringBuilder(text.length() + 1);
    if (text.isEmpty()
        || GUARDED.indexOf(text.charAt(0)) >= 0
        || Character.isSpaceChar(text.charAt(0))
        || NUMBER.matcher(text).matches()) {
      field.append('\'');
    }
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\\') {
        field.append("\\\\");
      } else if (c == '\n') {
        field.append("\\n");
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        field.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        field.appendCodePoint(c);
      }
    }
    return field.toString();
  }

  /** Undoes {@link #escape}. */
  static String unescape(String field) {
    StringBuilder text = new StringBuilder(field.length());
    int i = field.startsWith("'") ? 1 : 0;
    while (i < field.length()) {
      char c = field.charAt(i++);
      if (c != '\\') {
        text.append(c);
      } else if (field.startsWith("u", i) && i + 5 <= field.length()) {
        text.append((char) HexFormat.fromHexDigits(field, i + 1, i + 5));
        i += 5;
      } else if (field.startsWith("n", i) || field.startsWith("\\", i)) {
        text.append(field.charAt(i++) == 'n' ? '\n' : '\\');
      } else {
        throw new IllegalArgumentException("a stray backslash in " + field);
      }
    }
    return text.toString();
  }
}
