package io.github.trisphere.plot.internal.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A titled panel, or titled rows of further layouts. */
public record Layout(String title, @Nullable Panel panel, List<Layout> parts, int columns)
    implements Serializable {
  public static Layout of(Panel panel) {
    return new Layout("", panel, List.of(), 1);
  }

  public static Layout of(int columns, List<Layout> parts) {
    return new Layout("", null, List.copyOf(parts), Math.min(columns, parts.size()));
  }

  public int rows() {
    return (parts.size() + columns - 1) / columns;
  }

  /** Returns the most panels that lie above one another. */
  int depth() {
    return panel != null ? 1 : rows() * parts.stream().mapToInt(Layout::depth).max().orElse(1);
  }

  public Layout withTitle(String text) {
    return new Layout(text, panel, parts, columns);
  }

  /** Changes every panel, in the order of reading. */
  public Layout map(UnaryOperator<Panel> change) {
    return new Layout(
        title,
        panel == null ? null : change.apply(panel),
        parts.stream().map(part -> part.map(change)).toList(),
        columns);
  }

  public List<Panel> panels() {
    return panel != null
        ? List.of(panel)
        : parts.stream().flatMap(part -> part.panels().stream()).toList();
  }

  /** Returns the layouts that each hold one panel. */
  public List<Layout> leaves() {
    return panel != null
        ? List.of(this)
        : parts.stream().flatMap(part -> part.leaves().stream()).toList();
  }
}
