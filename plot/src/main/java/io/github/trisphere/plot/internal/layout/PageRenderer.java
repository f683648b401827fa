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
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Shares out a figure's area among its titles, legends and panels, and draws them. */
public final class PageRenderer {
  private static final double MARGIN = 8;
  private static final double LETTER_ROOM = 24;
  private static final double TITLE_PADDING = 5;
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

  /**
   * Draws a page in its own pixels, which the caller enlarges by a factor to give the page's size.
   */
  public static void draw(Graphics2D g, Page page, double zoom, double density) {
    double width = page.width() / zoom;
    double height = page.height() / zoom;
    g.setRenderingHint(KEY_ANTIALIASING, VALUE_ANTIALIAS_ON);
    g.setRenderingHint(KEY_STROKE_CONTROL, VALUE_STROKE_PURE);
    g.setRenderingHint(KEY_TEXT_ANTIALIASING, VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(KEY_FRACTIONALMETRICS, VALUE_FRACTIONALMETRICS_ON);
    g.setColor(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
    PageRenderer renderer = new PageRenderer(g, page.letters());
    Rectangle2D room =
        new Rectangle2D.Double(MARGIN, MARGIN, width - 2 * MARGIN, height - 2 * MARGIN);
    renderer.arrange(
        page.layout(), room, renderer.titleHeight(page.layout(), room.getWidth(), true), true);
    renderer.drawPanels(density * zoom, page.width() + " × " + page.height());
  }

  private void arrange(Layout layout, Rectangle2D room, double headroom, boolean outermost) {
    double width = room.getWidth();
    double indent = indent(outermost);
    double size = titleSize(outermost);
    double y = room.getY() + TITLE_PADDING / 2 + size * Typeface.LEADING / 2;
    for (String line : Typeface.wrapped(layout.title(), size, width - indent)) {
      double x = room.getCenterX() + indent / 2;
      Typeface.write(g, line, x, y, Typeface.fitted(line, size, width - indent));
      y += size * Typeface.LEADING;
    }
    double top = room.getY() + headroom;
    List<LegendEntry> keys = sharedLegend(layout);
    Legend legend = Legend.of(keys, width);
    double bottom = room.getMaxY() - legend.height();
    legend.draw(g, room.getCenterX(), bottom);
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

  private static double titleSize(boolean outermost) {
    return outermost ? Typeface.TITLE : Typeface.LABEL;
  }

  private double titleHeight(Layout layout, double width, boolean outermost) {
    if (layout.title().isEmpty()) {
      return letters && layout.panel() != null ? LETTER_ROOM : 0;
    }
    double size = titleSize(outermost);
    int lines = Typeface.wrapped(layout.title(), size, width - indent(outermost)).size();
    return TITLE_PADDING + lines * size * Typeface.LEADING;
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
            "The figure's size is "
                + size
                + ", but its panels need more room: see withSize and withFontSize");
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
        g.setFont(Typeface.bold(Typeface.LABEL));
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
