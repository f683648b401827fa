package io.github.trisphere.plot.internal.marks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import java.util.function.IntUnaryOperator;

/** How something is drawn. The size is a line's width or a marker's diameter, in pixels. */
public record Style(Form form, int rgb, double size) implements Serializable {
  public enum Form {
    SOLID,
    DASHED,
    FILL,
    BAR,
    DOT,
    RING,
    CROSS
  }

  /** The mark of a cell that has no value. */
  public static final Style FAILED = new Style(Form.CROSS, Palette.GREY, 8);

  public static Style solid(int rgb, double width) {
    return new Style(Form.SOLID, rgb, width);
  }

  public static Style dashed(int rgb, double width) {
    return new Style(Form.DASHED, rgb, width);
  }

  public static Style fill(int rgb) {
    return new Style(Form.FILL, rgb, 14);
  }

  public static Style bar(int rgb) {
    return new Style(Form.BAR, rgb, 14);
  }

  public static Style dot(int rgb, double diameter) {
    return new Style(Form.DOT, rgb, diameter);
  }

  public static Style ring(int rgb, double diameter) {
    return new Style(Form.RING, rgb, diameter);
  }

  public Style recoloured(IntUnaryOperator change) {
    return new Style(form, change.applyAsInt(rgb), size);
  }

  /** Returns the colour. That of bars lets other bars show through. */
  public Color paint() {
    return new Color((form == Form.BAR ? 0x55000000 : 0xff000000) | rgb, true);
  }

  public boolean isLine() {
    return form == Form.SOLID || form == Form.DASHED;
  }

  /** Returns the pen for a line, or for a marker's outline. */
  public BasicStroke stroke() {
    float width = isLine() ? (float) size : 1.3f;
    return form == Form.DASHED
        ? new BasicStroke(
            width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0)
        : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  /** Returns the marker, or the sample in a legend, centred on a point. */
  public Shape shape(double x, double y) {
    double r = size / 2;
    return switch (form) {
      case SOLID, DASHED -> new Line2D.Double(x - 13, y, x + 13, y);
      case FILL, BAR -> new Rectangle2D.Double(x - r, y - r, size, size);
      case DOT, RING -> new Ellipse2D.Double(x - r, y - r, size, size);
      case CROSS -> {
        Path2D cross = new Path2D.Double(new Line2D.Double(x - r, y - r, x + r, y + r));
        cross.append(new Line2D.Double(x - r, y + r, x + r, y - r), false);
        yield cross;
      }
    };
  }
}
