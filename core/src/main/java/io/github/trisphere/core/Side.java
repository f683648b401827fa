package io.github.trisphere.core;

/** One of the two flagella. */
public enum Side {
  /** The flagellum whose orbit is centred on (−L, 0). */
  LEFT,
  /** The flagellum whose orbit is centred on (L, 0). */
  RIGHT
}
