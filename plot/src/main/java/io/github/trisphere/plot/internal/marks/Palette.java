package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.core.internal.support.Checks;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** Colours as 0xRRGGBB, chosen so that colour-blind readers can tell them apart. */
public final class Palette {
  public static final int WHITE = 0xffffff;
  public static final int INK = 0x1a1a1a;
  public static final int GREY = 0x8c8c8c;
  public static final int PALE = 0xe4e4e4;

  // These are Okabe and Ito's colours.
  public static final int BLUE = 0x0072b2;
  public static final int RED = 0xd55e00;
  public static final int GREEN = 0x009e73;
  static final int ORANGE = 0xe69f00;
  public static final int SKY = 0x56b4e9;
  private static final int PURPLE = 0xcc79a7;
  private static final int[] DISTINCT = {BLUE, ORANGE, GREEN, 0xf0e442, RED, SKY, PURPLE, INK};

  /** The colours of curves and points, in the order of their use. */
  public static final List<Integer> SERIES = List.of(BLUE, RED, GREEN, INK, PURPLE, ORANGE, SKY);

  private static final Map<String, Integer> NAMED =
      Map.of(
          "blue", BLUE, "red", RED, "green", GREEN, "black", INK, "purple", PURPLE, "orange",
          ORANGE, "sky", SKY, "grey", GREY, "gray", GREY, "white", WHITE);

  private static final int[] VIRIDIS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };
  private static final int[] BLUE_TO_RED = {
    0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b
  };

  private static final int[] TWILIGHT = {
    0xe2d9e2, 0x7ca2c2, 0x5e58b0, 0x2f1436, 0x8d2b50, 0xc6896c, 0xe2d9e2
  };
  private static final int[] WHITE_TO_ORANGE = {0xffffff, 0xfff3c4, 0xfdd276, 0xf9a03f, 0xe8702a};

  private Palette() {}

  /** Returns the colour of a name, or of a code such as "#d55e00". */
  public static int parse(String color) {
    Integer named = NAMED.get(Checks.notNull("color", color).toLowerCase(Locale.ROOT));
    if (named == null && !color.matches("#\\p{XDigit}{6}")) {
      throw Checks.invalid(
          "color", color, "like #d55e00, or one of " + new TreeSet<>(NAMED.keySet()));
    }
    return named != null ? named : Integer.parseInt(color.substring(1), 16);
  }

  /** Returns one of a number of colours that have no order. */
  public static int distinct(int index, int count) {
    return count <= DISTINCT.length ? DISTINCT[index] : sequential(index / (count - 1.0));
  }

  /** Runs from dark at 0 to light at 1. */
  static int sequential(double place) {
    return along(VIRIDIS, place);
  }

  /** Runs from near white at 0 to orange at 1, so that dark lines show on all of it. */
  public static int light(double place) {
    return along(WHITE_TO_ORANGE, place);
  }

  /** Runs from light at 0 through blue, dark and red to the same light at 1, as a phase needs. */
  public static int cyclic(double place) {
    return along(TWILIGHT, place);
  }

  /** Runs from blue at −1 to red at 1. It skips the white between, so that a sign always shows. */
  static int diverging(double place) {
    return along(BLUE_TO_RED, (0.15 * Math.signum(place) + 0.85 * place + 1) / 2);
  }

  private static int along(int[] stops, double place) {
    double at = Math.max(0, Math.min(1, place)) * (stops.length - 1);
    int i = Math.min((int) at, stops.length - 2);
    return mix(stops[i], stops[i + 1], at - i);
  }

  /** Returns the colour that lies a share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = ((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share;
      rgb |= (int) Math.round(channel) << shift;
    }
    return rgb;
  }
}
