package io.github.trisphere.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;

/** The typeface and its sizes, in pixels. */
final class Type {
  static final double TITLE = 17;
  static final double LABEL = 15;
  static final double TICK = 13;
  static final double SMALL = 11;

  private Type() {}

  static Font font(double size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size);
  }

  static double width(String text, double size) {
    return font(size).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** Writes text centred on a pixel. */
  static void write(Graphics2D g, String text, double x, double y, double size) {
    g.setFont(font(size));
    g.setColor(new Color(Palette.INK));
    g.drawString(text, (float) (x - width(text, size) / 2), (float) (y + 0.36 * size));
  }

  /** Returns the size, or a smaller one at which the text fits a width. */
  static double fitted(String text, double size, double room) {
    return Math.max(6, size * Math.min(1, room / width(text, size)));
  }

  /** Replaces what neither a font nor XML can hold, such as a control character, by a space. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
