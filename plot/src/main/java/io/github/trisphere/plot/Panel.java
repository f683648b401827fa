package io.github.trisphere.plot;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one pair of axes shows.
 *
 * @param bar the colour bar, if any
 * @param inset the stretch of x that is shown enlarged, if any
 * @param trueShape whether a unit has the same length on both axes
 */
record Panel(
    Scale x,
    Scale y,
    List<Layer> layers,
    List<Key> legend,
    @Nullable Levels bar,
    @Nullable Scale inset,
    boolean trueShape)
    implements Serializable {
  static Panel of(Scale x, Scale y, List<? extends Layer> layers) {
    return new Panel(x, y, List.copyOf(layers), List.of(), null, null, false);
  }

  Panel withX(Scale scale) {
    return new Panel(scale, y, layers, legend, bar, inset, trueShape);
  }

  Panel withY(Scale scale) {
    return new Panel(x, scale, layers, legend, bar, inset, trueShape);
  }

  Panel withLegend(List<Key> keys) {
    return new Panel(x, y, layers, List.copyOf(keys), bar, inset, trueShape);
  }

  Panel withBar(@Nullable Levels levels) {
    return new Panel(x, y, layers, legend, levels, inset, trueShape);
  }

  Panel withInset(@Nullable Scale stretch) {
    return new Panel(x, y, layers, legend, bar, stretch, trueShape);
  }

  Panel inTrueShape() {
    return new Panel(x, y, layers, legend, bar, inset, true);
  }

  Stream<Line> lines() {
    return layers.stream().filter(Line.class::isInstance).map(Line.class::cast);
  }
}
