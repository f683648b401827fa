package io.github.trisphere.plot.internal.marks;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;

/** The typeface and its sizes, in pixels. */
public final class Typeface {
  public static final double TITLE = 17;
  public static final double LABEL = 15;
  public static final double TICK = 13;
  public static final double SMALL = 11;

  private Typeface() {}

  public static Font font(double size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size);
  }

  public static double width(String text, double size) {
    return font(size).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** Writes text centred on a pixel. */
  public static void write(Graphics2D g, String text, double x, double y, double size) {
    g.setFont(font(size));
    g.setColor(new Color(Palette.INK));
    // The device measures it, since a PDF's font need not be the screen's.
    double width = g.getFontMetrics().getStringBounds(text, g).getWidth();
    g.drawString(text, (float) (x - width / 2), (float) (y + 0.36 * size));
  }

  /** Returns the size, or a smaller one at which the text fits a width. */
  public static double fitted(String text, double size, double room) {
    return Math.max(6, size * Math.min(1, room / width(text, size)));
  }

  /** Replaces what neither a font nor XML can hold, such as a control character, by a space. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
