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

/**
 * How something is drawn.
 *
 * @param size a line's width or a marker's diameter, in pixels
 * @param chosen whether the user chose the colour, which an overlay then leaves alone
 * @param covered whether another figure has been laid over it, so that a new style is not for it
 */
public record MarkStyle(Form form, int rgb, double size, boolean chosen, boolean covered)
    implements Serializable {
  public enum Form {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    FILL,
    BAR,
    DOT,
    RING,
    CROSS
  }

  /** The mark of a cell that has no value. */
  public static final MarkStyle FAILED = new MarkStyle(Form.CROSS, Palette.GREY, 8);

  /** The side of the square that stands for an area in a legend. */
  public static final double PATCH = 14;

  /** A line that is wider than this has longer dashes, in proportion. */
  private static final float THIN = 2;

  public MarkStyle(Form form, int rgb, double size) {
    this(form, rgb, size, false, false);
  }

  public static MarkStyle solid(int rgb, double width) {
    return new MarkStyle(Form.SOLID, rgb, width);
  }

  public static MarkStyle dashed(int rgb, double width) {
    return new MarkStyle(Form.DASHED, rgb, width);
  }

  public static MarkStyle fill(int rgb) {
    return new MarkStyle(Form.FILL, rgb, PATCH);
  }

  public static MarkStyle bar(int rgb) {
    return new MarkStyle(Form.BAR, rgb, PATCH);
  }

  public static MarkStyle dot(int rgb, double diameter) {
    return new MarkStyle(Form.DOT, rgb, diameter);
  }

  public static MarkStyle ring(int rgb, double diameter) {
    return new MarkStyle(Form.RING, rgb, diameter);
  }

  public MarkStyle recoloured(IntUnaryOperator change) {
    return chosen ? this : new MarkStyle(form, change.applyAsInt(rgb), size, false, covered);
  }

  public MarkStyle withChosenColour(int colour) {
    return new MarkStyle(form, colour, size, true, covered);
  }

  /** Returns another style of the same series, and so of the same colour. */
  public MarkStyle as(Form otherForm, double otherSize) {
    return new MarkStyle(otherForm, rgb, otherSize, chosen, covered);
  }

  /** Returns a style that equals every other that looks the same. */
  public MarkStyle bare() {
    return new MarkStyle(form, rgb, size);
  }

  public MarkStyle asCovered() {
    return new MarkStyle(form, rgb, size, chosen, true);
  }

  /** Returns the colour. That of bars lets other bars show through. */
  public Color paint() {
    return new Color((form == Form.BAR ? 0x55000000 : 0xff000000) | rgb, true);
  }

  public boolean isLine() {
    return form == Form.SOLID || dashes().length > 0;
  }

  public boolean isMarker() {
    return form == Form.DOT || form == Form.RING || form == Form.CROSS;
  }

  /** Returns the lengths of a thin line's dashes and gaps, in turn. */
  private float[] dashes() {
    return switch (form) {
      case DASHED -> new float[] {6, 4};
      case DOTTED -> new float[] {2, 3};
      case DASH_DOT -> new float[] {8, 3, 2, 3};
      default -> new float[0];
    };
  }

  /** Returns the pen for a line, or for a marker's outline. */
  public BasicStroke stroke() {
    float width = isLine() ? (float) size : 1.3f;
    float[] dashes = dashes();
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] *= Math.max(1, width / THIN);
    }
    return dashes.length > 0
        ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0)
        : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  /** Returns the marker, or the sample in a legend, centred on a point. */
  public Shape shape(double x, double y) {
    double r = size / 2;
    return switch (form) {
      case SOLID, DASHED, DOTTED, DASH_DOT -> {
        double half = 13 * Math.max(1, Math.min(size / THIN, 3));
        yield new Line2D.Double(x - half, y, x + half, y);
      }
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
