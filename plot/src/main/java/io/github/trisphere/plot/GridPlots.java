package io.github.trisphere.plot;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.GridCell;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Figures of grids, whose kind follows from the values. */
final class GridPlots {

  private static final int MOST_MARKERS = 60;

  private final Grid<?> grid;
  private final boolean transposed;
  private final Ruler columns;

  /** For a grid of one axis, a single row with no name. */
  private final Ruler rows;

  private GridPlots(Grid<?> grid, int horizontal) {
    this.grid = grid;
    transposed = horizontal == 1;
    columns = new Ruler(grid.axes().get(horizontal));
    rows = new Ruler(isStrip() ? Axis.of("row", 0) : grid.axes().get(1 - horizontal));
  }

  static Figure of(Grid<?> grid) {
    List<Axis> axes = checkedAxes(grid);
    Axis first = axes.get(0);
    Axis last = axes.get(axes.size() - 1);
    boolean bands = first.isInteger() && !last.isInteger() && first.size() < last.size();
    return new GridPlots(grid, bands ? 1 : 0).figure();
  }

  static Figure of(Grid<?> grid, String horizontal) {
    return new GridPlots(grid, checkedAxes(grid).indexOf(grid.axis(horizontal))).figure();
  }

  static Figure of(Classification result) {
    int starts = result.starts();
    double[] phases = IntStream.range(0, starts).mapToDouble(k -> (double) k / starts).toArray();
    Ruler columns = new Ruler(Axis.of("starting phase φ₀ / 2π", phases));
    Ruler row = new Ruler(Axis.of("row", 0));
    Cells cells =
        new Cells(
            columns, row, (k, unused) -> result.synchronizes(k) ? Palette.BLUE : Palette.PALE);
    List<Layer> layers = new ArrayList<>(List.of(cells));
    for (int k = 1; k < starts && starts <= 2 * MOST_MARKERS; k++) {
      double edge = columns.edge(k);
      layers.add(Line.between(edge, -0.5, edge, 0.5, Style.solid(Palette.WHITE, 1)));
    }
    Panel panel =
        Panel.of(columns.cells(), hidden(), layers)
            .withLegend(
                List.of(
                    new Key("synchronizes", Style.fill(Palette.BLUE)),
                    new Key("does not", Style.fill(Palette.PALE))));
    return Figure.of("a classification", panel, 720, 200).withTitle(result.toString());
  }

  private static List<Axis> checkedAxes(Grid<?> grid) {
    List<Axis> axes = grid.axes();
    if (axes.size() > 2) {
      throw Checks.invalid(
          "the grid's axes",
          axes.stream().map(Axis::name).toList(),
          "one or two; hold the others fixed with grid.slice(name, value)");
    }
    return axes;
  }

  private static Scale hidden() {
    return Scale.of("", -0.5, 0.5, Scale.Kind.HIDDEN);
  }

  private boolean isStrip() {
    return grid.axes().size() == 1;
  }

  /** Returns a cell's value, or null if it failed. A classification counts as its type. */
  private @Nullable Object at(int column, int row) {
    int i = columns.index(column);
    int j = rows.index(row);
    GridCell<?> cell = isStrip() ? grid.cell(i) : transposed ? grid.cell(j, i) : grid.cell(i, j);
    return cell.failed() ? null : plain(cell.value());
  }

  private static Object plain(Object value) {
    return value instanceof Classification result ? result.type() : value;
  }

