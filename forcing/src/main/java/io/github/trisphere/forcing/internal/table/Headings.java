package io.github.trisphere.forcing.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the heading of a column says: its quantity and its unit. */
public final class Headings {
  static final Set<String> PHASE =
      Set.of("phase", "phases", "phi", "φ", "angle", "angles", "fase", "winkel");
  static final Set<String> FORCE = Set.of("force", "forces", "f", "kraft", "fuerza", "forza");
  static final Set<String> SPEED =
      Set.of("speed", "speeds", "velocity", "omega", "ω", "geschwindigkeit");

  private static final Set<String> UNCERTAINTY =
      Set.of(
          "sd",
          "std",
          "stdev",
          "se",
          "sem",
          "err",
          "error",
          "sigma",
          "σ",
          "var",
          "variance",
          "ci",
          "uncertainty");
  static final Set<String> CLOCK =
      Set.of("t", "time", "zeit", "temps", "frame", "index", "sample", "row", "id");
  private static final Set<String> NOTE =
      Set.of(
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "label",
          "description",
          "notiz",
          "kommentar",
          "bemerkung");
  private static final Pattern FORCE_UNIT = Pattern.compile("[(\\[]?[fpnµμum]?N[)\\]]?");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}°]+|(?=°)|(?<=°)|(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern UNIT = Pattern.compile("[(\\[/].*| in .*", Pattern.DOTALL);

  private Headings() {}

  /** Returns the heading without a unit in brackets or after a slash. */
  public static String name(String heading) {
    return UNIT.matcher(heading).replaceFirst("").strip();
  }

  /** Returns what {@link #name} leaves out. */
  static String unit(String heading) {
    Matcher unit = UNIT.matcher(heading);
    return unit.find() ? unit.group() : "";
  }

  /**
   * Returns the columns that may hold a quantity: those named just that, or failing any, those that
   * mention it other than as an error bar.
   */
  static List<Integer> columns(Row header, Set<String> quantity) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    for (int i = 0; i < header.width(); i++) {
      List<String> name = words(name(header.cell(i)));
      if (!Collections.disjoint(name, quantity)
          && !isUncertainty(header.cell(i))
          && !isNote(header.cell(i))) {
        name.removeIf(word -> !PhaseUnitParser.units(word).isEmpty());
        (name.size() == 1 ? exact : loose).add(i);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  /** Tells whether the heading is the name of a quantity and no more, but for a unit. */
  static boolean isJust(String heading, Set<String> quantity) {
    List<String> name = words(name(heading));
    return name.size() == 1 && quantity.contains(name.get(0));
  }

  static boolean isUncertainty(String heading) {
    return !Collections.disjoint(words(heading), UNCERTAINTY);
  }

  /** Tells whether the heading is that of notes, whose numbers are no data. */
  static boolean isNote(String heading) {
    return !Collections.disjoint(words(name(heading)), NOTE);
  }

  static boolean isForceUnit(String cell) {
    return FORCE_UNIT.matcher(cell).matches();
  }

  /** Tells whether the heading is that of a time or a count, which is no phase. */
  public static boolean isClock(String heading) {
    return !Collections.disjoint(words(name(heading)), CLOCK);
  }

  public static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    List<String> words = new ArrayList<>();
    BETWEEN_WORDS
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    return words;
  }
}
