package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/** All that a figure shows, at a size in pixels, and whether its panels are lettered. */
public record Page(String subject, Layout layout, int width, int height, boolean letters)
    implements Serializable {
  /** Panels shrink to fit this width, but no further than to the next. */
  private static final double WIDEST_ROW = 1260;

  private static final double NARROWEST_PANEL = 400;
  private static final double LOWEST_PANEL = 330;

  public static Page of(String subject, Panel panel, int width, int height) {
    return new Page(subject, Layout.of(panel), width, height, false);
  }

  public static Page of(String subject, int columns, List<Panel> panels, int width, int height) {
    Layout layout = Layout.of(columns, panels.stream().map(Layout::of).toList());
    return new Page(subject, layout, width, height, false);
  }

  public static Page combine(int columns, List<Page> pages) {
    Layout layout = Layout.of(columns, pages.stream().map(Page::layout).toList());
    int widest = pages.stream().mapToInt(Page::width).max().orElseThrow();
    int tallest = pages.stream().mapToInt(Page::height).max().orElseThrow();
    double shrink = Math.min(1, Math.max(NARROWEST_PANEL, WIDEST_ROW / layout.columns()) / widest);
    // The axes' margins do not shrink, so the height gives way less than the width.
    int deepest = layout.parts().stream().mapToInt(Layout::depth).max().orElseThrow();
    double cellHeight = Math.min(tallest, Math.max(shrink * tallest + 50, LOWEST_PANEL * deepest));
    int panels = layout.panels().size();
    return new Page(
        Text.count(panels, "panel"),
        layout,
        (int) Math.round(shrink * widest * layout.columns()),
        (int) Math.round(cellHeight * layout.rows()),
        panels > 1);
  }

  public Page map(UnaryOperator<Panel> change) {
    return with(layout.map(change));
  }

  public Page with(Layout changed) {
    return new Page(subject, changed, width, height, letters);
  }
}
