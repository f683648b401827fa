package io.github.trisphere.forcing.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the separator of a table and cuts its lines into rows of trimmed cells. */
public final class Tokenizer {
  /** In order of preference: spaces and commas also occur inside cells. */
  private static final String SEPARATORS = "\t;| ,";

  private static final int LINES_OF_TITLE = 50;
  private static final int CHARACTERS_TO_JUDGE_BY = 100_000;

  /** A spreadsheet's #N/A, #DIV/0! or ### in place of a phase is a fault, and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?!#(?:N/A|NV\\b|[A-Z/0]++[!?]|##++\"?[,;\\t]\"?[-+\\d]))[#%]++");

  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<=\\d)[ \\t]++# [^\"]*+$");
  private static final Pattern SWALLOWED_ROW =
      Pattern.compile("\\n\\h*+[-+.\\d]++(?:[eE][-+]?\\d++)?[,;|\\h]++[-+.\\d]");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\h,;|=])=?\"((?:[^\"]++|\"\")*+)\"(?![^\\h,;|])");
  private static final Pattern FULL_WIDTH = Pattern.compile("[＋-９]");
  private static final Pattern BLANKS = Pattern.compile("\\h+");

  private final List<String> lines;
  private final int characters;
  private final boolean[] isComment;
  private final char separator;

  /** Takes the separator that best cuts the text into rows of so many numbers, or more. */
  public static Tokenizer of(List<String> text, int fewestNumbers) {
    return new Tokenizer(text, SEPARATORS, fewestNumbers);
  }

  static Tokenizer ofOneColumn(List<String> text) {
    return new Tokenizer(text, "\t", 1);
  }

  private Tokenizer(List<String> text, String separators, int fewestNumbers) {
    characters = text.stream().mapToInt(line -> line.length() + 1).sum();
    lines = new PackedStrings(characters);
    isComment = new boolean[text.size()];
    for (String line : text) {
      Matcher comment = COMMENT.matcher(line);
      if (comment.lookingAt()) {
        // Kept, since a header is often written as a comment.
        isComment[lines.size()] = true;
        lines.add(line.substring(comment.end()).replace("\"", ""));
      } else {
        lines.add(line.contains("#") ? TRAILING_COMMENT.matcher(line).replaceFirst("") : line);
      }
    }
    separator = findSeparator(separators, fewestNumbers);
  }

  char separator() {
    return separator;
  }

  /** Returns the rows that are not empty. */
  List<Row> rows() {
    return split(
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    i < LINES_OF_TITLE && quotesLikeProse(lines.get(i))
                        ? lines.get(i).replace("\"", "")
                        : lines.get(i)),
        separator,
        characters);
  }

  /** Tells whether a line has paired quotation marks that CSV does not allow, as a title may. */
  private boolean quotesLikeProse(String line) {
    long marks = line.chars().filter(c -> c == '"').count();
    if (marks == 0 || marks % 2 == 1) {
      return false;
    }
    try {
      split(Stream.of(line), separator, 0);
      return false;
    } catch (IllegalArgumentException notCsv) {
      return true;
    }
  }

  private char findSeparator(String separators, int fewestNumbers) {
    List<String> text = new ArrayList<>();
    for (int i = 0, length = 0; i < lines.size() && length < CHARACTERS_TO_JUDGE_BY; i++) {
      text.add(isComment[i] ? "" : withoutQuotedText(lines.get(i)));
      length += text.get(i).length();
    }
    SeparatorEvidence best =
        SeparatorEvidence.best(
            separators
                .chars()
                .mapToObj(
                    by ->
                        SeparatorEvidence.of(
                            (char) by, split(text.stream(), (char) by, 0), fewestNumbers))
                .toList());
    return best.data().isEmpty() ? separators.charAt(separators.length() - 1) : best.separator();
  }

  /** What stands in quotes is one cell whatever the separator, and only its kind matters. */
  private static String withoutQuotedText(String line) {
    return QUOTED
        .matcher(line)
        .replaceAll(
            quoted -> {
              String cell = trimmed(quoted.group(1));
              return cell.isEmpty() ? "" : NumberParser.isNumber(cell) ? "0e0" : "text";
            })
        .replace("\"", "");
  }

  private List<Row> split(Stream<String> source, char by, int capacity) {
    StringBuilder text = new StringBuilder(capacity);
    source.forEach(
        line ->
            text.append(by == ' ' ? BLANKS.matcher(line).replaceAll(" ").strip() : line)
                .append('\n'));
    List<String> allCells = new PackedStrings(capacity);
    List<Row> rows = new ArrayList<>();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(by)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(true)
            .ofCsvRecord(text.toString())) {

      for (CsvRecord record : reader) {
        int line = Math.toIntExact(record.getStartingLineNumber());
        List<String> cells = record.getFields().stream().map(Tokenizer::trimmed).toList();
        int start = allCells.size();
        allCells.addAll(by == ' ' ? withUnitsJoined(cells) : cells);
        Row row = Row.of(line, allCells.subList(start, allCells.size()), isComment[line - 1]);
        if (record.getFields().stream()
            .anyMatch(cell -> cell.indexOf('\n') >= 0 && SWALLOWED_ROW.matcher(cell).find())) {
          throw row.fault("a quotation mark opens a cell that takes in the rows below; remove it");
        }
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    } catch (CsvParseException e) {
      throw new IllegalArgumentException(
          "the text cannot be cut into cells: " + e.getMessage() + "; check its quotation marks",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  /** Removes padding, and the quotes or apostrophe with which spreadsheets mark a cell as text. */
  static String trimmed(String field) {
    if (field.chars().allMatch(c -> c >= '+' && c <= 'z' && c != '=')) {
      return field;
    }
    String cell =
        Normalizer.normalize(field.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFC)
            .replace('−', '-')
            .replace('–', '-');
    cell =
        FULL_WIDTH
            .matcher(cell)
            .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    cell = BLANKS.matcher(cell).replaceAll(" ").strip();
    int start = cell.startsWith("=\"") ? 2 : cell.startsWith("\"") || cell.startsWith("'") ? 1 : 0;
    boolean closed =
        start > 0 && cell.length() > start && cell.endsWith(cell.substring(start - 1, start));
    return cell.substring(start, cell.length() - (closed ? 1 : 0)).strip();
  }

  /** Where spaces separate, "phase (deg)" is still one heading. */
  private static List<String> withUnitsJoined(List<String> words) {
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      String before = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
      boolean named = !before.isEmpty() && Character.isLetter(before.charAt(0));
      boolean joins =
          word.startsWith("(")
              || word.startsWith("[")
              || word.startsWith("/")
              || word.equals("in")
              || before.endsWith(" /")
              || before.endsWith(" in")
              || before.lastIndexOf('(') > before.lastIndexOf(')');
      if (named && joins && before.length() < 100) {
        cells.set(cells.size() - 1, before + " " + word);
      } else {
        cells.add(word);
      }
    }
    return cells;
  }
}
