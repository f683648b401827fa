package io.github.trisphere.core;

/** One of the three spheres. */
public enum Bead {
  /** The left flagellum's bead. */
  LEFT,
  /** The right flagellum's bead. */
  RIGHT,
  /** The cell body, which is fixed to the scaffold. */
  BODY
}
