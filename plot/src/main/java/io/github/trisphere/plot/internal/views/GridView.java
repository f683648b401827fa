package io.github.trisphere.plot.internal.views;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.GridCell;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.GridAxis;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Unit;
import io.github.trisphere.plot.internal.layout.Layout;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.ContourLines;
import io.github.trisphere.plot.internal.marks.FilledContours;
import io.github.trisphere.plot.internal.marks.Heatmap;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Pinned;
import io.github.trisphere.plot.internal.marks.Points;
import io.github.trisphere.plot.internal.marks.ScalarField;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Figures of grids, whose kind follows from the values. */
public final class GridView {

  private static final int MOST_MARKERS = 60;
  private static final LegendEntry CURVE =
      LegendEntry.series("", MarkStyle.solid(Palette.BLUE, 1.6));
  private static final GridAxis ONE_ROW = new GridAxis("", true, 0);
  private static final Scale HIDDEN = Scale.of("", -0.5, 0.5, Scale.Kind.HIDDEN);

  /** Types (i) to (v) grow lighter in turn, so that their order survives a print in grey. */
  private static final int[] TYPES = {0x1b2a6b, 0x2b76b9, 0x62b8b0, 0xf2c14e, 0xfbf3dc};

  private final Grid<?> grid;
  private final boolean transposed;
  private final GridAxis columns;

  /** For a grid of one axis, a single row with no name. */
  private final GridAxis rows;

  private GridView(Grid<?> grid, int horizontal) {
    this.grid = grid;
    transposed = horizontal == 1;
    columns = laidOut(grid.axes().get(horizontal));
    rows = isStrip() ? ONE_ROW : laidOut(grid.axes().get(1 - horizontal));
  }

  public static Page of(Grid<?> grid) {
    List<Axis> axes = checkedAxes(grid);
    Axis first = axes.get(0);
    Axis last = axes.get(axes.size() - 1);
    boolean bands = first.isInteger() && !last.isInteger() && first.size() < last.size();
    return new GridView(grid, bands ? 1 : 0).figure();
  }

  public static Page of(Grid<?> grid, String horizontal) {
    return new GridView(grid, checkedAxes(grid).indexOf(grid.axis(horizontal))).figure();
  }

