package io.github.trisphere.forcing.internal.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a heading says about the unit of phase. */
public final class PhaseUnitParser {
  private static final Set<String> RADIANS = Set.of("rad", "rads", "radian", "radians");
  private static final Set<String> DEGREES =
      Set.of("°", "deg", "degs", "degree", "degrees", "degres", "grad", "grados", "gradi");
  private static final Set<String> TURNS =
      Set.of("turn", "turns", "cycles", "rev", "revs", "revolutions");
  private static final Set<String> PI = Set.of("pi", "π");
  private static final Set<String> PERCENT = Set.of("percent", "percentage", "pct", "prozent");

  /** Turns only where a unit stands: "beat phase" names none. */
  private static final Set<String> BEAT = Set.of("cycle", "beat", "beats", "period", "periods");

  /** Words that may stand beside a unit without changing it. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "in|of|a|the|x|units?|multiples?|fraction|(un)?wrapped|left|right|mean|measured");

  /** Units that are not read, and are known for units even outside brackets. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(m|u|μ|milli|micro|centi)(rad|deg)\\p{L}*|gons?|gradians?|arc(min|sec)\\p{L}*"
              + "|[mμu]?s|secs?|seconds|frames|permille");

  /** Such as 0-360, [−π, π) or mod 2π, which gives the extent of the phases and not their scale. */
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)((?<![\\d.])0|[-−](180|π|pi))°?[ _]?([-–…,_]|\\.\\.\\.?|to)[ _]?\\+?"
              + "(2 ?\\*?(π|pi)|π|pi|360|180|100|1)(?![\\d.])|mod(ulo)? ?(2 ?\\*?(π|pi)|360)");

  private static final Pattern TWO_PI =
      Pattern.compile("(?i)(?<![\\d.])2 ?[*·×]? ?(π|pi)(?!\\p{L})");
  private static final Pattern PER_CENT = Pattern.compile("(?i)%|per cent");
  private static final Pattern FACTOR = Pattern.compile("[\\p{N}‰]");

  private PhaseUnitParser() {}

  /** Returns every unit of phase that the heading mentions. */
  public static Set<AngleUnit> units(String heading) {
    String text = spelledOut(heading);
    List<String> words = Headings.words(text);
    Set<AngleUnit> units = EnumSet.noneOf(AngleUnit.class);
    if (!Collections.disjoint(words, PI)) {
      units.add(AngleUnit.MULTIPLES_OF_PI);
    }
    if (!Collections.disjoint(words, PERCENT)) {
      units.add(AngleUnit.PERCENT_OF_CYCLE);
    } else if (!Collections.disjoint(words, TURNS)
        || !Collections.disjoint(Headings.words(Headings.unit(text)), BEAT)) {
      units.add(AngleUnit.TURNS);
    }
    // In "π rad" and "rad/2π", the factor is the unit.
    boolean scaled = !Collections.disjoint(words, PI) || TWO_PI.matcher(bare(heading)).find();
    if (!scaled && !Collections.disjoint(words, RADIANS)) {
      units.add(AngleUnit.RADIANS);
    }
    if (!Collections.disjoint(words, DEGREES)) {
      units.add(AngleUnit.DEGREES);
    }
    return units;
  }

  /** Returns every unit that a column's heading gives, if it is understood, or its cells do. */
  public static Set<AngleUnit> units(Table table, int column) {
    String heading = table.heading(column);
    Set<AngleUnit> units = units(unknown(heading).isEmpty() ? heading : "");
    if (table.body().stream().anyMatch(row -> row.cell(column).endsWith("°"))) {
      units.add(AngleUnit.DEGREES);
    }
    return units;
  }

  /** Returns the part of a phase's heading that gives a unit or a factor that is not read. */
  public static Optional<String> unknown(String heading) {
    String unit = Headings.unit(spelledOut(heading));
    if (FACTOR.matcher(unit).find()
        || !Headings.words(unit).stream().allMatch(PhaseUnitParser::isKnown)) {
      return Optional.of(Headings.unit(heading).strip());
    }
    return Headings.words(heading).stream().filter(FOREIGN.asMatchPredicate()).findFirst();
  }

  private static boolean isKnown(String word) {
    return NEUTRAL.matcher(word).matches()
        || BEAT.contains(word)
        || Headings.PHASE.contains(word)
        || !units(word).isEmpty();
  }

  private static String bare(String heading) {
    return RANGE.matcher(heading).replaceAll(" ");
  }

  private static String spelledOut(String heading) {
    return PER_CENT
        .matcher(TWO_PI.matcher(bare(heading)).replaceAll(" turns "))
        .replaceAll(" percent ");
  }
}
