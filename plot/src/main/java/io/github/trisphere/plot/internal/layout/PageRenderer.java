package io.github.trisphere.plot.internal.layout;

import static java.awt.RenderingHints.KEY_ANTIALIASING;
import static java.awt.RenderingHints.KEY_FRACTIONALMETRICS;
import static java.awt.RenderingHints.KEY_STROKE_CONTROL;
import static java.awt.RenderingHints.KEY_TEXT_ANTIALIASING;
import static java.awt.RenderingHints.VALUE_ANTIALIAS_ON;
import static java.awt.RenderingHints.VALUE_FRACTIONALMETRICS_ON;
import static java.awt.RenderingHints.VALUE_STROKE_PURE;
import static java.awt.RenderingHints.VALUE_TEXT_ANTIALIAS_ON;

import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Style;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** Shares out a figure's area among its titles, legends and panels, and draws them. */
public final class PageRenderer {
  private static final double MARGIN = 8;
  private static final double LETTER_ROOM = 24;
  private static final double LEAST_AREA = 16;

  /** A panel with the room for it and its axes. */
  private record Slot(Panel panel, Rectangle2D room, double headroom, double gutter) {}

  private final Graphics2D g;
  private final boolean letters;
  private final List<Slot> slots = new ArrayList<>();

  private PageRenderer(Graphics2D g, boolean letters) {
    this.g = g;
    this.letters = letters;
  }

  public static void draw(Graphics2D g, Page page, double density) {
    int width = page.width();
    int height = page.height();
    g.setRenderingHint(KEY_ANTIALIASING, VALUE_ANTIALIAS_ON);
    g.setRenderingHint(KEY_STROKE_CONTROL, VALUE_STROKE_PURE);
    g.setRenderingHint(KEY_TEXT_ANTIALIASING, VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(KEY_FRACTIONALMETRICS, VALUE_FRACTIONALMETRICS_ON);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width + 1, height + 1);
    PageRenderer renderer = new PageRenderer(g, page.letters());
    Rectangle2D room =
        new Rectangle2D.Double(MARGIN, MARGIN, width - 2 * MARGIN, height - 2 * MARGIN);
    renderer.arrange(
        page.layout(), room, renderer.titleHeight(page.layout(), room.getWidth(), true), true);
    renderer.drawPanels(density, width + " × " + height);
  }

  private void arrange(Layout layout, Rectangle2D room, double headroom, boolean outermost) {
    double width = room.getWidth();
    if (!layout.title().isEmpty()) {
      double indent = indent(outermost);
      Title title = title(layout, outermost);
      double height = measure(title, width - indent).getHeight();
      title.draw(
          g, new Rectangle2D.Double(room.getX() + indent, room.getY(), width - indent, height));
    }
    double top = room.getY() + headroom;
    double bottom = room.getMaxY();
    List<LegendEntry> keys = sharedLegend(layout);
    if (!keys.isEmpty()) {
      Title legend = legend(keys);
      Size2D size = measure(legend, width);
      bottom -= size.getHeight();
      double left = room.getCenterX() - size.getWidth() / 2;
      legend.draw(g, new Rectangle2D.Double(left, bottom, size.getWidth(), size.getHeight()));
    }
    Panel panel = layout.panel();
    if (panel != null) {
      Rectangle2D rest = new Rectangle2D.Double(room.getX(), top, width, bottom - top);
      slots.add(
          new Slot(panel, rest, headroom, PanelRenderer.gutter(panel, width, rest.getHeight())));
      return;
    }
    int columns = layout.columns();
    double cellWidth = width / columns;
    double cellHeight = (bottom - top) / layout.rows();
    double tallest =
        layout.parts().stream().mapToDouble(p -> titleHeight(p, cellWidth, false)).max().orElse(0);
    for (int i = 0; i < layout.parts().size(); i++) {
      Layout part = layout.parts().get(i);
      int row = i / columns;
      arrange(
          keys.isEmpty() ? part : part.map(Panel::withoutLegend),
          new Rectangle2D.Double(
              room.getX() + i % columns * cellWidth, top + row * cellHeight, cellWidth, cellHeight),
          tallest,
          false);
    }
  }

  /** Returns the one legend that serves every panel, or none if they need their own. */
  private static List<LegendEntry> sharedLegend(Layout layout) {
    List<Panel> panels = layout.panels();
    List<LegendEntry> keys =
        panels.stream().flatMap(panel -> panel.shownLegend().stream()).distinct().toList();
    boolean akin =
        panels.stream()
            .noneMatch(p -> Collections.disjoint(p.shownLegend(), panels.get(0).shownLegend()));
    boolean clear = keys.stream().map(LegendEntry::style).distinct().count() == keys.size();
    return panels.size() == 1 || (akin && clear) ? keys : List.of();
  }

