package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * How text is spelled in the CSV of a sweep, so that it stays text, stays on one line, and reads
 * back exactly.
 */
public final class CsvText {
  private static final Pattern NUMBER = Pattern.compile("[0-9.]++([eE][-+]?[0-9]++)?");

  /** A number without a sign, as R reads it. */
  private static final String REAL =
      "(?:0x[\\da-f.]*+(?:p[-+]?\\d*+)?|[\\d.]++(?:[ed][-+]?\\d*+)?|nan|inf|infinity)";

  /** What R or pandas would take for a missing value, a Boolean, or a real or complex number. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?:NA|N/A|n/a|NULL|null|None|<NA>|#NA|#N/A|#N/A N/A|1\\.#IND|1\\.#QNAN|T|F"
              + ("|(?i:true|false|" + REAL + "(?:i| *+[-+]?" + REAL + "i)?))\\p{Z}*+"));

  /** The starts of a formula, their full-width forms, and the guard itself. */
  private static final String GUARDED = "=+-@\uff1d\uff0b\uff0d\uff20'";

  private CsvText() {}

  static CsvWriter.CsvWriterBuilder writer() {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF);
  }

  /** Returns a reader that leaves the number of fields for its user to check. */
  static CsvReader.CsvReaderBuilder reader() {
    return CsvReader.builder()
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  /** Joins fields into a line, without its line end. */
  public static String line(List<String> fields) {
    StringWriter line = new StringWriter(64);
    writer().bufferSize(0).build(line).writeRecord(fields);
    return line.getBuffer().substring(0, line.getBuffer().length() - 1);
  }

  /** Splits a line that is not empty. */
  static List<String> fields(String line) {
    try {
      return reader().ofSingleCsvRecord(line).getFields();
    } catch (CsvParseException e) {
      throw new IllegalArgumentException("is not sound CSV", e);
    }
  }

  static boolean isBlank(List<String> fields) {
    return fields.get(0).isBlank() && fields.stream().allMatch(String::isBlank);
  }

  /** Returns the CRC-32, in decimal, of a text and some fields, joined by line feeds. */
  static String checksum(String start, List<String> fields) {
    CRC32 crc = new CRC32();
    crc.update((start + '\n' + String.join("\n", fields)).getBytes(UTF_8));
    return Long.toString(crc.getValue());
  }

  /** Returns the start of a text from a file, fit to be quoted in a message. */
  static String excerpt(String text) {
    String start = text.length() > 200 ? text.substring(0, 200) + "..." : text;
    return start.replaceAll("\\p{Cc}", " ");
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
    names.replaceAll(CsvText::escapeName);
    return names;
  }

  /** Returns the field for a text. It is never empty, since an empty field means no value. */
  static String escape(String text) {
    return guardLiteral(escapeName(text));
  }

  /** Puts an apostrophe before a field of text that other programs would not read as text. */
  static String guardLiteral(String field) {
    return LITERAL.matcher(field).matches() ? "'" + field : field;
  }

  /** Returns the field for a text in a header or a manifest, where none is taken for a value. */
  static String escapeName(String text) {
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
