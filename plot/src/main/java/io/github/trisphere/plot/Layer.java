package io.github.trisphere.plot;

import java.io.Serializable;

/** One thing drawn in a panel. It holds data only, and touches AWT only while it draws. */
interface Layer extends Serializable {
  void draw(Canvas canvas);

  /** Tells whether the layer lies over the frame, and may reach beyond it. */
  default boolean overFrame() {
    return false;
  }
}
