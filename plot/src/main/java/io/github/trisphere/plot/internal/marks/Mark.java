package io.github.trisphere.plot.internal.marks;

import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import java.util.function.UnaryOperator;

/** One thing drawn in a panel. It holds data only, and touches AWT only while it draws. */
public interface Mark extends Serializable {
  /** Marks are drawn layer by layer, so that a figure laid over another hides none of its lines. */
  enum Layer {
    /** Colour that covers the whole panel. */
    MAP,
    AREA,
    LINE,
    /** Lies over the frame, and may reach beyond it. */
    TOP
  }

  void draw(Canvas canvas);

  default Layer layer() {
    return Layer.LINE;
  }

  /** Returns the mark with its style changed, if it can be part of a series. */
  default Mark restyled(UnaryOperator<MarkStyle> change) {
    return this;
  }

  /** Counts the points or segments that a box, given in the data's units, would hide. */
  default long crossings(Rectangle2D box) {
    return 0;
  }
}
