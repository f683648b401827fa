package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import io.github.trisphere.core.internal.support.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What a sweep file is a file of: the small record kept beside it. docs/sweeps.md has the format.
 */
public record Manifest(
    String library, String label, GridShape shape, List<String> names, List<String> kinds) {
  public static final String NAME_IN_FOLDER = "_manifest.sweep";

  private static final String TITLE = "trisphere sweep format";
  private static final int FORMAT = 1;
  private static final int VALUES_PER_LINE = 1000;
  private static final int MAX_LABEL = 1000;

  /** Returns the manifest that this version of the library would write. */
  static Manifest of(String label, GridShape shape, Codec codec) {
    try (InputStream in = Manifest.class.getResourceAsStream("version.txt")) {
      String version = in == null ? "unknown" : new String(in.readAllBytes(), UTF_8).strip();
      return new Manifest(version, label, shape, codec.columnNames(), codec.kinds());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String checkLabel(String label) {
    if (Checks.notNull("label", label).length() > MAX_LABEL) {
      throw Checks.invalid("the length of label", label.length(), "at most " + MAX_LABEL);
    }
    return label;
  }

  static Path beside(Path csv) {
    return csv.resolveSibling(csv.getFileName() + ".sweep");
  }

  static IllegalArgumentException missing(Path csv, Path manifest) {
    return new IllegalArgumentException(
        csv
            + " is not a sweep file, or "
            + manifest
            + ", which belongs with it, is missing."
            + " It was left as it is. Bring that file back, or choose another path.");
  }

  /** Tells whether a text is a manifest, or the start of one. */
  static boolean resembles(String text) {
    return text.startsWith(TITLE) || TITLE.startsWith(text);
  }

  public String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(TITLE, Integer.toString(FORMAT)));
    rows.add(List.of("library", CsvText.escapeName(library)));
    rows.add(new ArrayList<>(List.of("label", CsvText.escapeName(label))));
    if (shape.seed() != null) {
      // On the label's line, where the versions that know of no seed pass over it.
      rows.get(rows.size() - 1).addAll(List.of("seed", shape.seed().toString()));
    }
    for (AxisValues axis : shape.axes()) {
      String name = CsvText.escapeName(axis.name());
      if (axis.isRange()) {
        rows.add(List.of("integers", name, axis.text(0), axis.text(axis.size() - 1)));
        continue;
      }
      for (int i = 0; i < axis.size(); i++) {
        if (i % VALUES_PER_LINE == 0) {
          rows.add(new ArrayList<>(List.of("values", name)));
        }
        rows.get(rows.size() - 1).add(axis.text(i));
      }
    }
    for (int i = 0; i < names.size(); i++) {
      rows.add(List.of("column", CsvText.escapeName(names.get(i)), kinds.get(i)));
    }
    rows.add(checkRow(rows));
    StringBuilder text = new StringBuilder();
    rows.forEach(row -> text.append(CsvText.line(row)).append('\n'));
    return text.toString();
  }

  private static List<String> checkRow(List<List<String>> rows) {
    return List.of("check", CsvText.checksum("", rows.stream().flatMap(List::stream).toList()));
  }

  static Manifest parse(String text, Path file) {
    List<List<String>> rows = new ArrayList<>();
    try {
      String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
      for (CsvRecord record : CsvText.reader().ofCsvRecord(unmarked)) {
        if (rows.isEmpty()) {
          checkFormat(record.getFields(), file);
        }
        if (!CsvText.isBlank(record.getFields())) {
          rows.add(record.getFields());
        }
      }
    } catch (CsvParseException e) {
      throw damaged(file, "it is not sound CSV");
    }
    if (rows.isEmpty() || !rows.remove(rows.size() - 1).equals(checkRow(rows))) {
      throw damaged(file, "it does not match its checksum");
    }
    try {
      return assemble(rows);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(file, String.valueOf(e.getMessage()));
    }
  }

  private static void checkFormat(List<String> first, Path file) {
    if (first.size() < 2 || !first.get(0).equals(TITLE) || !first.get(1).matches("[1-9]\\d{0,8}")) {
      throw damaged(file, "it must begin with \"" + TITLE + "," + FORMAT + "\", in UTF-8");
    }
    if (Integer.parseInt(first.get(1)) > FORMAT) {
      throw new IllegalArgumentException(
          file
              + " is in format "
              + first.get(1)
              + ", newer than format "
              + FORMAT
              + ", which this version of Trisphere reads. The files were left as they are."
              + " Use a newer Trisphere.");
    }
  }

  private static Manifest assemble(List<List<String>> rows) {
    Map<String, List<List<String>>> axisRows = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    for (List<String> row : rows.subList(3, rows.size())) {
      String name = CsvText.unescape(row.get(1));
      if (row.get(0).equals("column")) {
        names.add(name);
        kinds.add(row.get(2));
      } else {
        axisRows.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
      }
    }
    List<AxisValues> axes = new ArrayList<>();
    axisRows.forEach((name, own) -> axes.add(axis(name, own)));
    String library = CsvText.unescape(rows.get(1).get(1));
    String label = CsvText.unescape(rows.get(2).get(1));
    Long seed = rows.get(2).size() > 2 ? Long.valueOf(rows.get(2).get(3)) : null;
    return new Manifest(library, label, new GridShape(axes, seed), names, kinds);
  }

  private static AxisValues axis(String name, List<List<String>> rows) {
    List<String> first = rows.get(0);
    if (first.get(0).equals("integers")) {
      return AxisValues.integers(
          name, Integer.parseInt(first.get(2)), Integer.parseInt(first.get(3)));
    }
    return AxisValues.of(
        name,
        rows.stream()
            .flatMap(row -> row.stream().skip(2))
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  private static IllegalArgumentException damaged(Path file, String why) {
    return new IllegalArgumentException(
        file
            + " has been altered or damaged: "
            + why
            + ". The files were left as they are. Restore it from a copy, or choose another path.");
  }

  /** Refuses a file with this manifest, naming each difference, unless it is the wanted job's. */
  void requireSame(Manifest wanted, Path csv) {
    List<String> differences = new ArrayList<>();
    if (!label.equals(wanted.label)) {
      differences.add("its label is \"" + label + "\", not \"" + wanted.label + '"');
    }
    if (shape.seed() != null && !shape.seed().equals(wanted.shape.seed())) {
      differences.add(
          "its seed is " + shape.seed() + ", not " + Objects.toString(wanted.shape.seed(), "none"));
    }
    if (!shape.names().equals(wanted.shape.names())) {
      differences.add("its axes are " + shape.names() + ", not " + wanted.shape.names());
    } else {
      for (int a = 0; a < shape.axes().size(); a++) {
        compare(shape.axes().get(a), wanted.shape.axes().get(a), differences);
      }
    }
    if (!names.equals(wanted.names) || !kinds.equals(wanted.kinds)) {
      differences.add("its columns are " + columns() + ", not " + wanted.columns());
    }
    if (!differences.isEmpty()) {
      throw new IllegalArgumentException(
          csv
              + " belongs to another job: "
              + String.join("; ", differences)
              + ". It was left as it is. Match that job, or choose another file."
              + (label.equals(wanted.label) && !shape.axes().equals(wanted.shape.axes())
                  ? " Sweep.withResultsFrom carries this one's cells over to other axes."
                  : ""));
    }
  }

  private static void compare(AxisValues found, AxisValues wanted, List<String> differences) {
    if (found.size() != wanted.size()) {
      differences.add("it has the axis " + found + ", not " + wanted);
    } else if (!found.equals(wanted)) {
      int i = 0;
      while (found.value(i) == wanted.value(i)) {
        i++;
      }
      differences.add(
          "its axis "
              + found.name()
              + " has "
              + found.text(i)
              + " at index "
              + i
              + ", not "
              + wanted.text(i));
    }
  }

  private List<String> columns() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + " (" + kinds.get(i) + ")")
        .toList();
  }
}
