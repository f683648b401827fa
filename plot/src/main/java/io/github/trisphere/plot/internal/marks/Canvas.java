package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.Scale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** A panel's data area while it is drawn. The density is the device's pixels to one of ours. */
public record Canvas(Graphics2D g, Rectangle2D area, Scale xScale, Scale yScale, double density) {
  /** Beyond so many shapes an image is smaller. */
  private static final int MOST_SHAPES = 5000;

  public double x(double value) {
    return area.getMinX() + xScale.share(value) * area.getWidth();
  }

  public double y(double value) {
    return area.getMaxY() - yScale.share(value) * area.getHeight();
  }

  public void stroke(Shape shape, MarkStyle style) {
    g.setColor(new Color(style.rgb()));
    g.setStroke(style.stroke());
    g.draw(shape);
  }

  public void fill(Shape shape, int rgb) {
    g.setColor(new Color(rgb));
    g.fill(shape);
  }

  /** Writes text centred on a pixel. */
  public void write(String text, double x, double y, double size) {
    Typeface.write(g, text, x, y, size);
  }

  /** Draws the head of an arrow, with its tip on a pixel and pointing along (dx, dy). */
  public void arrowhead(double x, double y, double dx, double dy, double length, int rgb) {
    double u = dx * length / Math.hypot(dx, dy);
    double v = dy * length / Math.hypot(dx, dy);
    Path2D head = new Path2D.Double();
    head.moveTo(x, y);
    head.lineTo(x - u - 0.38 * v, y - v + 0.38 * u);
    head.lineTo(x - u + 0.38 * v, y - v - 0.38 * u);
    head.closePath();
    fill(head, rgb);
  }

  /** Returns a clear image that has a pixel for each of the device's in the data area. */
  BufferedImage blankImage() {
    return new BufferedImage(
        (int) Math.ceil(area.getWidth() * density),
        (int) Math.ceil(area.getHeight() * density),
        BufferedImage.TYPE_INT_ARGB);
  }

  /** Stretches an image over the data area. */
  void paint(BufferedImage image) {
    Rectangle box = area.getBounds();
    g.drawImage(image, box.x, box.y, box.width, box.height, null);
  }

  /** Draws a number of shapes: as they are, or through an image if they are very many. */
  void drawMany(int shapes, Consumer<Canvas> drawing) {
    if (shapes > MOST_SHAPES) {
      rasterize(drawing);
    } else if (shapes > 0) {
      drawing.accept(this);
    }
  }

  /** Draws through an image, for what would be too large as vectors. */
  void rasterize(Consumer<Canvas> drawing) {
    BufferedImage image = blankImage();
    Graphics2D pixels = image.createGraphics();
    pixels.setRenderingHints(g.getRenderingHints());
    pixels.scale(image.getWidth() / area.getWidth(), image.getHeight() / area.getHeight());
    pixels.translate(-area.getX(), -area.getY());
    drawing.accept(new Canvas(pixels, area, xScale, yScale, density));
    pixels.dispose();
    paint(image);
  }
}
