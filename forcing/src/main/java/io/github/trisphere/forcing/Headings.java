package io.github.trisphere.forcing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the heading of a column says: its quantity and its unit. */
final class Headings {
  static final Set<String> PHASE =
      Set.of("phase", "phases", "phi", "φ", "angle", "angles", "fase", "winkel");
  static final Set<String> FORCE = Set.of("force", "forces", "f", "kraft", "fuerza", "forza");

  private static final Set<String> RADIANS = Set.of("rad", "rads", "radian", "radians");
  private static final Set<String> DEGREES =
      Set.of("°", "deg", "degs", "degree", "degrees", "degres", "grad", "grados", "gradi");
  private static final Set<String> TURNS =
      Set.of("turn", "turns", "cycles", "rev", "revs", "revolutions");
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
  private static final Set<String> CLOCK =
      Set.of("t", "time", "zeit", "temps", "frame", "index", "sample", "row", "id");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}°]+|(?=°)|(?<=°)|(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern UNIT = Pattern.compile("[(\\[/].*| in .*", Pattern.DOTALL);
  private static final Pattern IN_TURNS =
      Pattern.compile("/ ?\\(?2 ?\\*?(π|pi)|[(\\[]cycle[)\\]]", Pattern.CASE_INSENSITIVE);

  private Headings() {}

  /** Returns the heading without a unit in brackets or after a slash. */
  static String name(String heading) {
    return UNIT.matcher(heading).replaceFirst("").strip();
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
      if (!Collections.disjoint(name, quantity) && !isUncertainty(header.cell(i))) {
        name.removeIf(word -> !units(word).isEmpty());
        (name.size() == 1 ? exact : loose).add(i);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  static boolean isUncertainty(String heading) {
    return !Collections.disjoint(words(heading), UNCERTAINTY);
  }

  /** Tells whether the heading is that of a time or a count, which is no phase. */
  static boolean isClock(String heading) {
    return !Collections.disjoint(words(name(heading)), CLOCK);
  }

  /** Returns every unit of phase that the heading mentions. */
  static Set<PhaseUnit> units(String heading) {
    Set<PhaseUnit> units = EnumSet.noneOf(PhaseUnit.class);
    List<String> words = words(heading);
    if (!Collections.disjoint(words, RADIANS)) {
      units.add(PhaseUnit.RADIANS);
    }
    if (!Collections.disjoint(words, DEGREES)) {
      units.add(PhaseUnit.DEGREES);
    }
    if (!Collections.disjoint(words, TURNS) || IN_TURNS.matcher(heading).find()) {
      units.add(PhaseUnit.TURNS);
    }
    return units;
  }

  private static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    List<String> words = new ArrayList<>();
    BETWEEN_WORDS
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    return words;
  }
}
