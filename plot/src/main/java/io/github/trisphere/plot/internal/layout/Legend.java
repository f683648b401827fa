package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;

/** A legend's entries in centred rows, in the order of reading. */
record Legend(List<List<LegendEntry>> rows) {
  private static final double ROW_HEIGHT = 20;
  private static final double SAMPLE_TO_LABEL = 6;
  private static final double BETWEEN_ENTRIES = 16;

  /** Fills rows of at most a given width. */
  static Legend of(List<LegendEntry> keys, double room) {
    List<List<LegendEntry>> rows = new ArrayList<>();
    for (int from = 0, to = 1; to <= keys.size(); to++) {
      if (to == keys.size() || width(keys.subList(from, to + 1)) > room) {
        rows.add(keys.subList(from, to));
        from = to;
      }
    }
    return new Legend(rows);
  }

  double height() {
    return ROW_HEIGHT * rows.size();
  }

  private static double width(List<LegendEntry> row) {
    return row.stream()
            .mapToDouble(
                key ->
                    sampleWidth(key) + SAMPLE_TO_LABEL + Typeface.width(key.label(), Typeface.TICK))
            .sum()
        + BETWEEN_ENTRIES * (row.size() - 1);
  }

  private static double sampleWidth(LegendEntry key) {
    return key.style().shape(0, 0).getBounds2D().getWidth();
  }

  void draw(Graphics2D g, double centre, double top) {
    double y = top + ROW_HEIGHT / 2 + 1;
    for (List<LegendEntry> row : rows) {
      double x = centre - width(row) / 2;
      for (LegendEntry key : row) {
        sample(g, key.style(), x + sampleWidth(key) / 2, y);
        x += width(List.of(key));
        double middle = x - Typeface.width(key.label(), Typeface.TICK) / 2;
        Typeface.write(g, key.label(), middle, y, Typeface.TICK);
        x += BETWEEN_ENTRIES;
      }
      y += ROW_HEIGHT;
    }
  }

  private static void sample(Graphics2D g, MarkStyle style, double x, double y) {
    Shape shape = style.shape(x, y);
    if (style.form() == MarkStyle.Form.DOT || !(style.isLine() || style.isMarker())) {
      g.setColor(style.paint());
      g.fill(shape);
    }
    MarkStyle outline =
        style.form() == MarkStyle.Form.FILL ? MarkStyle.solid(Palette.GREY, 0.6) : style;
    g.setColor(new Color(outline.rgb()));
    g.setStroke(outline.stroke());
    g.draw(shape);
  }
}