  public static Page of(Classification result) {
    int starts = result.starts();
    double[] phases = IntStream.range(0, starts).mapToDouble(k -> (double) k / starts).toArray();
    GridAxis columns = laidOut(Axis.of("starting phase φ₀ / 2π", phases));

    Heatmap cells =
        new Heatmap(
            columns, ONE_ROW, (k, unused) -> result.synchronizes(k) ? Palette.BLUE : Palette.PALE);
    List<Mark> marks = new ArrayList<>(List.of(new Pinned(cells, HIDDEN)));
    for (int k = 1; k < starts && starts <= 2 * MOST_MARKERS; k++) {
      double edge = columns.edge(k);
      marks.add(
          new Pinned(
              Line.between(edge, -0.5, edge, 0.5, MarkStyle.solid(Palette.WHITE, 1)), HIDDEN));
    }
    Panel panel =
        Panel.of(columns.cells(), HIDDEN, marks)
            .withLegend(
                List.of(
                    new LegendEntry("synchronizes", MarkStyle.fill(Palette.BLUE)),
                    new LegendEntry("does not", MarkStyle.fill(Palette.PALE))));
    return new Page(
        "a classification", Layout.of(panel).withTitle(result.toString()), 720, 200, false);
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

  public static GridAxis laidOut(Axis axis) {
    return new GridAxis(Typeface.printable(axis.name()), axis.isInteger(), axis.values());
  }

  public static int colour(StabilityType type) {
    return TYPES[List.of(StabilityType.values()).indexOf(type)];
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

  private Page figure() {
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
    Map<Object, LegendEntry> keys = new LinkedHashMap<>();
    if (family == Boolean.class) {
      keys.put(true, new LegendEntry("true", MarkStyle.fill(Palette.BLUE)));
      keys.put(false, new LegendEntry("false", MarkStyle.fill(Palette.PALE)));
    } else if (family == StabilityType.class) {
      for (StabilityType type : StabilityType.values()) {
        keys.put(
            type,
            new LegendEntry(type.label() + " " + type.meaning(), MarkStyle.fill(colour(type))));
      }
    } else {
      Object[] constants = family.getEnumConstants();
      Set<Object> present = new HashSet<>(grid.successes());
      for (int i = 0; i < constants.length; i++) {
        if (present.contains(constants[i])) {
          MarkStyle style = MarkStyle.fill(Palette.distinct(i, constants.length));
          keys.put(constants[i], new LegendEntry(words((Enum<?>) constants[i]), style));
        }
      }
    }
    return categories("a map of " + family.getSimpleName(), keys);
  }

  /** Returns a constant's own text if it has one, and otherwise its name as plain words. */
  private static String words(Enum<?> constant) {
    String text = constant.toString();
    boolean raw = text.equals(constant.name()) && text.matches("[\\p{Lu}\\d_]{2,}");
    return Typeface.printable(raw ? text.replace('_', ' ').toLowerCase(Locale.ROOT) : text);
  }

  private Page categories(String subject, Map<Object, LegendEntry> keys) {
    Heatmap cells =
        new Heatmap(
            columns,
            rows,
            (i, j) -> {
              Object value = at(i, j);
              LegendEntry key = value == null ? null : keys.get(value);
              return key == null ? Heatmap.FAILED : key.style().rgb();
            });
    return map(subject, cells, List.copyOf(keys.values()));
  }

  private Page map(String subject, Heatmap cells, List<LegendEntry> keys) {
    List<LegendEntry> legend = new ArrayList<>(keys);
    if (cells.hasFailures()) {
      legend.add(LegendEntry.FAILED);
    }
    Panel panel =
        isStrip()
            ? Panel.of(columns.cells(), HIDDEN, List.of(new Pinned(cells, HIDDEN)))
            : Panel.of(columns.cells(), rows.cells(), List.of(cells));
    return Page.of(subject, panel.withLegend(legend), 760, isStrip() ? 220 : 560);
  }

  private double number(int column, int row) {
    return at(column, row) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private Page curve() {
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
        failed.add(columns.value(i), 0);
      } else if (size <= MOST_MARKERS || !joined) {
        marked.add(columns.value(i), values[i]);
      }
    }
    List<Mark> marks =
        List.of(
            all.line(CURVE.style()),
            marked.markers(MarkStyle.dot(Palette.BLUE, 4)),
            Pinned.failures(failed.xs()));
    Panel panel = Panel.of(columns.cells(), y, marks);
    return Page.of(
        "values along " + panel.x().label(),
        panel.withLegend(failed.size() > 0 ? List.of(CURVE, LegendEntry.FAILED) : List.of(CURVE)),
        720,
        440);
  }

  private Page contours() {
    int width = columns.size();
    double[] values = new double[width * rows.size()];
    Arrays.setAll(values, k -> number(k % width, k / width));
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (!(range.getMax() - range.getMin() > 1e-10 * Math.abs(range.getMax()))) {
      // No colour bar could show one value, or none.
      LegendEntry only =
          new LegendEntry(Text.number(range.getMax()) + " throughout", MarkStyle.fill(Palette.SKY));
      Heatmap cells =
          new Heatmap(
              columns,
              rows,
              (i, j) -> Double.isFinite(number(i, j)) ? Palette.SKY : Heatmap.FAILED);
      return map("a constant map", cells, range.getCount() > 0 ? List.of(only) : List.of());
    }
    ScalarField field = new ScalarField(columns, rows, values);
    ContourLevels levels =
        ContourLevels.covering(Extent.of(Arrays.stream(values)), field.flats(), Unit.NONE);
    Heatmap failed =
        new Heatmap(
            columns,
            rows,
            (i, j) -> Double.isFinite(field.at(i, j)) ? Heatmap.CLEAR : Heatmap.FAILED);
    List<Mark> marks =
        List.of(new FilledContours(field, levels), failed, new ContourLines(field, levels));
    Panel panel = Panel.of(columns.span(), rows.span(), marks).withBar(levels);
    List<LegendEntry> legend = new ArrayList<>(panel.plateaus());
    if (failed.hasFailures()) {
      legend.add(LegendEntry.FAILED);
    }
    return Page.of("a contour map", panel.withLegend(legend), 760, 560);
  }
}
