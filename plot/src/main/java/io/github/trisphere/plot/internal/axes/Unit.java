package io.github.trisphere.plot.internal.axes;

import java.io.Serializable;

/** What an axis counts in. The size is that of one unit in the data's own, as 1e-6 for µm in SI. */
public record Unit(String name, double size) implements Serializable {
  public static final Unit NONE = new Unit("", 1);
}
