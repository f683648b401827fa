package io.github.trisphere.analysis.internal.sweepfile;

import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The row of a sweep file: the axes, the result's columns, failure, cell and check. */
public record RowFormat(String label, GridShape shape, Codec.Recipe codec) implements Serializable {
  /** Well within what the CSV reader accepts, so that whatever is written can be read. */
  static final int MAX_LENGTH = 4_000_000;

  private static final List<String> LAST_COLUMNS = List.of("failure", "cell", "check");

  /** A finished line, without its line end. */
  public record Row(String line, boolean failed) implements Serializable {}

  /** What a row says: a cell's number, and its value or {@link Failure}. */
  record Entry(int cell, Object outcome) {}

  public Manifest manifest() {
    return Manifest.of(label, shape, codec.get());
  }

  public List<String> header() {
    return CsvText.header(shape.names(), codec.get().columnNames(), LAST_COLUMNS);
  }

  public Row write(int cell, Object outcome) {
    Object line = Failure.attempt(value -> line(cell, value), outcome);
    if (line instanceof Failure failure) {
      Failure unstored = new Failure("the result cannot be stored: " + failure.reason());
      return new Row(line(cell, unstored), true);
    }
    return new Row((String) line, outcome instanceof Failure);
  }

  private String line(int cell, Object outcome) {
    List<String> fields = new ArrayList<>();
    shape.addCoordinates(cell, fields);
    codec.get().addOutcome(outcome, fields);
    fields.add(Integer.toString(cell));
    fields.add(CsvText.checksum(label, fields));
    String line = CsvText.line(fields);
    if (line.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("its row is over " + MAX_LENGTH + " characters long");
    }
    return line;
  }

  boolean matchesChecksum(List<String> fields) {
    int last = fields.size() - 1;
    return fields.get(last).equals(CsvText.checksum(label, fields.subList(0, last)));
  }

  /**
   * Returns a sound row as it is written today. Version 0.1.0 wrote Booleans in lower case, and no
   * apostrophe before text such as NA.
   */
  List<String> respell(List<String> fields) {
    List<String> kinds = codec.get().kinds();
    List<String> row = new ArrayList<>(fields);
    int first = shape.axes().size();
    for (int i = 0; i <= kinds.size(); i++) {
      String kind = i < kinds.size() ? kinds.get(i) : "text"; // The last is the failure.
      if (kind.equals("boolean")) {
        row.set(first + i, row.get(first + i).toUpperCase(Locale.ROOT));
      } else if (kind.equals("text")) {
        row.set(first + i, CsvText.guardLiteral(row.get(first + i)));
      }
    }
    if (!row.equals(fields)) {
      row.set(row.size() - 1, CsvText.checksum(label, row.subList(0, row.size() - 1)));
    }
    return row;
  }

  /**
   * Checks and reads a row.
   *
   * @throws IllegalArgumentException with a phrase that says what is wrong
   */
  Entry read(List<String> fields) {
    int axes = shape.axes().size();
    int failure = axes + codec.get().names().size();
    int width = failure + LAST_COLUMNS.size();
    if (fields.size() != width) {
      throw new IllegalArgumentException("has " + fields.size() + " fields instead of " + width);
    }
    if (!matchesChecksum(fields)) {
      throw new IllegalArgumentException(
          "does not match its checksum: it was changed after it was written, as happens when a"
              + " spreadsheet saves the file, or it comes from a job with another label");
    }
    int cell = Integer.parseInt(fields.get(width - 2));
    boolean placed = cell >= 0 && cell < shape.size();
    for (int a = 0; placed && a < axes; a++) {
      double value = shape.axes().get(a).value(shape.index(cell, a));
      placed = Double.parseDouble(fields.get(a)) == value;
    }
    if (!placed) {
      throw new IllegalArgumentException("comes from a sweep with other axes than " + shape);
    }
    if (!fields.get(failure).isEmpty()) {
      return new Entry(cell, new Failure(CsvText.unescape(fields.get(failure))));
    }
    Object value = Failure.attempt(codec.get()::read, fields.subList(axes, failure));
    if (value instanceof Failure cause) {
      throw new IllegalArgumentException("cannot be turned into a result: " + cause.reason());
    }
    return new Entry(cell, value);
  }
}
