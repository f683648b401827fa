package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** Draws a panel through JFreeChart, with its data area exactly where the page wants it. */
final class PanelRenderer {
  private static final double BAR_WIDTH = 16;
  private static final double BAR_GAP = 14;

  private final Graphics2D g;
  private final double density;

  PanelRenderer(Graphics2D g, double density) {
    this.g = g;
    this.density = density;
  }

  /** Returns the width for a panel's y labels, whose range an inset or a true shape may stretch. */
  static double gutter(Panel panel, double width, double height) {
    Scale y = Inset.place(panel).map(Inset::host).orElse(panel).y();
    Scale tall = y.withSpan(Math.max(y.span(), panel.x().span() * height / width));
    return Math.max(gutter(y, height), panel.trueShape() ? gutter(tall, height) : 0);
  }

  /** Returns the width of the widest label on an upright axis of at most some length. */
  private static double gutter(Scale scale, double length) {
    return DoubleStream.of(1, 0.75, 0.5)
        .map(
            part ->
                RoundTickAxis.widest(
                    RoundTickAxis.upward(scale, part * length, Typeface.TICK), Typeface.TICK))
        .max()
        .orElse(0);
  }

  /** Returns the room that a panel needs to the right of its data area. */
  static double rightMargin(Panel panel, double width, double height) {
    ContourLevels bar = panel.bar();
    if (bar == null) {
      List<Ticks.Tick> ticks = RoundTickAxis.across(panel.x(), width, Typeface.TICK);
      return Math.max(18, RoundTickAxis.widest(ticks, Typeface.TICK) / 2 + 4);
    }
    double label = bar.scale().title().isEmpty() ? 0 : 24;
    return BAR_GAP + BAR_WIDTH + gutter(bar.scale(), height) + 16 + label;
  }

  void draw(Panel panel, Rectangle2D area, double gutter) {
    Optional<Inset> inset = Inset.place(panel);
    Panel main = inset.map(Inset::host).orElse(panel);
    plot(main, area, Typeface.TICK, gutter, AxisLocation.BOTTOM_OR_LEFT);
    if (inset.isPresent()) {
      Panel detail = inset.get().detail();
      Rectangle2D box = inset.get().box(area);
      double height = box.getHeight() - 26;
      double left =
          RoundTickAxis.widest(
              RoundTickAxis.upward(detail.y(), height, Typeface.SMALL), Typeface.SMALL);
      Rectangle2D inner =
          whole(box.getX() + left + 10, box.getY() + 4, box.getWidth() - left - 22, height);
      if (inner.getWidth() >= 30 && inner.getHeight() >= 20) {
        g.setColor(Color.WHITE);
        g.fill(box);
        plot(detail, inner, Typeface.SMALL, left, AxisLocation.BOTTOM_OR_LEFT);
      }
    }
    ContourLevels bar = panel.bar();
    if (bar != null) {
      plot(
          Panel.of(Scale.of("", 0, 1, Scale.Kind.HIDDEN), bar.scale(), List.of(bar)),
          whole(area.getMaxX() + BAR_GAP, area.getY(), BAR_WIDTH, area.getHeight()),
          Typeface.TICK,
          gutter(bar.scale(), area.getHeight()),
          AxisLocation.BOTTOM_OR_RIGHT);
    }
  }

  /** Writes an axis's label. JFreeChart would turn an upright one into outlines. */
  private void label(String text, double x, double y, double room, int quarterTurns) {
    if (!text.isEmpty()) {
      Graphics2D turned = (Graphics2D) g.create();
      turned.transform(AffineTransform.getQuadrantRotateInstance(quarterTurns, x, y));
      Typeface.write(turned, text, x, y, Typeface.fitted(text, Typeface.LABEL, room + 20));
      turned.dispose();
    }
  }

  /** Returns a rectangle on whole pixels, where frames are sharp. */
  static Rectangle2D whole(double x, double y, double width, double height) {
    return new Rectangle2D.Double(Math.rint(x), Math.rint(y), Math.rint(width), Math.rint(height));
  }

  private void plot(Panel panel, Rectangle2D area, double size, double gutter, AxisLocation side) {
    double width = area.getWidth();
    double height = area.getHeight();
    XYPlot plot =
        new XYPlot(
            null,
            new RoundTickAxis(panel.x(), RoundTickAxis.across(panel.x(), width, size), size),
            new RoundTickAxis(panel.y(), RoundTickAxis.upward(panel.y(), height, size), size),
            null);
    plot.setRangeAxisLocation(side);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(false);
    plot.draw(g, area, null, null, null);

    label(panel.x().title(), area.getCenterX(), area.getMaxY() + 37, width, 0);
    boolean left = AxisLocation.BOTTOM_OR_LEFT.equals(side);
    double x = left ? area.getMinX() - gutter - 24 : area.getMaxX() + gutter + 22;
    label(panel.y().title(), x, area.getCenterY(), height, -1);

    Graphics2D clipped = (Graphics2D) g.create();
    clipped.clip(area);
    Canvas inside = new Canvas(clipped, area, panel.x(), panel.y(), density);
    panel.marks().stream()
        .filter(mark -> mark.layer() != Mark.Layer.TOP)
        .forEach(l -> l.draw(inside));
    clipped.dispose();
    Canvas over = new Canvas(g, area, panel.x(), panel.y(), density);
    if (panel.x().kind() != Scale.Kind.HIDDEN || panel.y().kind() != Scale.Kind.HIDDEN) {
      over.stroke(area, MarkStyle.solid(Palette.INK, 1));
    }
    panel.marks().stream()
        .filter(mark -> mark.layer() == Mark.Layer.TOP)
        .forEach(mark -> mark.draw(over));
  }
}
