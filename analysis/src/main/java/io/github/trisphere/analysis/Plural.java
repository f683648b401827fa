package io.github.trisphere.analysis;

/** A count with its noun, as in "1 beat" and "2 beats". */
final class Plural {
  private Plural() {}

  static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