  private static Class<?> family(Object value) {
    return value instanceof Number
        ? Number.class
        : value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  private Figure figure() {
    List<Class<?>> families =
        grid.successes().stream().<Class<?>>map(v -> family(plain(v))).distinct().limit(3).toList();
    if (families.isEmpty()) {
      return categories("failed cells", Map.of());
    }
    Class<?> family = families.get(0);
    if (families.size() > 1
        || !(family == Number.class || family == Boolean.class || family.isEnum())) {
      throw Checks.invalid(
          "the type of the grid's values",
          families.stream().map(Class::getSimpleName).collect(Collectors.joining(" and ")),
          "one of Classification, Boolean, a number or an enum; choose what to show with"
              + " grid.map, as in grid.map(Fate::kind) or grid.map(Stroke::speed)");
    }
    if (family == Number.class) {
      return isStrip() ? curve() : contours();
    }
    Map<Object, Key> keys = new LinkedHashMap<>();
    if (family == Boolean.class) {
      keys.put(true, new Key("true", Style.fill(Palette.BLUE)));
      keys.put(false, new Key("false", Style.fill(Palette.PALE)));
    } else if (family == StabilityType.class) {
      for (StabilityType type : StabilityType.values()) {
        keys.put(type, new Key(type.label() + " " + type.meaning(), Style.fill(Palette.of(type))));
      }
    } else {
      Object[] constants = family.getEnumConstants();
      Set<Object> present = new HashSet<>(grid.successes());
      for (int i = 0; i < constants.length; i++) {
        if (present.contains(constants[i])) {
          Style style = Style.fill(Palette.distinct(i, constants.length));
          keys.put(constants[i], new Key(Type.printable(constants[i].toString()), style));
        }
      }
    }
    return categories("a map of " + family.getSimpleName(), keys);
  }

  private Figure categories(String subject, Map<Object, Key> keys) {
    Cells cells =
        new Cells(
            columns,
            rows,
            (i, j) -> {
              Object value = at(i, j);
              Key key = value == null ? null : keys.get(value);
              return key == null ? Cells.FAILED : key.style().rgb();
            });
    return map(subject, cells, List.copyOf(keys.values()));
  }

  private Figure map(String subject, Cells cells, List<Key> keys) {
    List<Key> legend = new ArrayList<>(keys);
    if (cells.hasFailures()) {
      legend.add(Key.FAILED);
    }
    Panel panel = Panel.of(columns.cells(), isStrip() ? hidden() : rows.cells(), List.of(cells));
    return Figure.of(subject, panel.withLegend(legend), 760, isStrip() ? 220 : 560);
  }

  private double number(int column, int row) {
    return at(column, row) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private Figure curve() {
    Points all = new Points();
    Points marked = new Points();
    int size = columns.size();
    double[] values = IntStream.range(0, size).mapToDouble(i -> number(i, 0)).toArray();
    Scale y = Scale.around("value", Arrays.stream(values));
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      y = y.withRange(y.valueAt(-0.03), y.max());
    }
    Points failed = new Points();
    for (int i = 0; i < size; i++) {
      all.add(columns.value(i), values[i]);
      boolean joined =
          (i > 0 && Double.isFinite(values[i - 1]))
              || (i < size - 1 && Double.isFinite(values[i + 1]));
      if (!Double.isFinite(values[i])) {
        failed.add(columns.value(i), y.valueAt(0.03));
      } else if (size <= MOST_MARKERS || !joined) {
        marked.add(columns.value(i), values[i]);
      }
    }
    List<Layer> layers =
        List.of(
            all.line(Style.solid(Palette.BLUE, 1.6)),
            marked.markers(Style.dot(Palette.BLUE, 4)),
            failed.markers(Style.FAILED));
    Panel panel = Panel.of(columns.cells(), y, layers);
    return Figure.of(
        "values along " + panel.x().label(),
        failed.size() > 0 ? panel.withLegend(List.of(Key.FAILED)) : panel,
        720,
        440);
  }

  private Figure contours() {
    int width = columns.size();
    double[] values = new double[width * rows.size()];
    Arrays.setAll(values, k -> number(k % width, k / width));
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (!(range.getMax() - range.getMin() > 1e-10 * Math.abs(range.getMax()))) {
      // No colour bar could show one value, or none.
      Key only = new Key(Text.number(range.getMax()) + " throughout", Style.fill(Palette.SKY));
      Cells cells =
          new Cells(
              columns, rows, (i, j) -> Double.isFinite(number(i, j)) ? Palette.SKY : Cells.FAILED);
      return map("a constant map", cells, range.getCount() > 0 ? List.of(only) : List.of());
    }
    Field field = new Field(columns, rows, values);
    Levels levels = Levels.covering(range.getMin(), range.getMax());
    Cells failed =
        new Cells(
            columns, rows, (i, j) -> Double.isFinite(field.at(i, j)) ? Cells.CLEAR : Cells.FAILED);
    List<Layer> layers = List.of(new Bands(field, levels), failed, new Contours(field, levels));
    Panel panel = Panel.of(columns.span(), rows.span(), layers).withBar(levels);
    return Figure.of(
        "a contour map",
        failed.hasFailures() ? panel.withLegend(List.of(Key.FAILED)) : panel,
        760,
        560);
  }
}
