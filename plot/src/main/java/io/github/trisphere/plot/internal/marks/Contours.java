package io.github.trisphere.plot.internal.marks;

/** A mark that shows a field by the levels of the panel's colour bar. */
public interface Contours extends Mark {
  Contours withLevels(ContourLevels levels);
}