  /** A panel's title is centred over its data, and keeps clear of its letter. */
  private static double indent(boolean outermost) {
    return outermost ? 0 : 40;
  }

  private static Title title(Layout layout, boolean outermost) {
    TextTitle title =
        new TextTitle(layout.title(), Typeface.font(outermost ? Typeface.TITLE : Typeface.LABEL));
    title.setPaint(new Color(Palette.INK));
    title.setPadding(3, 2, 1, 2);
    return title;
  }

  private double titleHeight(Layout layout, double width, boolean outermost) {
    if (layout.title().isEmpty()) {
      return letters && layout.panel() != null ? LETTER_ROOM : 0;
    }
    return measure(title(layout, outermost), width - indent(outermost)).getHeight();
  }

  private Size2D measure(Title title, double width) {
    Range widths = new Range(0, Math.max(width, 2 * LEAST_AREA));
    return title.arrange(g, new RectangleConstraint(widths, new Range(0, 1e4)));
  }

  private static Title legend(List<LegendEntry> keys) {
    LegendItemCollection items = new LegendItemCollection();
    for (LegendEntry key : keys) {
      Style style = key.style();
      Shape shape = style.shape(0, 0);
      Color colour = new Color(style.rgb());
      boolean patch = style.form() == Style.Form.FILL;
      items.add(
          new LegendItem(
              key.label(),
              null,
              null,
              null,
              /* shapeVisible= */ !style.isLine(),
              shape,
              /* shapeFilled= */ patch
                  || style.form() == Style.Form.DOT
                  || style.form() == Style.Form.BAR,
              style.paint(),
              /* shapeOutlineVisible= */ true,
              patch ? new Color(Palette.GREY) : colour,
              patch ? new BasicStroke(0.6f) : style.stroke(),
              /* lineVisible= */ style.isLine(),
              shape,
              style.stroke(),
              colour));
    }
    LegendTitle legend = new LegendTitle(() -> items);
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setItemFont(Typeface.font(Typeface.TICK));
    legend.setItemPaint(new Color(Palette.INK));
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    legend.setPadding(2, 8, 0, 0);
    return legend;
  }

  private void drawPanels(double density, String size) {
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Panel panel = slot.panel;
      Rectangle2D room = slot.room;
      // Panels above one another share their margins, so that their axes line up.
      double gutter = 0;
      double right = 0;
      for (Slot other : slots) {
        if (other.room.getX() == room.getX() && other.room.getWidth() == room.getWidth()) {
          double height = other.room.getHeight();
          gutter = Math.max(gutter, other.gutter);
          right = Math.max(right, PanelRenderer.rightMargin(other.panel, room.getWidth(), height));
        }
      }
      double left = gutter + (panel.y().title().isEmpty() ? 18 : 38);
      boolean bare = panel.x().kind() == Scale.Kind.HIDDEN;
      double below = (bare ? 6 : 26) + (panel.x().title().isEmpty() ? 0 : 26);
      double width = room.getWidth() - left - right;
      double height = room.getHeight() - below - MARGIN;
      if (width < LEAST_AREA || height < LEAST_AREA) {
        throw new IllegalStateException(
            "The figure's size is " + size + ", but its panels need more room: see withSize");
      }
      if (panel.trueShape()) {
        double unit = Math.max(panel.x().span() / width, panel.y().span() / height);
        if (panel.bar() == null && !panel.x().fixed() && !panel.y().fixed()) {
          panel = panel.withX(panel.x().withSpan(unit * width));
          panel = panel.withY(panel.y().withSpan(unit * height));
        } else {
          left += (width - panel.x().span() / unit) / 2;
          width = panel.x().span() / unit;
          height = panel.y().span() / unit;
        }
      }
      Rectangle2D area =
          PanelRenderer.whole(room.getX() + left, room.getY() + MARGIN, width, height);
      new PanelRenderer(g, density).draw(panel, area, gutter);
      if (letters) {
        g.setFont(Typeface.font(Typeface.LABEL).deriveFont(Font.BOLD));
        g.setColor(new Color(Palette.INK));
        float baseline = (float) (room.getY() - Math.max(slot.headroom, 22) + 17);
        g.drawString("(" + letter(i) + ")", (float) room.getX() + 4, baseline);
      }
    }
  }

  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('a' + index % 26);
  }
}
