package io.github.trisphere.plot.internal.marks;

import java.io.Serializable;

/** One thing drawn in a panel. It holds data only, and touches AWT only while it draws. */
public interface Mark extends Serializable {
  void draw(Canvas canvas);

  /** Tells whether the mark lies over the frame, and may reach beyond it. */
  default boolean overFrame() {
    return false;
  }
}
